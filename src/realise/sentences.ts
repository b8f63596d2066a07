/** The results of a run, read lazily from its forest. */
import { type Analysis, analyseDerived } from '../forest/analysis.ts';
import { type Derivation, derivationsOf, partsOf } from '../forest/derivations.ts';
import { DerivedTree } from '../forest/derived-tree.ts';
import { Distinct } from '../forest/distinct.ts';
import type { ForestNode } from '../forest/forest.ts';
import { sampleDerivations } from '../forest/sample.ts';
import { textOf, type Yield, yieldOf, YIELDS } from '../forest/yields.ts';
import { showCovered } from './goal.ts';
import { readingOrder } from './order.ts';
import { byRank } from './ranking.ts';
import type { Run } from './run.ts';

/** One way to say the input. */
export interface Paraphrase {
  readonly sentence: string;
  /** From 1; results that tie share a rank. Without a ranking, and in a sample, all have rank 1. */
  readonly rank: number;
  /** Its derivation tree and its derived tree, made on demand. */
  analyse(): Analysis;
}

/** @internal */
export class Result implements Paraphrase {
  // Private in the language's own way, so that a user who prints a result does not print the chart.
  readonly #run: Run;
  readonly #derivation: Derivation;

  constructor(
    readonly sentence: string,
    readonly rank: number,
    derivation: Derivation,
    run: Run,
  ) {
    this.#run = run;
    this.#derivation = derivation;
  }

  get derivation(): Derivation {
    return this.#derivation;
  }

  analyse(): Analysis {
    const { compiler, root, goal } = this.#run;
    const derived = DerivedTree.replay(this.#derivation, root, compiler.symbols);
    return analyseDerived(derived, (instance) => showCovered(goal, derived.instances[instance]!.tree.covers));
  }
}

/** Each distinct sentence once, best first. @internal */
export function* distinctResults(run: Run): Generator<Result> {
  const { orthography } = run.grammar.parts;
  const yields = new Distinct(YIELDS, run.deadline, readingOrder());
  // A word that unification supplies is known only in a whole derivation, so then nothing can be shared.
  const late = run.trees.some(({ leaves }) => leaves.some(({ late }) => late));
  const seen = new Set<string>();
  let rank = 1;
  for (const part of ranks(run)) {
    const before = seen.size;
    const alone = part === run.forest && !late && !orthography;
    const unshared = late ? oneByOne(part, run) : undefined;
    for (let index = 0, found; (found = unshared ? unshared.next().value : yields.at(part, index)); index++) {
      const words = textOf(found.value);
      const sentence = orthography ? orthography.write(words) : words;
      if (alone || seen.size < seen.add(sentence).size) yield new Result(sentence, rank, found, run);
    }
    if (seen.size > before) rank++;
  }
}

function* oneByOne(part: ForestNode, run: Run): Generator<Derivation & { value: Yield }, undefined> {
  run.count(part);
  for (const derivation of derivationsOf(part)) {
    run.deadline.tick();
    for (const words of wordsOf(derivation, run)) yield { ...derivation, value: { left: ` ${words}`, right: '' } };
  }
}

/** A result for each derivation, best first. @internal */
export function* everyResult(run: Run): Generator<Result> {
  let rank = 1;
  for (const part of ranks(run)) {
    run.count(part);
    for (const derivation of derivationsOf(part)) yield resultOf(derivation, rank, run);
    rank++;
  }
}

/** @internal */
export function* sampledResults(run: Run, seed: string): Generator<Result> {
  for (const derivation of sampleDerivations(run.forest, seed)) yield resultOf(derivation, 1, run);
}

function ranks(run: Run): Iterable<ForestNode> {
  if (run.derivations === 0n) return [];
  return byRank(run.forest, run.options.ranking ?? run.grammar.parts.ranking ?? [], run.deadline);
}

/** @internal */
export function resultOf(derivation: Derivation, rank: number, run: Run): Result {
  run.deadline.check();
  const words = wordsOf(derivation, run)[0]!;
  return new Result(run.grammar.parts.orthography?.write(words) ?? words, rank, derivation, run);
}

/** What one derivation says. There is more than one answer only if unification left a word disjunctive. */
function wordsOf(derivation: Derivation, run: Run): string[] {
  if (!partsOf(derivation).some(({ tree }) => tree.leaves.some(({ late }) => late)))
    return [textOf(yieldOf(derivation))];
  const derived = DerivedTree.replay(derivation, run.root, run.compiler.symbols);
  let sentences = [''];
  for (const { index } of derived.walk()) {
    const words = derived.wordsAt(index).filter(({ text }) => text !== '');
    if (words.length > 0)
      sentences = sentences.flatMap((start) => words.map(({ text }) => (run.deadline.tick(), `${start} ${text}`)));
  }
  return sentences.map((sentence) => sentence.slice(1));
}
