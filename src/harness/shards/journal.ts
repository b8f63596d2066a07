/** The file that a test run appends each row to, from which an interrupted run goes on. It is a shard too. */
import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, existsSync, ftruncateSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheFolder } from '../../load/cache-folder.ts';
import { fileError } from '../../load/files.ts';
import type { Row } from '../results.ts';
import { faultAt, readStamped, type StoredRow } from './read-stamped.ts';
import type { Numbered, Shard } from './stamp.ts';

export class Journal {
  private file: number | undefined;
  /** The bytes of the rows that were read back. */
  private kept = 0;

  /** The user's own file stays, and must be writable. One in the cache is a convenience. */
  private constructor(
    readonly path: string,
    private readonly isOwn: boolean,
  ) {}

  static at(path: string): Journal {
    return new Journal(path, true);
  }

  /** The same command in the same folder finds the same file. */
  static inCache(command: unknown): Journal {
    const name = createHash('sha256').update(JSON.stringify([process.cwd(), command]));
    return new Journal(join(cacheFolder(), `${name.digest('hex').slice(0, 32)}.results`), false);
  }

  get exists(): boolean {
    return existsSync(this.path);
  }

  /** The rows that an earlier run of the same work left. */
  async *read(run: string, { part, of }: Shard): AsyncGenerator<Numbered<Row>> {
    let next = part;
    for await (const { stamp, body, line, end } of readStamped(this.path, true)) {
      if (stamp.run !== run || stamp.part !== part || stamp.of !== of) {
        const cause = 'these results come from another grammar, suite, shard or options; run without --resume';
        throw faultAt(this.path, line, cause);
      }
      if (stamp.case !== next) throw faultAt(this.path, line, `expected case ${next}, and this is case ${stamp.case}`);
      next += of;
      this.kept = end;
      yield { case: stamp.case, total: stamp.total, value: JSON.parse(body) as StoredRow };
    }
  }

  /** Keeps what was read back, and nothing else. */
  open(): void {
    this.attempt(() => {
      if (!this.isOwn) mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      // The same command may be running already, and then keeps the old file to itself.
      if (!this.isOwn && this.kept === 0) rmSync(this.path, { force: true });
      this.file = openSync(this.path, this.kept > 0 ? 'a' : 'w');
      if (this.kept > 0) ftruncateSync(this.file, this.kept);
    });
  }

  append(line: string): void {
    if (this.file !== undefined) this.attempt(() => appendFileSync(this.file!, `${line}\n`));
  }

  close(isFinished: boolean): void {
    if (this.file === undefined) return;
    closeSync(this.file);
    this.file = undefined;
    if (isFinished && !this.isOwn) rmSync(this.path, { force: true });
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.close(false);
      if (this.isOwn) throw fileError('write', this.path, error);
    }
  }
}
