/** What is known of a word: from the word lists, else from Lefff, else from its ending. */
import { addTo } from '../../tag/multimap.ts';
import { memo } from '../memo.ts';
import type { SortedTable } from '../sorted-table.ts';
import { Conjugator, type Inflected, type VerbIndex } from './conjugation.ts';
import { declineAdjective, declineNoun, masculineCandidates, singularCandidates } from './declension.ts';
import { type Word, WORD_CLASSES, type WordClass } from './word-classes.ts';

/** What the build takes from Lefff. Each part is read when it is first needed. */
export interface Lefff {
  verbs(): VerbIndex;
  /** By noun, `M` or `F`. */
  readonly genders: SortedTable;
}

const ADJECTIVE_ENDING = /(ique|[aiu]ble|eux|if|al|el|aire|ien|ois|ais|ant|ent|é|[^aeo]u|esque|âtre|ile|ide)$/;
const FEMININE_ENDING = /(ion|té|ée|ie|ure|ance|ence|ette|elle|esse|euse|trice|ade|ude|ine|ière|ise|enne|onne)$/;

export class Dictionary {
  private readonly listed = new Map<string, Word>();
  private readonly conjugator: Conjugator;
  private listedByForm: Map<string, Word[]> | undefined;
  private readonly words = memo((key) => {
    const [wordClass, lemma] = [key.slice(0, key.indexOf(' ')) as WordClass, key.slice(key.indexOf(' ') + 1)];
    return this.describe(lemma, wordClass);
  });

  /** A later list overrides an earlier one. */
  constructor(
    lists: readonly (readonly Word[])[],
    private readonly lefff: Lefff,
  ) {
    for (const word of lists.flat()) this.listed.set(`${word.wordClass} ${word.lemma}`, word);
    this.conjugator = new Conjugator(lefff.verbs);
  }

  isListed(lemma: string, wordClass: WordClass): boolean {
    return this.listed.has(`${wordClass} ${lemma}`);
  }

  /** The lemma as a word of this class: `guessed`, if nothing says that it is one. */
  word(lemma: string, wordClass: WordClass): Word {
    return this.words(`${wordClass} ${lemma}`);
  }

  inflect(word: Word): Inflected[] {
    if (word.wordClass === 'verb') return this.conjugator.conjugate(word.lemma);
    if (word.wordClass === 'noun') return declineNoun(word);
    return word.wordClass === 'adjective' ? declineAdjective(word) : [{ form: word.lemma, features: {} }];
  }

  /** The words, known or guessed, that have this form. Names are not among them. */
  wordsSpelled(text: string): Word[] {
    const candidates = [
      ...(this.byForm().get(text) ?? []),
      ...this.conjugator
        .candidates(text)
        .map((lemma) => this.listed.get(`verb ${lemma}`) ?? this.describe(lemma, 'verb')),
      ...singularCandidates(text).map((lemma) => this.word(lemma, 'noun')),
      ...masculineCandidates(text).map((lemma) => this.word(lemma, 'adjective')),
      ...(text.endsWith('ment') ? [this.word(text, 'adverb')] : []),
    ];
    const distinct = new Map(candidates.map((word) => [`${word.wordClass} ${word.lemma}`, word]));
    return [...distinct.values()].filter((word) => this.inflect(word).some(({ form }) => form === text));
  }

  /** The classes in which a list has this lemma. */
  listedAs(lemma: string): WordClass[] {
    return WORD_CLASSES.filter((wordClass) => this.isListed(lemma, wordClass));
  }

  private describe(lemma: string, wordClass: WordClass): Word {
    const listed = this.listed.get(`${wordClass} ${lemma}`);
    const word: Word = listed ?? { lemma, wordClass, options: new Map(), guessed: !this.isKnown(lemma, wordClass) };
    const gendered = wordClass === 'noun' || wordClass === 'name';
    if (!gendered || word.options.has('masculine') || word.options.has('feminine')) return word;
    return { ...word, options: new Map([...word.options, ...this.gendersOf(word).map((flag) => [flag, []] as const)]) };
  }

  private isKnown(lemma: string, wordClass: WordClass): boolean {
    if (wordClass === 'verb') return this.conjugator.knows(lemma);
    if (wordClass === 'noun') return this.lefffGender(lemma) !== undefined;
    if (wordClass === 'adverb') return /(e|é|i|u|am|em)ment$/.test(lemma) && this.lefffGender(lemma) === undefined;
    return wordClass === 'name' || (wordClass === 'adjective' && this.looksLikeAdjective(lemma));
  }

  /** No package lists adjectives. Lefff has many as nouns, though, of both genders: "un bavard", "une bavarde". */
  private looksLikeAdjective(lemma: string): boolean {
    const gender = this.lefffGender(lemma);
    if (gender === undefined) return ADJECTIVE_ENDING.test(lemma) && !/(ent|ais|ois)$/.test(lemma);
    const feminine = declineAdjective({ lemma, wordClass: 'adjective', options: new Map() })[1]?.form ?? '';
    return (
      gender === 'M' && ADJECTIVE_ENDING.test(lemma) && (/[éu]$/.test(lemma) || this.lefffGender(feminine) === 'F')
    );
  }

  private gendersOf({ lemma, wordClass }: Word): string[] {
    if (wordClass === 'name') return [/^\S*[ae]( |$)/.test(lemma) ? 'feminine' : 'masculine'];
    const head = lemma.split(' ', 1)[0]!;
    const gender = this.lefffGender(lemma) ?? this.lefffGender(head);
    if (gender) return [gender === 'F' ? 'feminine' : 'masculine'];
    // Lefff's list leaves out the nouns that have both genders.
    if (/(iste|logue|aire|graphe)$/.test(head)) return ['masculine', 'feminine'];
    return [FEMININE_ENDING.test(head) ? 'feminine' : 'masculine'];
  }

  private lefffGender(lemma: string): string | undefined {
    return this.lefff.genders.get(lemma.replaceAll('œ', 'oe'));
  }

  /** Verbs are left out, since their paradigms lead back to them. */
  private byForm(): Map<string, Word[]> {
    if (this.listedByForm) return this.listedByForm;
    const words = (this.listedByForm = new Map<string, Word[]>());
    for (const { lemma, wordClass } of this.listed.values()) {
      if (wordClass === 'verb' || wordClass === 'name') continue;
      const word = this.word(lemma, wordClass);
      for (const { form } of this.inflect(word)) addTo(words, form, word);
    }
    return words;
  }
}
