import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import type { Run } from './run.ts';
import { sampledResults } from './sentences.ts';

/** So many come first, for a reader who wants no more, as `head` does. */
const BEFORE_ASKING = 1000;
const FEW_REPEATS = 4;

/** For a reader who wants every sentence: ends early if there are sure to be more than may be listed. */
export function* unlessTooMany<T>(run: Run, results: Iterable<T>): Generator<T> {
  const { maxListed = DEFAULT_LIMITS.maxListed } = run.options;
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
 * more, so the odds of fewer than four repeats are below one in a billion. It asks only where derivations are so
 * many that drawing without replacement makes no difference.
 */
function hasMoreSentences(run: Run, most: number): boolean {
  if (Number(run.derivations) < 100 * most) return false;
  const seen = new Set<string>();
  let repeats = 0;
  for (const { sentence } of sampledResults(run, '')) {
    if (seen.size === seen.add(sentence).size && ++repeats === FEW_REPEATS) return false;
    if (seen.size > 8 * Math.sqrt(most)) return true;
  }
  return false;
}
