/**
 * Compiled metagrammars, one file for each main file: a seal, and then the data. The seal is a hash of the data and
 * of all that it was made from, so a stale file and a damaged one both simply fail to match.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { writeAtomically } from './files.ts';

const FORMAT = 'geni-metagrammar-1';
const SEAL_BYTES = 32;
const FILE_NAME = /^[\da-f]{32}\.mgc$/;
const KEEP_MS = 30 * 24 * 60 * 60 * 1000;

/** What `make` returns, from the cache if it was made from the same `inputs`. No fault of the cache is ever seen. */
export function cached<T>(path: string, inputs: () => unknown, make: () => T): T {
  const key = quietly(() => hash(JSON.stringify([FORMAT, process.versions.v8, inputs()])));
  const file = quietly(() => join(cacheFolder(), `${hash(resolve(path)).toString('hex', 0, 16)}.mgc`));
  if (!key || !file) return make();
  const stored = quietly(() => read(file, key));
  if (stored !== undefined) return stored as T;
  const made = make();
  quietly(() => write(file, key, made));
  return made;
}

function read(file: string, key: Buffer): unknown {
  if (!statSync(file).isFile()) return undefined;
  const bytes = readFileSync(file);
  const data = bytes.subarray(SEAL_BYTES);
  return hash(key, data).equals(bytes.subarray(0, SEAL_BYTES)) ? deserialize(data) : undefined;
}

function write(file: string, key: Buffer, value: unknown): void {
  const folder = cacheFolder();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const data = serialize(value);
  rmSync(file, { force: true });
  writeAtomically(file, Buffer.concat([hash(key, data), data]));
  for (const name of readdirSync(folder).filter((name) => FILE_NAME.test(name))) {
    if (Date.now() - statSync(join(folder, name)).mtimeMs > KEEP_MS) rmSync(join(folder, name));
  }
}

function cacheFolder(): string {
  const { GENI_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (GENI_CACHE) return GENI_CACHE;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'geni');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'geni', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'geni');
}

function hash(...parts: readonly (string | Buffer)[]): Buffer {
  return parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest();
}

function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
