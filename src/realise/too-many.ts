import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import type { Run } from './run.ts';
import { sampledResults } from './sentences.ts';

/** So many come first, for a reader who wants no more, as `head` does. */
const BEFORE_ASKING = 1000;
const FEW_REPEATS = 4;
/** With this many derivations for each sentence allowed, drawing without replacement makes no difference. */
const DERIVATIONS_PER_SENTENCE = 100;

/** For a reader who wants every sentence: ends early if there are sure to be more than may be listed. */
export function unlessTooMany<T>(run: Run, results: Iterable<T>): Iterable<T> {
  const { maxListed = DEFAULT_LIMITS.maxListed } = run.options;
  return Number(run.derivations) < DERIVATIONS_PER_SENTENCE * maxListed ? results : asking(run, results, maxListed);
}

function* asking<T>(run: Run, results: Iterable<T>, maxListed: number): Generator<T> {
  let count = 0;
  for (const result of results) {
    if (count++ === BEFORE_ASKING && hasMoreSentences(run, maxListed)) {
      throw new LimitError(`there are far more than ${maxListed} sentences to list (--max-listed)`);
    }
    yield result;
  }
}

/**
 * The birthday test. If there are at most `most` sentences, 8√most random derivations repeat one about 32 times or
 * more, so the odds of fewer than four repeats are below one in a billion.
 */
function hasMoreSentences(run: Run, most: number): boolean {
  const seen = new Set<string>();
  let repeats = 0;
  for (const { sentence } of sampledResults(run, '')) {
    if (seen.size === seen.add(sentence).size && ++repeats === FEW_REPEATS) return false;
    if (seen.size > 8 * Math.sqrt(most)) return true;
  }
  return false;
}
