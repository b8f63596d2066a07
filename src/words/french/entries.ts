/** From a word to its lexical entries. Their literals are those of the trees, which the interface fills in. */
import { ANCHOR, type LexicalEntry } from '../../tag/lexicon.ts';
import { ANYTHING, type Features, NO_FEATURES, oneOf, variable } from '../../tag/values.ts';
import { type Frame, framesOf } from './frames.ts';
import type { Word, WordClass } from './word-classes.ts';

export type Settings = Frame['settings'];

/** An entry, and the inputs that it is for. */
export interface Use {
  readonly entry: LexicalEntry;
  /** For a verb, the kinds of its arguments. */
  readonly shape?: string;
  /** `feminine` or `masculine`, if the entry also expresses that literal. */
  readonly sex?: string;
  /** That literal says nothing that the word does not, so the parser leaves it out. */
  readonly redundant?: boolean;
}

export const CATEGORIES: Readonly<Record<WordClass, string>> = {
  noun: 'n',
  name: 'pn',
  verb: 'v',
  adjective: 'a',
  adverb: 'adv',
  degree: 'adv',
  preposition: 'p',
  subordinator: 'conj',
};

const SEXES = { m: 'masculine', f: 'feminine' } as const;
const PASSIVE_FAMILY = /^(di)?transitive/;

export function toFeatures(settings: Settings): Features {
  return new Map(Object.entries(settings).map(([name, value]) => [name, oneOf([value].flat())]));
}

export function makeEntry(lemma: string, category: string, family: string, settings: Settings): LexicalEntry {
  return {
    lemmas: [lemma],
    category,
    family,
    parameters: [],
    interface: toFeatures(settings),
    filters: NO_FEATURES,
    equations: [],
    semantics: [],
    dialect: 'tulipa',
  };
}

export function usesOf(word: Word): Use[] {
  const { lemma, wordClass, options } = word;
  const flag = (...names: string[]): string | undefined => names.find((name) => options.has(name));
  const entry = (family: string, settings: Settings = {}): LexicalEntry => ({
    ...makeEntry(lemma, CATEGORIES[wordClass], family, { rel: lemma.replaceAll(' ', '_'), ...settings }),
    guessed: word.guessed,
    place: word.place,
  });
  const plain = (...entries: LexicalEntry[]): Use[] => entries.map((entry) => ({ entry }));

  switch (wordClass) {
    case 'verb':
      return framesOf(options).flatMap(({ family, shape, settings, guessed }) =>
        (PASSIVE_FAMILY.test(family) && !settings.passive ? ['spoken', 'unknown'] : ['spoken']).map((agent) => ({
          entry: { ...entry(family, { ...settings, agent }), guessed: guessed || word.guessed },
          shape,
        })),
      );
    case 'noun': {
      const kind = options.has('mass') ? (options.has('count') ? 'either' : 'mass') : 'count';
      return [
        ...gendered(word, (gen) => entry('noun', { gen, kind })),
        ...(flag('bare') ? plain(entry('bareNoun')) : []),
      ];
    }
    case 'name':
      return [
        ...gendered(word, (gen) => entry('name', { gen, name: lemma })),
        ...gendered(word, (gen) => ({ ...entry('determinedName', { gen, name: lemma, kind: 'name' }), category: 'n' })),
      ];
    case 'adjective':
      return plain(entry('adjective', { place: flag('before') ?? 'after' }), entry('predicativeAdjective'));
    case 'adverb':
      return plain(entry('adverb', { kind: flag('short', 'setting', 'modal') ?? 'manner' }));
    case 'degree':
      return plain(entry('degree'));
    case 'subordinator':
      return plain(entry('subordinator', { form: flag('subjunctive', 'infinitive') ?? 'present' }));
    case 'preposition': {
      const value = lemma === 'en' ? 'naked' : /(^| )de$/.test(lemma) ? 'gen' : 'obl';
      const equations = [{ target: 'bottom', node: ANCHOR, attribute: 'case', value } as const];
      const modifier = entry('preposition', { owned: '-', ...(lemma === 'de' && { pronoun: '-' }) });
      return plain({ ...modifier, equations }, { ...entry('predicativePreposition'), equations });
    }
  }
}

/** A word has its usual gender, unless the input gives a sex. A noun must allow for that one; a name need not. */
function gendered({ wordClass, options, place }: Word, entry: (gen: string) => LexicalEntry): Use[] {
  const [usual, other] = options.has('masculine') ? (['m', 'f'] as const) : (['f', 'm'] as const);
  const withSex = (gen: 'm' | 'f', redundant: boolean): Use => {
    const { interface: given, ...rest } = entry(gen);
    const semantics = [{ handle: ANYTHING, predicate: SEXES[gen], args: [variable('X')] }];
    return {
      entry: { ...rest, interface: new Map([...given, ['idx', variable('X')]]), semantics },
      sex: SEXES[gen],
      redundant,
    };
  };
  const both = options.has('masculine') && options.has('feminine');
  const changed = both || wordClass === 'name' ? [withSex(other, !both && place !== undefined)] : [];
  return [{ entry: entry(usual) }, withSex(usual, true), ...changed];
}
