import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic, Warn } from '../formats/diagnostics.ts';
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { compileMetagrammar } from '../metagrammar/compile.ts';
import { tokenise } from '../metagrammar/syntax/tokens.ts';
import { cached } from './metagrammar-cache.ts';
import { MetagrammarFiles } from './metagrammar-files.ts';
import { inPackage } from './package-root.ts';

/** Compiles a metagrammar, or finds it in the cache. `files` are the main file and all that it includes. */
export async function loadMetagrammar(path: string, warn: Warn): Promise<{ entries: XmgEntry[]; files: string[] }> {
  const files = new MetagrammarFiles(path);
  // This finds the includes, so the key never rests on a stored list of them.
  tokenise(files.main(), files.include);
  let warned = false;
  const { entries, warnings } = cached(
    path,
    () => [compilerCode(), files.sources],
    () => {
      warned = true;
      return compile(files, warn);
    },
  );
  if (!warned) for (const warning of warnings) warn(warning);
  return { entries, files: files.sources.map(({ name }) => name) };
}

function compile(files: MetagrammarFiles, warn: Warn): { entries: XmgEntry[]; warnings: Diagnostic[] } {
  const warnings: Diagnostic[] = [];
  const { entries } = compileMetagrammar(files.main(), {
    include: files.include,
    warn: (warning) => {
      warnings.push(warning);
      warn(warning);
    },
  });
  return { entries, warnings };
}

/**
 * The compiler's version is its code, since a release number would miss a rebuild. Once bundled, this file either
 * holds the compiler or imports it by a name that is a hash of its content.
 */
function compilerCode(): string[] {
  const own = fileURLToPath(import.meta.url);
  const folder = inPackage('src', 'metagrammar');
  const names = own.endsWith('.ts') ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort() : [];
  const others = names.filter((name) => name.endsWith('.ts')).map((name) => join(folder, name));
  return [own, ...others].map((file) => readFileSync(file, 'utf8'));
}
