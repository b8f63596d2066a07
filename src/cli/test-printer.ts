/** The terminal's view of a test run. The table is printed row by row, so its widths are fixed beforehand. */
import chalk from 'chalk';
import { type Change, describeChange } from '../harness/regression/changes.ts';
import { type Miner, suspectsTable } from '../harness/regression/mining.ts';
import { showCounts, type Tally, type TextTable } from '../harness/regression/tally.ts';
import { type About, causesOf, type Row, titleOf, type Verdict, VERDICT_LABELS } from '../harness/results.ts';
import { groupBy } from '../tag/multimap.ts';
import { print } from './output.ts';
import { plainTable } from './stats-table.ts';

const COLOURS = { pass: chalk.green, fail: chalk.red.bold, error: chalk.red.bold, died: chalk.yellow.bold };
const VERDICT_WIDTH = 5;
const MOST_SENTENCES = 20;
const MOST_CHANGED_SENTENCES = 100;
const MOST_FAILURES = 1000;

export class TestPrinter {
  private suite: string | undefined;
  private readonly failures: string[] = [];

  constructor(private readonly about: About) {}

  row(row: Row): void {
    const layout = this.about.suites.find(({ label }) => label === row.suite);
    const { columns = Object.keys(row.outcomes), widths: [nameWidth, width] = [0, 40] } = layout ?? {};
    const line = (name: string, expected: string, cell: (column: string, width: number) => string): string => {
      const cells = columns.map((column, i) =>
        cell(column, i === columns.length - 1 ? 0 : Math.max(column.length, VERDICT_WIDTH)),
      );
      return [harmless(name).padEnd(nameWidth), clipped(harmless(expected), width).padEnd(width), ...cells].join(' | ');
    };
    if (row.suite !== this.suite) {
      if (this.suite !== undefined) print();
      if (this.about.suites.length > 1) print(chalk.underline(harmless(row.suite)));
      print(chalk.bold(line('test', 'expected', (column, width) => column.padEnd(width))));
      this.suite = row.suite;
    }
    print(line(titleOf(row), row.expected, (column, width) => showVerdict(row.outcomes[column]?.verdict, width)));
  }

  /** Keeps what is to be said of a case that did not pass. Columns with the same causes are told together. */
  remember(row: Row): void {
    if (this.failures.length >= MOST_FAILURES) return;
    const failed = Object.entries(row.outcomes).filter(([, { verdict }]) => verdict !== 'pass');
    const groups = groupBy(failed, ([, outcome]) => indented(causesOf(outcome, MOST_SENTENCES)));
    const title = harmless(row.kind === 'sentences' && row.expected ? row.expected : titleOf(row));
    const told = [...groups].map(([causes, outcomes]) => {
      const where = `${harmless(row.suite)}:${row.line}; ${outcomes.map(([column]) => column).join(', ')}`;
      return `${showVerdict(outcomes[0]![1].verdict)} ${chalk.bold(title)} ${chalk.dim(`(${where})`)}\n${causes}`;
    });
    this.failures.push(told.join('\n'));
  }

  summary(tally: Tally): void {
    if (this.suite !== undefined) print();
    if (tally.phenomena.length > 0) print(`${drawn(tally.phenomenaTable(), 1)}\n`);
    print(COLOURS[tally.cases.pass === tally.total ? 'pass' : 'fail'](tally.summary()));
    if (tally.columns.size > 1 && tally.cases.pass < tally.total)
      for (const [column, counts] of tally.columns) print(`  ${column}: ${showCounts(counts)}`);
    for (const failure of this.failures) print(`\n${failure}`);
    const untold = tally.total - tally.cases.pass - this.failures.length;
    if (this.failures.length === MOST_FAILURES && untold > 0) print(`\n… and ${untold} more; --report has them all`);
  }

  changes(changes: readonly Change[]): void {
    for (const change of changes) {
      print(`${chalk.bold(harmless(change.name))} ${chalk.dim(`(${harmless(change.suite)})`)}`);
      for (const line of describeChange(change, MOST_CHANGED_SENTENCES).map(harmless))
        print(`  ${line.startsWith('+') ? chalk.green(line) : line.startsWith('-') ? chalk.red(line) : line}`);
      print();
    }
  }

  mined(miner: Miner): void {
    const [suspects, unused] = [miner.suspects(), miner.unusedTrees()];
    print(suspects.length > 0 ? `\n${drawn(suspectsTable(suspects), 3)}` : '\nNothing is suspected.');
    print(`\n${unused.length} of ${this.about.trees.length} trees were never used${unused.length > 0 ? ':' : '.'}`);
    for (const tree of unused) print(`  ${harmless(tree)}`);
  }
}

export function drawn({ head, rows }: TextTable, numericFrom: number): string {
  const cells = rows.map((row) => row.map((cell) => clipped(harmless(cell), 60)));
  return plainTable(head, cells, numericFrom);
}

function showVerdict(verdict: Verdict | undefined, width = 0): string {
  return verdict ? COLOURS[verdict](VERDICT_LABELS[verdict].padEnd(width)) : '–'.padEnd(width);
}

function indented(causes: readonly string[]): string {
  return causes
    .flatMap((cause) => cause.split('\n'))
    .map((line) => `  ${harmless(line)}`)
    .join('\n');
}

/** Control characters would command the terminal. */
function harmless(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function clipped(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 1).replace(/\p{Cs}$/u, '')}…` : text;
}
