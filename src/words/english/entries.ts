/** From a word to its lexical entries: which families it anchors, and with what interface. */
import type { LexicalEntry } from '../../tag/lexicon.ts';
import type { Literal } from '../../tag/semantics.ts';
import { ANYTHING, type Features, NO_FEATURES, oneOf, type Value, variable } from '../../tag/values.ts';
import { type Frame, framesOf } from './frames.ts';
import { predicateOf, type Word, type WordClass } from './word-classes.ts';

/** Interface values as text: `a|b` is either. */
export type Settings = Readonly<Record<string, string>>;

export function featuresOf(settings: Settings): Features {
  return new Map(Object.entries(settings).map(([name, text]) => [name, oneOf(text.split('|'))]));
}

/** Each letter of `roles` is a variable, which the interface has under that name. */
export function literal(predicate: string, roles: string, ...constants: string[]): Literal {
  return { handle: ANYTHING, predicate, args: [...[...roles.toLowerCase()].map(variable), ...constants] };
}

export interface Draft {
  readonly lemma: string;
  readonly category?: string;
  readonly family: string;
  readonly semantics: readonly Literal[];
  readonly settings?: Settings;
}

export function makeEntry({ lemma, category, family, semantics, settings = {} }: Draft, word?: Word): LexicalEntry {
  const roles = semantics
    .flatMap(({ args }) => args)
    .flatMap((arg): [string, Value][] =>
      typeof arg !== 'string' && arg.kind === 'variable' ? [[arg.name!, arg]] : [],
    );
  return {
    lemmas: [lemma],
    category,
    family,
    parameters: [],
    interface: new Map([...roles, ...featuresOf(settings)]),
    filters: NO_FEATURES,
    equations: [],
    semantics,
    dialect: 'tulipa',
    guessed: word?.guessed,
    place: word?.place,
  };
}

/** What one word can be. A verb or an adjective that chooses a preposition also needs `caseMarker`. */
export function draftsOf(word: Word): Draft[] {
  return BY_CLASS[word.wordClass](word);
}

export function caseMarker(preposition: string): Draft {
  return { lemma: preposition, family: 'CaseMarker', semantics: [], settings: { case: preposition } };
}

export function verbDraft({ lemma }: Word, { family, roles, settings }: Frame): Draft {
  const semantics = [literal(predicateOf(lemma), `e${roles}`)];
  return { lemma: lemma.split(' ', 1)[0]!, category: 'v', family, semantics, settings };
}

/** `category` is left out for a word that does not inflect. */
function draft({ lemma }: Word, family: string, roles: string, settings?: Settings, category?: string): Draft {
  return { lemma, category, family, semantics: [literal(predicateOf(lemma), roles)], settings };
}

const HUMAN = 'male|female';

export function sortOf({ wordClass, options }: Word): string {
  const given = ['male', 'female', 'thing', 'time'].filter((sort) => options.has(sort));
  if (given.length > 0) return given.join('|');
  if (options.has('group')) return `${HUMAN}|thing`;
  return wordClass === 'name' || options.has('person') ? `${HUMAN}|person` : 'thing';
}

export function isMassOnly({ options }: Word): boolean {
  return options.has('mass') && !options.has('count');
}

/** A word that is seldom a noun is one only after a determiner, or it would be found all over a sentence. */
function noun(word: Word): Draft[] {
  const { options, rare } = word;
  const num = isMassOnly(word) ? 'mass' : `sg|pl|counted${options.has('mass') && !rare ? '|mass' : ''}`;
  const settings = { num, sort: sortOf(word), compounds: rare ? '-' : '+', group: options.has('group') ? '+' : '-' };
  return [draft(word, 'Noun', 'x', settings, 'noun')];
}

function name(word: Word): Draft[] {
  const sort = sortOf(word);
  const semantics = [literal('named', 'x', word.lemma)];
  return [{ lemma: word.lemma, category: 'name', family: 'Name', semantics, settings: { sort } }];
}

function adjective(word: Word): Draft[] {
  const { lemma, options } = word;
  const use = options.has('attributive') ? 'noun' : options.has('predicative') ? 'predicate' : 'noun|predicate';
  return [
    draft(word, 'Adjective', 'x', { word: lemma, use, tough: options.has('tough') ? '+' : '-' }, 'a'),
    ...(options.get('preposition') ?? []).map((preposition) =>
      draft(word, 'PrepositionalAdjective', 'xy', { word: lemma, preposition }, 'a'),
    ),
  ];
}

const ADVERB_FAMILIES: Readonly<Record<string, readonly string[]>> = {
  manner: ['MannerAdverb'],
  sentence: ['MedialAdverb', 'InitialAdverb', 'Afterthought'],
  initial: ['InitialAdverb'],
  medial: ['MedialAdverb'],
  final: ['FinalAdverb'],
};

function adverb(word: Word): Draft[] {
  const given = [...word.options.keys()].flatMap((option) => ADVERB_FAMILIES[option] ?? []);
  const families = given.length > 0 ? new Set(given) : [word.lemma.endsWith('ly') ? 'MannerAdverb' : 'FinalAdverb'];
  return [...families].map((family) => draft(word, family, 'e', { word: word.lemma }));
}

function beforeGerund(word: Word): Draft[] {
  return word.options.has('gerund') ? [draft(word, 'NonFiniteSubordinator', 'xy', { complement: 'ing' })] : [];
}

const BY_CLASS: Readonly<Record<WordClass, (word: Word) => Draft[]>> = {
  noun,
  name,
  adjective,
  adverb,
  verb: (word) => framesOf(word.lemma, word.options).map((frame) => verbDraft(word, frame)),
  degree: (word) => [draft(word, 'DegreeWord', 'x', { wh: 'none' })],
  preposition: (word) => [
    draft(word, 'Preposition', 'xy', {
      ...(word.options.has('nominal') && { use: 'noun' }),
      ...(word.options.has('not-after-passive') && { form: 'fin|base|ing|en|pred|afterBe' }),
    }),
    ...beforeGerund(word),
  ],
  subordinator: (word) => [draft(word, 'Subordinator', 'xy'), ...beforeGerund(word)],
};
