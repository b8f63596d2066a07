/** Which class of word a literal needs. A predicate does not say: `joli(x)` and `fille(x)` look alike. */
import type { Fact } from '../../tag/language.ts';
import type { Dictionary } from './dictionary.ts';
import type { Settings } from './entries.ts';
import type { WordClass } from './word-classes.ts';

/** The grammar's own literals, by what their first argument is. */
const OF_EVENTS = new Set(
  'past future conditional perfect progressive not jamais plus guère question imperative where when why how mais car'.split(
    ' ',
  ),
);
const HEADS = new Set('named speaker hearer he she they it who what someone something everyone'.split(' '));
const OTHERS = new Set(
  'def indef every all this which several some many how_many plural feminine masculine cardinal poss and or et ou'.split(
    ' ',
  ),
);

const EMBEDDED_FORMS = ['present', 'subjunctive', 'infinitive', 'bare'];

export function isFunctionLiteral({ predicate }: Fact): boolean {
  return OF_EVENTS.has(predicate) || HEADS.has(predicate) || OTHERS.has(predicate);
}

export function lemmaOf({ predicate }: Fact): string {
  return predicate.replaceAll('_', ' ').trim();
}

/** One input, seen as events and entities. */
export class Scene {
  private readonly events = new Set<string>();

  constructor(
    private readonly facts: readonly Fact[],
    private readonly dictionary: Dictionary,
  ) {
    for (const fact of facts) if (fact.args.length > 0 && this.isAboutEvent(fact)) this.events.add(fact.args[0]!);
  }

  classesOf(fact: Fact): WordClass[] {
    const [lemma, { args }] = [lemmaOf(fact), fact];
    const listed = this.dictionary.listedAs(lemma);
    const among = (...classes: WordClass[]): WordClass[] => classes.filter((each) => listed.includes(each));
    if (args.length > 1) {
      if (args.length === 2 && listed.includes('subordinator') && this.events.has(args[1]!)) return ['subordinator'];
      if (listed.includes('preposition')) return ['preposition'];
      return [args.length === 2 && this.isPredicative(lemma) ? 'adjective' : 'verb'];
    }
    if (this.isWeather(lemma) && this.events.has(args[0]!)) return ['verb'];
    if (this.events.has(args[0]!)) return listed.includes('degree') ? among('degree', 'adverb') : ['adverb'];
    if (listed.includes('degree')) return ['degree'];
    if (this.isAttribute(args[0]!)) return ['adjective'];
    return [this.headOf(args[0]!) === fact ? 'noun' : 'adjective'];
  }

  /** A verb's arguments after its event, as frames write them. */
  shapeOf({ args }: Fact): string {
    return args
      .slice(1)
      .map((arg) => (this.events.has(arg) ? 'e' : 'x'))
      .join('');
  }

  /** What the input settles of a verb's clause and of its first two entities, as the trees' interface names it. */
  hintsFor({ args: [event, ...rest] }: Fact): Settings {
    const embedded = this.says('progressive', event) || this.facts.some(({ args }) => args.includes(event!, 1));
    const mood = this.says('imperative', event) ? ['order', 'ban'] : embedded ? EMBEDDED_FORMS : 'present';
    const entities = rest.filter((arg) => !this.events.has(arg));
    const second = rest.length === 3 && entities.length === 2 ? undefined : entities[1];
    return { mood, ...this.agreementOf('x', entities[0]), ...this.agreementOf('y', second) };
  }

  /** Whether a pronoun may have to repeat it: it is an argument of two literals. */
  isRepeated(index: string): boolean {
    return !this.events.has(index) && this.facts.filter(({ args }) => args.includes(index, 1)).length > 1;
  }

  /** The objects of this fact that the relative clause on its subject names, each with its agreement. */
  resumedIn(fact: Fact): Settings[] {
    const [event, subject, ...objects] = fact.args;
    const isTop = (index?: string): boolean =>
      this.events.has(index!) && !this.facts.some(({ args }) => args.includes(index!, 1));
    if (objects.length === 0 || !isTop(event)) return [];
    const relatives = this.facts.filter(
      ({ args }) => args[0] !== event && args.includes(subject!, 1) && isTop(args[0]),
    );
    return objects
      .filter((idx) => idx !== subject && !this.events.has(idx) && relatives.some(({ args }) => args[1] === idx))
      .map((idx) => ({ idx, xpers: '3', xnum: 'pl', ...this.agreementOf('x', idx), gen: this.genderOf(idx) }));
  }

  private genderOf(index: string): string {
    if (this.says('feminine', index) || this.says('she', index)) return 'f';
    if (this.says('masculine', index)) return 'm';
    const about = this.facts.filter(({ args }) => args[0] === index);
    const name = about.find(({ predicate }) => predicate === 'named')?.args[1];
    const noun = about.find((fact) => !isFunctionLiteral(fact) && this.classesOf(fact).includes('noun'));
    const word = name ? this.dictionary.word(name, 'name') : noun && this.dictionary.word(lemmaOf(noun), 'noun');
    return !word || word.options.has('masculine') ? 'm' : 'f';
  }

  /** Whether it is an object of the event's verb, and not its subject. */
  undergoes(index: string, event: string): boolean {
    return this.facts.some(({ args }) => args[0] === event && args[1] !== index && args.includes(index, 2));
  }

  isHad(index: string): boolean {
    return this.facts.some(({ predicate, args }) => predicate === 'avoir' && args[2] === index);
  }

  mentions(index: string): number {
    return this.facts.reduce((sum, { args }) => sum + args.filter((arg) => arg === index).length, 0);
  }

  says(predicate: string, index?: string): boolean {
    return this.facts.some((fact) => fact.predicate === predicate && (index === undefined || fact.args[0] === index));
  }

  private agreementOf(name: string, index: string | undefined): Settings {
    const has = (...predicates: string[]): boolean => predicates.some((each) => this.says(each, index));
    if (index === undefined || has('and', 'or', 'et', 'ou', 'cardinal', 'several', 'some', 'many', 'how_many'))
      return {};
    const pers = has('speaker') ? '1' : has('hearer') ? '2' : '3';
    return { [`${name}pers`]: pers, [`${name}num`]: has('plural', 'they') ? 'pl' : 'sg' };
  }

  /** The `p` of `être(e x p) joli(p)`. */
  private isAttribute(index: string): boolean {
    if (this.facts.some((fact) => fact.args[0] === index && isFunctionLiteral(fact))) return false;
    return this.facts.some(({ predicate, args }) => predicate === 'être' && args[2] === index);
  }

  private isAboutEvent(fact: Fact): boolean {
    if (isFunctionLiteral(fact)) return OF_EVENTS.has(fact.predicate);
    if (fact.args.length === 1) return this.isWeather(lemmaOf(fact));
    return fact.args.length > 2 || !this.dictionary.isListed(lemmaOf(fact), 'preposition');
  }

  private isWeather(lemma: string): boolean {
    return this.dictionary.isListed(lemma, 'verb') && this.dictionary.word(lemma, 'verb').options.has('weather');
  }

  private isPredicative(lemma: string): boolean {
    if (this.dictionary.isListed(lemma, 'adjective')) return true;
    if (!this.dictionary.word(lemma, 'verb').guessed) return false;
    return !/(er|ir|re)$/.test(lemma) || !this.dictionary.word(lemma, 'adjective').guessed;
  }

  /** Of all that is said of an entity, the likeliest noun; the first, if several are as likely. */
  private headOf(index: string): Fact | undefined {
    const about = this.facts.filter(({ args }) => args[0] === index);
    if (about.some(({ predicate }) => HEADS.has(predicate))) return undefined;
    const words = about.filter((fact) => fact.args.length === 1 && !isFunctionLiteral(fact));
    return words.reduce((best, fact) => (this.nouniness(lemmaOf(fact)) > this.nouniness(lemmaOf(best)) ? fact : best));
  }

  private nouniness(lemma: string): number {
    const [noun, adjective] = [this.dictionary.word(lemma, 'noun'), this.dictionary.word(lemma, 'adjective')];
    if (this.dictionary.isListed(lemma, 'degree')) return -Infinity;
    const asNoun = noun.place ? 3 : noun.guessed ? 0 : noun.options.has('feminine') ? 3 : 2;
    const asAdjective = adjective.place ? 3 : adjective.guessed ? 0 : 1;
    return asNoun - asAdjective;
  }
}
