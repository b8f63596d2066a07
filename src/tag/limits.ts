/** Work was stopped by a limit of time or size. That says nothing on whether a result exists. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** Reading the clock costs more than a step of a hot loop, so it is read once in this many steps. */
const STEPS_PER_READING = 512;

const guards: (() => void)[] = [];

/**
 * Engines are synchronous, and see neither the heap nor a client that has gone. A host that does gives a guard,
 * which runs whenever a deadline is checked, and throws a `LimitError` to stop the work.
 */
export function addGuard(guard: () => void): void {
  guards.push(guard);
}

/** A time limit that the engines poll, since they are synchronous. */
export class Deadline {
  private end: number;
  private pausedAt: number | undefined;
  private steps = 0;

  constructor(private readonly seconds = Infinity) {
    this.end = performance.now() + seconds * 1000;
  }

  /** For hot loops. */
  tick(): void {
    if (++this.steps < STEPS_PER_READING) return;
    this.steps = 0;
    this.check();
  }

  check(): void {
    for (const guard of guards) guard();
    if (this.end !== Infinity && this.pausedAt === undefined && performance.now() > this.end) {
      throw new LimitError(`the time limit of ${this.seconds} s was reached`);
    }
  }

  /** Results are lazy, and the time that their reader takes between them does not count. */
  pause(now = performance.now()): void {
    this.pausedAt ??= now;
  }

  resume(now = performance.now()): void {
    if (this.pausedAt !== undefined) this.end += now - this.pausedAt;
    this.pausedAt = undefined;
  }
}

export const DEFAULT_LIMITS = {
  /** Literals in an input. */
  maxLiterals: 10_000,
  /** Tokens in a sentence. */
  maxWords: 250,
  /** Items and back pointers in a chart. */
  maxChart: 10_000_000,
  /** Distinct sentences or readings listed for one input. */
  maxListed: 1_000_000,
} as const;

export function chartTooLarge(maxChart: number): LimitError {
  return new LimitError(`the chart outgrew ${maxChart} items and links; --max-chart raises the limit`);
}
