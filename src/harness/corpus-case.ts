/** One case of `geni realise --jobs`, in a worker. */
import { type BrokenCase, readInput } from '../formats/geni/read-suite.ts';
import type { Grammar } from '../tag/grammar.ts';
import { type CaseSettings, realiseCase } from './realise-case.ts';
import type { RealiseRecord } from './records.ts';

/** An input travels as text, since reading it again costs less than copying its objects. */
export type CorpusTask = { readonly name: string; readonly text: string } | BrokenCase;

/** With `json` the record keeps only what goes to standard error, and the main thread has little left to do. */
export interface CorpusResult {
  readonly record: RealiseRecord;
  readonly json?: string;
  readonly size: number;
}

export async function corpusCase(
  grammar: Grammar,
  task: CorpusTask,
  settings: CaseSettings & { readonly json?: boolean; readonly stats?: boolean },
): Promise<CorpusResult> {
  const testCase = 'error' in task ? task : { name: task.name, input: readInput({ name: task.name, text: task.text }) };
  if (!settings.json) {
    const results: NonNullable<RealiseRecord['results']> = [];
    const record = await realiseCase(grammar, testCase, settings, { onResult: (result) => results.push(result) });
    return { record: Object.assign(record, { results }), size: results.length };
  }
  const record = await realiseCase(grammar, testCase, settings);
  const { name, status, derivations, why, message, warnings, stats } = record;
  const brief = { name, status, derivations, why, message, warnings, stats: settings.stats ? stats : { ms: stats.ms } };
  return { record: brief, json: JSON.stringify(record), size: record.sentences?.length ?? 0 };
}
