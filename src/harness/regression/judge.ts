/** One cell of the table: does the work for a case in one column, and holds the result to what the suite asks. */
import { normaliseText } from '../../formats/decode.ts';
import { readInput, type TestCase } from '../../formats/geni/read-suite.ts';
import type { ParseRun } from '../../parse/run.ts';
import type { BuilderName, RealiseOptions } from '../../realise/options.ts';
import type { Run } from '../../realise/run.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { metricsOf } from '../metrics.ts';
import { parseCase } from '../parse-case.ts';
import { realiseCase } from '../realise-case.ts';
import type { RealiseRecord } from '../records.ts';
import { atMost, type Evidence, type Outcome, ROUND_TRIP, SAMPLE_SIZE } from '../results.ts';
import { evidenceOf } from './evidence.ts';
import { inputRoundTrip, sentenceRoundTrip } from './round-trip.ts';
import { stoppedOutcome } from './stopped.ts';

type Wanted = Pick<TestCase, 'expected' | 'forbidden' | 'first' | 'expect'>;

export type JudgeTask = { readonly column: string; readonly text: string } & (
  { readonly wanted: Wanted } | { readonly grammatical: boolean } | { readonly error: string }
);

export interface JudgeSettings {
  readonly engine: RealiseOptions;
  /** Keeps every output. */
  readonly keepAll: boolean;
  /** Keeps what a report and error mining need: a sample of the outputs, and what the case drew on. */
  readonly keepEvidence: boolean;
}

export interface Judgement {
  readonly outcome?: Outcome;
  readonly evidence?: Evidence;
}

const MOST_UNEXPECTED = 1000;
const MOST_IN_A_NOTE = 3;

export async function judgeCase(grammar: Grammar, task: JudgeTask, settings: JudgeSettings): Promise<Judgement> {
  const { column, text } = task;
  const { engine } = settings;
  if ('error' in task) return { outcome: { verdict: 'error', notes: [task.error], metrics: {} } };
  if ('grammatical' in task) {
    if (column !== ROUND_TRIP) return judgeSentence(grammar, text, task.grammatical, settings);
    return { outcome: task.grammatical ? sentenceRoundTrip(grammar, text, engine) : undefined };
  }
  const input = readInput({ name: '<input>', text });
  if (column === ROUND_TRIP) return { outcome: inputRoundTrip(grammar, input, engine) };

  let run: Run | undefined;
  const options = { ...engine, builder: column as BuilderName };
  const record = await realiseCase(grammar, { name: '', input }, options, { onRun: (done) => (run = done) });
  const { status, sentences = [], derivations, stats, warnings } = record;
  const finished = status === 'ok' || status === 'none';
  const outcome: Outcome = {
    ...(finished ? { ...compare(record, task.wanted), outputs: kept(sentences, settings) } : stoppedOutcome(record)),
    ...(warnings.length > 0 && { warnings }),
    metrics: metricsOf({ derivations, paraphrases: finished ? sentences.length : undefined, ...stats }),
  };
  if (!finished || !settings.keepEvidence) return { outcome };
  return { outcome, evidence: evidenceOf(run!, !!outcome.unexpected && !outcome.missing) };
}

function compare({ sentences = [], why = [] }: RealiseRecord, wanted: Wanted): Omit<Outcome, 'metrics'> {
  const { expected, forbidden, first, expect } = wanted;
  // The suite's text was normalised when it was read, so a no-break space in a sentence must be too.
  const said = expected.length + forbidden.length > 0 ? sentences.map(normaliseText) : sentences;
  const lacking = new Set(expected);
  if (lacking.size > 0) for (const sentence of said) lacking.delete(sentence);
  const listed = new Set(expect ? expected : forbidden);
  const unwanted = (sentence: string): boolean =>
    expect ? !listed.has(sentence) || forbidden.includes(sentence) : listed.has(sentence);
  const unexpected = expect || listed.size > 0 ? sentences.filter((_, i) => unwanted(said[i]!)) : [];

  const notes: string[] = [];
  const mayBeEmpty = expect !== undefined && expected.length === 0;
  if (said.length === 0 && !mayBeEmpty) notes.push(`no result: ${why[0] ?? 'there is no sentence'}`, ...why.slice(1));
  else if (lacking.size > 0 && !expect)
    notes.push(...atMost(sentences, MOST_IN_A_NOTE).map((each) => `produced: ${each}`));
  if (first !== undefined && !lacking.has(first) && said[0] !== first)
    notes.push(`"${first}" should come first, and "${sentences[0]}" does`);
  if (unexpected.length > MOST_UNEXPECTED) notes.push(`${unexpected.length} sentences are unexpected in all`);
  return {
    verdict: lacking.size + unexpected.length + notes.length > 0 ? 'fail' : 'pass',
    ...(lacking.size > 0 && { missing: [...lacking] }),
    ...(unexpected.length > 0 && { unexpected: unexpected.slice(0, MOST_UNEXPECTED) }),
    ...(notes.length > 0 && { notes }),
  };
}

function judgeSentence(grammar: Grammar, sentence: string, grammatical: boolean, settings: JudgeSettings): Judgement {
  let run: ParseRun | undefined;
  const record = parseCase(grammar, sentence, { ...settings.engine, quiet: !grammatical }, (done) => (run = done));
  const { status, readings = [], why = [], derivations, stats, warnings } = record;
  const finished = status === 'ok' || status === 'none';
  const outputs = kept(readings, settings);
  const judged = (): Omit<Outcome, 'metrics'> => {
    if (grammatical === (status === 'ok')) return { verdict: 'pass', outputs };
    if (!grammatical) return { verdict: 'fail', outputs, unexpected: readings.slice(0, SAMPLE_SIZE) };
    return { verdict: 'fail', outputs, notes: [`no parse: ${why[0]}`, ...why.slice(1)] };
  };
  const outcome: Outcome = {
    ...(finished ? judged() : stoppedOutcome(record)),
    ...(warnings.length > 0 && { warnings }),
    metrics: metricsOf({ derivations, readings: finished ? readings.length : undefined, ...stats }),
  };
  if (!finished || !settings.keepEvidence) return { outcome };
  return { outcome, evidence: evidenceOf(run!, !grammatical && status === 'ok') };
}

function kept(outputs: readonly string[], { keepAll, keepEvidence }: JudgeSettings): readonly string[] {
  return keepAll ? outputs : outputs.slice(0, keepEvidence ? SAMPLE_SIZE : 0);
}
