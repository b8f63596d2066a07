/** A progress bar on standard error that makes way for the lines printed above it. */
import { flush } from './output.ts';

export interface ProgressBar {
  /** Takes the bar away until the next `update`. */
  hide(): void;
  update(done: number): void;
}

const REDRAW_AFTER_MS = 50;

/** Undefined unless standard error is a terminal. Only then are the cases counted, which reads them once more. */
export async function caseProgress(cases: () => AsyncIterable<unknown>): Promise<ProgressBar | undefined> {
  if (!process.stderr.isTTY) return undefined;
  let total = 0;
  for (const each = cases()[Symbol.asyncIterator](); !(await each.next()).done;) total++;
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const options = { format: '{bar} {value}/{total}', clearOnComplete: true, linewrap: true, gracefulExit: false };
  const bar = new SingleBar(options, Presets.shades_classic);
  let timer: NodeJS.Timeout | undefined;
  let latest = 0;
  const show = (): void => {
    timer = undefined;
    flush();
    bar.start(total, latest);
  };
  show();
  return {
    hide() {
      clearTimeout(timer);
      timer = undefined;
      if (bar.isActive) bar.stop();
    },
    update(done) {
      latest = done;
      if (bar.isActive) bar.update(done);
      else timer ??= setTimeout(show, REDRAW_AFTER_MS);
    },
  };
}
