import type { Place } from './place.ts';
import type { Literal } from './semantics.ts';
import type { Features, Value } from './values.ts';

/** In an equation, the name that stands for the anchor node. It is no identifier, so no node has it. */
export const ANCHOR = '<anchor>';

export type Equation =
  | { readonly target: 'interface'; readonly attribute: string; readonly value: Value }
  | { readonly target: 'top' | 'bottom'; readonly node: string; readonly attribute: string; readonly value: Value }
  /** Gives a co-anchor its word. */
  | { readonly target: 'lex'; readonly node: string; readonly value: Value };

/**
 * Whose rules an entry follows.
 *
 * |                                      | `geni`                          | `tulipa`                          |
 * | ------------------------------------ | ------------------------------- | --------------------------------- |
 * | a node equation clashes, or misses   | a warning; the tree stays       | the tree is dropped               |
 * | an anchored tree without semantics   | needs an index polarity         | is free to use                    |
 * | identical entries                    | count once                      | each counts                       |
 * | morphology inflects                  | every word                      | the anchor                        |
 */
export type Dialect = 'geni' | 'tulipa';

export interface LexicalEntry {
  /** Alternatives. A lemma may be several words. */
  readonly lemmas: readonly string[];
  /** If given, it unifies with the anchor's `cat`, and only word forms of this category inflect the lemma. */
  readonly category?: string;
  readonly family: string;
  readonly parameters: readonly Value[];
  readonly interface: Features;
  readonly filters: Features;
  readonly equations: readonly Equation[];
  /** TuLiPA's entries have none: they bind the variables of the trees' own literals through the interface. */
  readonly semantics: readonly Literal[];
  readonly dialect: Dialect;
  /** Made up by a vocabulary for a word that it does not know. Using it gives a warning. */
  readonly guessed?: boolean;
  readonly place?: Place;
}

/** An inflected form. Its features unify with the bottom of the node that it fills. */
export interface WordForm {
  readonly form: string;
  readonly lemma: string;
  /** TuLiPA's `cat` of a `lemmaref`: it must equal the entry's category, if both are given. */
  readonly category?: string;
  readonly features: Features;
  readonly place?: Place;
}

/** Whether another entry just like this one adds nothing. One without lemmas stands for a tree of its own. */
export function countsOnce({ dialect, lemmas }: LexicalEntry): boolean {
  return dialect === 'geni' && lemmas.length > 0;
}
