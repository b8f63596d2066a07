/** English endings. A form comes from the word's own line, else from the irregular forms, else from these rules. */
import type { Word } from './word-classes.ts';

export const FORM_NAMES = ['plural', 'present', 'past', 'participle', 'gerund', 'comparative', 'superlative'] as const;

export interface Inflection {
  readonly name: 'lemma' | (typeof FORM_NAMES)[number];
  readonly form: string;
}

type Forms = ReadonlyMap<string, readonly string[]>;

export function inflect({ lemma, wordClass, options }: Word, irregularOf: (lemma: string) => Forms): Inflection[] {
  // A noun of several words inflects its last: ice creams, field mice.
  const cut = wordClass === 'noun' ? lemma.lastIndexOf(' ') + 1 : 0;
  const irregular = irregularOf(lemma.slice(cut));
  const forms = (name: Inflection['name'], regular: readonly string[]): Inflection[] => {
    const known = options.get(name) ?? irregular.get(name)?.map((end) => lemma.slice(0, cut) + end);
    return (known ?? regular).map((form) => ({ name, form: options.has('capital') ? capitalised(form) : form }));
  };
  const plain = forms('lemma', [lemma]);
  if (options.has('plural-only')) return forms('plural', [lemma]);
  if (wordClass === 'noun') return [...plain, ...forms('plural', [pluralOf(lemma)])];
  if (wordClass === 'verb') {
    const doubled = irregular.get('gerund')?.[0]?.slice(0, -3);
    const past = forms('past', [doubled ? `${doubled}ed` : withEnding(lemma, 'ed')]);
    const participle = options.has('past') && !options.has('participle') ? past.map(({ form }) => form) : undefined;
    return [
      ...plain,
      ...forms('present', [/[^aeiou]o$/.test(lemma) ? `${lemma}es` : withS(lemma)]),
      ...past,
      ...(participle?.map((form) => ({ name: 'participle' as const, form })) ?? forms('participle', [past[0]!.form])),
      ...forms('gerund', [gerundOf(lemma)]),
    ];
  }
  if (wordClass !== 'adjective') return plain;
  const ending = (end: string): string[] => (isShort(lemma) && !options.has('capital') ? [withEnding(lemma, end)] : []);
  return [...plain, ...forms('comparative', ending('er')), ...forms('superlative', ending('est'))];
}

function capitalised(form: string): string {
  return form.replace(/(?<=^|[ -])\p{Ll}/gu, (letter) => letter.toUpperCase());
}

const NO_MEN = /^(hu|ger|ro|sha|talis|cai|cay|otto|dober)man$/;
const HARD_CH = /(stomach|epoch|[^e]arch|tech|loch)$/;

function pluralOf(noun: string): string {
  if (noun.endsWith('man') && !NO_MEN.test(noun)) return `${noun.slice(0, -2)}en`;
  return HARD_CH.test(noun) && !/^(m|st|l)arch$/.test(noun) ? `${noun}s` : withS(noun);
}

function withS(word: string): string {
  if (/(s|x|z|ch|sh)$/.test(word)) return `${word}es`;
  return /[^aeou]y$/.test(word) ? `${word.slice(0, -1)}ies` : `${word}s`;
}

/** One syllable, with one vowel and one consonant at its end: stop, big. */
const DOUBLES = /^(?:[^aeiou]|qu)*[aeiou][bdfgklmnprtv]$/;

/** For an ending that begins with e. */
function withEnding(word: string, ending: string): string {
  if (word.endsWith('e')) return word + ending.slice(1);
  if (/[^aeou]y$/.test(word)) return `${word.slice(0, -1)}i${ending}`;
  return (DOUBLES.test(word) ? word + word.at(-1)! : word) + ending;
}

function gerundOf(verb: string): string {
  if (verb.endsWith('ie')) return `${verb.slice(0, -2)}ying`;
  if (/[^eoy]e$/.test(verb) && verb !== 'singe') return `${verb.slice(0, -1)}ing`;
  return `${DOUBLES.test(verb) ? verb + verb.at(-1)! : verb}ing`;
}

const ONE_SYLLABLE = /^[^aeiou]*[aeiouy]+[^aeiouy]*e?$/;
const TWO_SYLLABLES = /^[^aeiou]*[aeiou]+[^aeiouy]+(y|le|ow)$/;
const NEVER_SHORT = /([^e]ed|^(real|right|wrong|fun|ill|like|own|main|born))$/;

/** Whether an adjective takes -er and -est, and not "more" and "most". */
function isShort(adjective: string): boolean {
  if (adjective !== 'red' && NEVER_SHORT.test(adjective)) return false;
  return /^[a-z]+$/.test(adjective) && (ONE_SYLLABLE.test(adjective) || TWO_SYLLABLES.test(adjective));
}

/** What a spelling would be without a regular ending. Most of these are no words. */
export function stemsOf(text: string): string[] {
  const stems = [text];
  if (text.endsWith('s')) stems.push(text.slice(0, -1));
  if (text.endsWith('men')) stems.push(`${text.slice(0, -2)}an`);
  const stem = /^(..+)(?:es|ed|er|est|ing)$/.exec(text)?.[1];
  if (stem) {
    stems.push(stem, `${stem}e`);
    if (stem.endsWith('i')) stems.push(`${stem.slice(0, -1)}y`);
    if (stem.endsWith('y')) stems.push(`${stem.slice(0, -1)}ie`);
    if (/(.)\1$|ck$/.test(stem)) stems.push(stem.slice(0, -1));
  }
  return stems;
}
