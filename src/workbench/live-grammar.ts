/** The grammar that is being served. When a file changes it is loaded again; if that fails, the last good one stays. */
import { existsSync, unwatchFile, watchFile } from 'node:fs';
import { dirname } from 'node:path';
import { GeniError, showDiagnostic } from '../formats/diagnostics.ts';
import { Pool } from './pool.ts';
import type { ServerSettings } from './settings.ts';
import type { Loading } from './workbench.worker.ts';

export interface GrammarHealth {
  /** When the grammar in use was loaded. */
  readonly loadedAt: string;
  /** Why its files, as they now are, do not load. */
  readonly error?: string;
}

/** Polling sees every way in which editors save, on every file system, and a grammar has few files. */
const POLL_MS = 250;

export class LiveGrammar {
  pool: Pool;
  health: GrammarHealth = { loadedAt: '' };
  private files: readonly string[] = [];
  private watched: ReadonlySet<string> = new Set();
  private reloading: Promise<void> | undefined;
  private isStale = false;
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
    return live;
  }

  private constructor(private readonly settings: ServerSettings) {
    this.pool = new Pool(settings, settings.workers);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.reloading;
    this.watch([]);
    await this.pool.close();
  }

  private readonly changed = (): void => {
    this.isStale = true;
    this.reloading ??= this.reloadWhileStale().finally(() => (this.reloading = undefined));
  };

  private async reloadWhileStale(): Promise<void> {
    while (this.isStale && !this.isClosed) {
      this.isStale = false;
      const pool = new Pool(this.settings, this.settings.workers);
      const loading = await pool.loading;
      if (loading.fault) {
        await pool.close();
        this.reject(showDiagnostic(loading.fault), loading.fault.place?.file);
        continue;
      }
      void this.pool.retire();
      this.pool = pool;
      this.accept(loading);
      this.settings.log('The grammar was loaded again.');
    }
  }

  private accept({ files, warnings }: Loading): void {
    this.health = { loadedAt: new Date().toISOString() };
    this.files = [...files, ...this.settings.suites];
    this.watch(this.files);
    warnings.forEach(this.settings.log);
  }

  /** The cure may be in a file that the good grammar lacked, or in one that is yet to be made: so folders count too. */
  private reject(error: string, culprit: string | undefined): void {
    if (error !== this.health.error) this.settings.log(`${error}\nThe last good grammar is still in use.`);
    this.health = { ...this.health, error };
    const files = culprit && existsSync(culprit) ? [...this.files, culprit] : this.files;
    this.watch([...files, ...files.map((file) => dirname(file))]);
  }

  private watch(paths: readonly string[]): void {
    const wanted = new Set(this.settings.watch ? paths : []);
    for (const path of this.watched) if (!wanted.has(path)) unwatchFile(path, this.changed);
    for (const path of wanted) if (!this.watched.has(path)) watchFile(path, { interval: POLL_MS }, this.changed);
    this.watched = wanted;
  }
}
