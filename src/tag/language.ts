/** What a language adds to a grammar's files: an open vocabulary and an orthography. */
import type { LexicalEntry, WordForm } from './lexicon.ts';

/** An input literal, with every value a constant. */
export interface Fact {
  readonly predicate: string;
  readonly args: readonly string[];
}

/** Words that are looked up on demand, and not listed. What the grammar lists comes on top of them. */
export interface Vocabulary {
  /** Entries that may express this fact of the input. `listed` tells whether a listed entry expresses it. */
  entriesFor(fact: Fact, input: readonly Fact[], listed: boolean): readonly LexicalEntry[];
  /** For an unknown predicate, the known one that differs from it only in letter case. */
  inOtherCase?(predicate: string): string | undefined;
  /** Entries with this lemma, for the parser. `listed` tells whether the grammar lists any. */
  entriesOf(lemma: string, listed: boolean): readonly LexicalEntry[];
  /** The forms that the realiser may use. Asked only if the grammar lists none for this lemma and category. */
  formsOf(lemma: string, category: string | undefined): readonly WordForm[];
  /** The forms with this spelling, for the parser. The text may be several tokens, joined by spaces. */
  analysesOf(text: string): readonly WordForm[];
}

export interface Token {
  /** As it is written. */
  readonly text: string;
  /** The words that it may be, such as `The` and `the`. */
  readonly spellings: readonly string[];
}

export interface Orthography {
  /** The last step of realisation: from words joined by spaces to a written sentence. */
  write(words: string): string;
  /** The first step of parsing. */
  tokenise(sentence: string): Token[];
}
