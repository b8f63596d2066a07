import { listed } from '../forest/listing.ts';
import { showInput } from '../formats/geni/show.ts';
import type { Grammar } from '../tag/grammar.ts';
import { DEFAULT_LIMITS } from '../tag/limits.ts';
import { findFragments, type Fragment } from './fragments.ts';
import { type RealiseOptions, type Semantics, toInput } from './options.ts';
import { Run } from './run.ts';
import { distinctResults, everyResult, type Paraphrase, sampledResults } from './sentences.ts';
import type { RealiseStats } from './stats.ts';
import { whyNone } from './why-none.ts';

/** Everything that a grammar can say for one input. Iterating gives each distinct sentence once, best first, lazily. */
export interface Realisation extends Iterable<string> {
  /** Exact, and counted without listing them. */
  readonly derivations: bigint;
  readonly warnings: readonly string[];
  readonly stats: RealiseStats;
  /** The same sentences, each with its rank and its first derivation. */
  paraphrases(): Iterable<Paraphrase>;
  /** One for each derivation, so a sentence may repeat. */
  everyDerivation(): Iterable<Paraphrase>;
  /** Up to `size` different derivations, drawn uniformly. One seed and one input always give the same. */
  sample(size: number, seed?: number | string): Iterable<Paraphrase>;
  /** The largest phrases that can be built and do not overlap, for an input that has no result. */
  fragments(): Fragment[];
  /** Why there is no result, a line for each cause; empty if there is one. */
  whyNone(): string[];
}

/**
 * Finds every paraphrase of the semantics that the grammar licenses.
 * @throws GeniError if the input or an option is malformed; LimitError if a limit is reached, here or while listing.
 */
export function realise(grammar: Grammar, semantics: Semantics, options: RealiseOptions = {}): Realisation {
  return realisationOf(new Run(grammar, toInput(semantics), options).complete());
}

/** @internal */
export function realisationOf(run: Run): Realisation {
  return new RunResults(run);
}

/** A class, since V8 puts the getter of an object literal in old memory, from where it would keep each chart alive. */
class RunResults implements Realisation {
  readonly derivations: bigint;
  readonly warnings: readonly string[];
  readonly #run: Run;

  constructor(run: Run) {
    this.derivations = run.derivations!;
    this.warnings = run.warnings;
    this.#run = run;
  }

  get stats(): RealiseStats {
    return this.#run.stats;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const { sentence } of this.paraphrases()) yield sentence;
  }

  paraphrases(): Iterable<Paraphrase> {
    return listed(this.#run, distinctResults(this.#run), this.#run.options.maxResults);
  }

  everyDerivation(): Iterable<Paraphrase> {
    return listed(this.#run, everyResult(this.#run), this.#run.options.maxResults);
  }

  sample(size: number, seed: number | string = 0): Iterable<Paraphrase> {
    return listed(this.#run, sampledResults(this.#run, `${seed} ${showInput(this.#run.input)}`), size);
  }

  fragments(): Fragment[] {
    const { maxChart = DEFAULT_LIMITS.maxChart } = this.#run.options;
    return this.#run.stopwatch.time('list', () => findFragments(this.#run, maxChart / 10));
  }

  whyNone(): string[] {
    return this.derivations === 0n ? this.#run.stopwatch.time('list', () => whyNone(this.#run)) : [];
  }
}
