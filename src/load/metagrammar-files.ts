import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Source } from '../formats/diagnostics.ts';
import type { Include } from '../metagrammar/syntax/tokens.ts';
import { readSource } from './files.ts';
import { FileWatch, realPath } from './watch.ts';

/** The files of one metagrammar. Each is read once, so every pass sees the same text. */
export class MetagrammarFiles {
  /** By real path, so that a file has one name however it is reached. */
  private readonly read = new Map<string, Source>();

  constructor(
    private readonly path: string,
    /** Is told of every path that is looked for, found or not. */
    private readonly watch = new FileWatch(),
  ) {}

  get sources(): Source[] {
    return [...this.read.values()];
  }

  main(): Source {
    return this.source(this.path);
  }

  /** As in XMG, a path is relative to the main file. Failing that, it is relative to the file that names it. */
  readonly include: Include = (path, from) => {
    const candidates = isAbsolute(path) ? [path] : [this.path, from.name].map((file) => join(dirname(file), path));
    for (const candidate of candidates) this.watch.add(candidate);
    return this.source(candidates.find((candidate) => existsSync(candidate)) ?? candidates[0]!);
  };

  has(path: string): boolean {
    return this.read.has(realPath(path));
  }

  private source(path: string): Source {
    this.watch.add(path);
    const real = realPath(path);
    if (!this.read.has(real)) this.read.set(real, readSource(path));
    return this.read.get(real)!;
  }
}
