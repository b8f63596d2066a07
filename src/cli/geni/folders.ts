/** Folders for names that come from a suite: each within its parent, and each different. */
import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileError } from '../../load/files.ts';

/** File systems allow 255 bytes, and a suffix may follow. */
const MOST_BYTES = 240;
const UNSAFE = process.platform === 'win32' ? /[/\\\p{Cc}<>:"|?*]|[. ]$/gu : /[/\\\p{Cc}]|^\.(?=\.?$)/gu;

export class Folders {
  /** By inode, since a file system may take two names for one, as `Cat` and `cat` on macOS. */
  private readonly given = new Set<bigint>();
  private readonly tries = new Map<string, number>();

  constructor(private readonly parent: string) {}

  /** A folder that no earlier call has given. One from an earlier run is used again, but a link is not followed. */
  create(name: string): string {
    const stem = safeName(name);
    for (;;) {
      const number = (this.tries.get(stem) ?? 0) + 1;
      this.tries.set(stem, number);
      const path = join(this.parent, number === 1 ? stem : `${stem}~${number}`);
      try {
        if (!lstatSync(path, { throwIfNoEntry: false })) mkdirSync(path, { recursive: true });
        const found = lstatSync(path, { bigint: true });
        if (found.isDirectory() && this.given.size < this.given.add(found.ino).size) return path;
      } catch (error) {
        throw fileError('create', path, error);
      }
    }
  }
}

function safeName(name: string): string {
  const escaped = name.replace(UNSAFE, (unsafe) => `%${Buffer.from(unsafe).toString('hex').toUpperCase()}`);
  const { read } = new TextEncoder().encodeInto(escaped, new Uint8Array(MOST_BYTES));
  return escaped.slice(0, read);
}
