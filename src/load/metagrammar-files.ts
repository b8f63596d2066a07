import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Source } from '../formats/diagnostics.ts';
import type { Include } from '../metagrammar/syntax/tokens.ts';
import { readSource } from './files.ts';

/** The files of one metagrammar. Each is read once, so every pass sees the same text. */
export class MetagrammarFiles {
  /** By real path, so that a file has one name however it is reached. */
  private readonly read = new Map<string, Source>();
  /** Every path that was looked for, found or not, and its state just before. */
  private readonly stamps = new Map<string, string>();

  constructor(private readonly path: string) {}

  get sources(): Source[] {
    return [...this.read.values()];
  }

  main(): Source {
    return this.source(this.path);
  }

  /** As in XMG, a path is relative to the main file. Failing that, it is relative to the file that names it. */
  readonly include: Include = (path, from) => {
    const candidates = isAbsolute(path) ? [path] : [this.path, from.name].map((file) => join(dirname(file), path));
    for (const candidate of candidates) this.stamp(candidate);
    return this.source(candidates.find((candidate) => existsSync(candidate)) ?? candidates[0]!);
  };

  has(path: string): boolean {
    return this.read.has(realPath(path));
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  private source(path: string): Source {
    this.stamp(path);
    const real = realPath(path);
    if (!this.read.has(real)) this.read.set(real, readSource(path));
    return this.read.get(real)!;
  }

  private stamp(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }
}

function realPath(path: string): string {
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
