/** The open vocabulary of French: entries and forms, made when an input or a sentence asks for them. */
import type { Fact, Vocabulary } from '../../tag/language.ts';
import type { LexicalEntry, WordForm } from '../../tag/lexicon.ts';
import { symbolsOf } from '../../tag/values.ts';
import { memo } from '../memo.ts';
import { wordsOf } from './analysis.ts';
import { isFunctionLiteral, lemmaOf, Scene } from './choice.ts';
import type { Inflected } from './conjugation.ts';
import type { Dictionary } from './dictionary.ts';
import { CATEGORIES, makeEntry, type Settings, toFeatures, type Use, usesOf } from './entries.ts';
import { isNumber, numberOf, numeralEntry, numeralForms } from './numerals.ts';
import type { StartsWithVowel } from './onset.ts';
import { type Word, WORD_CLASSES, type WordClass } from './word-classes.ts';

/** The lexicon lists these, and gives no category. */
const AUXILIARIES = new Set(['être', 'avoir']);

const ANAPHOR: LexicalEntry = { ...makeEntry('pro', 'np', 'anaphor', {}), category: undefined };
const RESUMPTION: LexicalEntry = { ...ANAPHOR, family: 'resumption' };
const MOST_REFINEMENTS = 100;

export class FrenchVocabulary implements Vocabulary {
  private readonly scenes = new WeakMap<readonly Fact[], Scene>();
  private readonly uses = new WeakMap<Word, Use[]>();
  private readonly forms = new WeakMap<Word, WordForm[]>();
  private readonly refined = new WeakMap<LexicalEntry, (settings: string) => LexicalEntry>();
  private readonly numeral = memo((number) => ({
    entries: [numeralEntry(number)],
    forms: numeralForms(number).map((form) => toForm(form, number, 'det')),
  }));
  private readonly analyses = memo((text) => this.analyse(text));
  private readonly entries = memo((lemma) => this.entriesToParse(lemma));

  constructor(
    private readonly dictionary: Dictionary,
    private readonly startsWithVowel: StartsWithVowel,
  ) {}

  entriesFor(fact: Fact, input: readonly Fact[]): readonly LexicalEntry[] {
    const [index, value = ''] = fact.args;
    if (index === undefined || this.inOtherCase(fact.predicate)) return [];
    if (!this.scenes.has(input)) this.scenes.set(input, new Scene(input, this.dictionary));
    const scene = this.scenes.get(input)!;
    if (fact.predicate === 'cardinal') return isNumber(value) ? this.numeral(value).entries : [];
    const isName = fact.predicate === 'named' && value.trim() !== '';
    if (isFunctionLiteral(fact) && !isName) return [];

    const uses = isName
      ? this.usesOf(value, 'name')
      : scene.classesOf(fact).flatMap((wordClass) => this.usesOf(lemmaOf(fact), wordClass));
    const entries = fitting(uses, fact, scene).flatMap(({ entry, shape, sex }) => {
      if (shape === undefined) return sex && !scene.says(sex, index) ? [] : [entry];
      if (shape !== scene.shapeOf(fact)) return [];
      if (entry.interface.get('agent') !== 'unknown') return [this.refine(entry, scene.hintsFor(fact))];
      // A passive may drop its agent only if nothing else speaks of it.
      return scene.mentions(value) === 1 ? [this.refine(entry, { ...scene.hintsFor(fact), event: index })] : [];
    });
    const repeated = isName ? [] : fact.args.slice(1).filter((arg) => scene.isRepeated(arg));
    const resumed = scene.resumedIn(fact).map((settings) => this.refine(RESUMPTION, settings));
    return [...entries, ...repeated.map((idx) => this.refine(ANAPHOR, { idx })), ...resumed];
  }

  inOtherCase(predicate: string): string | undefined {
    const lower = predicate.toLowerCase();
    const isListed = (fact: Fact): boolean =>
      isFunctionLiteral(fact) || this.dictionary.listedAs(lemmaOf(fact)).some((wordClass) => wordClass !== 'name');
    if (lower === predicate || isListed({ predicate, args: [] })) return undefined;
    const fact = { predicate: lower, args: [] };
    const inLefff = (wordClass: WordClass): boolean => !this.dictionary.word(lemmaOf(fact), wordClass).guessed;
    return isListed(fact) || inLefff('noun') || inLefff('verb') ? lower : undefined;
  }

  entriesOf(lemma: string, listed: boolean): readonly LexicalEntry[] {
    if (lemma === ANAPHOR.lemmas[0]) return [ANAPHOR];
    return listed && this.dictionary.listedAs(lemma).length === 0 ? [] : this.entries(lemma);
  }

  formsOf(lemma: string, category: string | undefined): readonly WordForm[] {
    if (category === 'det') return this.numeral(lemma).forms;
    if (category === undefined) return AUXILIARIES.has(lemma) ? this.formsOf(lemma, 'v') : [];
    const wordClass = WORD_CLASSES.find((each) => CATEGORIES[each] === category);
    return wordClass ? this.inflect(this.dictionary.word(lemma, wordClass)) : [];
  }

  analysesOf(text: string): readonly WordForm[] {
    return this.analyses(text);
  }

  private analyse(text: string): WordForm[] {
    const number = numberOf(text);
    const numeral = number === undefined ? [] : [{ ...this.numeralForm(number, text), form: text }];
    const forms = wordsOf(text, this.dictionary).flatMap((word) => [
      ...this.inflect(word),
      // After a determiner a name is a noun.
      ...(word.wordClass === 'name' ? this.formsOf(word.lemma, 'n') : []),
    ]);
    return [...numeral, ...new Set(forms.filter(({ form }) => form === text))];
  }

  private numeralForm(number: string, text: string): WordForm {
    const { forms } = this.numeral(number);
    return forms.find(({ form }) => form === text) ?? forms[0]!;
  }

  /** Entries of every class that has forms: the parser keeps those whose category it met. */
  private entriesToParse(lemma: string): LexicalEntry[] {
    if (isNumber(lemma)) return this.numeral(lemma).entries;
    const listed = this.dictionary.listedAs(lemma);
    const open: WordClass[] =
      /\p{Lu}/u.test(lemma) || listed.includes('name') ? ['name'] : ['noun', 'verb', 'adjective'];
    const adverb: WordClass[] = lemma.endsWith('ment') && !listed.includes('degree') ? ['adverb'] : [];
    return [
      ...new Set([
        ...listed,
        ...(listed.includes('preposition') || listed.includes('subordinator') ? [] : open),
        ...adverb,
      ]),
    ]
      .flatMap((wordClass) => this.usesOf(lemma, wordClass))
      .flatMap(({ entry, redundant }) => (redundant ? [] : [entry]));
  }

  private refine(entry: LexicalEntry, settings: Settings): LexicalEntry {
    if (!this.refined.has(entry)) {
      const make = (key: string): LexicalEntry => ({
        ...entry,
        interface: new Map([...entry.interface, ...toFeatures(JSON.parse(key))]),
      });
      this.refined.set(entry, memo(make, MOST_REFINEMENTS));
    }
    return this.refined.get(entry)!(JSON.stringify(settings));
  }

  private usesOf(lemma: string, wordClass: WordClass): Use[] {
    const word = this.dictionary.word(lemma, wordClass);
    if (!this.uses.has(word)) this.uses.set(word, usesOf(word));
    return this.uses.get(word)!;
  }

  private inflect(word: Word): WordForm[] {
    if (!this.forms.has(word)) {
      const category = CATEGORIES[word.wordClass];
      const heard = category === 'n' || category === 'a' || category === 'adv';
      const onset = heard && { onset: this.startsWithVowel(word.lemma) ? 'vowel' : 'consonant' };
      const inflected = this.dictionary
        .inflect(word)
        .map(({ form, features }) => ({ form, features: { ...features, ...onset } }));
      this.forms.set(
        word,
        inflected.map((form) => toForm(form, word.lemma, category)),
      );
    }
    return this.forms.get(word)!;
  }
}

/** Without the uses that would say something else than the fact does. */
function fitting(uses: Use[], fact: Fact, scene: Scene): Use[] {
  const [index, , clause, hearer] = fact.args;
  if (!hearer) return uses.filter(({ entry }) => entry.family !== 'bareNoun' || scene.isHad(index!));
  // A verb that can report, as "dire que" does, gives an order with an infinitive: only to the one who is to act.
  const takes = ({ entry }: Use, comp: string): boolean =>
    symbolsOf(entry.interface.get('comp') ?? '')?.includes(comp) ?? false;
  if (!uses.some((use) => takes(use, 'que')) || !scene.undergoes(hearer, clause!)) return uses;
  return uses.filter((use) => use.entry.interface.get('control') !== 'complement' || takes(use, 'que'));
}

function toForm({ form, features }: Inflected, lemma: string, category: string): WordForm {
  return { form, lemma, category, features: toFeatures(features) };
}
