import type { Deadline } from './limits.ts';

/** Times the phases of one input. The deadline runs only during them, since results are read lazily. */
export class Stopwatch<Phase extends string> {
  private depth = 0;

  constructor(
    readonly phases: Record<Phase, number>,
    private readonly deadline: Deadline,
  ) {}

  get ms(): number {
    return Object.values<number>(this.phases).reduce((sum, ms) => sum + ms, 0);
  }

  /** A phase within another counts as the outer one. */
  time<T>(phase: Phase, work: () => T): T {
    if (this.depth > 0) return work();
    const began = performance.now();
    this.depth++;
    this.deadline.resume();
    try {
      return work();
    } finally {
      this.deadline.pause();
      this.depth--;
      this.phases[phase] += performance.now() - began;
    }
  }

  /** Times the making of each value, and not what the reader does between them. */
  *timeEach<T>(phase: Phase, values: Iterator<T>): Generator<T> {
    const next = (): IteratorResult<T> => values.next();
    for (let step = this.time(phase, next); !step.done; step = this.time(phase, next)) yield step.value;
  }
}

export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
