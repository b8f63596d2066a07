import { LimitError } from '../tag/limits.ts';

/** Bounds the work on one valued class. It counts steps, not time, so a result never depends on the machine. */
export class Budget {
  spent = 0;

  constructor(
    private readonly family: string,
    private readonly steps: number,
  ) {}

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.steps)
      this.exceed(`needs more than ${this.steps} steps; constrain it further, or raise --max-steps`);
  }

  exceed(how: string): never {
    throw new LimitError(`class ${this.family} ${how}`);
  }
}
