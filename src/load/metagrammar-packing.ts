/**
 * Entries as plain JSON, for the cache. The trees of a grammar are made of the same few parts, so each distinct
 * string, value and node is one row of a table, which refers to earlier rows by number. Unpacking builds each once.
 */
import type { XmgEntry, XmgNode, XmgStructure, XmgValue } from '../formats/xmg/entry.ts';

type Formula = XmgEntry['semantics'][number];
type Part = XmgValue | XmgNode | Formula;

const [VARIABLE, ALTERNATIVES, STRUCTURE, NODE, LITERAL, NEGATION, DOMINANCE] = [0, 1, 2, 3, 4, 5, 6];
const ABSENT = -1;

export interface Packed {
  /** A string, or a kind and then the numbers of other rows. */
  readonly rows: readonly (string | readonly number[])[];
  readonly entries: readonly (Pick<XmgEntry, 'name' | 'family' | 'place'> & {
    readonly trace: readonly number[];
    readonly root: number;
    readonly semantics: readonly number[];
    readonly interface: number;
  })[];
}

export function pack(entries: readonly XmgEntry[]): Packed {
  const table = new Table();
  const packed = entries.map((entry) => ({
    ...entry,
    trace: entry.trace.map((name) => table.string(name)),
    root: entry.root ? table.node(entry.root) : ABSENT,
    semantics: entry.semantics.map((formula) => table.formula(formula)),
    interface: table.value(entry.interface),
  }));
  return { rows: table.rows, entries: packed };
}

class Table {
  readonly rows: (string | readonly number[])[] = [];
  private readonly strings = new Map<string, number>();
  private readonly lists = new Map<string, number>();
  /** A shared structure is walked once, however many paths lead to it. */
  private readonly shared = new Map<XmgValue, number>();

  string(text: string | undefined): number {
    return text === undefined ? ABSENT : this.intern(this.strings, text, text);
  }

  node({ type, name, features, children }: XmgNode): number {
    const below = children.map((child) => this.node(child));
    return this.list([NODE, this.string(type), this.string(name), this.value(features), ...below]);
  }

  formula(formula: Formula): number {
    const args = formula.args.map((arg) => this.value(arg));
    if (formula.kind === 'dominance') return this.list([DOMINANCE, ...args]);
    const kind = formula.negated ? NEGATION : LITERAL;
    return this.list([kind, this.value(formula.label), this.value(formula.predicate), ...args]);
  }

  value(value: XmgValue): number {
    if (typeof value === 'string') return this.string(value);
    if (value.kind === 'variable') return this.list([VARIABLE, this.string(value.name)]);
    if (value.kind === 'alternatives') {
      return this.list([ALTERNATIVES, this.string(value.coref), ...value.atoms.map((atom) => this.string(atom))]);
    }
    if (value.coref === undefined) return this.structure(value);
    if (!this.shared.has(value)) this.shared.set(value, this.structure(value));
    return this.shared.get(value)!;
  }

  private structure({ coref, features }: XmgStructure): number {
    const row = [STRUCTURE, this.string(coref)];
    features.forEach((value, name) => row.push(this.string(name), this.value(value)));
    return this.list(row);
  }

  private list(row: readonly number[]): number {
    return this.intern(this.lists, row.join(), row);
  }

  private intern(numbers: Map<string, number>, key: string, row: string | readonly number[]): number {
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = this.rows.push(row) - 1));
    return number;
  }
}

export function unpack({ rows, entries }: Packed): XmgEntry[] {
  const parts: Part[] = [];
  const part = <T>(number: number): T => parts[number] as T;
  for (const row of rows) parts.push(typeof row === 'string' ? row : build(row, part));
  return entries.map(({ root, ...entry }) => ({
    ...entry,
    ...(root !== ABSENT && { root: part<XmgNode>(root) }),
    trace: entry.trace.map(part<string>),
    semantics: entry.semantics.map(part<Formula>),
    interface: part(entry.interface),
  }));
}

function build(row: readonly number[], part: <T>(number: number) => T): Part {
  const [kind, first, second] = row as [number, number, number];
  const from = <T>(start: number): T[] => row.slice(start).map(part<T>);
  const coref = first !== ABSENT && { coref: part<string>(first) };
  switch (kind) {
    case VARIABLE:
      return { kind: 'variable', name: part<string>(first) };
    case ALTERNATIVES:
      return { kind: 'alternatives', atoms: from(2), ...coref };
    case STRUCTURE: {
      const features = new Map<string, XmgValue>();
      for (let at = 2; at < row.length; at += 2) features.set(part(row[at]!), part(row[at + 1]!));
      return { kind: 'structure', features, ...coref };
    }
    case NODE: {
      const name = second !== ABSENT && { name: part<string>(second) };
      return { type: part(first), features: part<XmgStructure>(row[3]!), children: from(4), ...name };
    }
    case DOMINANCE:
      return { kind: 'dominance', args: [part(first), part(second)] };
    default:
      return {
        kind: 'literal',
        negated: kind === NEGATION,
        label: part(first),
        predicate: part(second),
        args: from(3),
      };
  }
}
