import { listed } from '../forest/listing.ts';
import type { Grammar } from '../tag/grammar.ts';
import { DEFAULT_LIMITS } from '../tag/limits.ts';
import { type ParsedFragment, parsedFragments, whyNoParse } from './failure.ts';
import type { ParseOptions, ParseStats } from './options.ts';
import { distinctReadings, everyReading, type Reading } from './readings.ts';
import { ParseRun } from './run.ts';

/** All that a grammar makes of one sentence. Iterating gives each distinct reading once, as text, lazily. */
export interface Parsing extends Iterable<string> {
  /** Exact, and counted without listing them. A tree that says nothing and adjoins to itself makes them infinite. */
  readonly derivations: bigint | 'infinite';
  readonly warnings: readonly string[];
  readonly stats: ParseStats;
  /** The same readings, each with its first derivation. */
  readings(): Iterable<Reading>;
  /** One for each derivation, so a reading may repeat. */
  everyDerivation(): Iterable<Reading>;
  /** The longest phrases that parse and do not overlap, for a sentence that does not. */
  fragments(): ParsedFragment[];
  /** Why it does not parse, a line for each cause; empty if it does. */
  whyNone(): string[];
}

/**
 * Finds every meaning that the grammar gives to the sentence.
 * @throws GeniError if an option is malformed; LimitError if a limit is reached, here or while listing.
 */
export function parse(grammar: Grammar, sentence: string, options: ParseOptions = {}): Parsing {
  return parsingOf(new ParseRun(grammar, sentence, options).complete());
}

/** @internal */
export function parsingOf(run: ParseRun): Parsing {
  return new ParseResults(run);
}

class ParseResults implements Parsing {
  readonly derivations: bigint | 'infinite';
  readonly warnings: readonly string[];
  readonly #run: ParseRun;

  constructor(run: ParseRun) {
    this.derivations = run.derivations!;
    this.warnings = run.warnings;
    this.#run = run;
  }

  get stats(): ParseStats {
    return this.#run.stats;
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const { semantics } of this.readings()) yield semantics;
  }

  readings(): Iterable<Reading> {
    return listed(this.#run, distinctReadings(this.#run), this.#run.options.maxResults);
  }

  everyDerivation(): Iterable<Reading> {
    return listed(this.#run, everyReading(this.#run), this.#run.options.maxResults);
  }

  fragments(): ParsedFragment[] {
    const { maxChart = DEFAULT_LIMITS.maxChart } = this.#run.options;
    return this.#run.stopwatch.time('list', () => parsedFragments(this.#run, maxChart / 10));
  }

  whyNone(): string[] {
    return this.derivations === 0n ? this.#run.stopwatch.time('list', () => whyNoParse(this.#run)) : [];
  }
}
