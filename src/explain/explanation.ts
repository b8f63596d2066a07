/** What `explain` answers with. It is all plain data, fit for JSON; counts that may be huge are decimal strings. */
import type { Analysis } from '../forest/analysis.ts';
import type { Place } from '../tag/place.ts';

export interface Explanation {
  /** Of the input, or of the sentence if one was asked about. With `limit`, the stages are as far as they got. */
  readonly status: 'ok' | 'none' | 'limit';
  readonly input: string;
  /** The limit that stopped some of the work. The status is `limit` only if that left the question open. */
  readonly message?: string;
  readonly selection: readonly Selected[];
  readonly polarity: PolarityStage;
  readonly chart: ChartStage;
  /** Absent if the work stopped before they were counted. */
  readonly derivations?: string;
  /** The first few. */
  readonly sentences: readonly string[];
  /** Why the input has no result, a line for each cause. */
  readonly why?: readonly string[];
  /** For an input without a result: the derivation that comes nearest to one. */
  readonly attempt?: Attempt;
  readonly sentence?: SentenceAnswer;
  readonly warnings: readonly string[];
}

/** The entries for one thing that a result must cover. */
export interface Selected {
  readonly kind: 'literal' | 'constraint' | 'pronoun' | 'free';
  /** The literal, the index constraint, or the index that needs a pronoun. Empty for trees that express nothing. */
  readonly text: string;
  readonly entries: readonly SelectedEntry[];
}

export interface EntryReference {
  readonly lemmas: readonly string[];
  readonly family: string;
  readonly place?: Place;
}

export interface TreeReference {
  /** `family:tree` */
  readonly name: string;
  readonly place?: Place;
}

export interface SelectedEntry extends EntryReference {
  readonly trees: readonly SelectedTree[];
  /** The trees that it does not fit, by cause. */
  readonly dropped: readonly Dropped[];
}

export interface SelectedTree extends TreeReference {
  /** `used` is in some result. `unused` reached the chart, and is in none. `filtered` is out by polarity. */
  readonly fate: 'used' | 'unused' | 'filtered' | 'unknown';
  /** The polarity key that removed it; absent if it is in no choice that expresses each literal once. */
  readonly key?: string;
}

export interface Dropped {
  /** Such as `filter`, `equation`, `interface` or `forms`. */
  readonly step: string;
  readonly reason: string;
  readonly trees: readonly TreeReference[];
}

export interface PolarityStage {
  readonly on: boolean;
  /** The seed, without a key, then one for each key. Empty if even the seed is too large to build. */
  readonly steps: readonly PolarityStep[];
  /** The keys whose automata would have been too large. */
  readonly skipped: readonly string[];
}

export interface PolarityStep {
  readonly key?: string;
  /** What is left after it: lexical combinations, states and trees. */
  readonly paths: string;
  readonly states: number;
  readonly trees: number;
  /** As `lemma:family:tree`. */
  readonly removed: readonly string[];
}

export interface ChartStage {
  /** The trees that it was given, and those of them that are in some result. */
  readonly trees: number;
  readonly used: number;
  readonly items: number;
  readonly comparisons: number;
}

export interface SentenceAnswer {
  /** If it is produced, as the grammar writes it. */
  readonly text: string;
  readonly produced: boolean;
  /** How many derivations it has, and the first few. */
  readonly count: string;
  readonly derivations: readonly PlacedDerivation[];
  /** If it is not produced. */
  readonly attempt?: Attempt;
}

/** One elementary tree of a derivation, with where it is written. */
export interface PlacedTree {
  /** `lemma:family:tree` */
  readonly name: string;
  readonly word?: string;
  readonly literals: readonly string[];
  readonly operation?: 'substitution' | 'adjunction';
  readonly site?: string;
  /** Absent for a tree that stands alone, and for a word of an open vocabulary. */
  readonly entry?: Place;
  readonly tree?: Place;
  readonly children: readonly PlacedTree[];
}

export interface PlacedDerivation {
  readonly derivation: PlacedTree;
  /** The derived tree. */
  readonly tree: Analysis['tree'];
}

/** What comes nearest to a result, and what keeps it from being one. */
export interface Attempt {
  /** Absent if nothing comes near. */
  readonly text?: string;
  readonly derivation?: PlacedTree;
  readonly faults: readonly Fault[];
  /** The faults of other attempts that are as near. */
  readonly alternatives?: readonly (readonly Fault[])[];
}

/** Each has a `message` that says it in a line. */
export type Fault = { readonly message: string } & (
  | { readonly kind: 'word'; readonly word: string; readonly place?: Place }
  | { readonly kind: 'form'; readonly word: string; readonly place?: Place }
  | { readonly kind: 'literal'; readonly literal: string }
  | { readonly kind: 'dropped'; readonly step: string; readonly entry: EntryReference; readonly tree: TreeReference }
  | { readonly kind: 'site'; readonly node: string; readonly tree: TreeReference }
  | FailedOperation
  | { readonly kind: 'order' | 'spelling' | 'limit' }
);

export interface FailedOperation {
  readonly kind: 'clash';
  /** `closing` unifies the top and the bottom of a node where nothing adjoins; `root` applies the root feature. */
  readonly operation: 'substitution' | 'adjunction' | 'closing' | 'inflection' | 'root';
  readonly feature: string;
  readonly sides: readonly [Side, Side];
}

/** One of the two things that did not unify. */
export interface Side {
  /** Such as `node n2 (top) of sleep:intransitive`. */
  readonly what: string;
  readonly node?: string;
  readonly tree?: string;
  readonly place?: Place;
  readonly value: string;
  /** Where the value is written, which may be far from the node. */
  readonly origin: Origin;
}

export interface Origin {
  /** Such as `the entry 'cats'`. */
  readonly what: string;
  readonly place?: Place;
}
