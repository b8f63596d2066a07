/**
 * Compiled metagrammars, one file for each main file: a seal, and then JSON. The seal is a hash of that JSON and of
 * all that it was made from, so a stale file and a damaged one both simply fail to match.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic, Source } from '../formats/diagnostics.ts';
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { cacheFolder } from './cache-folder.ts';
import { writeAtomically } from './files.ts';
import { pack, type Packed, unpack } from './metagrammar-packing.ts';
import { inPackage } from './package-root.ts';

export interface Compiled {
  readonly entries: XmgEntry[];
  readonly warnings: readonly Diagnostic[];
}

const FORMAT = 'geni-metagrammar-1';
const SEAL_BYTES = 32;
const FILE_NAME = /^[\da-f]{32}\.mgc$/;
const KEEP_MS = 30 * 24 * 60 * 60 * 1000;

/** Undefined if the cache has nothing sound for these sources, for whatever reason. */
export function readCache(path: string, sources: readonly Source[]): Compiled | undefined {
  try {
    const file = cacheFile(path);
    if (!statSync(file).isFile()) return undefined;
    const bytes = readFileSync(file);
    const data = bytes.subarray(SEAL_BYTES);
    if (!seal(sources, data).equals(bytes.subarray(0, SEAL_BYTES))) return undefined;
    const { packed, warnings } = JSON.parse(data.toString()) as { packed: Packed; warnings: Diagnostic[] };
    return { entries: unpack(packed), warnings };
  } catch {
    return undefined;
  }
}

/** It also removes old files, since nothing else would. */
export function writeCache(path: string, sources: readonly Source[], { entries, warnings }: Compiled): void {
  try {
    const folder = cacheFolder();
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const data = Buffer.from(JSON.stringify({ packed: pack(entries), warnings }));
    // Whatever is there, a link or a pipe, is replaced and not written through.
    rmSync(cacheFile(path), { force: true });
    writeAtomically(cacheFile(path), Buffer.concat([seal(sources, data), data]));
    for (const name of readdirSync(folder).filter((name) => FILE_NAME.test(name))) {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > KEEP_MS) rmSync(join(folder, name));
    }
  } catch {
    // Without a cache, the next run is only slower.
  }
}

function cacheFile(path: string): string {
  return join(cacheFolder(), `${hash(resolve(path)).toString('hex', 0, 16)}.mgc`);
}

function seal(sources: readonly Source[], data: Buffer): Buffer {
  return hash(JSON.stringify([FORMAT, sources]), (version ??= compilerVersion()), data);
}

let version: Buffer | undefined;

/**
 * A hash of the compiler's code, since a release number would miss a rebuild. Once bundled, this file either holds
 * the compiler or imports it by a name that is a hash of its content.
 */
function compilerVersion(): Buffer {
  const own = fileURLToPath(import.meta.url);
  const folder = inPackage('src', 'metagrammar');
  const names = own.endsWith('.ts') ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort() : [];
  const others = names.filter((name) => name.endsWith('.ts')).map((name) => join(folder, name));
  return hash(...[own, ...others].map((file) => readFileSync(file)));
}

function hash(...parts: readonly (string | Buffer)[]): Buffer {
  return parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest();
}
