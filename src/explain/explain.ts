/** Follows an input through the realiser. It reads what a `Run` keeps anyway, so the engines trace nothing. */
import { showInput } from '../formats/geni/show.ts';
import { type RealiseOptions, type Semantics, toInput } from '../realise/options.ts';
import { realisationOf } from '../realise/realise.ts';
import { Run } from '../realise/run.ts';
import type { Grammar } from '../tag/grammar.ts';
import { LimitError } from '../tag/limits.ts';
import type { Input } from '../tag/semantics.ts';
import { attemptOf, CUT_SHORT, findNearest } from './attempt.ts';
import { allCandidates } from './candidates.ts';
import { emptySites } from './empty-sites.ts';
import type { Attempt, Explanation } from './explanation.ts';
import { answerFor } from './sentence.ts';
import { stagesOf } from './stages.ts';

export type * from './explanation.ts';

export interface ExplainOptions extends RealiseOptions {
  /** Asks why this sentence is produced, or why it is not. */
  readonly sentence?: string;
}

/** Sentences, and derivations of one sentence, that are listed unless `maxResults` says otherwise. */
const LISTED = 5;

type Outcome = { -readonly [Key in keyof Explanation]?: Explanation[Key] };

/**
 * Says what each stage did with the input, and why a result is missing. A limit is reported in the answer.
 * @throws GeniError if the input or an option is malformed.
 */
export function explain(grammar: Grammar, semantics: Semantics, options: ExplainOptions = {}): Explanation {
  return explainInput(grammar, toInput(semantics), options);
}

/** @internal */
export function explainInput(grammar: Grammar, input: Input, options: ExplainOptions): Explanation {
  const run = new Run(grammar, input, { ...options, maxResults: options.maxResults ?? LISTED }, true);
  const outcome: Outcome = {};
  const withinLimits = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      outcome.message ??= error.message;
    }
  };
  withinLimits(() => realiseInto(outcome, run));

  const { sentence, maxResults = LISTED } = options;
  // A sentence guides its own search, so it may have an answer though the whole chart was too large.
  if (sentence !== undefined && run.filter)
    withinLimits(() => (outcome.sentence = answerFor(run, sentence, maxResults)));
  else if (run.derivations === 0n) withinLimits(() => (outcome.attempt = nearestAttempt(run)));

  const found =
    sentence !== undefined ? outcome.sentence?.produced : outcome.derivations && outcome.derivations !== '0';
  const status = found === undefined ? 'limit' : found ? 'ok' : 'none';
  return { status, input: showInput(input), ...stagesOf(run), sentences: [], ...outcome, warnings: run.warnings };
}

function realiseInto(outcome: Outcome, run: Run): void {
  const realisation = realisationOf(run.complete());
  outcome.derivations = String(realisation.derivations);
  outcome.sentences = [...realisation];
  if (realisation.derivations === 0n) outcome.why = realisation.whyNone();
}

/** For an input without a result. */
function nearestAttempt(run: Run): Attempt | undefined {
  const candidates = allCandidates(run);
  if (run.selection.width === 0 || run.uncovered(candidates).length > 0) return undefined;
  const { wholes, cutShort } = findNearest(run, candidates);
  if (wholes.length > 0) return attemptOf(run, wholes);
  const faults = [...emptySites(run, run.selection.trees), ...(cutShort ? [CUT_SHORT] : [])];
  return faults.length > 0 ? { faults } : undefined;
}
