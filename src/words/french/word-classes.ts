/** The classes of French content words, and what a line of a word list may say of each. */
import type { Source } from '../../formats/diagnostics.ts';
import type { Place } from '../../tag/place.ts';
import { readWordList } from '../word-list.ts';
import { FRAME_CHOICES, FRAME_FLAGS } from './frames.ts';

const CLASSES = {
  noun: { flags: ['masculine', 'feminine', 'count', 'mass', 'bare', 'aspirate'], keys: ['plural'] },
  name: { flags: ['masculine', 'feminine', 'contracts', 'aspirate'] },
  verb: {
    flags: [...FRAME_FLAGS, 'être', 'pronominal', 'no-passive', 'only', 'aspirate'],
    keys: Object.keys(FRAME_CHOICES),
    choices: FRAME_CHOICES,
  },
  adjective: { flags: ['before', 'aspirate'], keys: ['feminine', 'plural'] },
  adverb: { flags: ['manner', 'short', 'setting', 'modal'] },
  degree: {},
  preposition: {},
  subordinator: { flags: ['subjunctive', 'infinitive'] },
};

export type WordClass = keyof typeof CLASSES;

export const WORD_CLASSES = Object.keys(CLASSES) as WordClass[];

export interface Word {
  /** Several words are joined by spaces, and in a predicate by `_`. */
  readonly lemma: string;
  readonly wordClass: WordClass;
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** Where a list has it. */
  readonly place?: Place;
  readonly guessed?: boolean;
}

export function readFrenchWords(source: Source): Word[] {
  return readWordList(source, CLASSES).map((word) =>
    word.wordClass === 'name' ? word : { ...word, lemma: word.lemma.replaceAll('_', ' ') },
  );
}
