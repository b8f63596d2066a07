/** A baseline: all the outputs of a run, sorted and one a line, with nothing that varies between two equal runs. */
import { posix } from 'node:path';
import type { GeniError, Source } from '../../formats/diagnostics.ts';
import { isRecord, isStrings, jsonError, readJson } from '../../formats/json.ts';
import { readChunks } from '../../load/files.ts';
import { type Row, type Verdict, VERDICTS } from '../results.ts';

const FORMAT = 'geni-baseline';
const VERSION = 1;

export interface SavedCase {
  readonly suite: string;
  /** The name, or else the sentence or the input, so that it survives edits elsewhere in the suite. */
  readonly name: string;
  readonly columns: Readonly<Record<string, SavedOutcome>>;
  /** Absent if no column finished. */
  readonly outputs?: readonly string[];
}

export interface SavedOutcome {
  readonly verdict: Verdict;
  readonly chartSize?: number;
  /** Only if they are not the case's. */
  readonly outputs?: readonly string[];
}

export function toSaved({ suite, name, text, outcomes }: Row): SavedCase {
  let shared: string[] | undefined;
  const columns = Object.entries(outcomes).map(([column, { verdict, outputs, metrics }]): [string, SavedOutcome] => {
    const sorted = outputs?.toSorted();
    shared ??= sorted;
    const differs = sorted && (sorted.length !== shared!.length || sorted.some((each, i) => each !== shared![i]));
    // Work that a limit stopped got as far as the clock let it.
    const chartSize = sorted && (metrics.chartSize as number);
    return [column, { verdict, chartSize, outputs: differs ? sorted : undefined }];
  });
  return { suite, name: name || text.replace(/\s+/g, ' '), columns: Object.fromEntries(columns), outputs: shared };
}

/** Cases by a key that is the same in another run. A suite may have moved, and one that is alone may be renamed. */
export function keyed(cases: readonly SavedCase[], bySuite: boolean): Map<string, SavedCase> {
  const seen = new Map<string, number>();
  return new Map(
    cases.map((each) => {
      const key = `${bySuite ? posix.basename(each.suite) : ''}\n${each.name}`;
      return [`${key}\n${seen.set(key, (seen.get(key) ?? 0) + 1).get(key)}`, each];
    }),
  );
}

export function writeBaseline(cases: readonly SavedCase[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, cases }, undefined, 1)}\n`;
}

export async function readBaseline(path: string): Promise<SavedCase[]> {
  const chunks: Buffer[] = [];
  // Not `readSource`, which would tidy the spaces within sentences.
  for await (const chunk of readChunks(path)) chunks.push(chunk);
  const source = { name: path, text: new TextDecoder().decode(Buffer.concat(chunks)) };
  const data = readJson(source);
  if (!isRecord(data) || data.format !== FORMAT)
    throw jsonError(source, undefined, 'this is not a baseline; geni test --save makes one');
  if (typeof data.version === 'number' && data.version > VERSION)
    throw jsonError(source, 'version', `this baseline has version ${data.version}, which needs a newer geni`);
  if (data.version !== VERSION) throw damaged(source, 'version', `"version" must be ${VERSION}`);
  if (!Array.isArray(data.cases)) throw damaged(source, 'cases', '"cases" must be a list');
  data.cases.forEach((each: unknown, i) => {
    const cause = faultOf(each);
    if (cause) throw damaged(source, isRecord(each) ? each.name : each, `case ${i + 1} ${cause}`);
  });
  return data.cases as SavedCase[];
}

function faultOf(saved: unknown): string | undefined {
  if (!isRecord(saved) || typeof saved.suite !== 'string' || typeof saved.name !== 'string')
    return 'needs a "suite" and a "name"';
  const outcomes = isRecord(saved.columns) ? Object.values(saved.columns) : [undefined];
  if (!outcomes.every((each) => isRecord(each) && VERDICTS.includes(each.verdict as Verdict)))
    return `needs "columns", each with a "verdict" out of ${VERDICTS.join(', ')}`;
  const lists = [saved, ...(outcomes as Record<string, unknown>[])].map(({ outputs }) => outputs ?? []);
  return lists.every(isStrings) ? undefined : 'has "outputs" that are not a list of strings';
}

function damaged(source: Source, near: unknown, cause: string): GeniError {
  return jsonError(source, near, `this baseline is damaged: ${cause}`);
}
