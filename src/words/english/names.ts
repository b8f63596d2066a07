/** Telling names from other words with a capital. */
import type { Dictionary } from './dictionary.ts';
import { FUNCTION_WORDS } from './function-words.ts';

/** A listed name, or a run of capitalised words. A listed place or time stands by itself. */
export function isName(text: string, dictionary: Dictionary): boolean {
  if (dictionary.find(text, 'name')) return true;
  return text.split(' ').every((part) => {
    const listed = dictionary.find(part, 'name');
    if (listed) return !listed.options.has('time') && !listed.options.has('thing');
    return /^\p{L}*\p{Lu}/u.test(part) && !FUNCTION_WORDS.has(part.toLowerCase());
  });
}

/** At the start of a sentence the capital says nothing. "Sandy" may be a name there, but not "Cats" or "Give". */
export function mayBeginAsName(text: string, dictionary: Dictionary): boolean {
  if (dictionary.find(text, 'name')) return true;
  return dictionary
    .analysesOf(text.toLowerCase())
    .every(({ word, name }) => !word.place && name === 'lemma' && word.wordClass !== 'adverb');
}
