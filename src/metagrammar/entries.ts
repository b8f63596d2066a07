/** Copies a model out of the cells, which backtracking will change, into the parts of an entry. */
import type { XmgEntry, XmgNode, XmgStructure, XmgValue } from '../formats/xmg/entry.ts';
import type { Budget } from './budget.ts';
import { atomAt, type Cell, current } from './cells.ts';
import type { Description, Formula } from './description.ts';
import type { Model } from './solver/order.ts';
import type { Problem } from './solver/problem.ts';

export type EntryContent = Pick<XmgEntry, 'root' | 'semantics' | 'interface'>;

/** Whatever reads an entry may recurse over its structures. */
const MAX_DEPTH = 400;

/** Copies stay in memory, so their cost in steps follows their size. */
const STEPS_PER_VALUE = 5;
const STEPS_PER_STRUCTURE = 20;

/** Undefined if a structure contains itself, which no grammar format can use. */
export function contentOf(
  description: Description,
  problem: Problem,
  model: Model | undefined,
  budget: Budget,
): EntryContent | undefined {
  const copier = new Copier(budget);
  const content = {
    ...(model && { root: copier.node(problem, model, model.root) }),
    interface: copier.structure(description.interface),
    semantics: description.formulas.map((formula) => copier.formula(formula)),
  };
  return copier.cyclic ? undefined : content;
}

/** A value gets its coref when it is met for the second time. */
type Copy = Exclude<XmgValue, string> & { coref?: string };

class Copier {
  cyclic = false;
  private readonly copies = new Map<Cell, Copy>();
  private readonly open: Cell[] = [];
  private names = 0;

  constructor(private readonly budget: Budget) {}

  node(problem: Problem, model: Model, index: number): XmgNode {
    const { properties, features } = problem.nodes[index]!;
    const name = atomAt(properties, 'name');
    const node = {
      type: typeOf(atomAt(properties, 'mark')),
      features: this.structure(features),
      children: model.children[index]!.map((child) => this.node(problem, model, child)),
    };
    return name === undefined ? node : { ...node, name };
  }

  formula({ kind, parts }: Formula): XmgEntry['semantics'][number] {
    this.budget.spend(STEPS_PER_STRUCTURE);
    const [first, second, ...args] = parts.map((part) => this.value(part)) as [XmgValue, XmgValue, ...XmgValue[]];
    if (kind === 'scope') return { kind: 'dominance', args: [first, second] };
    return { kind: 'literal', negated: kind === 'negation', label: first, predicate: second, args };
  }

  structure(cell: Cell): XmgStructure {
    return this.value(cell) as XmgStructure;
  }

  private value(described: Cell): XmgValue {
    this.budget.spend(STEPS_PER_VALUE);
    const cell = current(described);
    if (cell.kind === 'atom') return cell.atoms[0]!;
    const known = this.copies.get(cell);
    if (known) {
      if (known.kind !== 'variable') known.coref ??= `@${known.kind === 'structure' ? 'AVM' : 'AD'}${++this.names}`;
      if (known.kind === 'structure' && this.open.includes(cell)) this.cyclic = true;
      return known;
    }
    if (cell.kind === 'alternatives') return this.remember(cell, { kind: 'alternatives', atoms: cell.atoms });
    // A node, as the value of a feature, is known only by its identity.
    if (cell.kind === 'variable' || cell.kind === 'node') {
      return this.remember(cell, { kind: 'variable', name: `@V${++this.names}` });
    }
    this.budget.spend(STEPS_PER_STRUCTURE);
    const features = new Map<string, XmgValue>();
    const copy = this.remember(cell, { kind: 'structure', features });
    if (this.open.push(cell) > MAX_DEPTH) this.budget.exceed(`nests feature structures more than ${MAX_DEPTH} deep`);
    cell.keys.forEach(({ name }, index) => features.set(name, this.value(cell.values[index]!)));
    this.open.pop();
    return copy;
  }

  private remember(cell: Cell, copy: Copy): Copy {
    this.copies.set(cell, copy);
    return copy;
  }
}

function typeOf(mark: string | undefined): string {
  if (mark === undefined || mark === 'none') return 'std';
  return mark === 'flex' ? 'lex' : mark;
}
