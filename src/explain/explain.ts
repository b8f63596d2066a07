/** Follows an input through the realiser. It reads what a `Run` keeps anyway, so the engines trace nothing. */
import { showInput } from '../formats/geni/show.ts';
import { type RealiseOptions, type Semantics, toInput } from '../realise/options.ts';
import { realisationOf } from '../realise/realise.ts';
import { Run } from '../realise/run.ts';
import type { Grammar } from '../tag/grammar.ts';
import { LimitError } from '../tag/limits.ts';
import type { Input } from '../tag/semantics.ts';
import type { Explanation } from './explanation.ts';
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
  const run = new Run(grammar, input, { ...options, maxResults: options.maxResults ?? LISTED });
  const outcome: Outcome = {};
  try {
    const realisation = realisationOf(run.complete());
    outcome.derivations = String(realisation.derivations);
    outcome.sentences = [...realisation];
    if (realisation.derivations === 0n) Object.assign(outcome, { status: 'none', why: realisation.whyNone() });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    Object.assign(outcome, { status: 'limit', message: error.message });
  }
  return { status: 'ok', input: showInput(input), ...stagesOf(run), sentences: [], ...outcome, warnings: run.warnings };
}
