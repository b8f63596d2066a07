import * as fs from 'node:fs';
import { ChunkDecoder, decode } from '../formats/decode.ts';
import { GeniError, type Source } from '../formats/diagnostics.ts';
import { LimitError } from '../tag/limits.ts';
import { cleaningUpOnInterrupt } from './interrupt.ts';
import { keepHeapLevel } from './memory.ts';

const MEGABYTE = 2 ** 20;
export const DEFAULT_MAX_BYTES = 256 * MEGABYTE;
/** Text is seldom more than this many times as large as its gzipped form; a bomb is a thousand times. */
const MAX_EXPANSION = 100;
const CHUNKS_IN_A_LONG_STREAM = 4;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
  Z_BUF_ERROR: 'it is gzipped, but cut short',
  Z_DATA_ERROR: 'it is gzipped, but damaged',
};

/** A system error in plain words. */
export function fileError(action: string, path: string, error: unknown): GeniError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new GeniError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

/** What messages call a file. The path `-` is standard input. */
export function sourceName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

/** Reads and decodes a file, gzipped or not. */
export function readSource(path: string, maxBytes = DEFAULT_MAX_BYTES): Source {
  const name = sourceName(path);
  let bytes: Buffer;
  try {
    bytes = readBytes(path, maxBytes);
    if (isGzipped(bytes)) bytes = gunzip(name, bytes, maxBytes);
  } catch (error) {
    throw readError(name, error);
  }
  checkMemory(name, bytes.length);
  return decode(name, bytes);
}

/**
 * The text of `readSource`, as it arrives, in parts that end where a line does. The file may be of any length:
 * `maxBytes` limits one line, and gzipped data that expands as only a bomb does.
 */
export async function* readSourceParts(path: string, maxBytes = DEFAULT_MAX_BYTES): AsyncGenerator<string> {
  const name = sourceName(path);
  const decoder = new ChunkDecoder(name);
  let chunks = 0;
  try {
    for await (const chunk of readChunks(path, maxBytes)) {
      const text = decoder.write(chunk);
      if (decoder.pending > maxBytes) throw tooLarge(`a line of ${name}`, maxBytes);
      checkMemory(`a line of ${name}`, decoder.pending);
      if (text) yield text;
      if (++chunks === CHUNKS_IN_A_LONG_STREAM) keepHeapLevel();
    }
  } catch (error) {
    throw readError(name, error);
  }
  const rest = decoder.end();
  if (rest) yield rest;
}

/** A long text may come in pieces, which are written as they are made. */
export type Content = string | Uint8Array | Iterable<string>;

/** The bytes of a file as they arrive, gunzipped and otherwise untouched. */
export async function* readChunks(path: string, maxBytes = DEFAULT_MAX_BYTES): AsyncGenerator<Buffer> {
  try {
    yield* plainChunks(sourceName(path), path === '-' ? process.stdin : fileChunks(path), maxBytes);
  } catch (error) {
    throw readError(sourceName(path), error);
  }
}

/** A stream would start the thread pool, which takes longer than reading most files. A pipe may block, so it gets one. */
async function* fileChunks(path: string): AsyncGenerator<Buffer> {
  if (!fs.statSync(path).isFile()) return yield* fs.createReadStream(path);
  const file = fs.openSync(path, 'r');
  try {
    for (let chunk, size; (size = fs.readSync(file, (chunk = Buffer.allocUnsafe(2 ** 14)))) > 0;)
      yield chunk.subarray(0, size);
  } finally {
    fs.closeSync(file);
  }
}

/** Readers of `path` see its old content or all of the new, never a part. */
export function writeAtomically(path: string, content: Content): void {
  writeAllAtomically(new Map([[path, content]]));
}

/** No file is replaced until all of them are written. Neither a fault nor Ctrl-C leaves a draft behind. */
export function writeAllAtomically(files: ReadonlyMap<string, Content>): void {
  const drafts: { path: string; draft: string; target: string; content: Content; mode?: number }[] = [];
  const discard = (): void => drafts.forEach(({ draft }) => fs.existsSync(draft) && fs.rmSync(draft));
  let current = '';
  const replaceAll = (): void => {
    for (const { path, draft, content, mode } of drafts) {
      current = path;
      writeContent(draft, content, mode);
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      fs.renameSync(draft, target);
    }
  };
  try {
    for (const [path, content] of files) {
      const old = fs.statSync((current = path), { throwIfNoEntry: false });
      // A device or a pipe is written to, not replaced.
      if (old && !old.isFile()) writeContent(path, content);
      else {
        const target = old ? fs.realpathSync(path) : path;
        drafts.push({ path, draft: `${target}.${process.pid}.tmp`, target, content, mode: old?.mode });
      }
    }
    cleaningUpOnInterrupt(replaceAll, discard);
  } catch (error) {
    discard();
    throw (error as NodeJS.ErrnoException).code === undefined ? error : fileError('write', current, error);
  }
}

function writeContent(path: string, content: Content, mode?: number): void {
  if (typeof content === 'string' || content instanceof Uint8Array) return fs.writeFileSync(path, content, { mode });
  const file = fs.openSync(path, 'w', mode);
  try {
    let pending = '';
    for (const piece of content) {
      if ((pending += piece).length < 2 ** 16) continue;
      fs.writeFileSync(file, pending);
      pending = '';
    }
    fs.writeFileSync(file, pending);
  } finally {
    fs.closeSync(file);
  }
}

/** A pipe does not tell its size, so the limit is checked as it is read. */
function readBytes(path: string, maxBytes: number): Buffer {
  const file = path === '-' ? 0 : fs.openSync(path, 'r');
  try {
    const { size } = fs.fstatSync(file);
    if (size > maxBytes) throw tooLarge(sourceName(path), maxBytes);
    let buffer = Buffer.allocUnsafe(Math.max(size + 1, 2 ** 16));
    for (let length = 0; ;) {
      const count = readSome(file, buffer.subarray(length));
      if (count === 0) return buffer.subarray(0, length);
      if ((length += count) > maxBytes) throw tooLarge(sourceName(path), maxBytes);
      if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, maxBytes + 1));
    }
  } finally {
    if (path !== '-') fs.closeSync(file);
  }
}

/** Standard input may be set not to block; then it is asked again after a pause. */
function readSome(file: number, buffer: Buffer): number {
  for (;;) {
    try {
      return fs.readSync(file, buffer);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function gunzip(name: string, bytes: Buffer, maxBytes: number): Buffer {
  // The last four bytes claim the size. If they are right, one buffer does, and nothing is copied.
  const claimed = bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4);
  const chunkSize = Math.min(Math.max(claimed + 1, 2 ** 16), 32 * MEGABYTE);
  try {
    return process
      .getBuiltinModule('node:zlib')
      .gunzipSync(bytes, { chunkSize, maxOutputLength: Math.min(maxBytes, 2 ** 31) });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge(`${name}, once gunzipped,`, maxBytes) : error;
  }
}

/** The chunks of a stream, gunzipped if it is gzipped. */
async function* plainChunks(name: string, stream: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  const chunks = stream[Symbol.asyncIterator]();
  let [packed, unpacked] = [0, 0];
  try {
    let head = Buffer.alloc(0);
    for (let next; head.length < 2 && !(next = await chunks.next()).done;) head = Buffer.concat([head, next.value]);
    const all = async function* (): AsyncGenerator<Buffer> {
      for (let next: IteratorResult<Buffer> = { value: head }; !next.done; next = await chunks.next()) {
        packed += next.value.length;
        yield next.value;
      }
    };
    if (!isGzipped(head)) return yield* all();
    const { pipeline } = process.getBuiltinModule('node:stream');
    const { createGunzip } = process.getBuiltinModule('node:zlib');
    // The loop below gets the pipeline's errors.
    for await (const chunk of pipeline(
      all(),
      createGunzip({ chunkSize: 2 ** 16 }),
      () => {},
    ) as AsyncIterable<Buffer>) {
      unpacked += chunk.length;
      if (unpacked > maxBytes && unpacked > packed * MAX_EXPANSION)
        throw tooLarge(`${name}, once gunzipped,`, maxBytes);
      yield chunk;
    }
  } finally {
    void chunks.return?.();
  }
}

/** Cleaning a text takes a few copies of it, and V8 dies without a word when the heap is full. */
function checkMemory(what: string, size: number): void {
  if (size < 16 * MEGABYTE) return;
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  const room = Math.min(heap / 6, 500 * MEGABYTE);
  if (size > room) throw new LimitError(`${what} is larger than the ${showSize(room)} of text that fit in memory`);
}

function tooLarge(what: string, maxBytes: number): LimitError {
  return new LimitError(`${what} is larger than the limit of ${showSize(maxBytes)}`);
}

function showSize(bytes: number): string {
  return bytes < MEGABYTE ? `${bytes} bytes` : `${Math.round(bytes / MEGABYTE)} MB`;
}

function readError(name: string, error: unknown): Error {
  return error instanceof GeniError || error instanceof LimitError ? error : fileError('read', name, error);
}
