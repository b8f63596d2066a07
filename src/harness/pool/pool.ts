/** Worker threads that each hold the grammar. A task that hangs or fills the heap costs its worker, and no more. */
import { Piscina } from 'piscina';
import { GeniError } from '../../formats/diagnostics.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import { inPackage } from '../../load/package-root.ts';
import { LimitError } from '../../tag/limits.ts';
import { inBatches } from './batches.ts';
import { IDLE, type Job, type Reply, type ResultOf, type SettingsOf, type TaskOf } from './protocol.ts';

export interface PoolOptions {
  readonly grammar: GrammarFiles;
  readonly jobs: number;
  /** Megabytes of heap for each worker. */
  readonly maxMemory?: number;
  /** Seconds. The engines stop themselves then; a worker that is still busy well after it is ended. */
  readonly timeout?: number;
}

/** In place of the result of a task that took its worker with it. */
export class Death {
  constructor(
    readonly message: string,
    readonly isLimit: boolean,
  ) {}
}

export interface Work<J extends Job, Item> {
  readonly job: J;
  readonly settings: SettingsOf<J>;
  readonly items: AsyncIterable<Item>;
  taskOf(item: Item): TaskOf<J>;
  /** How many sentences a result holds, so that few large ones wait in memory. */
  weigh(result: ResultOf<J>): number;
}

const WATCH_EVERY_MS = 200;

export class Pool {
  private readonly piscina: Piscina;

  constructor(private readonly options: PoolOptions) {
    this.piscina = new Piscina({
      filename: inPackage('dist', 'harness.worker.js'),
      minThreads: Math.min(options.jobs, 2),
      maxThreads: options.jobs,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: options.maxMemory ? { maxOldGenerationSizeMb: options.maxMemory } : {},
    });
    // The death of a worker with no task harms nothing: the next task gets a new one.
    this.piscina.on('error', () => undefined);
  }

  /** Loads the grammar in one worker, which shows its faults once, and fills the cache for the others. */
  async describe(): Promise<ResultOf<'describe'>> {
    const result = await this.one('describe', undefined, undefined);
    if (result instanceof Death) throw new LimitError(`the grammar did not load: ${result.message}`);
    return result;
  }

  async one<J extends Job>(job: J, task: TaskOf<J>, settings: SettingsOf<J>): Promise<ResultOf<J> | Death> {
    const [result] = await this.run(job, settings, [task]);
    return (result as ResultOf<J> | Death | undefined) ?? this.one(job, task, settings);
  }

  /** Each item with its result, in the order of the items. It reads only a little ahead. */
  map<J extends Job, Item>(work: Work<J, Item>): AsyncGenerator<[Item, ResultOf<J> | Death]> {
    type Result = ResultOf<J> | Death;
    return inBatches(work.items, {
      lanes: this.options.jobs,
      run: (items) => this.run(work.job, work.settings, items.map(work.taskOf)) as Promise<(Result | undefined)[]>,
      weigh: (result: Result) => (result instanceof Death ? 0 : work.weigh(result)),
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  /** A task that was not done has no result. */
  private async run(job: Job, settings: unknown, tasks: readonly unknown[]): Promise<unknown[]> {
    const progress = new Int32Array(new SharedArrayBuffer(4)).fill(IDLE);
    const abort = new AbortController();
    const watchdog = this.watch(progress, abort);
    let reply: Reply;
    try {
      const batch = { grammar: this.options.grammar, job, settings, tasks, progress };
      reply = (await this.piscina.run(batch, { signal: abort.signal })) as Reply;
    } catch (error) {
      return this.afterDeath(error, Atomics.load(progress, 0), abort.signal.aborted);
    } finally {
      clearInterval(watchdog);
    }
    if ('fault' in reply) throw new GeniError(reply.fault);
    if ('limit' in reply) throw new LimitError(reply.limit);
    return reply.results;
  }

  private afterDeath(error: unknown, place: number, hung: boolean): unknown[] {
    const { timeout, maxMemory } = this.options;
    const isFull = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    const full = maxMemory ? `the memory limit of ${maxMemory} MB was reached (--max-memory)` : 'the heap is full';
    if (place === IDLE && hung) return [];
    if (place === IDLE) throw isFull ? new LimitError(`the grammar does not fit: ${full}`) : error;
    const message = isFull ? full : hung ? `the time limit of ${timeout} s was reached` : `geni failed: ${error}`;
    return [...Array<undefined>(place), new Death(message, isFull || hung)];
  }

  private watch(progress: Int32Array, abort: AbortController): NodeJS.Timeout | undefined {
    const { timeout } = this.options;
    if (timeout === undefined) return undefined;
    let [seen, since] = [IDLE, 0];
    return setInterval(() => {
      const place = Atomics.load(progress, 0);
      if (place !== seen) [seen, since] = [place, performance.now()];
      else if (place !== IDLE && performance.now() - since > 1250 * timeout + 2000) abort.abort();
    }, WATCH_EVERY_MS);
  }
}
