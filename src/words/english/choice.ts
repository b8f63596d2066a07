/**
 * Which words may express a fact of the input. Predicates are bare lemmas, so the class comes from the arguments:
 * `bark(e x)` is the verb, `bark(x)` the noun, and `fast(e)` the adverb if `e` is an event.
 */
import type { Fact } from '../../tag/language.ts';
import { extractionIn } from './constructions.ts';
import { caseMarker, type Draft, draftsOf, isMassOnly, literal, verbDraft } from './entries.ts';
import { framesOf, shapeOf, USUAL_OPTIONS } from './frames.ts';
import { FUNCTION_WORDS, isGrammatical, RELATIONS } from './function-words.ts';
import { numeralDrafts, ordinalOf } from './numerals.ts';
import type { Scene } from './scene.ts';
import { lemmaOf, optionsOf, predicateOf, type Word, type WordClass } from './word-classes.ts';

export interface Choice {
  readonly draft: Draft;
  readonly word?: Word;
}

/** With no determiner at all, a plural is bare. */
const NO_DETERMINER: Draft = { lemma: '', family: 'Determiner', semantics: [], settings: { num: 'pl', alone: '-' } };

export class Chooser {
  constructor(private readonly scene: Scene) {}

  /** `listed` tells that the grammar has a way to say the fact. */
  choose(fact: Fact, listed: boolean): Choice[] {
    const { predicate, args } = fact;
    if (args.length === 0 || !lemmaOf(predicate)) return [];
    const choices = args.length === 1 ? this.property(fact) : this.relation(fact);
    const guess = choices.length === 0 && !listed && !isGrammatical(predicate) && !FUNCTION_WORDS.has(predicate);
    const all = guess && !this.scene.dictionary.inOtherCase(predicate) ? this.guess(fact) : choices;
    const prepositions = all.flatMap(({ draft: { settings } }) => [
      ...(settings?.preposition ? [settings.preposition] : []),
      ...(settings?.agent ? ['by'] : []),
    ]);
    return [...all, ...[...new Set(prepositions)].map((preposition) => ({ draft: caseMarker(preposition) }))];
  }

  private property(fact: Fact): Choice[] {
    const { scene } = this;
    const index = fact.args[0]!;
    const [words, descriptions] = [scene.wordsOf(fact), scene.descriptionsOf(index)];
    const ofClass = (wordClass: WordClass): Word[] => words.filter((word) => word.wordClass === wordClass);
    const degrees = ofClass('degree').flatMap((word) => this.degree(word, fact));
    if (scene.isClause(index)) {
      const isClosed = isGrammatical(fact.predicate) || degrees.length > 0;
      const adverbs = ofClass('adverb').filter(({ place }) => place || !isClosed);
      return [...degrees, ...ofClass('verb').flatMap((word) => this.verb(word, fact)), ...adverbs.flatMap(plain)];
    }
    if (fact.predicate === 'plural' && !['def', 'indef', 'cardinal'].some((each) => scene.has(index, each)))
      return [{ draft: NO_DETERMINER }];
    // A word such as "speaker" is the noun only if it has an article, and nothing else can be.
    const hasArticle = scene.has(index, 'def') || scene.has(index, 'indef');
    if (!descriptions.includes(fact) && !(hasArticle && descriptions.length === 0 && fact.predicate !== 'plural'))
      return degrees;
    const nouns = (scene.headOf(index) ?? fact) === fact ? ofClass('noun') : [];
    return [...nouns.flatMap((word) => this.noun(word, index)), ...ofClass('adjective').flatMap(plain)];
  }

  /** An article that English has no room for goes with the noun: "music", "Dora's cat". */
  private noun(word: Word, index: string): Choice[] {
    const { scene } = this;
    const unsaid = [
      ...(scene.has(index, 'indef') && (isMassOnly(word) || scene.has(index, 'cardinal')) ? ['indef'] : []),
      ...(scene.has(index, 'def') && scene.has(index, 'poss') ? ['def'] : []),
    ];
    const counted = scene.factsAbout(index).some(({ predicate, args }) => predicate === 'cardinal' && args[1] !== '1');
    if (word.options.has('plural-only') && !counted && !scene.has(index, 'plural')) {
      const nouns = plain(word).map(({ draft }) => ({ word, draft: { ...draft, family: 'PluralNoun' } }));
      const bare = scene.has(index, 'def') || scene.has(index, 'indef') ? [] : [{ draft: NO_DETERMINER }];
      return [...nouns.map((choice) => alsoSaying(choice, unsaid)), ...bare];
    }
    const num = counted ? 'counted' : scene.has(index, 'plural') ? 'pl' : 'sg|mass';
    return plain({ ...word, rare: false }).flatMap((choice) => {
      const fitting = choice.draft.settings!.num!.split('|').filter((each) => num.split('|').includes(each));
      const numbered = fitting.length > 0 ? setting(choice, { num: fitting.join('|') }) : choice;
      return this.gendered(alsoSaying(numbered, unsaid), index);
    });
  }

  /** It grades the adjective or adverb that follows it in the input, if one does. */
  private degree(word: Word, fact: Fact): Choice[] {
    const facts = this.scene.factsAbout(fact.args[0]!);
    const graded = facts.slice(facts.indexOf(fact) + 1).find((other) => {
      const [likeliest] = this.scene.wordsOf(other);
      return (
        !isGrammatical(other.predicate) && (likeliest?.wordClass === 'adjective' || likeliest?.wordClass === 'adverb')
      );
    });
    return plain(word).map((choice) => (graded ? setting(choice, { word: lemmaOf(graded.predicate) }) : choice));
  }

  private relation(fact: Fact): Choice[] {
    const { scene } = this;
    const { predicate, args } = fact;
    const [index, value] = args as [string, string];
    if (args.length === 2 && predicate === 'named') return this.name(index, value);
    if (args.length === 2 && RELATIONS.has(predicate)) return this.numeral(predicate, index, value);
    const words = scene.wordsOf(fact);
    const choices = words.flatMap((word) => {
      if (word.wordClass === 'verb') return scene.isEvent(index) ? this.verb(word, fact) : [];
      return plain(word).filter(({ draft }) => draft.semantics[0]!.args.length === args.length);
    });
    // happy(e x) is short for "x is happy", unless the word is as much a verb.
    const adjective = words.find(({ wordClass, rare }) => wordClass === 'adjective' && !rare);
    if (!adjective || args.length > 2 || !scene.isEvent(index) || isGrammatical(predicate)) return choices;
    return choices.every(({ word }) => word?.rare || word === adjective) ? [predicateAdjective(adjective)] : choices;
  }

  /** Counts up to ten are written in words, and a count needs no `plural`. */
  private numeral(predicate: string, index: string, value: string): Choice[] {
    const lemmas = [...(predicate === 'ordinal' ? [] : [value]), ...(/^\d+$/.test(value) ? [ordinalOf(value)] : [])];
    const drafts = lemmas.flatMap(numeralDrafts).filter(({ semantics }) => semantics[0]!.predicate === predicate);
    if (predicate !== 'cardinal') return drafts.map((draft) => ({ draft }));
    const unsaid = value !== '1' && this.scene.has(index, 'plural') ? ['plural'] : [];
    const style = /^(\d|10)$/.test(value) ? { digits: '-' } : undefined;
    return drafts.map((draft) => setting(alsoSaying({ draft }, unsaid), style));
  }

  private name(index: string, lemma: string): Choice[] {
    if (!lemma.trim()) return [];
    const word = this.scene.dictionary.inflecting(lemma, 'name');
    return plain(word).map((choice) =>
      this.gendered(alsoSaying(choice, this.scene.has(index, 'def') ? ['def'] : []), index),
    );
  }

  private gendered(choice: Choice, index: string): Choice {
    const [predicate, sort] = this.scene.genderOf(index) ?? [];
    return predicate && sort ? alsoSaying(setting(choice, { sort }), [predicate]) : choice;
  }

  private shapeOf({ args }: Fact): string {
    return args.slice(1).reduce((shape, index) => shape + (this.scene.isClause(index) ? 'Y' : 'x'), '');
  }

  private verb(word: Word, fact: Fact): Choice[] {
    const { scene } = this;
    const [event, first, second] = fact.args as [string, string?, string?];
    const shape = this.shapeOf(fact);
    // A passive may leave its agent unsaid only if nothing is lost by that.
    const agent = first !== undefined && !scene.isUnspecified(first) ? { agent: 'common' } : undefined;
    const settings = { ...agent, ...extractionIn(scene) };
    // She wants to sleep, and not: she wants herself to sleep.
    const sameSubject = scene.factsAbout(second ?? event).some(({ args }) => args[1] === first);
    const frames = framesOf(word.lemma, word.options).filter((frame) => shapeOf(frame) === shape);
    const controls = sameSubject && frames.some(({ family }) => family === 'SubjectControl');
    return frames
      .filter(({ family }) => !(controls && family === 'RaisingToObject'))
      .map((frame) => setting({ draft: verbDraft(word, frame), word }, settings));
  }

  private guess(fact: Fact): Choice[] {
    const { scene } = this;
    const index = fact.args[0]!;
    const guessed = (wordClass: WordClass, options = ''): Word => ({
      lemma: lemmaOf(fact.predicate),
      wordClass,
      options: optionsOf(options.split(' ')),
      guessed: true,
    });
    const verb = (): Choice[] => {
      const options = USUAL_OPTIONS.get(this.shapeOf(fact));
      return options && scene.isEvent(index) ? this.verb(guessed('verb', options), fact) : [];
    };
    if (fact.args.length > 1) return verb();
    const others = scene.factsAbout(index).filter((other) => other !== fact && !isGrammatical(other.predicate));
    if (scene.isClause(index)) return others.length > 0 || scene.has(index, 'be') ? plain(guessed('adverb')) : verb();
    // Of several unknown words for one thing, the last is its noun.
    const descriptions = scene.descriptionsOf(index);
    const can = (other: Fact, wordClass: WordClass): boolean =>
      scene.wordsOf(other).some((word) => word.wordClass === wordClass);
    const candidates = descriptions.filter((other) => !can(other, 'adjective'));
    const hasNoun = candidates.some((other) => can(other, 'noun'));
    const isProperty = scene.factsAbout(index).length === 1 && scene.mentionsOf(index)[0]?.predicate === 'be';
    return hasNoun || candidates.at(-1) !== fact || isProperty
      ? plain(guessed('adjective'))
      : this.noun(guessed('noun', 'count mass'), index);
  }
}

function plain(word: Word): Choice[] {
  return draftsOf(word).map((draft) => ({ draft, word }));
}

function setting({ draft, word }: Choice, settings: Draft['settings']): Choice {
  return { word, draft: { ...draft, settings: { ...draft.settings, ...settings } } };
}

function alsoSaying({ draft, word }: Choice, predicates: readonly string[]): Choice {
  const more = predicates.map((predicate) => literal(predicate, 'x'));
  return { word, draft: { ...draft, semantics: [...draft.semantics, ...more] } };
}

function predicateAdjective(word: Word): Choice {
  const { lemma } = word;
  const semantics = [literal(predicateOf(lemma), 'xy')];
  return {
    word,
    draft: { lemma, category: 'a', family: 'AdjectiveAsPredicate', semantics, settings: { word: lemma } },
  };
}
