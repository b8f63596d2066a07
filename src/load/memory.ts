/** Ends work with a `LimitError` while there is still heap to report it, where V8 would abort the process. */
import { addGuard, LimitError } from '../tag/limits.ts';

const POLLS_PER_READING = 8;
/** Shares of the heap's limit: past the first, garbage is collected; past the second after that, work stops. */
const SUSPECT = 0.7;
const FULL = 0.6;
/** V8's limit includes the young generation, which cannot hold what lives on. */
const YOUNG_BYTES = 48 * 2 ** 20;

let ownsHeap = false;

/** For a process or a worker that is geni's own, since it has to expose the garbage collector. */
export function guardMemory(): void {
  let polls = 0;
  ownsHeap = true;
  addGuard(() => {
    if (++polls % POLLS_PER_READING !== 0) return;
    // Loaded late: small inputs never get here, and start sooner without it.
    const v8 = process.getBuiltinModule('node:v8');
    const { used_heap_size: used, heap_size_limit: whole } = v8.getHeapStatistics();
    const limit = Math.max(whole - YOUNG_BYTES, whole / 2);
    if (used < SUSPECT * limit) return;
    v8.setFlagsFromString('--expose-gc');
    process.getBuiltinModule('node:vm').runInNewContext('gc()');
    if (v8.getHeapStatistics().used_heap_size < FULL * limit) return;
    throw new LimitError(
      `the work would outgrow the heap of ${Math.round(limit / 2 ** 20)} MB; NODE_OPTIONS=--max-old-space-size=MB raises it`,
    );
  });
}

/**
 * For a long stream. V8 lets the heap grow to four times what is live, and its young generation by slow steps, so memory
 * would seem to grow with the stream. This keeps the first small, and takes the second to its full size in one step.
 */
export function keepHeapLevel(): void {
  tune('--heap-growing-percent=20 --semi-space-growth-factor=16');
}

/** For workers that take every core: threads that would help to collect garbage then only wait for each other. */
export function collectWithoutHelpers(): void {
  tune('--no-parallel-scavenge');
}

function tune(flags: string): void {
  if (ownsHeap) process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
