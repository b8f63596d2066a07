/** What an input tells of its indices: which are events, and what is said of each. */
import type { Fact } from '../../tag/language.ts';
import { addTo } from '../../tag/multimap.ts';
import type { Dictionary } from './dictionary.ts';
import {
  ALSO_OF_THINGS,
  CONJUNCTIONS,
  EVENT_PREDICATES,
  isGrammatical,
  RELATIONS,
  WITH_VALUE,
} from './function-words.ts';
import { lemmaOf, type Word } from './word-classes.ts';

export class Scene {
  /** By index, the facts that have it first. */
  private readonly about = new Map<string, Fact[]>();
  /** By index, the facts that have it in a later place, once for each. */
  private readonly mentions = new Map<string, Fact[]>();
  private readonly events = new Set<string>();
  /** The events that are no part of another, in the input's order. All but one must be relative clauses. */
  readonly topEvents: readonly string[];
  /** The things that a relative clause may be about. */
  readonly shared: readonly string[];

  constructor(
    readonly facts: readonly Fact[],
    readonly dictionary: Dictionary,
  ) {
    for (const fact of facts) {
      const indices = fact.args.length === 2 && WITH_VALUE.has(fact.predicate) ? fact.args.slice(0, 1) : fact.args;
      indices.forEach((index, i) => addTo(i ? this.mentions : this.about, index, fact));
    }
    const pending = facts.filter((fact) => this.isEventive(fact)).map(({ args }) => args[0]!);
    for (const index of pending) {
      if (this.events.size === this.events.add(index).size) continue;
      for (const { predicate, args } of this.mentionsOf(index)) if (CONJUNCTIONS.has(predicate)) pending.push(args[0]!);
    }
    const isWhole = (index: string): boolean => this.mentionsOf(index).every(({ args }) => args[0] === index);
    this.topEvents = [...this.about.keys()].filter((index) => this.isClause(index) && isWhole(index));
    const isShared = (index: string): boolean => !this.isClause(index) && this.mentionsOf(index).length > 1;
    this.shared = this.topEvents.length > 1 ? [...this.mentions.keys()].filter(isShared) : [];
  }

  isEvent(index: string): boolean {
    return this.events.has(index);
  }

  /** Whether it is said as a clause, and not as a noun. */
  isClause(index: string): boolean {
    return this.isEvent(index) && !this.has(index, 'nominal');
  }

  factsAbout(index: string): readonly Fact[] {
    return this.about.get(index) ?? [];
  }

  mentionsOf(index: string): readonly Fact[] {
    return this.mentions.get(index) ?? [];
  }

  has(index: string, predicate: string): boolean {
    return this.factsAbout(index).some((fact) => fact.predicate === predicate);
  }

  /** The index, and those that it is embedded in, from the inside out. */
  pathFrom(index: string): string[] {
    const above = new Set([index]);
    for (const inner of above) above.add(this.mentionsOf(inner)[0]?.args[0] ?? inner);
    return [...above];
  }

  /** The things that a later top event shares with the first, in the order in which the first has them. */
  linksOf(event: string): string[] {
    const thingsOf = (top?: string): string[] =>
      this.facts.flatMap(({ args }) => (this.pathFrom(args[0]!).at(-1) === top ? args.slice(1) : []));
    const own = event === this.topEvents[0] ? [] : thingsOf(event);
    return [...new Set(thingsOf(this.topEvents[0]))].filter((x) => this.shared.includes(x) && own.includes(x));
  }

  /** The literal that gives it a gender, and the sort that it stands for. */
  genderOf(index: string): [predicate: string, sort: string] | undefined {
    return Object.entries({ masculine: 'male', feminine: 'female' }).find(([each]) => this.has(index, each));
  }

  /** Whether nothing is said of it, beyond its one place in another fact. */
  isUnspecified(index: string): boolean {
    return !this.about.has(index) && this.mentionsOf(index).length === 1;
  }

  wordsOf({ predicate }: Fact): readonly Word[] {
    return this.dictionary.wordsOf(lemmaOf(predicate));
  }

  /** The facts of one argument that a noun or an adjective must express, in the input's order. */
  descriptionsOf(index: string): Fact[] {
    return this.factsAbout(index).filter(
      (fact) =>
        fact.args.length === 1 &&
        (!isGrammatical(fact.predicate) || RELATIONS.has(fact.predicate) || ALSO_OF_THINGS.has(fact.predicate)) &&
        !this.wordsOf(fact).some(({ wordClass }) => wordClass === 'degree'),
    );
  }

  /** The description that is its noun: the one most like a noun, and of equals the last. */
  headOf(index: string): Fact | undefined {
    const likeness = (fact: Fact): number => {
      const classes = this.wordsOf(fact).map(({ wordClass }) => wordClass);
      const [noun, adjective] = [classes.indexOf('noun'), classes.indexOf('adjective')];
      return noun === -1 ? 0 : adjective === -1 ? 3 : noun < adjective ? 2 : 1;
    };
    const candidates = this.descriptionsOf(index).filter((fact) => likeness(fact) > 0);
    return candidates.toSorted((a, b) => likeness(a) - likeness(b)).at(-1);
  }

  private isEventive(fact: Fact): boolean {
    const { predicate, args } = fact;
    const words = this.wordsOf(fact);
    if (args.length === 0 || CONJUNCTIONS.has(predicate)) return false;
    if (args.length === 1) {
      if (EVENT_PREDICATES.has(predicate) && !ALSO_OF_THINGS.has(predicate)) return true;
      // "Rain" is the noun if it has a determiner, or is an argument of a verb that takes no clause.
      const weather = words.some(({ options }) => options.has('weather'));
      return weather && this.mayBeClause(args[0]!);
    }
    if (args.length > 2) return true;
    const links = words.some(({ wordClass }) => wordClass === 'preposition' || wordClass === 'subordinator');
    if (links || RELATIONS.has(predicate)) return false;
    // proud(x y) is "proud of y" where x is a thing or a property, and else "y is proud".
    const completed = words.some(({ wordClass, options }) => wordClass === 'adjective' && options.has('preposition'));
    return !completed || this.mayBeClause(args[0]!);
  }

  private mayBeClause(index: string): boolean {
    const isThing = ['def', 'indef', 'plural'].some((predicate) => this.has(index, predicate));
    return !isThing && this.mentionsOf(index).every((user) => this.takesClause(user, index));
  }

  private takesClause(fact: Fact, index: string): boolean {
    if (fact.predicate === 'be') return fact.args.length === 3 && fact.args[1] === index && fact.args[2] !== index;
    const clausal = /clause|raising|wager/;
    return (
      /^(and|but|or|nor|content|cleft|supposing|meanwhile)$/.test(fact.predicate) ||
      this.wordsOf(fact).some(
        ({ wordClass, options }) =>
          wordClass === 'subordinator' || [...options.keys()].some((name) => clausal.test(name)),
      )
    );
  }
}
