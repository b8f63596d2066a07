/** Feature values that remember where they are written, so that a clash can name its sources. */
import { inflectionsOf } from '../realise/goal.ts';
import type { Run } from '../realise/run.ts';
import { treeName } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { Pattern } from '../tag/compiler.ts';
import { type Atom, type FeatureList, FREE, type Symbols, type Term, termAt } from '../tag/terms.ts';
import { schemaName } from '../tag/trees.ts';
import type { WordedTree } from '../tag/words.ts';
import type { Origin, Side } from './explanation.ts';

export class Slot {
  private same: Slot | undefined;

  constructor(
    public atom: Atom,
    public origin: Origin,
  ) {}

  /** The slot that stands for all those that this one was unified with. */
  get settled(): Slot {
    return this.same ? (this.same = this.same.settled) : this;
  }

  admits(other: Slot, symbols: Symbols): boolean {
    const [a, b] = [this.settled.atom, other.settled.atom];
    return a === FREE || b === FREE || symbols.meet(a, b) !== FREE;
  }

  /** It must admit the other. */
  unify(other: Slot, symbols: Symbols): void {
    const [a, b] = [this.settled, other.settled];
    if (a === b) return;
    const met = a.atom === FREE || b.atom === FREE ? a.atom || b.atom : symbols.meet(a.atom, b.atom);
    if (met !== a.atom) [a.atom, a.origin] = [met, b.origin];
    b.same = a;
  }
}

/** A feature, with the node or the word that has it. */
export interface Held {
  readonly slot: Slot;
  readonly holder: Omit<Side, 'value' | 'origin'>;
}

export type Structure = ReadonlyMap<Atom, Held>;

export interface SlottedNode {
  readonly top: Structure;
  readonly bottom: Structure;
}

/** A word form, or the root feature. */
export function slotPattern({ features, cells }: Pattern, origin: Origin, symbols: Symbols): Structure {
  return slotter(new Bindings(symbols).reset(cells))(features, origin, () => origin);
}

export function slotTree(run: Run, tree: WordedTree): SlottedNode[] {
  const { symbols } = run.compiler;
  const { schema, entry } = tree;
  const { place } = schema.source;
  const written = new Bindings(symbols).reset(schema.cells);
  const slot = slotter(new Bindings(symbols).reset(tree.cells));
  const inflected = new Set(inflectionsOf(tree, run.goal).flatMap((features) => [...features.keys()]));
  const ofInput = new Set(tree.covers.flatMap((column) => run.goal.atoms[column] ?? []));

  const originOf = (own: FeatureList, attribute: Atom, atom: Atom): Origin => {
    if (written.atomOf(termAt(own, attribute) ?? FREE) === atom)
      return { what: `the tree ${schemaName(schema.source)}`, place };
    if (ofInput.has(atom) || inflected.has(symbols.text(attribute))) return { what: 'the input' };
    return { what: `the entry '${entry.lemmas.join('|')}'`, place: entry.place };
  };
  return tree.nodes.map((node, i) => {
    const side = (name: 'top' | 'bottom'): Structure => {
      const role = node.kind === 'foot' ? 'the foot ' : i === 0 ? 'the root ' : '';
      const what = `the ${name} of ${role}${node.source.name}`;
      const holder = { what: `${what} in ${treeName(tree)}`, node: node.source.name, tree: treeName(tree), place };
      return slot(node[name], holder, (attribute, atom) => originOf(schema.nodes[i]![name], attribute, atom));
    };
    return { top: side('top'), bottom: side('bottom') };
  });
}

type Slotter = (
  features: FeatureList,
  holder: Held['holder'],
  originOf: (attribute: Atom, atom: Atom) => Origin,
) => Structure;

/** Gives each variable of these bindings one slot, wherever it occurs. */
function slotter(bindings: Bindings): Slotter {
  const slots = new Map<Term, Slot>();
  return (features, holder, originOf) => {
    const structure = new Map<Atom, Held>();
    for (let i = 0; i < features.length; i += 2) {
      const term = bindings.resolve(features[i + 1]!);
      const atom = bindings.atomOf(term);
      const slot = slots.get(term) ?? new Slot(atom, originOf(features[i]!, atom));
      if (term < 0) slots.set(term, slot);
      structure.set(features[i]!, { slot, holder });
    }
    return structure;
  };
}
