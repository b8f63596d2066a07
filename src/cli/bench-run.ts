/** One run of `geni bench`. It has a single worker, since a second would disturb the times. */
import { GeniError } from '../formats/diagnostics.ts';
import { benchColumns, type BenchPlan, benchRow, casesTable, totalsTable } from '../harness/bench.ts';
import { Pool } from '../harness/pool/pool.ts';
import { chosenCases } from '../harness/regression/rows.ts';
import { Tally } from '../harness/regression/tally.ts';
import { type About, type Row, titleOf } from '../harness/results.ts';
import type { GrammarFiles } from '../load/grammar.ts';
import { BUILDER_NAMES, type BuilderName } from '../realise/options.ts';
import { raiseExitStatus } from './exit.ts';
import { prepareReport, VERDICT_EXITS } from './findings.ts';
import type { ReportFlags } from './harness-options.ts';
import { noCases, type Setup, setUp } from './harness-setup.ts';
import { type EngineFlags, engineOptionsOf, grammarFilesOf } from './options.ts';
import { flush, outliveReader, print, tell } from './output.ts';
import { caseProgress } from './progress.ts';
import { drawn } from './test-printer.ts';

export interface BenchFlags extends GrammarFiles, EngineFlags, ReportFlags {
  readonly builders?: readonly BuilderName[];
  readonly polarityOnly?: boolean;
  readonly filter?: string;
  readonly maxTime: number;
  readonly maxMemory: number;
  readonly json?: boolean;
}

/** A measurement has a first run, a few to calibrate, and its samples, each of which may take up to the time limit. */
const MOST_SLOW_RUNS = 10;
/** The table library slows down badly on a long table. */
const CASES_PER_TABLE = 100;

export async function runBench(paths: readonly string[], flags: BenchFlags): Promise<void> {
  prepareReport(flags);
  if (flags.report !== undefined) outliveReader();
  const { builders = BUILDER_NAMES, polarity, polarityOnly, maxMemory, timeout, maxTime } = flags;
  const plan = { builders, filters: polarityOnly ? [true] : polarity ? [true, false] : [false] };
  const pool = new Pool({
    grammar: grammarFilesOf(flags),
    jobs: 1,
    maxMemory,
    timeout: MOST_SLOW_RUNS * (timeout! + maxTime),
  });
  try {
    const found = await setUp(pool, paths, flags);
    const setup = { ...found, suites: found.suites.filter(({ kind }) => kind === 'inputs') };
    if (setup.suites.length === 0)
      throw new GeniError('geni bench times the realiser, and these are suites of sentences');
    const rows = await measure(pool, setup, plan, flags);
    if (rows.length === 0) throw noCases(setup, flags.filter);
    if (flags.report !== undefined) await report(flags.report, rows, setup, plan, flags);
    if (flags.json) return;
    for (let at = 0; at < rows.length; at += CASES_PER_TABLE)
      print(drawn(casesTable(rows.slice(at, at + CASES_PER_TABLE), plan), 2));
    print(`\n${drawn(totalsTable(rows, plan), 1)}`);
  } finally {
    await pool.close();
  }
}

async function measure(pool: Pool, { suites }: Setup, plan: BenchPlan, flags: BenchFlags): Promise<Row[]> {
  const settings = { engine: engineOptionsOf(flags), maxTime: flags.maxTime };
  const progress = await caseProgress(() => chosenCases(suites, flags));
  const rows: Row[] = [];
  try {
    for await (const each of chosenCases(suites, flags)) {
      const row = await benchRow(pool, each, plan, settings);
      rows.push(row);
      progress?.hide();
      if (flags.json) print(JSON.stringify(row));
      flush();
      const notes = Object.values(row.outcomes).flatMap((outcome) => outcome.notes ?? []);
      for (const note of new Set(notes)) tell(`${titleOf(row)}: ${note}`);
      for (const { verdict } of Object.values(row.outcomes)) raiseExitStatus(VERDICT_EXITS[verdict]);
      progress?.update(rows.length);
    }
  } finally {
    progress?.hide();
  }
  return rows;
}

async function report(folder: string, rows: Row[], setup: Setup, plan: BenchPlan, flags: BenchFlags): Promise<void> {
  const { writeReport } = await import('../harness/report/write.ts');
  const suites = setup.suites.map(({ label }) => ({ label, columns: benchColumns(plan), widths: [0, 0] as const }));
  const about: About = { grammar: setup.grammar, trees: [], suites, filtered: flags.filter !== undefined };
  const tally = new Tally();
  for (const row of rows) tally.add(row);
  writeReport(folder, {
    title: 'Benchmark',
    about,
    tally,
    rows,
    plots: flags.plot ?? [],
    totals: totalsTable(rows, plan),
  });
  tell(`The report is in ${folder}.`);
}
