/** Worker threads that each hold the grammar. A task that hangs or fills the heap costs its worker, and no more. */
import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { GeniError } from '../../formats/diagnostics.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import { collectWithoutHelpers } from '../../load/memory.ts';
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
    let result: unknown;
    while (result === undefined) await this.run(job, settings, [task], (made) => (result = made));
    return result as ResultOf<J> | Death;
  }

  /** Each item with its result, in the order of the items. It reads only a little ahead. */
  map<J extends Job, Item>(work: Work<J, Item>): AsyncGenerator<[Item, ResultOf<J> | Death]> {
    type Result = ResultOf<J> | Death;
    // Not sooner, since workers start more slowly once a flag of V8 has changed.
    if (this.options.jobs >= availableParallelism()) collectWithoutHelpers();
    return inBatches(work.items, {
      lanes: this.options.jobs,
      run: (items, deliver) =>
        this.run(work.job, work.settings, items.map(work.taskOf), (made, place) => deliver(made as Result, place)),
      weigh: (result: Result) => (result instanceof Death ? 0 : work.weigh(result)),
    });
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  private async run(
    job: Job,
    settings: unknown,
    tasks: readonly unknown[],
    deliver: (result: unknown, place: number) => void,
  ): Promise<void> {
    const progress = new Int32Array(new SharedArrayBuffer(4)).fill(IDLE);
    const { port1: inbox, port2: port } = new MessageChannel();
    const abort = new AbortController();
    const hangs = hangDetector(progress, this.options.timeout);
    let delivered = 0;
    // Collected now and then, which costs the main thread less than an event for each.
    const collect = (): void => {
      for (let mail; (mail = receiveMessageOnPort(inbox));)
        for (const result of mail.message as unknown[]) deliver(result, delivered++);
    };
    const timer = setInterval(() => (hangs() ? abort.abort() : collect()), WATCH_EVERY_MS);
    let reply: Reply;
    try {
      const batch = { grammar: this.options.grammar, job, settings, tasks, port, progress };
      reply = (await this.piscina.run(batch, { signal: abort.signal, transferList: [port as never] })) as Reply;
      collect();
    } catch (error) {
      collect();
      const place = Atomics.load(progress, 0);
      const death = this.deathBy(error, abort.signal.aborted);
      // A task may have ended just as its worker did. Those whose results it still held are done again.
      if (place >= delivered) deliver(death, place);
      else if (delivered === 0)
        throw death.isLimit ? new LimitError(`the grammar did not load: ${death.message}`) : error;
    } finally {
      clearInterval(timer);
      inbox.close();
    }
    if (reply) throw 'fault' in reply ? new GeniError(reply.fault) : new LimitError(reply.limit);
  }

  private deathBy(error: unknown, hung: boolean): Death {
    const { timeout, maxMemory } = this.options;
    if (hung) return new Death(`the time limit of ${timeout} s was reached`, true);
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
      return new Death(`internal error: ${error}`, false);
    return new Death(
      maxMemory ? `the memory limit of ${maxMemory} MB was reached (--max-memory)` : 'the heap is full',
      true,
    );
  }
}

/** Asked again and again, it tells whether one task has been in hand for well over the limit. */
function hangDetector(progress: Int32Array, seconds = Infinity): () => boolean {
  let [seen, since] = [IDLE, 0];
  return () => {
    const place = Atomics.load(progress, 0);
    if (place !== seen) [seen, since] = [place, performance.now()];
    return place !== IDLE && performance.now() - since > 1250 * seconds + 2000;
  };
}
