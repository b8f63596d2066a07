/**
 * The constructions that have no word and no literal of their own. The parser may use any of them anywhere. The
 * realiser gets those that the shape of its input calls for, tied to their indices; it would find the same sentences
 * with all of them, but only after building a relative clause on every noun.
 */
import type { Fact } from '../../tag/language.ts';
import { type Draft, literal, type Settings } from './entries.ts';
import { CONJUNCTIONS } from './function-words.ts';
import type { Scene } from './scene.ts';

/** The lemma that the grammar spells with nothing. */
export const SILENCE = 'silence';

function silent(family: string, settings: Settings = {}): Draft {
  return { lemma: SILENCE, family, semantics: [], settings };
}

export const EVERY_CONSTRUCTION: readonly Draft[] = [
  silent('Relative', { first: '-' }),
  silent('RelativeOnName', { first: '-' }),
  silent('Postnominal'),
  silent('Stranding'),
  silent('SubjectClause'),
];

const COMPARISONS = new Set(['more', 'less', 'equally']);
const EXTRACTING = new Set([...COMPARISONS, 'question', 'topic', 'cleft', 'infinitive']);

export function constructionsFor(scene: Scene): Draft[] {
  const relations = scene.facts.filter(({ args }) => args.length === 2);
  const isOfClass = (fact: Fact, wordClass: string): boolean =>
    scene.wordsOf(fact).some((word) => word.wordClass === wordClass && !word.rare);
  const extracted = extractable(scene);
  const stranded = relations.filter(
    (fact) => isOfClass(fact, 'preposition') && scene.isEvent(fact.args[0]!) && (extracted?.has(fact.args[1]!) ?? true),
  );
  const completed = relations.filter((fact) => COMPARISONS.has(fact.predicate) || isOfClass(fact, 'adjective'));
  const subjects = scene.facts.flatMap(({ args }) => (args.length > 2 ? args.slice(1, 3) : []));
  return [
    ...scene.shared.flatMap((x) => relativesOn(x, scene)),
    ...completed.map(({ args }) => silent('Postnominal', { x: args[0]! })),
    ...stranded.map(({ args }) => silent('Stranding', { e: args[0]! })),
    ...subjects.filter((index) => scene.isClause(index)).map((e) => silent('SubjectClause', { e })),
  ];
}

function relativesOn(x: string, scene: Scene): Draft[] {
  const [main, ...later] = scene.topEvents as [string, ...string[]];
  // A clause with a pronoun for a thing of the first event cannot lead: "She bought the dog that Ann likes".
  const first = later.some((event) => scene.linksOf(event).length > 1) ? [] : [main];
  if (!scene.factsAbout(x).some((fact) => isNounless(fact, scene)))
    return [
      silent('Relative', { x, first: '-', e: later.join('|') }),
      ...first.map((e) => silent('Relative', { x, first: '+', e })),
    ];
  return [...first, ...later].map((e) => ({
    ...silent('RelativeOnName', { x, e, first: e === main ? '+' : '-' }),
    semantics: scene.has(e, 'aside') ? [literal('aside', '', e)] : [],
  }));
}

/** Whether this fact makes its thing a name, a pronoun or a coordination. */
function isNounless({ predicate, args }: Fact, scene: Scene): boolean {
  if (predicate === 'named') return true;
  const isWhole = CONJUNCTIONS.has(predicate) ? args.length === 3 : /^(speaker|hearer|he|she|it|they)$/.test(predicate);
  return isWhole && !scene.has(args[0]!, 'def') && !scene.has(args[0]!, 'indef');
}

/** What a verb's entry says of the gaps in its trees. */
export function extractionIn(scene: Scene): Settings {
  const extracted = extractable(scene);
  return !extracted ? {} : extracted.size > 0 ? { extracted: [...extracted].join('|') } : { gapped: '-' };
}

/** The indices of the phrases that may leave a gap; undefined if any may. */
function extractable({ facts, shared }: Scene): ReadonlySet<string> | undefined {
  if (facts.some(({ predicate }) => EXTRACTING.has(predicate))) return undefined;
  // Conjoined verbs may share their object.
  if (facts.some(({ predicate, args }) => CONJUNCTIONS.has(predicate) && args.length === 3)) return undefined;
  // A relative pronoun brings along the phrase that it is in: whose dog, in which.
  const indices = new Set(shared);
  for (const index of indices)
    for (const { args } of facts) if (args.length === 2 && args[1] === index) indices.add(args[0]!);
  return indices;
}
