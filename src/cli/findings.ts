/** Takes the rows of a test run, fresh or merged from shards, and does with them what the flags ask. */
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { GeniError } from '../formats/diagnostics.ts';
import { readBaseline, type SavedCase, toSaved, writeBaseline } from '../harness/regression/baseline.ts';
import {
  type Change,
  findChanges,
  summariseChanges,
  updated,
  verdictsOfChange,
} from '../harness/regression/changes.ts';
import { Miner } from '../harness/regression/mining.ts';
import { Tally } from '../harness/regression/tally.ts';
import { sampled } from '../harness/report/report.ts';
import { type About, type Row, verdictOf } from '../harness/results.ts';
import { fileError, writeAtomically } from '../load/files.ts';
import { EXIT, raiseExitStatus } from './exit.ts';
import type { FindingFlags, ReportFlags } from './harness-options.ts';
import { outliveReader, print, tell } from './output.ts';
import { TestPrinter } from './test-printer.ts';

export const VERDICT_EXITS = { pass: EXIT.done, fail: EXIT.failed, error: EXIT.badInput, died: EXIT.limit } as const;
const MOST_WARNINGS = 5;

/** Only a baseline or a report keeps the rows; without them, memory does not grow with the run. */
export class Findings {
  readonly tally = new Tally();
  private readonly printer: TestPrinter;
  private readonly miner: Miner | undefined;
  private readonly saved: SavedCase[] = [];
  private readonly rows: Row[] = [];
  private readonly warnings = new Set<string>();

  private constructor(
    private readonly about: About,
    private readonly flags: FindingFlags,
    private readonly baseline: readonly SavedCase[] | undefined,
  ) {
    this.printer = new TestPrinter(about);
    this.miner = flags.mine || flags.report !== undefined ? new Miner(about) : undefined;
  }

  /** What can go wrong with the files is found now, and not after the work. */
  static async start(about: About, flags: FindingFlags): Promise<Findings> {
    const baseline = flags.against === undefined ? undefined : await readBaseline(flags.against);
    if (flags.save !== undefined) makeFolder(dirname(flags.save));
    prepareReport(flags);
    outliveReader();
    return new Findings(about, flags, baseline);
  }

  /** `stored` is the row as a shard has it. */
  add(row: Row, stored?: string): void {
    const { json, quiet, save, report } = this.flags;
    const passed = verdictOf(row) === 'pass';
    this.tally.add(row);
    this.miner?.add(row);
    if (save !== undefined || this.baseline) this.saved.push(toSaved(row));
    if (report !== undefined) this.rows.push(sampled(row));
    for (const { warnings = [] } of Object.values(row.outcomes))
      for (const warning of warnings) if (this.warnings.size <= MOST_WARNINGS) this.warnings.add(warning);

    if (json) print(stored ?? JSON.stringify({ ...row, evidence: undefined, about: undefined }));
    else if (!this.baseline && !(quiet && passed)) this.printer.row(row);
    if (!json && !this.baseline && !passed) this.printer.remember(row);
    for (const { verdict } of Object.values(row.outcomes))
      if (!this.baseline || verdict === 'error') raiseExitStatus(VERDICT_EXITS[verdict]);
  }

  /** A run is `whole` if no filter, shard or failure left a case out. */
  async finish(whole: boolean): Promise<void> {
    const { about, flags, tally, printer, miner, rows } = this;
    const changes = this.baseline && findChanges(this.baseline, this.saved, whole);
    for (const verdict of changes?.flatMap(verdictsOfChange) ?? []) raiseExitStatus(VERDICT_EXITS[verdict]);
    if (flags.save !== undefined) await this.save(flags.save, whole);
    if (flags.report !== undefined) {
      const { writeReport } = await import('../harness/report/write.ts');
      const mined = { suspects: miner!.suspects(), unusedTrees: miner!.unusedTrees() };
      writeReport(flags.report, { title: 'Tests', about, tally, rows, changes, plots: flags.plot ?? [], ...mined });
    }

    for (const warning of [...this.warnings].slice(0, MOST_WARNINGS)) tell(`warning: ${warning}`);
    if (this.warnings.size > MOST_WARNINGS) tell('There are more warnings; --json has them all.');
    if (flags.json) tell([tally.summary(), ...this.verdictOn(changes)].join('\n'));
    else {
      printer.changes(changes ?? []);
      printer.summary(tally);
      for (const line of this.verdictOn(changes)) print(line);
      if (flags.mine) printer.mined(miner!);
    }
    if (flags.save !== undefined) tell(`The baseline is in ${flags.save}.`);
    if (flags.report !== undefined) tell(`The report is in ${flags.report}.`);
  }

  private verdictOn(changes: readonly Change[] | undefined): string[] {
    return changes ? [`${summariseChanges(changes)} since ${this.flags.against}.`] : [];
  }

  private async save(path: string, whole: boolean): Promise<void> {
    const keepsOthers = !whole && existsSync(path) && statSync(path).size > 0;
    writeAtomically(path, writeBaseline(keepsOthers ? updated(await readBaseline(path), this.saved) : this.saved));
  }
}

export function prepareReport({ report, plot }: ReportFlags): void {
  if (report !== undefined) makeFolder(report);
  else if (plot) throw new GeniError('--plot draws in a report: give --report FOLDER too');
}

export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('make the folder', path, error);
  }
}
