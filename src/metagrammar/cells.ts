/** The values that unification works on. A cell changes only by being forwarded to another, which is easy to undo. */
import type { Origin } from './sites.ts';

/** The name of a feature or a property. One name has one key, and structures are sorted by `order`. */
export interface Key {
  readonly name: string;
  readonly order: number;
}

/** A `record` holds the exports of a call, and cannot grow. A `node` holds its properties and its features. */
export type CellKind = 'variable' | 'atom' | 'alternatives' | 'structure' | 'record' | 'node';

const NONE: readonly never[] = [];

/** All kinds have one shape, which keeps the unifier's code monomorphic. */
export class Cell {
  forward: Cell | undefined = undefined;

  constructor(
    readonly kind: CellKind,
    readonly origin: Origin | undefined,
    /** Sorted: one for an atom, several for alternatives. */
    readonly atoms: readonly string[],
    readonly keys: readonly Key[],
    readonly values: readonly Cell[],
  ) {}
}

const NODE_PARTS: readonly Key[] = [
  { name: '', order: 0 },
  { name: '', order: 1 },
];

export function newVariable(): Cell {
  return new Cell('variable', undefined, NONE, NONE, NONE);
}

export function newSymbol(atoms: readonly string[], origin: Origin | undefined): Cell {
  return new Cell(atoms.length === 1 ? 'atom' : 'alternatives', origin, atoms, NONE, NONE);
}

export function newStructure(
  origin?: Origin,
  keys: readonly Key[] = NONE,
  values: readonly Cell[] = NONE,
  kind: CellKind = 'structure',
): Cell {
  return new Cell(kind, origin, NONE, keys, values);
}

export function newNode(origin: Origin, properties: Cell, features: Cell): Cell {
  return new Cell('node', origin, NONE, NODE_PARTS, [properties, features]);
}

/** The cell that now stands for this one. */
export function current(cell: Cell): Cell {
  let last = cell;
  while (last.forward !== undefined) last = last.forward;
  return last;
}

export function valueAt(structure: Cell, name: string): Cell | undefined {
  const { keys, values } = current(structure);
  for (let index = 0; index < keys.length; index++) if (keys[index]!.name === name) return current(values[index]!);
  return undefined;
}

export function atomAt(structure: Cell, name: string): string | undefined {
  const value = valueAt(structure, name);
  return value?.kind === 'atom' ? value.atoms[0] : undefined;
}

/** A new structure, which shares the values of the keys that are kept. */
export function restricted(structure: Cell, keep: (key: Key) => boolean): Cell {
  const { keys, values, origin } = current(structure);
  const kept = values.filter((_, index) => keep(keys[index]!));
  return newStructure(origin, keys.filter(keep), kept);
}

/** A value in a few words, for messages. */
export function showCell(cell: Cell): string {
  const { kind, atoms } = current(cell);
  if (kind === 'atom') return atoms[0]!;
  if (kind === 'alternatives') return `@{${atoms.join(', ')}}`;
  return kind === 'record' ? 'the exports of a call' : `a ${kind}`;
}
