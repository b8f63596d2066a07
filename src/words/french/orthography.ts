/**
 * Between the grammar's words and written French: elision, contraction, hyphens, capitals and punctuation.
 * The grammar writes the clitics `le+` and `les+`, which do not contract, and a hyphen before an enclitic.
 */
import type { Orthography, Token } from '../../tag/language.ts';
import type { StartsWithVowel } from './onset.ts';

const ELIDED: ReadonlyMap<string, string> = new Map([
  ...'le la de je me te se ne ce que si lorsque puisque'
    .split(' ')
    .map((word) => [word, `${word.slice(0, -1)}'`] as const),
  ['le+', "l'"],
]);

const CONTRACTED: ReadonlyMap<string, string> = new Map([
  ['à le', 'au'],
  ['à les', 'aux'],
  ['de le', 'du'],
  ['de les', 'des'],
  ['à lequel', 'auquel'],
  ['à lesquels', 'auxquels'],
  ['à lesquelles', 'auxquelles'],
  ['de lequel', 'duquel'],
  ['de lesquels', 'desquels'],
  ['de lesquelles', 'desquelles'],
]);
const EXPANDED = new Map([...CONTRACTED].map(([words, contraction]) => [contraction, words.split(' ')]));

const PIECE = /(?<![\p{L}\p{N}-])(?:[ldjmtsnc]|qu|lorsqu|puisqu)'|[.,?!]|\d+[.,]\d+|[^\s.,?!]+/giu;
const ENCLITICS = /(?:-(?:t-)?(?:ils?|elles?)|-(?:tu|nous|vous|ce|moi|toi|les?|la|lui|leur))+$/;
/** Nouns that only look as if they had an enclitic. */
const WHOLE = /^rendez-vous$/;

/** `contracts` tells whether a name's article contracts, as that of Le Havre does. */
export function frenchOrthography(startsWithVowel: StartsWithVowel, contracts: (name: string) => boolean): Orthography {
  function startsPlace(words: readonly string[], at: number): boolean {
    return (
      /^Les?$/.test(words[at] ?? '') && [2, 3, 4].some((length) => contracts(words.slice(at, at + length).join(' ')))
    );
  }

  function elides(word: string, next: string | undefined): boolean {
    if (next === undefined || !ELIDED.has(word)) return false;
    if (word === 'si') return /^ils?$/.test(next);
    return word === 'ce' ? next === 'est' : startsWithVowel(next);
  }

  function write(text: string): string {
    const words = text.split(' ');
    let sentence = '';
    for (let i = 0; i < words.length; i++) {
      const [word, next] = [words[i]!, words[i + 1]];
      const article = startsPlace(words, i + 1) ? next!.toLowerCase() : !elides(next ?? '', words[i + 2]) && next;
      const contraction = article && CONTRACTED.get(`${word} ${article}`);
      if (contraction) i++;
      const written = contraction || (elides(word, next) ? ELIDED.get(word)! : word.replace(/^(les?)\+$/, '$1'));
      sentence += separator(sentence, written) + written;
    }
    return sentence.replace(/^./u, (first) => first.toUpperCase());
  }

  function tokenise(sentence: string): Token[] {
    const pieces = (sentence.replaceAll('’', "'").match(PIECE) ?? []).flatMap(splitEnclitics);
    if (pieces.at(-1) === '!') pieces.pop();
    if (pieces.length > 0 && !/^[.?]$/.test(pieces.at(-1)!)) pieces.push('.');
    const lowered = pieces.map((piece, i) => (i === 0 ? piece.toLowerCase() : piece));
    return pieces.flatMap((text, i): Token[] => {
      const [before, word, next] = [lowered[i - 1], lowered[i]!, lowered[i + 1]];
      const parts = EXPANDED.get(word);
      const article = parts?.[1]!.replace('l', 'L');
      if (parts && startsPlace([article!, ...pieces.slice(i + 1, i + 4)], 0))
        return [parts[0]!, article!].map((part) => ({ text, spellings: [part] }));
      if (parts) return parts.map((part) => ({ text, spellings: elides(part, next) && part === 'le' ? [] : [part] }));
      const spellings = spellingsOf(before, word, next);
      return [
        { text, spellings: word === text || spellings[0] !== word || ELIDED.has(word) ? spellings : [text, word] },
      ];
    });
  }

  /** None if it is misspelled in this place, as in "le homme", "l'héros" and "à le directeur". */
  function spellingsOf(before: string | undefined, word: string, next: string | undefined): string[] {
    if (word.endsWith("'")) return [...ELIDED.keys()].filter((full) => ELIDED.get(full) === word && elides(full, next));
    if (elides(word, next)) return [];
    const clitic = word === 'le' || word === 'les' ? [`${word}+`] : [];
    if (CONTRACTED.has(`${before} ${word}`)) return clitic;
    if (/^-(t-)?(il|elle)/.test(word))
      return word.startsWith('-t-') === needsT(before ?? '') ? [word.replace('-t-', '-')] : [];
    return [word, ...clitic];
  }

  return { write, tokenise };
}

/** "aime-t-il", but "dort-il". */
function needsT(verb: string): boolean {
  return /[aec]$/.test(verb);
}

function separator(sentence: string, word: string): string {
  if (/^-(il|elle)$/.test(word) && needsT(sentence)) return '-t';
  return sentence === '' || sentence.endsWith("'") || /^(-\p{L}|[.,]$)/u.test(word) ? '' : ' ';
}

function splitEnclitics(piece: string): string[] {
  const enclitics = WHOLE.test(piece) ? undefined : ENCLITICS.exec(piece.slice(-30))?.[0];
  if (!enclitics || enclitics === piece) return [piece];
  return [piece.slice(0, -enclitics.length), ...enclitics.match(/-(t-)?\p{L}+/gu)!];
}
