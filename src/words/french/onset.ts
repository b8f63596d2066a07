/** Whether a word starts with a vowel, as elision hears it: l'homme, but le héros. */
import { contracts, getCompleteList } from 'french-contractions';
import { memo } from '../memo.ts';
import type { Dictionary } from './dictionary.ts';

export type StartsWithVowel = (text: string) => boolean;

/** Where the package's rules are wrong. */
const ELIDING = /^(héroï|yeux$|hier$|Henri)/;

export function vowelTest(dictionary: Dictionary): StartsWithVowel {
  const aspirate = new Set(getCompleteList());
  const test = memo((word) => {
    if (ELIDING.test(word)) return true;
    if (!/^h/i.test(word)) return contracts(word.replace(/^[œæ]/i, 'e'), undefined);
    // The list has lemmas, and "hurle" is as aspirate as "hurler".
    const words = [dictionary.word(word, 'name'), ...dictionary.wordsSpelled(word)];
    const known = words.filter(({ guessed }) => !guessed);
    const listed = ({ lemma, options }: (typeof words)[number]): boolean =>
      options.has('aspirate') || aspirate.has(lemma) || aspirate.has(lemma.toLowerCase());
    return !(known.length > 1 ? known : words).some(listed);
  });
  return (text) => test(text.split(' ', 1)[0]!);
}
