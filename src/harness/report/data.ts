/** The forms of the report that programs read: JSON, CSV and JUnit XML. */
import { element, showXml, type XmlOutput } from '../../formats/xml/write.ts';
import { groupBy } from '../../tag/multimap.ts';
import { METRICS } from '../metrics.ts';
import { causesOf, columnsOf, type Outcome, type Row, titleOf, verdictOf } from '../results.ts';
import { headingOf, type Report } from './report.ts';

const JSON_VERSION = 1;

/** A case a line, which keeps it small and lets it diff. */
export function toJson({ about, tally, rows, changes, suspects, unusedTrees }: Report): string {
  const head = {
    format: 'geni-report',
    version: JSON_VERSION,
    grammar: about.grammar,
    suites: about.suites.map(({ label }) => label),
    columns: columnsOf(about),
    summary: { cases: tally.total, ...tally.cases, columns: Object.fromEntries(tally.columns) },
    phenomena: tally.phenomena,
    changes,
    suspects,
    unusedTrees,
  };
  const cases = rows.map((row) => `  ${JSON.stringify({ verdict: verdictOf(row), ...row })}`);
  return `${JSON.stringify(head, undefined, 1).slice(0, -2)},\n "cases": [\n${cases.join(',\n')}\n ]\n}\n`;
}

/** A line for each case and column. Lists have an item a line within their cell. */
export function toCsv({ rows }: Report): string {
  const head = ['suite', 'test', 'phenomenon', 'expected', 'column', 'verdict', ...METRICS];
  const lists = ['missing', 'unexpected', 'notes', 'outputs'] as const;
  const lines = rows.flatMap((row) =>
    Object.entries(row.outcomes).map(([column, outcome]) => [
      ...[row.suite, titleOf(row), row.phenomenon ?? '', row.expected, column, outcome.verdict],
      ...METRICS.map((metric) => String(outcome.metrics[metric] ?? '')),
      ...lists.map((list) => outcome[list]?.map(asText).join('\n') ?? ''),
    ]),
  );
  return [[...head, ...lists], ...lines].map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('');
}

/** A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe comes first. */
function asText(text: string): string {
  return /^(?:\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

function csvCell(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${asText(text).replaceAll('"', '""')}"` : asText(text);
}

type Cell = readonly [row: Row, column: string, outcome: Outcome];

/** A test case for each case and column. To JUnit, a death is an error. */
export function toJunit(report: Report): string {
  const cells = report.rows.flatMap((row) => Object.entries(row.outcomes).map((cell): Cell => [row, ...cell]));
  const suites = [...groupBy(cells, ([{ suite }]) => suite)].map(([name, own]) =>
    element('testsuite', { name, ...sumsOf(own) }, own.map(testCase)),
  );
  const xml = showXml(element('testsuites', { name: headingOf(report), ...sumsOf(cells) }, suites));
  // XML has no way to write these.
  return xml.replace(/[^\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

function testCase([row, column, outcome]: Cell): XmlOutput {
  const { verdict } = outcome;
  const causes = causesOf(outcome);
  const name = row.name || (row.kind === 'sentences' && row.expected) || titleOf(row);
  const problem = element(
    verdict === 'fail' ? 'failure' : 'error',
    { type: verdict, message: causes[0] },
    causes.join('\n'),
  );
  const attributes = { name, classname: `${row.suite}.${column}`, time: secondsOf([[row, column, outcome]]) };
  return element('testcase', attributes, verdict === 'pass' ? [] : [problem]);
}

function sumsOf(cells: readonly Cell[]): Record<string, string> {
  const count = (...verdicts: string[]): string =>
    String(cells.filter(([, , { verdict }]) => verdicts.includes(verdict)).length);
  return {
    tests: String(cells.length),
    failures: count('fail'),
    errors: count('died', 'error'),
    time: secondsOf(cells),
  };
}

function secondsOf(cells: readonly Cell[]): string {
  return (cells.reduce((sum, [, , { metrics }]) => sum + Number(metrics.ms ?? 0), 0) / 1000).toFixed(3);
}
