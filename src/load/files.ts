import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { decode } from '../formats/decode.ts';
import { GeniError, type Source } from '../formats/diagnostics.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
};

/** A system error in plain words. */
export function fileError(action: string, path: string, error: unknown): GeniError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new GeniError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

/** Reads and decodes a file, gzipped or not. */
export function readSource(path: string): Source {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) bytes = gunzipSync(bytes);
  } catch (error) {
    throw fileError('read', path, error);
  }
  return decode(path, bytes);
}

/** Readers of `path` see its old content or all of the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError('write', path, error);
  }
}
