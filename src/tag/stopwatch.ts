import type { Deadline } from './limits.ts';

export type Phase = 'select' | 'filter' | 'build' | 'list';

/** Times the phases of one input. The deadline runs only during them, since results are read lazily. */
export class Stopwatch {
  private readonly phases: Record<Phase, number> = { select: 0, filter: 0, build: 0, list: 0 };
  private running = false;

  constructor(private readonly deadline: Deadline) {}

  /** In milliseconds. */
  get times(): { ms: number; phases: Record<Phase, number> } {
    const { select, filter, build, list } = this.phases;
    return {
      ms: roundMs(select + filter + build + list),
      phases: { select: roundMs(select), filter: roundMs(filter), build: roundMs(build), list: roundMs(list) },
    };
  }

  /** A phase within another counts as the outer one. */
  time<T>(phase: Phase, work: () => T): T {
    if (this.running) return work();
    const began = performance.now();
    this.running = true;
    this.deadline.resume(began);
    try {
      return work();
    } finally {
      const ended = performance.now();
      this.deadline.pause(ended);
      this.running = false;
      this.phases[phase] += ended - began;
    }
  }
}

export function roundMs(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
