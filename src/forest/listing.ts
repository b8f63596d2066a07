import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import type { Stopwatch } from '../tag/stopwatch.ts';

interface Listing {
  readonly stopwatch: Stopwatch;
  readonly options: { readonly maxListed?: number };
  readonly derivations: bigint | 'infinite' | undefined;
}

/** The first `most` results, on the run's clock. Without a number, the limit on listing applies. */
export function* listed<T>(run: Listing, results: Iterator<T>, most: number | undefined): Generator<T> {
  const { maxListed = DEFAULT_LIMITS.maxListed } = run.options;
  const next = (): IteratorResult<T> => results.next();
  for (let count = 0; count < (most ?? Infinity); count++) {
    let step: IteratorResult<T>;
    try {
      step = run.stopwatch.time('list', next);
      if (step.done) return;
      if (most === undefined && count >= maxListed)
        throw new LimitError(`there are more than ${maxListed} results to list (--max-listed)`);
    } catch (error) {
      if (!(error instanceof LimitError) || most !== undefined) throw error;
      throw new LimitError(
        `${error.message}. There are ${run.derivations} derivations: take the first few results with --max-results 10, or just --count them`,
      );
    }
    yield step.value;
  }
}
