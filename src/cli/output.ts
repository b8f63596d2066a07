/** Standard output and standard error. Writes are synchronous, so a slow reader holds the work back, not memory. */
import { writeSync } from 'node:fs';
import { fileError } from '../load/files.ts';

const FLUSH_AT_CHARACTERS = 1 << 16;
const FLUSH_AFTER_MS = 50;

let pending = '';
let flushedAt = 0;
/** From a flush that no caller waited for. The next one throws it. */
let lateFault: unknown;
let outlivesReader = false;

/** For work that ends in a verdict or in files: it goes on when the reader of standard output has left. */
export function outliveReader(): void {
  outlivesReader = true;
}

/** Prints a line of results. */
export function print(line = ''): void {
  printPart(`${line}\n`);
}

/** Prints results that need not end a line. */
export function printPart(text: string): void {
  pending += text;
  if (pending.length > FLUSH_AT_CHARACTERS || performance.now() - flushedAt > FLUSH_AFTER_MS) flush();
}

export function flush(): void {
  const fault = lateFault;
  lateFault = undefined;
  if (fault) throw fault;
  const text = pending;
  pending = '';
  flushedAt = performance.now();
  write(1, text);
}

let flushIsDue = false;

/** Flushes once the results that are at hand have been printed. */
export function flushSoon(): void {
  if (flushIsDue) return;
  flushIsDue = true;
  setImmediate(() => {
    flushIsDue = false;
    try {
      flush();
    } catch (error) {
      lateFault = error;
    }
  });
}

/** Prints a line of diagnostics, after the results that came before it. */
export function tell(line: string): void {
  flush();
  write(2, `${line}\n`);
}

/** Starting a worker sets a pipe not to block, and polling it is far slower than its reader. So it is set back. */
function waitForRoom(descriptor: 1 | 2): void {
  const stream = (descriptor === 1 ? process.stdout : process.stderr) as {
    _handle?: { setBlocking?(blocking: boolean): number };
  };
  if (stream._handle?.setBlocking?.(true) !== 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function write(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN') waitForRoom(descriptor);
      else if (descriptor === 2 || (code === 'EPIPE' && outlivesReader)) return;
      // The reader has all that it wants, as `head` has.
      else if (code === 'EPIPE') process.exit();
      else throw fileError('write', 'standard output', error);
    }
  }
}
