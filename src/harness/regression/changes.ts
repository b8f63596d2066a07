/** What differs between a baseline and a run. */
import { atMost, ROUND_TRIP, type Verdict, VERDICT_LABELS } from '../results.ts';
import { keyed, type SavedCase } from './baseline.ts';

export interface Change {
  readonly suite: string;
  readonly name: string;
  readonly kind: 'added' | 'removed' | 'changed';
  readonly verdicts: readonly Step<Verdict>[];
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  /** Large changes in chart size. */
  readonly work: readonly Step<number>[];
}

interface Step<T> {
  readonly column: string;
  readonly before?: T;
  readonly after: T;
}

/** Work has changed much when it is this many times larger or smaller, and by this many items. */
const LARGE_FACTOR = 1.5;
const LARGE_DIFFERENCE = 50;

/** A run that is not `whole` says nothing on the cases that it lacks. */
export function findChanges(baseline: readonly SavedCase[], run: readonly SavedCase[], whole: boolean): Change[] {
  const bySuite = [baseline, run].some((cases) => cases.some(({ suite }) => suite !== cases[0]!.suite));
  const [before, after] = [keyed(baseline, bySuite), keyed(run, bySuite)];
  const changes = [...after].flatMap(([key, now]) => compare(before.get(key), now) ?? []);
  for (const [key, { suite, name }] of whole ? before : [])
    if (!after.has(key)) changes.push({ suite, name, kind: 'removed', verdicts: [], gained: [], lost: [], work: [] });
  return changes;
}

/** The cases of a partial run take their places in the baseline, and the others stay. */
export function updated(baseline: readonly SavedCase[], run: readonly SavedCase[]): SavedCase[] {
  return [...new Map([...keyed(baseline, true), ...keyed(run, true)]).values()];
}

function compare(old: SavedCase | undefined, now: SavedCase): Change | undefined {
  const [gained, lost] = [new Set<string>(), new Set<string>()];
  const verdicts: Step<Verdict>[] = [];
  const work: Step<number>[] = [];
  for (const [column, { verdict, chartSize, outputs = now.outputs }] of Object.entries(now.columns)) {
    const was = old?.columns[column];
    // Builders agree, so one that the baseline lacks is held to what another did.
    const peer = was ?? (column === ROUND_TRIP ? undefined : Object.values(old?.columns ?? {})[0]);
    if (verdict !== (peer?.verdict ?? 'pass')) verdicts.push({ column, before: peer?.verdict, after: verdict });
    if (chartSize === undefined) continue;
    if (was?.chartSize !== undefined && isLarge(was.chartSize, chartSize))
      work.push({ column, before: was.chartSize, after: chartSize });
    const earlier = was?.outputs ?? old?.outputs;
    if (!earlier || !outputs) continue;
    for (const each of without(outputs, earlier)) gained.add(each);
    for (const each of without(earlier, outputs)) lost.add(each);
  }
  if (old && gained.size + lost.size + verdicts.length + work.length === 0) return undefined;
  const { suite, name } = now;
  return { suite, name, kind: old ? 'changed' : 'added', verdicts, gained: [...gained], lost: [...lost], work };
}

function without(these: readonly string[], those: readonly string[]): string[] {
  const known = new Set(those);
  return these.filter((each) => !known.has(each));
}

function isLarge(a: number, b: number): boolean {
  return Math.abs(a - b) >= LARGE_DIFFERENCE && Math.max(a, b) >= LARGE_FACTOR * Math.min(a, b);
}

/** How a change counts for the exit status. More or less work, or a case more or less, is no failure. */
export function verdictsOfChange({ verdicts, gained, lost }: Change): Verdict[] {
  return gained.length + lost.length + verdicts.length > 0 ? ['fail', ...verdicts.map(({ after }) => after)] : [];
}

export function describeChange({ kind, verdicts, gained, lost, work }: Change, most: number): string[] {
  return [
    ...(kind === 'changed' ? [] : [kind === 'added' ? 'a new case' : 'no longer in the suite']),
    ...verdicts.map(
      ({ column, before, after }) =>
        `${column}: ${before ? `${VERDICT_LABELS[before]} → ` : ''}${VERDICT_LABELS[after]}`,
    ),
    ...atMost(gained, most).map((each) => `+ ${each}`),
    ...atMost(lost, most).map((each) => `- ${each}`),
    ...work.map(({ column, before, after }) => `${column}: chart size ${before} → ${after}`),
  ];
}

export function summariseChanges(changes: readonly Change[]): string {
  if (changes.length === 0) return 'Nothing has changed';
  const sum = (list: 'gained' | 'lost'): number => changes.reduce((total, change) => total + change[list].length, 0);
  const cases = changes.length === 1 ? '1 case has' : `${changes.length} cases have`;
  return `${cases} changed, with ${sum('gained')} gained and ${sum('lost')} lost`;
}
