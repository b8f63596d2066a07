/** Work was stopped by a limit of time or size. That says nothing on whether a result exists. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** Reading the clock costs more than a step of a hot loop, so it is read once in this many steps. */
const STEPS_PER_READING = 512;

/** A time limit that the engines poll, since they are synchronous. */
export class Deadline {
  private readonly end: number;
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
    if (this.end !== Infinity && performance.now() > this.end) {
      throw new LimitError(`the time limit of ${this.seconds} s was reached`);
    }
  }
}
