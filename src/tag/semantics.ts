import type { Features, Value } from './values.ts';

/** `handle:predicate(argument …)`. A handle that was left out is `ANYTHING`. */
export interface Literal {
  readonly handle: Value;
  readonly predicate: Value;
  readonly args: readonly Value[];
  /** In a lexicon: the index polarities (+1, 0 or −1) of the handle, then of each argument. */
  readonly charges?: readonly number[];
  /** In an input: the names that the tree covering this literal must have in its trace. */
  readonly traces?: readonly string[];
}

/** What to say: a bag of literals. */
export interface Input {
  readonly literals: readonly Literal[];
  /** Index constraints: for each pair, exactly one tree of a derivation has it in its interface. */
  readonly constraints?: readonly (readonly [attribute: string, value: string])[];
}

/** Literals that only inflect: `plural(x)` gives these features to the words that express `x`. */
export type MorphInfo = ReadonlyMap<string, Features>;
