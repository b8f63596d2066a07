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
  const { maxResults, maxChart = DEFAULT_LIMITS.maxChart } = run.options;
  const readings = (): Iterable<Reading> => listed(run, distinctReadings(run), maxResults);
  return {
    derivations: run.derivations!,
    warnings: run.warnings,
    get stats() {
      return run.stats;
    },
    *[Symbol.iterator]() {
      for (const { semantics } of readings()) yield semantics;
    },
    readings,
    everyDerivation: () => listed(run, everyReading(run), maxResults),
    fragments: () => run.stopwatch.time('list', () => parsedFragments(run, maxChart / 10)),
    whyNone: () => (run.derivations === 0n ? run.stopwatch.time('list', () => whyNoParse(run)) : []),
  };
}
