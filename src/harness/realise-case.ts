/** One case, from its input to its record, whatever becomes of it. */
import { lemmasOf } from '../forest/analysis.ts';
import { listed } from '../forest/listing.ts';
import { showDiagnostic } from '../formats/diagnostics.ts';
import type { BrokenCase, TestCase } from '../formats/geni/read-suite.ts';
import { showInput, showWord } from '../formats/geni/show.ts';
import type { RealiseOptions } from '../realise/options.ts';
import { type Realisation, realisationOf } from '../realise/realise.ts';
import { Run } from '../realise/run.ts';
import { distinctResults, everyResult, type Paraphrase } from '../realise/sentences.ts';
import { unlessTooMany } from '../realise/too-many.ts';
import type { Grammar } from '../tag/grammar.ts';
import { causesWithinLimits, KEPT_AT_A_LIMIT, type RealiseRecord, type Shown, stoppedBy } from './records.ts';

export const SHOWABLE = ['rank', 'semantics', 'derivation', 'tree', 'ambiguity'] as const;

export interface CaseSettings extends RealiseOptions {
  readonly count?: boolean;
  readonly partial?: boolean;
  readonly unambiguous?: boolean;
  readonly everyDerivation?: boolean;
  readonly sample?: number;
  readonly seed?: string;
  readonly show?: readonly (typeof SHOWABLE)[number][];
  readonly lemmas?: boolean;
  readonly morphcmd?: string;
}

export interface CaseHooks {
  /** Takes each result as it comes; the record then lists none. */
  onResult?(result: Shown): void;
  /** Sees the run when it is over, or stopped. */
  onRun?(run: Run): void;
}

/** A result that may have been parsed back. */
type Result = Paraphrase & { readonly otherReadings?: readonly string[] };

export async function realiseCase(
  grammar: Grammar,
  testCase: Pick<TestCase, 'name' | 'input'> | BrokenCase,
  settings: CaseSettings,
  hooks: CaseHooks = {},
): Promise<RealiseRecord> {
  const { name } = testCase;
  const sentences = settings.count ? undefined : [];
  if ('error' in testCase)
    return {
      name,
      status: 'error',
      sentences,
      message: showDiagnostic(testCase.error),
      stats: { ms: 0 },
      warnings: [],
    };

  const run = new Run(grammar, testCase.input, settings);
  const record: Omit<RealiseRecord, 'stats' | 'warnings'> = { name, status: 'ok', sentences, derivations: undefined };
  const warnings = new Set<string>();
  let realisation: Realisation | undefined;
  try {
    realisation = realisationOf(run.complete());
    record.derivations = String(realisation.derivations);
    if (realisation.derivations === 0n) {
      record.status = 'none';
      if (settings.partial) record.fragments = realisation.fragments();
      record.why = causesWithinLimits(realisation);
    } else if (!settings.count) {
      if (settings.show?.length && !hooks.onResult) record.results = [];
      for (const result of await resultsOf(run, realisation, settings, warnings)) {
        if (hooks.onResult) hooks.onResult(toShown(result, run, settings));
        else record.sentences!.push(result.sentence);
        record.results?.push(toShown(result, run, settings));
      }
    }
  } catch (error) {
    Object.assign(record, stoppedBy(error));
    for (const list of [record.sentences, record.results]) list?.splice(KEPT_AT_A_LIMIT);
  }
  hooks.onRun?.(run);
  // Node 20 takes microseconds for each field that is added after a spread.
  return Object.assign(record, { stats: run.stats, warnings: [...(realisation ?? run).warnings, ...warnings] });
}

async function resultsOf(
  run: Run,
  realisation: Realisation,
  settings: CaseSettings,
  warnings: Set<string>,
): Promise<Iterable<Result>> {
  const { sample, seed, everyDerivation, lemmas, morphcmd, unambiguous, show, maxResults } = settings;
  const byDerivation = everyDerivation || lemmas || morphcmd !== undefined;
  let results: Iterable<Result> =
    sample !== undefined ? realisation.sample(sample, seed) : byDerivation ? everyResult(run) : distinctResults(run);
  if (sample === undefined && maxResults === undefined) results = unlessTooMany(run, results);
  if (unambiguous || show?.includes('ambiguity')) {
    const { parseBack, leastAmbiguous } = await import('../reversible/parse-back.ts');
    const parsed = parseBack(run, results);
    results = unambiguous ? leastAmbiguous(parsed, (warning) => warnings.add(warning)) : parsed;
  }
  const distinct = (each: Iterable<Result>): Iterable<Result> =>
    everyDerivation || sample !== undefined ? each : withoutRepeats(each);
  const first = (each: Iterable<Result>): Iterable<Result> =>
    listed(run, each[Symbol.iterator](), maxResults ?? sample);
  if (lemmas || morphcmd !== undefined) results = distinct(asLemmas(results));
  if (morphcmd !== undefined) results = distinct(await inflected([...first(results)], settings, warnings));
  return first(results);
}

function reworded(result: Result, sentence: string): Result {
  return { sentence, rank: result.rank, otherReadings: result.otherReadings, analyse: () => result.analyse() };
}

function* asLemmas(results: Iterable<Result>): Generator<Result> {
  for (const result of results) {
    const words = lemmasOf(result.analyse().tree).map((word) => showWord(word.lemma) + word['lemma-features']);
    yield reworded(result, words.join(' '));
  }
}

async function inflected(
  results: readonly Result[],
  { morphcmd, timeout }: CaseSettings,
  warnings: Set<string>,
): Promise<Result[]> {
  const { runMorphCommand } = await import('../load/morph-command.ts');
  const answers = runMorphCommand(
    morphcmd!,
    results.map((result) => lemmasOf(result.analyse().tree)),
    timeout,
  );
  for (const answer of answers) for (const warning of answer.warnings) warnings.add(warning);
  return answers.flatMap(({ realisations }, i) => realisations.map((sentence) => reworded(results[i]!, sentence)));
}

function* withoutRepeats(results: Iterable<Result>): Generator<Result> {
  const seen = new Set<string>();
  for (const result of results) if (seen.size < seen.add(result.sentence).size) yield result;
}

function toShown(result: Result, run: Run, { show }: CaseSettings): Shown {
  if (!show?.length) return { sentence: result.sentence };
  const analysis = show.includes('derivation') || show.includes('tree') ? result.analyse() : undefined;
  return {
    sentence: result.sentence,
    rank: result.rank,
    semantics: show.includes('semantics') ? showInput(run.input) : undefined,
    derivation: show.includes('derivation') ? analysis?.derivation : undefined,
    tree: show.includes('tree') ? analysis?.tree : undefined,
    otherReadings: show.includes('ambiguity') ? result.otherReadings : undefined,
  };
}
