/** The grammar that is being served. When a file changes it is loaded again; if that fails, the last good one stays. */
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Diagnostic, GeniError, showDiagnostic } from '../formats/diagnostics.ts';
import { FileWatch } from '../load/watch.ts';
import { Pool } from './pool.ts';
import type { ServerSettings } from './settings.ts';
import type { Loading } from './workbench.worker.ts';

export interface GrammarHealth {
  /** When the grammar in use was loaded. */
  readonly loadedAt: string;
  /** Why its files, as they now are, do not load. */
  readonly error?: string;
}

const POLL_MS = 250;

export class LiveGrammar {
  pool: Pool;
  health: GrammarHealth = { loadedAt: '' };
  private files: readonly string[] = [];
  private watch = new FileWatch();
  private watching: Promise<void> | undefined;
  private isClosed = false;

  /** @throws GeniError if the grammar does not load. */
  static async load(settings: ServerSettings): Promise<LiveGrammar> {
    const live = new LiveGrammar(settings);
    const loading = await live.pool.loading;
    if (loading.fault) {
      await live.close();
      throw new GeniError(loading.fault);
    }
    live.accept(loading);
    if (settings.watch) live.watching = live.keepFresh();
    return live;
  }

  private constructor(private readonly settings: ServerSettings) {
    this.pool = new Pool(settings, settings.workers);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.watching;
    await this.pool.close();
  }

  private async keepFresh(): Promise<void> {
    for (; !this.isClosed; await sleep(POLL_MS)) if (this.watch.haveChanged()) await this.reload();
  }

  private async reload(): Promise<void> {
    this.watch = new FileWatch();
    this.watch.add(...this.files);
    const pool = new Pool(this.settings, this.settings.workers);
    const loading = await pool.loading;
    if (loading.fault) {
      this.reject(loading.fault);
      return pool.close();
    }
    void this.pool.retire();
    this.pool = pool;
    this.accept(loading);
    this.settings.log('The grammar was loaded again.');
  }

  private accept({ files, warnings }: Loading): void {
    this.health = { loadedAt: new Date().toISOString() };
    this.files = [...files, ...this.settings.suites];
    this.watch.add(...this.files);
    for (const warning of warnings) this.settings.log(warning);
  }

  /** The cure may be in a file that the good grammar lacked, or in one that is yet to be made: so folders count too. */
  private reject(fault: Diagnostic): void {
    const error = showDiagnostic(fault);
    if (error !== this.health.error) this.settings.log(`${error}\nThe last good grammar is still in use.`);
    this.health = { ...this.health, error };
    for (const file of fault.place ? [...this.files, fault.place.file] : this.files)
      this.watch.add(file, dirname(file));
  }
}
