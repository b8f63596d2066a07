/**
 * Pronouns for things that an input mentions again: "Dora says that she likes her cat". A thing is named in its
 * outermost clause, and is a pronoun in the others and as an owner. The grammar itself sees to a second mention within
 * one clause, with a reflexive.
 */
import type { Fact } from '../../tag/language.ts';
import { type Draft, type Settings, sortOf } from './entries.ts';
import { CONJUNCTIONS } from './function-words.ts';
import type { Scene } from './scene.ts';
import type { Word } from './word-classes.ts';

export function anaphorsFor(scene: Scene): Draft[] {
  const things = new Set(scene.facts.flatMap(({ args }) => args.slice(1)).filter((index) => !scene.isEvent(index)));
  return [...things].flatMap((x) => {
    const mentions = scene.mentionsOf(x);
    const pronoun = mentions.length > 1 && pronounFor(x, scene);
    if (!pronoun) return [];
    const places = [...laterPlaces(x, scene), ...(mentions.some(isOwning) ? [{ case: 'gen' }] : [])];
    return places.map((place) => ({
      lemma: pronoun.lemma,
      family: 'Anaphor',
      semantics: [],
      settings: { x, ...pronoun.settings, ...place },
    }));
  });
}

function isOwning({ predicate }: Fact): boolean {
  return predicate === 'poss';
}

function laterPlaces(x: string, scene: Scene): Settings[] {
  const hosts = scene.mentionsOf(x).flatMap((fact) => (isOwning(fact) ? [] : fact.args[0]!));
  const depthOf = (host: string): number => scene.pathFrom(host).length + (isBesideGap(x, host, scene) ? Infinity : 0);
  const [, ...later] = [...new Set(hosts)].sort((a, b) => depthOf(a) - depthOf(b));
  // A relative clause has a gap in that place, and other clauses may do without their subject.
  return later
    .filter((host) => (scene.topEvents.includes(host) ? isBesideGap(x, host, scene) : !needsNoSubject(host, x, scene)))
    .map((within) => {
      const places = scene.mentionsOf(x).filter(({ args }) => args[0] === within && args.length > 2);
      return { within, case: places.length > 1 ? 'nom' : 'nom|acc|obl' };
    });
}

/** Where a verb's controller is among its arguments, by its option. */
const CONTROLLERS = Object.entries({ control: 1, promise: 1, arrange: 1, 'object-control': 3, appeal: 3 });

/** "She hopes to win", "she sings and dances": x is the event's subject, and is understood. */
function needsNoSubject(event: string, x: string, scene: Scene): boolean {
  const isSubjectOf = (index: string): boolean => scene.factsAbout(index).some(({ args }) => args[1] === x);
  const [above] = scene.mentionsOf(event);
  if (!above || !isSubjectOf(event)) return false;
  if (CONJUNCTIONS.has(above.predicate)) return above.args.slice(1).every(isSubjectOf);
  const isFinite = scene.factsAbout(event).some(({ predicate }) => FINITE.test(predicate));
  const arity = (option: string): number => (option === 'control' ? 3 : 4);
  const controls = ({ options }: Word): boolean =>
    CONTROLLERS.some(([name, at]) => options.has(name) && above.args.length === arity(name) && above.args[at] === x);
  return !isFinite && scene.wordsOf(above).some(controls);
}

const FINITE = /^(past|future|question|can|could|may|might|must|shall|should|would|ought|used_to|had_better)$/;

/**
 * Whether a relative clause needs a pronoun for x, as it is about another thing: "Ann likes the dog that she bought".
 * It is about the last thing that it shares, so the pronoun follows the name; but not about "me" or "her", if it can help it.
 */
function isBesideGap(x: string, event: string, scene: Scene): boolean {
  const links = scene.linksOf(event);
  const head = links.findLast((y) => !PERSONAL.some((each) => scene.has(y, each))) ?? links.at(-1);
  return links.includes(x) && x !== head;
}

const PERSONAL = ['speaker', 'hearer', 'he', 'she', 'it', 'they'];

const BY_SORT: Readonly<Record<string, string>> = { male: 'he', female: 'she', thing: 'it', time: 'it' };

/** Someone whose gender is not known is "they". */
function pronounFor(x: string, scene: Scene): { lemma: string; settings?: Settings } | undefined {
  const plural = scene.has(x, 'plural') || scene.factsAbout(x).some((fact) => isSeveral(fact, scene));
  if (scene.has(x, 'speaker')) return { lemma: plural ? 'we' : 'I' };
  if (scene.has(x, 'hearer')) return { lemma: 'you', settings: { agr: plural ? 'pl2' : 'sg2' } };
  const given = ['he', 'she', 'it', 'they'].find((lemma) => scene.has(x, lemma));
  if (given || plural) return { lemma: given ?? 'they' };
  if (scene.factsAbout(x).length === 0) return undefined;
  return { lemma: BY_SORT[scene.genderOf(x)?.[1] ?? sortOfHead(x, scene)] ?? 'they' };
}

function isSeveral(fact: Fact, scene: Scene): boolean {
  const { predicate, args } = fact;
  if (args.length === 1) return scene.wordsOf(fact).some(({ options }) => options.has('plural-only'));
  return (predicate === 'and' && args.length === 3) || (predicate === 'cardinal' && args[1] !== '1');
}

function sortOfHead(x: string, scene: Scene): string {
  const name = scene.factsAbout(x).find(({ predicate }) => predicate === 'named')?.args[1];
  if (name !== undefined) return sortOf(scene.dictionary.inflecting(name, 'name'));
  if (scene.factsAbout(x).some(({ predicate }) => /^(who|(some|any|every)one|nobody)$/.test(predicate))) return '';
  const head = scene.headOf(x);
  const noun = head && scene.wordsOf(head).find(({ wordClass }) => wordClass === 'noun');
  return noun && !noun.options.has('group') ? sortOf(noun) : 'thing';
}
