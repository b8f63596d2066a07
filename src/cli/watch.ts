import { GeniError } from '../formats/diagnostics.ts';
import { FileWatch } from '../load/watch.ts';
import { LimitError } from '../tag/limits.ts';
import { tell } from './output.ts';

/** `--watch`: does the work again whenever a file that it named changes. A fault is shown, and does not end it. */
export async function repeatOnChange(work: (watch: FileWatch) => Promise<void>): Promise<never> {
  for (let known: string[] = []; ;) {
    const watch = new FileWatch();
    // Work that fails early may not get to name the file that will mend it.
    watch.add(...known);
    try {
      await work(watch);
    } catch (error) {
      if (!(error instanceof GeniError || error instanceof LimitError)) throw error;
      if (error instanceof GeniError && error.diagnostic.place) watch.add(error.diagnostic.place.file);
      tell(`${error instanceof LimitError ? 'limit: ' : ''}${error.message}`);
    }
    tell('Watching for changes; Ctrl-C stops.');
    await watch.untilChanged();
    known = watch.paths;
  }
}
