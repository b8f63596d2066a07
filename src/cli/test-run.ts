/** One run of `geni test`. */
import { dirname, resolve } from 'node:path';
import { GeniError } from '../formats/diagnostics.ts';
import { Pool } from '../harness/pool/pool.ts';
import { chosenCases, judgeAll, layoutOf } from '../harness/regression/rows.ts';
import { type About, type Row, verdictOf } from '../harness/results.ts';
import { Journal } from '../harness/shards/journal.ts';
import { fingerprint, type Numbered, type Shard, shardOf, stamper, stampJson, WHOLE } from '../harness/shards/stamp.ts';
import type { GrammarFiles } from '../load/grammar.ts';
import { type FileWatch, realPath } from '../load/watch.ts';
import type { BuilderName } from '../realise/options.ts';
import { Findings, makeFolder } from './findings.ts';
import { DEFAULT_JOBS, type FindingFlags } from './harness-options.ts';
import { noCases, type Setup, setUp } from './harness-setup.ts';
import { type EngineFlags, engineOptionsOf, grammarFilesOf } from './options.ts';
import { flushSoon, tell } from './output.ts';
import { caseProgress } from './progress.ts';

export interface TestFlags extends GrammarFiles, EngineFlags, FindingFlags {
  readonly builders?: readonly BuilderName[];
  readonly roundTrip?: boolean;
  readonly filter?: string;
  readonly bail?: boolean;
  readonly watch?: boolean;
  readonly jobs?: number;
  readonly maxMemory: number;
  readonly shard?: Shard;
  readonly results?: string;
  readonly resume?: boolean;
}

export async function runTests(paths: readonly string[], flags: TestFlags, watch?: FileWatch): Promise<void> {
  const { jobs = DEFAULT_JOBS, maxMemory, timeout } = flags;
  const pool = new Pool({ grammar: grammarFilesOf(flags), jobs, maxMemory, timeout });
  try {
    await testAll(pool, await setUp(pool, paths, flags, watch), flags);
  } finally {
    await pool.close();
  }
}

async function testAll(pool: Pool, setup: Setup, flags: TestFlags): Promise<void> {
  const { facts, suites, grammar } = setup;
  const { builders = [flags.builder ?? 'earley'], roundTrip, filter, shard = WHOLE } = flags;
  const sources = [...facts.files, ...suites.map(({ path }) => path)];
  checkTargets(sources, flags);
  const columns = { builders, roundTrip };
  const layouts = suites.map((suite) => layoutOf(suite, columns));
  const about: About = { grammar, trees: facts.trees, suites: layouts, filtered: filter !== undefined };
  const findings = await Findings.start(about, flags);

  const keepAll = [flags.save, flags.against, flags.results, flags.json].some((flag) => flag !== undefined);
  // Results that are stored may be mined when they are merged.
  const keepEvidence = [flags.mine, flags.report, flags.results, flags.shard].some((flag) => flag !== undefined);
  const settings = { engine: engineOptionsOf(flags), keepAll, keepEvidence };
  // The limit on time is left out, so that a run may go on with a longer one.
  const options = [{ ...settings.engine, timeout: 0 }, keepAll, columns, filter, flags.root, flags.preselected];
  const run = await fingerprint(sources, [options, suites.map(({ isPipe, head }) => isPipe && head)]);
  const journal =
    flags.results === undefined ? Journal.inCache([sources, options, shard, keepEvidence]) : Journal.at(flags.results);
  const stamp = stamper('test', run, shard);
  const store = (row: Numbered<Row>): string =>
    stampJson(JSON.stringify(row.case === shard.part ? { ...row.value, about } : row.value), stamp(row));

  async function* rows(): AsyncGenerator<[Numbered<Row>, string]> {
    let done = 0;
    if (flags.resume && !journal.exists) tell('There is no interrupted run to resume, so this one starts afresh.');
    for await (const row of flags.resume && journal.exists ? journal.read(run, shard) : []) {
      done = row.case;
      yield [row, store(row)];
    }
    if (done > 0) tell(`Resuming after case ${done}.`);
    journal.open();
    for await (const row of judgeAll(pool, shardOf(chosenCases(suites, flags), shard, done), columns, settings)) {
      const line = store(row);
      journal.append(line);
      yield [row, line];
    }
  }

  const progress = await caseProgress(() => shardOf(chosenCases(suites, flags), shard));
  let bailed = false;
  try {
    for await (const [{ value: row, total }, line] of rows()) {
      progress?.hide();
      findings.add(row, flags.shard && line);
      progress?.update(findings.tally.total);
      flushSoon();
      if ((bailed = !!flags.bail && total === undefined && verdictOf(row) !== 'pass')) break;
    }
    progress?.hide();
    if (findings.tally.total === 0 && shard.part === 1) throw noCases(setup, filter);
    await findings.finish(!bailed && !about.filtered && shard.of === 1);
    if (bailed) tell('The run stopped at its first failure (--bail).');
    journal.close(true);
  } finally {
    progress?.hide();
    journal.close(false);
  }
}

/** A slip in a flag must not cost a source, or a baseline. */
function checkTargets(sources: readonly string[], { save, against, results }: TestFlags): void {
  const refuse = (target: string | undefined, others: readonly (string | undefined)[]): void => {
    const same = (other?: string): boolean =>
      other !== undefined && resolve(realPath(other)) === resolve(realPath(target!));
    if (target !== undefined && others.some(same))
      throw new GeniError(`cannot write ${target}: the run needs that file`);
  };
  refuse(save, sources);
  refuse(results, [...sources, save, against]);
  if (results !== undefined) makeFolder(dirname(results));
}
