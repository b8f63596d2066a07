/**
 * The content words: those of the word lists, and behind them WordNet's, in an index that the build makes.
 *
 *     bark      verb intransitive;noun rare      a lemma's classes, each with its options
 *     >go       past=went participle=gone        a lemma's irregular forms
 *     <went     go                               the lemmas of an irregular form
 */
import { addTo, groupBy } from '../../tag/multimap.ts';
import { memo } from '../memo.ts';
import type { SortedTable } from '../sorted-table.ts';
import { ALSO_NOUNS, FUNCTION_WORDS, isGrammatical } from './function-words.ts';
import { FORM_NAMES, inflect, type Inflection, stemsOf } from './inflection.ts';
import { numeralOf } from './numerals.ts';
import { lemmaOf, optionsOf, predicateOf, type Word, type WordClass } from './word-classes.ts';

export interface Analysis extends Inflection {
  readonly word: Word;
}

export class Dictionary {
  private readonly listed = new Map<string, Word[]>();
  /** From the first word of a listed verb, or from a form that a list spells out, to the lemma. */
  private readonly phrasal = new Map<string, string[]>();
  private readonly spelledOut = new Map<string, string[]>();

  /** A later list replaces what an earlier one says of a word in the same class. */
  constructor(
    lists: readonly (readonly Word[])[],
    private readonly index: SortedTable,
  ) {
    for (const list of lists) {
      for (const [lemma, words] of groupBy(list, ({ lemma }) => lemma))
        this.listed.set(lemma, [...words, ...otherClasses(this.listed.get(lemma) ?? [], words)]);
    }
    for (const { lemma, wordClass, options } of [...this.listed.values()].flat()) {
      if (wordClass === 'verb' && lemma.includes(' ')) addTo(this.phrasal, headOf(lemma), lemma);
      for (const name of FORM_NAMES) for (const form of options.get(name) ?? []) addTo(this.spelledOut, form, lemma);
    }
  }

  /** What a lemma can be, the likeliest first. */
  readonly wordsOf = memo((lemma): readonly Word[] => {
    const listed = this.listed.get(lemma) ?? [];
    const indexed = otherClasses(this.indexed(lemma), listed);
    // A number is a numeral, but "second" is more than that.
    const numeral = numeralOf(lemma);
    if (numeral) return [...listed, ...(/\d$/.test(numeral) ? [] : indexed.map(seldom))];
    if (FUNCTION_WORDS.has(lemma))
      return [
        ...listed,
        ...indexed.filter(({ wordClass }) => wordClass === 'noun' && ALSO_NOUNS.has(lemma)).map(seldom),
      ];
    return [...listed, ...(listed.length > 0 ? indexed.map(seldom) : indexed)];
  });

  find(lemma: string, wordClass: WordClass): Word | undefined {
    return this.wordsOf(lemma).find((word) => word.wordClass === wordClass);
  }

  /** For an unknown predicate, the known one that differs from it only in letter case. */
  inOtherCase(predicate: string): string | undefined {
    const isKnown = (each: string): boolean =>
      isGrammatical(each) ||
      FUNCTION_WORDS.has(each) ||
      this.wordsOf(lemmaOf(each)).some(({ wordClass }) => wordClass !== 'name');
    if (isKnown(predicate)) return undefined;
    const lower = predicate.toLowerCase();
    const listed = [...this.listed.keys()].map(predicateOf).filter((each) => each.toLowerCase() === lower);
    return [lower, ...listed].find(isKnown);
  }

  /** The verbs of several words that begin with this one. */
  phrasalVerbs(head: string): Word[] {
    const indexed = this.index.startingWith(`${head}_`).map(([key]) => lemmaOf(key));
    const lemmas = new Set([...(this.phrasal.get(head) ?? []), ...indexed]);
    return [...lemmas].flatMap((lemma) => this.find(lemma, 'verb') ?? []);
  }

  /** The word that inflects as this lemma of this class, even if nothing lists it. */
  inflecting(lemma: string, wordClass: WordClass): Word {
    const phrasal = wordClass === 'verb' ? this.phrasal.get(lemma)?.[0] : undefined;
    const options = (phrasal && this.find(phrasal, 'verb')?.options) || new Map();
    return this.find(lemma, wordClass) ?? { lemma, wordClass, options };
  }

  inflections(word: Word): Inflection[] {
    const irregular = (lemma: string): ReadonlyMap<string, readonly string[]> =>
      optionsOf(this.index.get(`>${lemma}`)?.split(' ') ?? []);
    return inflect(word, irregular);
  }

  /** The lemmas that this spelling could be a form of, known or not. */
  stemsOf(text: string): string[] {
    const cut = text.lastIndexOf(' ') + 1;
    const irregular = (this.index.get(`<${text.slice(cut)}`)?.split(' ') ?? []).map((end) => text.slice(0, cut) + end);
    const spelledOut = (this.spelledOut.get(text) ?? []).flatMap((lemma) => [lemma, headOf(lemma)]);
    const capitals = (/^\p{Lu}/u.test(text) ? stemsOf(text.toLowerCase()) : []).filter((lemma) =>
      this.listed.get(lemma)?.some(({ options }) => options.has('capital')),
    );
    return [...new Set([...stemsOf(text), ...irregular, ...spelledOut, ...capitals])];
  }

  /** The known words that have this spelling among their forms. */
  readonly analysesOf = memo((text): readonly Analysis[] =>
    this.stemsOf(text).flatMap((lemma) => {
      const words = this.wordsOf(lemma);
      const onlyPhrasal = !this.find(lemma, 'verb') && this.phrasalVerbs(lemma).length > 0;
      return [...words, ...(onlyPhrasal ? [this.inflecting(lemma, 'verb')] : [])].flatMap((word) =>
        this.inflections(word).flatMap((inflection) => (inflection.form === text ? [{ ...inflection, word }] : [])),
      );
    }),
  );

  private indexed(lemma: string): Word[] {
    const row = /^[a-z]/.test(lemma) ? this.index.get(predicateOf(lemma)) : undefined;
    return (row?.split(';') ?? []).map((description) => {
      const [wordClass, ...options] = description.split(' ');
      return { lemma, wordClass: wordClass as WordClass, options: optionsOf(options), rare: options.includes('rare') };
    });
  }
}

export function headOf(lemma: string): string {
  return lemma.split(' ', 1)[0]!;
}

function otherClasses(words: readonly Word[], taken: readonly Word[]): Word[] {
  return words.filter(({ wordClass }) => !taken.some((word) => word.wordClass === wordClass));
}

function seldom(word: Word): Word {
  return { ...word, rare: true };
}
