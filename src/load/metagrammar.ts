import type { Diagnostic, Warn } from '../formats/diagnostics.ts';
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { compileMetagrammar } from '../metagrammar/compile.ts';
import { tokenise } from '../metagrammar/syntax/tokens.ts';
import { readCache, writeCache } from './metagrammar-cache.ts';
import { MetagrammarFiles } from './metagrammar-files.ts';

/** Compiles a metagrammar, or finds it in the cache. `files` are the main file and all that it includes. */
export async function loadMetagrammar(path: string, warn: Warn): Promise<{ entries: XmgEntry[]; files: string[] }> {
  const read = new MetagrammarFiles(path);
  // This finds the includes, so the cache never rests on a stored list of them.
  tokenise(read.main(), read.include);
  const { sources } = read;
  const files = sources.map(({ name }) => name);
  const stored = readCache(path, sources);
  if (stored) {
    for (const warning of stored.warnings) warn(warning);
    return { entries: stored.entries, files };
  }
  const warnings: Diagnostic[] = [];
  const record: Warn = (warning) => {
    warnings.push(warning);
    warn(warning);
  };
  const { entries } = compileMetagrammar(read.main(), { include: read.include, warn: record });
  writeCache(path, sources, { entries, warnings });
  return { entries, files };
}
