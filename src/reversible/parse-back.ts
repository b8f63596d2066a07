/** Parsing the realiser's own sentences, to see what else they mean. */
import type { ParseOptions } from '../parse/options.ts';
import { distinctMeanings, readingOf } from '../parse/readings.ts';
import { ParseRun } from '../parse/run.ts';
import { type RealiseOptions, type Semantics, toInput } from '../realise/options.ts';
import { Run } from '../realise/run.ts';
import { distinctResults, type Paraphrase } from '../realise/sentences.ts';
import { listed } from '../forest/listing.ts';
import type { Grammar } from '../tag/grammar.ts';
import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import type { Input } from '../tag/semantics.ts';
import { subsumesInput } from './subsumes.ts';

/** A paraphrase, with what the parser makes of it. */
export interface ParsedBack extends Paraphrase {
  /** False if the parser cannot find the input in it, which shows a grammar that is not reversible. */
  readonly meansInput: boolean;
  /** Its meanings besides the input: the first hundred. */
  readonly otherReadings: readonly string[];
}

const MOST_OTHER_READINGS = 100;

/** Whether one of the sentence's readings subsumes the input. @internal */
export function parsesBack(grammar: Grammar, input: Input, sentence: string, options: ParseOptions = {}): boolean {
  const run = new ParseRun(grammar, sentence, options).complete();
  const subsumes = subsumesInput(run, input);
  for (const [meaning] of listed(run, distinctMeanings(run), undefined)) if (subsumes(meaning)) return true;
  return false;
}

/** Parses each result when it is asked for, within the time that the realiser has left. @internal */
export function* parseBack(run: Run, results: Iterable<Paraphrase>): Generator<ParsedBack> {
  const { maxListed = DEFAULT_LIMITS.maxListed } = run.options;
  let parsed = 0;
  for (const result of results) {
    if (++parsed > maxListed) throw new LimitError(`${maxListed} sentences were parsed back (--max-listed)`);
    const parse = new ParseRun(run.grammar, result.sentence, run.options, run.deadline).complete();
    const subsumes = subsumesInput(parse, run.input);
    const otherReadings: string[] = [];
    let meansInput = false;
    for (const [meaning, derivation] of distinctMeanings(parse)) {
      if (subsumes(meaning)) meansInput = true;
      else if (otherReadings.length < MOST_OTHER_READINGS)
        otherReadings.push(readingOf(derivation, parse.root, parse.compiler.symbols).semantics);
      if (meansInput && otherReadings.length === MOST_OTHER_READINGS) break;
    }
    yield { sentence: result.sentence, rank: result.rank, meansInput, otherReadings, analyse: () => result.analyse() };
  }
}

/** Those with no other reading, as they come. If there is none, those with the fewest, after a warning. @internal */
export function* leastAmbiguous(results: Iterable<ParsedBack>, warn: (warning: string) => void): Generator<ParsedBack> {
  let fewest = Infinity;
  let fallback: ParsedBack[] = [];
  for (const result of results) {
    const others = result.meansInput ? result.otherReadings.length : Infinity;
    if (others < fewest) [fewest, fallback] = [others, []];
    if (others === 0) yield result;
    else if (others === fewest) fallback.push(result);
  }
  if (fallback.length === 0) return;
  const number = fewest === MOST_OTHER_READINGS ? `${fewest} or more` : fewest;
  if (fewest === Infinity) warn('no paraphrase parses back to the input, so none is known to be unambiguous');
  else warn(`every paraphrase is ambiguous; these have the fewest other readings (${number})`);
  yield* fallback;
}

/**
 * The paraphrases whose only meaning is the input, best first, lazily. If there is none it gives the least
 * ambiguous, whose `otherReadings` then say so.
 */
export function realiseUnambiguously(
  grammar: Grammar,
  semantics: Semantics,
  options: RealiseOptions = {},
): Iterable<ParsedBack> {
  const run = new Run(grammar, toInput(semantics), options).complete();
  const clear = (): Iterator<ParsedBack> => leastAmbiguous(parseBack(run, distinctResults(run)), () => undefined);
  return { [Symbol.iterator]: () => listed(run, clear(), options.maxResults) };
}
