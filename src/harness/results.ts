/** What a run of the harness finds: a row for each case, with an outcome in each column. All of it is plain data. */
import type { Metrics } from './metrics.ts';
import type { SuiteKind } from './suites.ts';

/** From best to worst. `died` is a limit of time, memory or size; `error` is a case that cannot be used. */
export const VERDICTS = ['pass', 'died', 'fail', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];
export const VERDICT_LABELS = { pass: 'pass', fail: 'FAIL', error: 'ERROR', died: 'DIED' } as const;

/** The columns that are not builders. */
export const PARSE = 'parse';
export const ROUND_TRIP = 'round trip';

/** How many of a case's outputs are kept where not all are needed. */
export const SAMPLE_SIZE = 50;

export interface Outcome {
  readonly verdict: Verdict;
  /** Sentences, or readings. Their number is among the metrics, since this may be only a sample. */
  readonly outputs?: readonly string[];
  readonly missing?: readonly string[];
  readonly unexpected?: readonly string[];
  /** Why it did not pass. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
  readonly metrics: Metrics;
}

/** What a case drew on, for error mining. A tree is its place in `About.trees`. */
export interface Evidence {
  readonly predicates?: readonly string[];
  readonly words?: readonly string[];
  readonly entries: readonly string[];
  readonly trees: readonly number[];
  /** The trees in some derivation. */
  readonly used: readonly number[];
}

export interface Row {
  readonly suite: string;
  /** Empty if the case has none. */
  readonly name: string;
  readonly line: number;
  readonly kind: SuiteKind;
  /** The input or the sentence. */
  readonly text: string;
  /** What the suite asks for, in a few words. */
  readonly expected: string;
  readonly grammatical?: boolean;
  readonly phenomenon?: string;
  /** By column. One with nothing to check is absent. */
  readonly outcomes: Readonly<Record<string, Outcome>>;
  readonly evidence?: Evidence;
}

/** What is known of a run before its first row. */
export interface About {
  readonly grammar: string;
  readonly trees: readonly string[];
  readonly suites: readonly SuiteLayout[];
  /** `--filter` may have left cases out. */
  readonly filtered: boolean;
}

export interface SuiteLayout {
  readonly label: string;
  readonly columns: readonly string[];
  /** Of the names, and of what is expected. */
  readonly widths: readonly [number, number];
}

export function columnsOf({ suites }: About): string[] {
  const columns = [...new Set(suites.flatMap((suite) => suite.columns))];
  return columns.sort((a, b) => Number(a === ROUND_TRIP) - Number(b === ROUND_TRIP));
}

export function verdictOf({ outcomes }: Pick<Row, 'outcomes'>): Verdict {
  return VERDICTS[Math.max(0, ...Object.values(outcomes).map(({ verdict }) => VERDICTS.indexOf(verdict)))]!;
}

export function titleOf({ name, line }: Pick<Row, 'name' | 'line'>): string {
  return name || `line ${line}`;
}

/** Why an outcome did not pass, a line for each cause. */
export function causesOf({ missing = [], unexpected = [], notes = [] }: Outcome, most = Infinity): string[] {
  return [
    ...atMost(missing, most).map((line) => `missing: ${line}`),
    ...atMost(unexpected, most).map((line) => `unexpected: ${line}`),
    ...notes,
  ];
}

export function atMost(lines: readonly string[], most: number, total = lines.length): readonly string[] {
  const shown = lines.slice(0, most);
  return total > shown.length ? [...shown, `… and ${total - shown.length} more`] : shown;
}
