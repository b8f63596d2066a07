/** Between words and written English: a or an, capitals, punctuation and apostrophes. */
import type { Orthography } from '../../tag/language.ts';
import type { Dictionary } from './dictionary.ts';
import { tokenise } from './tokenise.ts';

const NEGATIVES: Readonly<Record<string, string>> = { am: "aren't", can: "can't", shall: "shan't", will: "won't" };

export function englishOrthography(dictionary: Dictionary): Orthography {
  return { write, tokenise: (sentence) => tokenise(sentence, dictionary) };
}

function write(words: string): string {
  const sentence = words
    .trim()
    .replace(/ {2,}/g, ' ')
    // A mark that closes a remark gives way to the next mark.
    .replace(/ [,–](?= [,.?!)](?: |$))/g, '')
    .replace(/(?<=^| )a(?= (\S+))/g, (article, next: string) => (beginsWithVowel(next) ? 'an' : article))
    .replace(/(\S+) n't(?= |$)/g, (_, verb: string) =>
      Object.hasOwn(NEGATIVES, verb) ? NEGATIVES[verb]! : `${verb}n't`,
    )
    .replace(/(?<!s) '(?= |$)/g, "'s")
    .replace(/ ([,.?!)]|'s?)(?= |$)/g, '$1')
    .replace(/\( /g, '(')
    .replace(/(?<!\.)\.\.$/, '.');
  // A name such as "iPhone" keeps its spelling.
  return sentence.replace(/^\p{Ll}(?!\p{L}*\p{Lu})/u, (first) => first.toUpperCase());
}

const SILENT_H = /^h(our|onest|ono|eir|ors$)/;
const GLIDE = /^(eu|ewe|onc?e\b|oneself|ouija|u[bcfgklrstv][aeiou]|uni(?![mnd]|ll|rr)|unidi|unanim|unary)/;
const SPELLED_OUT = /^(?:[A-Z]{1,3}|[^aeiouAEIOU]+|[a-zA-Z])(?![a-zA-Z])/;
/** Eight, eighty, and eleven or eighteen of some power of a thousand; and the years 11xx and 18xx. */
const VOWEL_NUMBER = /^(8|(11|18)(\d\d|(,?\d{3})*)(?![\d,]))/;

/** By its sound, as near as the spelling tells. */
function beginsWithVowel(word: string): boolean {
  if (/^\d/.test(word)) return VOWEL_NUMBER.test(word);
  const letters = SPELLED_OUT.exec(word)?.[0];
  if (letters && (letters.length === 1 || letters === letters.toUpperCase())) return /^[aefhilmnorsx]/i.test(word);
  const plain = word.normalize('NFD').toLowerCase();
  return SILENT_H.test(plain) || (/^[aeiou]/.test(plain) && !GLIDE.test(plain));
}
