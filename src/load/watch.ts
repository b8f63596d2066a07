import { realpathSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 200;

/** It polls, which also sees a file that an editor replaces, and one that does not exist yet. */
export class FileWatch {
  private readonly stamps = new Map<string, string>();

  get paths(): string[] {
    return [...this.stamps.keys()];
  }

  /** Best called before the files are read, so that an edit during the work is not missed. */
  add(...paths: string[]): void {
    for (const path of paths) if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  async untilChanged(): Promise<void> {
    do await sleep(POLL_MS);
    while (!this.haveChanged());
  }
}

/** One name for a file, however it is reached. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return '';
  }
}
