/** Lets a fixed number of jobs run at once, and a fixed number wait, in the order of their coming. */
export class Queue {
  running = 0;
  private readonly waiters = new Set<() => void>();

  constructor(
    private readonly places: number,
    private readonly maxWaiting: number,
  ) {}

  get waiting(): number {
    return this.waiters.size;
  }

  get isFull(): boolean {
    return this.running === this.places && this.waiting >= this.maxWaiting;
  }

  /** Gives undefined if the signal comes before the job's turn. */
  async run<T>(job: () => Promise<T>, signal: AbortSignal): Promise<T | undefined> {
    if (signal.aborted) return undefined;
    if (this.running < this.places) this.running++;
    else if (!(await this.turn(signal))) return undefined;
    try {
      return await job();
    } finally {
      this.handOver();
    }
  }

  private turn(signal: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const start = (): void => resolve(true);
      this.waiters.add(start);
      signal.addEventListener('abort', () => this.waiters.delete(start) && resolve(false), { once: true });
    });
  }

  private handOver(): void {
    const [next] = this.waiters;
    if (!next) return void this.running--;
    this.waiters.delete(next);
    next();
  }
}
