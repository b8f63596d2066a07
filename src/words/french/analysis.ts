/** Which words a piece of a sentence may be. Guesses stand back where they would let in what is not French. */
import type { Dictionary } from './dictionary.ts';
import type { Word } from './word-classes.ts';

const FUNCTION_WORDS = new Set(
  `le la les un une de du des ce cet cette ces chaque tout toute tous toutes quel quelle quels quelles plusieurs quelques
   mon ma mes ta tes sa ses notre nos votre vos leur leurs je tu il elle nous vous ils elles moi toi lui eux me te se y
   ne que qui quoi dont où lequel laquelle lesquels lesquelles cela quelqu'un jamais guère quand pourquoi comment
   combien et ou mais à au aux en si`.split(/\s+/),
);
const LOWER_CASE = /^\p{Ll}[\p{Ll}' -]*$/u;
const NAME = /^\p{L}*\p{Lu}[\p{L}\p{N}'-]*( (de |la |le )*[\p{Lu}\p{N}][\p{L}\p{N}'-]*)*$/u;

export function wordsOf(text: string, dictionary: Dictionary): Word[] {
  const name = isName(text, dictionary) ? [dictionary.word(text, 'name')] : [];
  const words = withoutRivals(dictionary.wordsSpelled(text));
  const listed = words.filter(({ place }) => place);
  if (!LOWER_CASE.test(text) || FUNCTION_WORDS.has(text)) return [...name, ...listed];

  const known = words.filter(({ guessed }) => !guessed);
  if (text.includes(' ')) return [...name, ...known.filter(({ place, wordClass }) => place || wordClass === 'noun')];
  const isOpen = ({ wordClass }: Word): boolean => ['noun', 'verb', 'adjective'].includes(wordClass);
  if (!known.every(isOpen)) return [...name, ...known];
  return [...name, ...known, ...words.filter((word) => word.guessed && mayGuess(word, text, known, dictionary))];
}

/** A listed adjective is no other adjective. One that goes before nouns is a masculine noun only if a list says so. */
function withoutRivals(words: readonly Word[]): Word[] {
  const adjective = words.find(({ wordClass, place }) => wordClass === 'adjective' && place);
  const isRival = ({ wordClass, options }: Word): boolean =>
    wordClass === 'adjective' || (wordClass === 'noun' && options.has('masculine') && adjective!.options.has('before'));
  return words.filter((word) => !adjective || word.place || !isRival(word));
}

function isName(text: string, dictionary: Dictionary): boolean {
  if (dictionary.isListed(text, 'name')) return true;
  if (!NAME.test(text)) return false;
  // The first word of a sentence has a capital whatever it is.
  const first = text.split(' ', 1)[0]!.toLowerCase();
  const isGrammatical = (wordClass: string): boolean => /^(preposition|subordinator|adverb)$/.test(wordClass);
  return !FUNCTION_WORDS.has(first) && !dictionary.listedAs(first).some(isGrammatical);
}

function mayGuess({ lemma, wordClass }: Word, text: string, known: readonly Word[], dictionary: Dictionary): boolean {
  // An ending alone does not rule out the other classes.
  if (known.every((word) => word.wordClass === 'adjective' && !word.place)) return true;
  if (wordClass === 'verb' || wordClass === 'adverb') return false;
  if (known.some((word) => word.wordClass === wordClass && (word.place || wordClass === 'noun'))) return false;
  const verbs = known.filter((word) => word.wordClass === 'verb');
  if (wordClass === 'noun') return verbs.every((verb) => verb.lemma !== text && /es?$/.test(text));
  // Many adjectives are also nouns or participles, but few are other forms of a verb.
  const noun = dictionary.word(lemma, 'noun');
  if (!noun.guessed) return noun.options.has('masculine');
  return verbs.some(
    (verb) =>
      !verb.options.has('only') &&
      dictionary
        .inflect(verb)
        .some(({ form, features }) => form === lemma && features.ppgen === 'm' && features.ppnum === 'sg'),
  );
}
