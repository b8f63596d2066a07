import { showMetric } from '../metrics.ts';
import { describeChange, summariseChanges } from '../regression/changes.ts';
import { suspectsTable } from '../regression/mining.ts';
import type { TextTable } from '../regression/tally.ts';
import {
  causesOf,
  columnsOf,
  type Outcome,
  type Row,
  SAMPLE_SIZE,
  titleOf,
  VERDICT_LABELS,
  verdictOf,
} from '../results.ts';
import { columnsTable, headingOf, type Report, suitesOf } from './report.ts';

export function toMarkdown(report: Report): string {
  const { about, tally, rows, changes, suspects = [], unusedTrees = [], totals } = report;
  const failed = rows.filter((row) => verdictOf(row) !== 'pass');
  const changed = changes?.map((change) => item(change.name, describeChange(change, SAMPLE_SIZE))).join('\n');
  const sections = [
    `# ${escape(headingOf(report))}`,
    `${tally.summary()}. Suites: ${escape(suitesOf(report))}.`,
    table(totals ?? columnsTable(report)),
    changes && `## Changes\n\n${summariseChanges(changes)}.\n\n${changed}`,
    tally.phenomena.length > 0 && `## Phenomena\n\n${table(tally.phenomenaTable())}`,
    failed.length > 0 && `## Failures\n\n${failed.map(failure).join('\n')}`,
    suspects.length > 0 && `## Suspects\n\n${table(suspectsTable(suspects))}`,
    `## Cases\n\n${table(casesTable(report))}`,
    unusedTrees.length > 0 &&
      `## Unused trees\n\n${unusedTrees.length} of ${about.trees.length}: ${unusedTrees.map(escape).join(', ')}`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** A benchmark's cell is its time. */
export function cellText(outcome: Outcome | undefined): string {
  if (!outcome) return '–';
  const { ms, margin } = outcome.metrics;
  return margin === undefined
    ? VERDICT_LABELS[outcome.verdict]
    : `${showMetric(ms)} ms ±${Math.round(Number(margin))}%`;
}

function casesTable({ about, rows }: Report): TextTable {
  const columns = columnsOf(about);
  return {
    head: ['suite', 'test', 'expected', ...columns],
    rows: rows.map((row) => [
      row.suite,
      titleOf(row),
      row.expected,
      ...columns.map((each) => cellText(row.outcomes[each])),
    ]),
  };
}

function failure(row: Row): string {
  const causes = Object.entries(row.outcomes).flatMap(([column, outcome]) =>
    causesOf(outcome, SAMPLE_SIZE).map((cause) => `${column}: ${cause}`),
  );
  return item(`${row.suite}: ${row.kind === 'sentences' && row.expected ? row.expected : titleOf(row)}`, causes);
}

function item(title: string, lines: readonly string[]): string {
  return [`- ${escape(title)}`, ...lines.map((line) => `  - ${escape(line)}`)].join('\n');
}

function table({ head, rows }: TextTable): string {
  const lines = [head.map(escape), head.map(() => '---'), ...rows.map((row) => row.map(escape))];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function escape(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+-]|(?<=^\d+)[.)](?= )/gu, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}
