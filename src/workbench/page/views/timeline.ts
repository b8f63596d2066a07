/** A recording, indexed so that the agenda and the chart at any step are quick to find. */
import type { Attempt, Recording } from '../../../explain/steps.ts';

export interface Dated extends Attempt {
  readonly step: number;
}

export class Timeline {
  readonly last: number;
  /** By item: the step that made it, and the first that took it from the agenda. */
  readonly madeAt: number[] = [];
  readonly takenAt: number[];

  constructor(readonly recording: Recording) {
    this.last = recording.steps.length - 1;
    this.takenAt = recording.items.map(() => Infinity);
    recording.steps.forEach(({ taken, attempts }, step) => {
      if (taken !== undefined) this.takenAt[taken] = Math.min(this.takenAt[taken]!, step);
      for (const { made } of attempts) if (made !== undefined) this.madeAt[made] ??= step;
    });
  }

  /** The items that wait after a step, the next to be taken first. */
  agenda(step: number): number[] {
    const waiting = this.itemsWhere((item) => this.madeAt[item]! <= step && this.takenAt[item]! > step);
    return waiting.sort((a, b) => this.takenAt[a]! - this.takenAt[b]! || a - b);
  }

  /** The items that have left the agenda by then, the latest first. */
  chart(step: number): number[] {
    const taken: number[] = [];
    for (let earlier = step; earlier > 0; earlier--) {
      const item = this.recording.steps[earlier]!.taken!;
      if (this.takenAt[item] === earlier) taken.push(item);
    }
    return taken;
  }

  /** The next step, going round, at which there is such an attempt. */
  nextWith(step: number, test: (attempt: Attempt) => boolean): number | undefined {
    const { steps } = this.recording;
    for (let ahead = 1; ahead <= steps.length; ahead++) {
      const next = (step + ahead) % steps.length;
      if (steps[next]!.attempts.some(test)) return next;
    }
    return undefined;
  }

  attemptsWhere(test: (attempt: Attempt) => boolean): Dated[] {
    const found: Dated[] = [];
    this.recording.steps.forEach(({ attempts }, step) => {
      for (const attempt of attempts) if (test(attempt)) found.push({ ...attempt, step });
    });
    return found;
  }

  private itemsWhere(test: (item: number) => boolean): number[] {
    return [...this.recording.items.keys()].filter(test);
  }
}
