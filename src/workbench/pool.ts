/** Workers that all hold one version of the grammar. A new version gets a new pool. */
import { Piscina } from 'piscina';
import { inPackage } from '../load/package-root.ts';
import { refusal, type Reply } from './reply.ts';
import type { WorkSettings } from './settings.ts';
import type { Job, Loading } from './workbench.worker.ts';

/** The engines stop themselves at the time limit. A worker that has not, this much later, is replaced. */
const GRACE_SECONDS = 5;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HEAP_MEGABYTES = 1536;

export class Pool {
  /** Settles when every worker has the grammar, or one has failed to load it. */
  readonly loading: Promise<Loading>;
  private readonly piscina: Piscina<Job, Reply>;
  private readonly jobs = new Set<Promise<Reply>>();

  constructor(
    private readonly settings: WorkSettings,
    workers: number,
  ) {
    const { grammar, suites, options } = settings;
    this.piscina = new Piscina({
      filename: inPackage('dist/workbench.worker.js'),
      workerData: { grammar, suites, options },
      minThreads: workers,
      maxThreads: workers,
      idleTimeout: Infinity,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    this.loading = new Promise((resolve) => {
      let loaded = 0;
      this.piscina.on('message', (loading: Loading) => (loading.fault || ++loaded === workers) && resolve(loading));
      this.piscina.on('error', ({ message }: Error) =>
        resolve({ files: [], warnings: [], fault: { severity: 'error', message } }),
      );
    });
  }

  /** The signal says that nobody waits for the reply any more. */
  async run(task: Job['task'], body: string, signal: AbortSignal): Promise<Reply> {
    const abandoned = new Int32Array(new SharedArrayBuffer(4));
    signal.addEventListener('abort', () => Atomics.store(abandoned, 0, 1), { once: true });
    const job = this.runWatched({ task, body, abandoned });
    this.jobs.add(job);
    return job.finally(() => this.jobs.delete(job));
  }

  /** Ends the workers once they have answered what they have begun. */
  async retire(): Promise<void> {
    await Promise.allSettled(this.jobs);
    await this.close();
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  private async runWatched(job: Job): Promise<Reply> {
    const { timeout } = this.settings.options;
    const watchdog = new AbortController();
    const timer = setTimeout(() => watchdog.abort(), Math.min((timeout + GRACE_SECONDS) * 1000, LONGEST_TIMER_MS));
    try {
      return await this.piscina.run(job, { signal: watchdog.signal });
    } catch (error) {
      if (watchdog.signal.aborted) return refusal(422, 'limit', `the time limit of ${timeout} s was reached`);
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      return refusal(422, 'limit', "the work outgrew a worker's memory");
    } finally {
      clearTimeout(timer);
    }
  }
}
