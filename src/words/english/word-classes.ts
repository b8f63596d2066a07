/** The classes of English content words, and what a line of a word list may say of each. */
import type { Source } from '../../formats/diagnostics.ts';
import type { Place } from '../../tag/place.ts';
import { readWordList } from '../word-list.ts';
import { FRAME_CHOICES, FRAME_FLAGS, FRAME_KEYS } from './frames.ts';

const CLASSES = {
  noun: {
    flags: ['count', 'mass', 'person', 'male', 'female', 'group', 'time', 'plural-only', 'capital'],
    keys: ['plural'],
  },
  name: { flags: ['male', 'female', 'thing', 'time'] },
  verb: {
    flags: [...FRAME_FLAGS, 'no-passive', 'stative'],
    keys: [...FRAME_KEYS, 'present', 'past', 'participle', 'gerund'],
    choices: FRAME_CHOICES,
  },
  adjective: {
    flags: ['attributive', 'predicative', 'tough', 'capital'],
    keys: ['preposition', 'comparative', 'superlative'],
  },
  adverb: { flags: ['manner', 'sentence', 'initial', 'medial', 'final'] },
  degree: {},
  preposition: { flags: ['nominal', 'gerund', 'not-after-passive'] },
  subordinator: { flags: ['gerund'] },
};

export type WordClass = keyof typeof CLASSES;

export interface Word {
  /** Several words are joined by spaces, and in a predicate by `_`. */
  readonly lemma: string;
  readonly wordClass: WordClass;
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** Where a list has it. WordNet's words have no place. */
  readonly place?: Place;
  /** The word is seldom of this class. */
  readonly rare?: boolean;
  readonly guessed?: boolean;
}

export function readEnglishWords(source: Source): Word[] {
  return readWordList(source, CLASSES).map((word) =>
    word.wordClass === 'name' ? word : { ...word, lemma: lemmaOf(word.lemma) },
  );
}

/** Options as a word list writes them: `transitive clause=that`. They are taken to be well formed. */
export function optionsOf(texts: readonly string[]): Map<string, string[]> {
  const options = new Map<string, string[]>();
  for (const text of texts) {
    const [name, ...values] = text.split(/[=,]/);
    options.set(name!, [...(options.get(name!) ?? []), ...values]);
  }
  return options;
}

export function lemmaOf(predicate: string): string {
  return predicate.replaceAll('_', ' ').trim();
}

export function predicateOf(lemma: string): string {
  return lemma.replaceAll(' ', '_');
}
