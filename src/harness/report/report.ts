/** What every form of the report is made from. */
import type { Metric } from '../metrics.ts';
import type { Change } from '../regression/changes.ts';
import type { Suspect } from '../regression/mining.ts';
import type { Tally, TextTable } from '../regression/tally.ts';
import { type About, columnsOf, type Row, SAMPLE_SIZE, VERDICT_LABELS, VERDICTS } from '../results.ts';

export interface Report {
  readonly title: string;
  readonly about: About;
  readonly tally: Tally;
  readonly rows: readonly Row[];
  readonly plots: readonly (readonly [x: Metric, y: Metric])[];
  readonly changes?: readonly Change[];
  readonly suspects?: readonly Suspect[];
  readonly unusedTrees?: readonly string[];
  /** Of a benchmark: the times, in all. */
  readonly totals?: TextTable;
}

/** A row with as much as a report shows. */
export function sampled(row: Row): Row {
  const { suite, name, line, kind, text, expected, grammatical, phenomenon } = row;
  const outcomes = Object.entries(row.outcomes).map(([column, outcome]) => {
    // Warnings name files by their paths, which a report that is passed on should not have.
    return [column, { ...outcome, outputs: outcome.outputs?.slice(0, SAMPLE_SIZE), warnings: undefined }];
  });
  return { suite, name, line, kind, text, expected, grammatical, phenomenon, outcomes: Object.fromEntries(outcomes) };
}

export function columnsTable({ about, tally }: Report): TextTable {
  return {
    head: ['', ...VERDICTS.map((verdict) => VERDICT_LABELS[verdict])],
    rows: columnsOf(about).map((column) => [
      column,
      ...VERDICTS.map((verdict) => String(tally.columns.get(column)?.[verdict] ?? 0)),
    ]),
  };
}

export function headingOf({ title, about }: Report): string {
  return `${title}: ${about.grammar}`;
}

export function suitesOf({ about }: Report): string {
  return about.suites.map(({ label }) => label).join(', ');
}
