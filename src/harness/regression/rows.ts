/** From the cases of suites, through the pool, to rows. */
import { showDiagnostic } from '../../formats/diagnostics.ts';
import { Death, type Pool } from '../pool/pool.ts';
import { type Evidence, type Outcome, PARSE, ROUND_TRIP, type Row, type SuiteLayout, titleOf } from '../results.ts';
import type { Numbered } from '../shards/stamp.ts';
import { type Case, casesOf, firstCases, type Suite } from '../suites.ts';
import type { JudgeSettings, JudgeTask } from './judge.ts';

export interface SuiteCase {
  readonly suite: Suite;
  readonly testCase: Case;
}

export interface Columns {
  readonly builders: readonly string[];
  readonly roundTrip?: boolean;
}

/** Many wait at a time, so none holds on to its parsed input. */
interface Cell {
  readonly task: JudgeTask;
  /** The row that it is the last of. */
  readonly ends: Numbered<Omit<Row, 'outcomes'>> | undefined;
}

const WIDEST = 48;

/** The cases whose name, phenomenon or sentence has `filter` in it, as text or as a regular expression. */
export async function* chosenCases(
  suites: readonly Suite[],
  { filter, maxFileSize }: { readonly filter?: string; readonly maxFileSize?: number },
): AsyncGenerator<SuiteCase> {
  const matches = filter === undefined ? undefined : matcher(filter);
  for (const suite of suites) {
    for await (const testCase of casesOf(suite, maxFileSize)) {
      const texts = 'sentence' in testCase ? [testCase.phenomenon, testCase.sentence] : [];
      if (!matches || [testCase.name, ...texts].some(matches)) yield { suite, testCase };
    }
  }
}

function matcher(filter: string): (text: string) => boolean {
  try {
    const pattern = new RegExp(filter);
    return (text) => text.includes(filter) || pattern.test(text);
  } catch {
    return (text) => text.includes(filter);
  }
}

export function layoutOf(suite: Suite, columns: Columns): SuiteLayout {
  const rows = firstCases(suite).map((testCase) => headOf({ suite, testCase }));
  const widest = (texts: string[]): number =>
    Math.min(
      WIDEST,
      texts.reduce((most, { length }) => Math.max(most, length), 0),
    );
  const widths = [
    widest(['test', ...rows.map(titleOf)]),
    widest(['expected', ...rows.map((row) => row.expected)]),
  ] as const;
  return { label: suite.label, columns: columnsFor(suite, columns), widths };
}

function columnsFor({ kind }: Suite, { builders, roundTrip }: Columns): string[] {
  return [...(kind === 'inputs' ? builders : [PARSE]), ...(roundTrip ? [ROUND_TRIP] : [])];
}

/** Each cell is a task of its own, so that one builder's death leaves the others their results. */
export async function* judgeAll(
  pool: Pool,
  cases: AsyncIterable<Numbered<SuiteCase>>,
  columns: Columns,
  settings: JudgeSettings,
): AsyncGenerator<Numbered<Row>> {
  async function* cells(): AsyncGenerator<Cell> {
    for await (const { case: place, total, value } of cases) {
      const names = columnsFor(value.suite, columns);
      for (const column of names) {
        const ends = column === names.at(-1) ? { case: place, total, value: headOf(value) } : undefined;
        yield { task: taskOf(value.testCase, column), ends };
      }
    }
  }
  const judged = pool.map({
    job: 'judge',
    settings,
    items: cells(),
    taskOf: ({ task }) => task,
    weigh: ({ outcome }) => outcome?.outputs?.length ?? 0,
  });
  let outcomes: Record<string, Outcome> = {};
  let evidence: Evidence | undefined;
  for await (const [{ task, ends }, result] of judged) {
    const outcome = result instanceof Death ? outcomeOfDeath(result) : result.outcome;
    if (outcome) outcomes[task.column] = outcome;
    if (!(result instanceof Death)) evidence ??= result.evidence;
    if (!ends) continue;
    yield { ...ends, value: Object.assign(ends.value, { outcomes, evidence }) };
    [outcomes, evidence] = [{}, undefined];
  }
}

export function outcomeOfDeath({ isLimit, message }: Death): Outcome {
  return { verdict: isLimit ? 'died' : 'error', notes: [message], metrics: {} };
}

function taskOf(testCase: Case, column: string): JudgeTask {
  if ('error' in testCase) return { column, text: '', error: showDiagnostic(testCase.error) };
  if ('sentence' in testCase) return { column, text: testCase.sentence, grammatical: testCase.grammatical };
  const { text, expected, forbidden, first, expect } = testCase;
  return { column, text, wanted: { expected, forbidden, first, expect } };
}

export function headOf({ suite: { label: suite, kind }, testCase }: SuiteCase): Omit<Row, 'outcomes'> {
  const { name } = testCase;
  if ('error' in testCase) return { suite, name, line: testCase.error.place?.line ?? 1, kind, text: '', expected: '' };
  if ('sentence' in testCase) {
    const { sentence: text, grammatical, phenomenon, line } = testCase;
    return { suite, name, line, kind, text, expected: grammatical ? text : `*${text}`, grammatical, phenomenon };
  }
  const { expected, expect, first = expected[0], text, place } = testCase;
  const more = expected.length > 1 ? ` (+${expected.length - 1})` : '';
  const asked = first === undefined ? (expect ? '(no result)' : '(any result)') : first + more;
  return { suite, name, line: place.line, kind, text, expected: asked };
}
