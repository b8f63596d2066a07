/** What a search for the nearest attempt may overlook, and at what cost. The cheapest faults are the likeliest. */
import type { Run } from '../realise/run.ts';
import type { AnchoredTree } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { Atom, FeatureList } from '../tag/terms.ts';

export const COST = {
  /** For all the literals that a sentence leaves over. */
  leftOver: 1,
  feature: 2,
  form: 2,
  /** For the literals of a tree that the input lacks. */
  unasked: 2,
  /** For each filter or equation that dropped a tree. */
  dropped: 3,
  /** For all the indexes that clash in one operation. */
  index: 3,
  omission: 4,
  category: 5,
} as const;

export type ClashKind = 'feature' | 'index' | 'category';

export interface Leniency {
  /** The most that the faults of a derivation may cost. */
  readonly budget: number;
  readonly overlooks: readonly (ClashKind | 'omission')[];
}

export const STRICT: Leniency = { budget: 0, overlooks: [] };

/** Overlooking all at once lets anything attach anywhere, so the narrow searches come first. */
export const LENIENCIES: readonly Leniency[] = [
  { budget: 3, overlooks: ['feature'] },
  { budget: 9, overlooks: ['feature'] },
  { budget: 9, overlooks: ['feature', 'index'] },
  { budget: 8, overlooks: ['feature', 'omission'] },
  { budget: 7, overlooks: ['feature', 'category'] },
  { budget: 10, overlooks: ['feature', 'index', 'omission'] },
];

/** Tells the attributes apart. One is an index if some tree gives it a handle or a first argument of the input. */
export function clashKinds(run: Run, trees: readonly AnchoredTree[]): (attribute: Atom) => ClashKind {
  const { symbols } = run.compiler;
  const things = new Set(run.goal.atoms.flatMap(([handle, , first]) => [handle, first]));
  const indexes = new Set<Atom>();
  const bindings = new Bindings(symbols);
  const notice = (features: FeatureList): void => {
    for (let i = 0; i < features.length; i += 2)
      if (things.has(bindings.atomOf(features[i + 1]!))) indexes.add(features[i]!);
  };
  for (const { nodes, cells } of trees) {
    bindings.reset(cells);
    for (const { top, bottom } of nodes) [top, bottom].forEach(notice);
  }
  const cat = symbols.constant('cat');
  return (attribute) => (attribute === cat ? 'category' : indexes.has(attribute) ? 'index' : 'feature');
}

export function keepFeatures(features: FeatureList, keep: (attribute: Atom, term: number) => boolean): FeatureList {
  const kept: number[] = [];
  for (let i = 0; i < features.length; i += 2)
    if (keep(features[i]!, features[i + 1]!)) kept.push(features[i]!, features[i + 1]!);
  return kept;
}
