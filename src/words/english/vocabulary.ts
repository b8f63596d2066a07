/** English's open vocabulary: entries and forms, made when the realiser or the parser asks for them. */
import type { Fact, Vocabulary } from '../../tag/language.ts';
import type { LexicalEntry, WordForm } from '../../tag/lexicon.ts';
import { memo } from '../memo.ts';
import { anaphorsFor } from './anaphors.ts';
import { type Choice, Chooser } from './choice.ts';
import { constructionsFor, EVERY_CONSTRUCTION, SILENCE } from './constructions.ts';
import type { Dictionary } from './dictionary.ts';
import { caseMarker, draftsOf, makeEntry } from './entries.ts';
import { CATEGORIES, inflectedForms, invariableForm, nameForm, numeralForm } from './forms.ts';
import { FUNCTION_WORDS } from './function-words.ts';
import { isName } from './names.ts';
import { numeralDrafts, numeralOf, spellingsOf } from './numerals.ts';
import { Scene } from './scene.ts';
import { optionsOf, type Word, type WordClass } from './word-classes.ts';

const INFLECTING = Object.entries(CATEGORIES) as [WordClass, string][];

/** Spellings that the parser accepts and the realiser does not write, with their lemmas. */
const VARIANTS: readonly (readonly [spelling: RegExp, lemma: string])[] = [
  [/^an$/, 'a'],
  [/^[,–] ([.?!])$/, '$1'],
  [/^[,–] \?$/, 'echo-stop'],
  [/^([,–] )?\(\?\)$/, '?'],
  [/^, (and|or|but|nor|if|because|although|though|unless|while|whereas|before|after|until|when|since)$/, '$1'],
];

export class EnglishVocabulary implements Vocabulary {
  private readonly scenes = new WeakMap<readonly Fact[], Scene>();
  /** Like choices give the very same entry, which the engine then compiles once. */
  private readonly made = memo((): { entry?: LexicalEntry } => ({}));

  constructor(private readonly dictionary: Dictionary) {}

  entriesFor(fact: Fact, input: readonly Fact[], listed: boolean): LexicalEntry[] {
    const { dictionary, scenes } = this;
    if (!scenes.has(input)) scenes.set(input, new Scene(input, dictionary));
    const scene = scenes.get(input)!;
    const constructions =
      fact === input[0] ? [...constructionsFor(scene), ...anaphorsFor(scene)].map((draft) => ({ draft })) : [];
    return [...new Chooser(scene).choose(fact, listed), ...constructions].map((each) => this.entryOf(each));
  }

  inOtherCase(predicate: string): string | undefined {
    return this.dictionary.inOtherCase(predicate);
  }

  entriesOf(lemma: string, listed: boolean): readonly LexicalEntry[] {
    const entries = this.entriesByLemma(lemma);
    return listed ? entries.filter(({ guessed, category }) => !guessed && category !== 'name') : entries;
  }

  private readonly entriesByLemma = memo((lemma): readonly LexicalEntry[] => {
    const { dictionary } = this;
    if (lemma === SILENCE) return EVERY_CONSTRUCTION.map((draft) => makeEntry(draft));
    const known = [...dictionary.wordsOf(lemma), ...dictionary.phrasalVerbs(lemma)];
    const words = known.length > 0 ? worthParsing(known) : this.unknownWords(lemma);
    const marks = known.some(({ wordClass }) => wordClass === 'preposition');
    return [
      ...words.flatMap((word) => draftsOf(word).map((draft) => makeEntry(draft, word))),
      ...[...numeralDrafts(lemma), ...(marks ? [caseMarker(lemma)] : [])].map((draft) => makeEntry(draft)),
    ];
  });

  formsOf(lemma: string, category: string | undefined): readonly WordForm[] {
    return this.formsByKey(`${category ?? ''} ${lemma}`);
  }

  readonly analysesOf = memo((text): readonly WordForm[] => {
    const { dictionary } = this;
    const numeral = numeralOf(text);
    const known = dictionary.analysesOf(text).map(({ word }) => word);
    const words = this.isUnknown(text) ? dictionary.stemsOf(text).flatMap((stem) => this.unknownWords(stem)) : known;
    const inflected = [...new Set(words)].flatMap(({ lemma, wordClass }) => {
      // The grammar lists the forms of "have" and "do" itself.
      const category = wordClass === 'verb' && FUNCTION_WORDS.has(lemma) ? undefined : CATEGORIES[wordClass];
      return category ? this.formsOf(lemma, category).filter(({ form }) => form === text) : [];
    });
    return [
      ...new Set(inflected),
      invariableForm(text),
      ...VARIANTS.flatMap(([spelling, lemma]) =>
        spelling.test(text) ? invariableForm(text.replace(spelling, lemma), text) : [],
      ),
      ...(numeral ? [numeralForm(numeral, text)] : []),
      ...(isName(text, dictionary) ? [nameForm(text)] : []),
    ];
  });

  private readonly formsByKey = memo((key): readonly WordForm[] => {
    const [category, lemma] = [key.slice(0, key.indexOf(' ')), key.slice(key.indexOf(' ') + 1)];
    if (category === 'name') return [nameForm(lemma)];
    if (category === 'numeral') return spellingsOf(lemma).map((form) => numeralForm(lemma, form));
    const wordClass = INFLECTING.find(([, each]) => each === category)?.[0];
    if (!wordClass) return [invariableForm(lemma)];
    return inflectedForms(lemma, category, this.dictionary.inflections(this.dictionary.inflecting(lemma, wordClass)));
  });

  private entryOf({ draft, word }: Choice): LexicalEntry {
    const made = this.made(JSON.stringify([draft, word?.guessed]));
    return (made.entry ??= makeEntry(draft, word));
  }

  /** A wrong form of a known word, such as "goed", is not a new word. */
  private isUnknown(text: string): boolean {
    const { dictionary } = this;
    const isKnown = (stem: string): boolean => FUNCTION_WORDS.has(stem) || dictionary.wordsOf(stem).length > 0;
    return /^\p{Ll}[\p{Ll}-]{2,}$/u.test(text) && !numeralOf(text) && !dictionary.stemsOf(text).some(isKnown);
  }

  private unknownWords(lemma: string): Word[] {
    if (isName(lemma, this.dictionary)) return [this.dictionary.inflecting(lemma, 'name')];
    if (!this.isUnknown(lemma)) return [];
    const guess = (wordClass: WordClass, ...options: string[]): Word => ({
      lemma,
      wordClass,
      options: optionsOf(options),
      guessed: true,
    });
    if (lemma.endsWith('ly')) return [guess('adverb')];
    return [
      guess('noun', 'count', 'mass'),
      guess('verb', 'intransitive', 'transitive', 'dative', 'clause=that'),
      guess('adjective'),
    ];
  }
}

/** Nearly any noun is an adjective somewhere in WordNet, and such words would add readings to every sentence. */
function worthParsing(words: readonly Word[]): Word[] {
  const isOtherwise = words.some(({ wordClass, rare }) => !rare && wordClass !== 'verb' && wordClass !== 'noun');
  return words.filter(({ wordClass, rare }) => !rare || wordClass === 'verb' || (wordClass === 'noun' && !isOtherwise));
}
