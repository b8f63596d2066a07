/** One sentence, from its text to its record, whatever becomes of it. */
import type { Analysis } from '../forest/analysis.ts';
import { dependenciesOf, type Dependency } from '../forest/dependencies.ts';
import type { ParsedFragment } from '../parse/failure.ts';
import type { ParseOptions, ParseStats } from '../parse/options.ts';
import { parsingOf } from '../parse/parse.ts';
import type { Reading } from '../parse/readings.ts';
import { ParseRun } from '../parse/run.ts';
import type { Grammar } from '../tag/grammar.ts';
import { causesWithinLimits, KEPT_AT_A_LIMIT, type Status, stoppedBy } from './records.ts';

export const PARSE_SHOWABLE = ['derivation', 'tree', 'dependencies'] as const;

export interface ParseSettings extends ParseOptions {
  readonly count?: boolean;
  readonly robust?: boolean;
  /** Leaves out the search for why a sentence does not parse. */
  readonly quiet?: boolean;
  readonly show?: readonly (typeof PARSE_SHOWABLE)[number][];
}

/** One derivation, with what `--show` asked for. */
export interface ShownParse extends Partial<Analysis> {
  readonly semantics: string;
  readonly dependencies?: readonly Dependency[];
}

export interface ParseRecord {
  sentence: string;
  status: Status;
  /** A decimal number, or `infinite`. Absent if the work stopped before they were counted. */
  derivations?: string;
  readings?: string[];
  results?: ShownParse[];
  fragments?: ParsedFragment[];
  why?: string[];
  message?: string;
  stats: ParseStats;
  warnings: string[];
}

/** `onRun` sees the run when it is over, or stopped. */
export function parseCase(
  grammar: Grammar,
  sentence: string,
  settings: ParseSettings,
  onRun?: (run: ParseRun) => void,
): ParseRecord {
  const run = new ParseRun(grammar, sentence, settings);
  const readings = settings.count ? undefined : [];
  const record: Omit<ParseRecord, 'stats' | 'warnings'> = { sentence, status: 'ok', derivations: undefined, readings };
  try {
    const parsing = parsingOf(run.complete());
    record.derivations = String(parsing.derivations);
    if (parsing.derivations === 0n) {
      record.status = 'none';
      if (settings.robust) record.fragments = parsing.fragments();
      if (!settings.quiet) record.why = causesWithinLimits(parsing);
    } else if (record.readings) {
      for (const reading of parsing) record.readings.push(reading);
      if (settings.show?.length) record.results = [];
      if (record.results)
        for (const reading of parsing.everyDerivation()) record.results.push(toShown(reading, settings.show!));
    }
  } catch (error) {
    Object.assign(record, stoppedBy(error));
    for (const list of [record.readings, record.results]) list?.splice(KEPT_AT_A_LIMIT);
  }
  onRun?.(run);
  return { ...record, stats: run.stats, warnings: run.warnings };
}

function toShown(reading: Reading, show: NonNullable<ParseSettings['show']>): ShownParse {
  const analysis = reading.analyse();
  return {
    semantics: reading.semantics,
    derivation: show.includes('derivation') ? analysis.derivation : undefined,
    tree: show.includes('tree') ? analysis.tree : undefined,
    dependencies: show.includes('dependencies') ? dependenciesOf(analysis) : undefined,
  };
}
