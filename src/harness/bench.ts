/** A benchmark's rows, which have a column for each builder with the filter on and off, and its tables. */
import { showDiagnostic } from '../formats/diagnostics.ts';
import type { BuilderName } from '../realise/options.ts';
import type { BenchSettings } from './bench-case.ts';
import { type Metric, showMetric } from './metrics.ts';
import { Death, type Pool } from './pool/pool.ts';
import { headOf, outcomeOfDeath, type SuiteCase } from './regression/rows.ts';
import type { TextTable } from './regression/tally.ts';
import { type Outcome, type Row, titleOf, VERDICT_LABELS } from './results.ts';

export interface BenchPlan {
  readonly builders: readonly BuilderName[];
  /** With the filter, without it, or both in that order. */
  readonly filters: readonly boolean[];
}

function columnOf(builder: BuilderName, filter: boolean): string {
  return filter ? builder : `${builder}, no filter`;
}

export function benchColumns({ builders, filters }: BenchPlan): string[] {
  return builders.flatMap((builder) => filters.map((filter) => columnOf(builder, filter)));
}

export async function benchRow(pool: Pool, each: SuiteCase, plan: BenchPlan, settings: BenchSettings): Promise<Row> {
  const { testCase } = each;
  const head = headOf(each);
  const outcomes: Record<string, Outcome> = {};
  for (const builder of plan.builders) {
    for (const filter of plan.filters) {
      const result =
        'error' in testCase
          ? new Death(showDiagnostic(testCase.error), false)
          : await pool.one('bench', { text: head.text, builder, filter }, settings);
      outcomes[columnOf(builder, filter)] = result instanceof Death ? outcomeOfDeath(result) : result;
    }
  }
  return { ...head, outcomes };
}

/** What does not depend on the builder is on the first line of each case. */
export function casesTable(rows: readonly Row[], { builders, filters }: BenchPlan): TextTable {
  const shared: Metric[] = ['paraphrases', 'footNodes', 'pathsBefore', 'pathsAfter'];
  const lines = rows.flatMap((row) =>
    builders.map((builder, i) => {
      const outcomes = filters.map((filter) => row.outcomes[columnOf(builder, filter)]!);
      const known = (metric: Metric): string =>
        showMetric(Object.values(row.outcomes).find(({ metrics }) => metric in metrics)?.metrics[metric]);
      return [
        i === 0 ? titleOf(row) : '',
        builder,
        ...shared.map((metric) => (i === 0 ? known(metric) : '')),
        ...outcomes.map(({ metrics }) => showMetric(metrics.chartSize)),
        ...outcomes.map(({ verdict, metrics: { ms, margin } }) =>
          verdict === 'pass' ? showTime(Number(ms), Number(margin)) : VERDICT_LABELS[verdict],
        ),
      ];
    }),
  );
  const head = ['test', 'builder', 'paraphrases', 'foot nodes', 'paths before', 'paths after', ...sideBySide(filters)];
  return { head, rows: lines };
}

/** Sums are over the cases that every column finished, so that they can be compared. */
export function totalsTable(rows: readonly Row[], { builders, filters }: BenchPlan): TextTable {
  const common = rows.filter(({ outcomes }) => Object.values(outcomes).every(({ verdict }) => verdict === 'pass'));
  const lines = builders.map((builder) => {
    const columns = filters.map((filter) => columnOf(builder, filter));
    const sums = columns.map((column) => sumOf(common.map(({ outcomes }) => outcomes[column]!)));
    const [on, off] = sums;
    return [
      builder,
      ...sums.map(({ chartSize }) => showMetric(chartSize)),
      ...sums.map(({ ms, margin }) => (common.length > 0 ? showTime(ms, margin) : '–')),
      ...(off ? [common.length > 0 ? `${Math.round(100 * (1 - on!.ms / off.ms))}%` : '–'] : []),
      columns.map((column) => rows.filter(({ outcomes }) => outcomes[column]!.verdict === 'died').length).join(' and '),
    ];
  });
  const saved = filters.length > 1 ? ['time saved by the filter'] : [];
  return {
    head: [`sum of ${common.length} of ${rows.length} cases`, ...sideBySide(filters), ...saved, 'died'],
    rows: lines,
  };
}

function sideBySide(filters: readonly boolean[]): string[] {
  return ['chart', 'ms'].flatMap((what) => filters.map((filter) => (filter ? what : `${what}, no filter`)));
}

/** The measurements are independent, so their errors add as squares. */
function sumOf(outcomes: readonly Outcome[]): { chartSize: number; ms: number; margin: number } {
  const sum = (of: (metrics: Outcome['metrics']) => unknown): number =>
    outcomes.reduce((total, { metrics }) => total + Number(of(metrics)), 0);
  const ms = sum((metrics) => metrics.ms);
  const error = Math.sqrt(sum((metrics) => (Number(metrics.ms) * Number(metrics.margin)) ** 2));
  return { chartSize: sum((metrics) => metrics.chartSize), ms, margin: error / ms };
}

function showTime(ms: number, margin: number): string {
  return `${showMetric(ms)} ±${Math.round(margin)}%`;
}
