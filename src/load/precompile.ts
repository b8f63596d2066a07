/** Run when the package is built: compiles the metagrammars of the bundled grammars. */
import { mkdirSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GeniError } from '../formats/diagnostics.ts';
import { readManifest } from '../formats/manifest.ts';
import { expandNested } from '../formats/nested.ts';
import { toSchemas } from '../formats/xmg/to-schemas.ts';
import { compileMetagrammar } from '../metagrammar/compile.ts';
import { readSource, writeAtomically } from './files.ts';
import { MetagrammarFiles } from './metagrammar-files.ts';
import { inPackage } from './package-root.ts';
import { precompiledPath, storeTrees } from './precompiled.ts';

export function precompileBundled(): void {
  for (const folder of readdirSync(inPackage('grammars'), { withFileTypes: true }).filter((each) =>
    each.isDirectory(),
  )) {
    const { trees } = readManifest(readSource(inPackage('grammars', folder.name, 'grammar.json')));
    for (const name of [trees].flat())
      if (name.endsWith('.mg')) precompile(join(inPackage('grammars'), folder.name, name));
  }
}

function precompile(path: string): void {
  const files = new MetagrammarFiles(path);
  const { entries } = compileMetagrammar(files.main(), {
    include: files.include,
    // Users would never see it, and a bundled grammar has no excuse for one.
    warn: (warning) => {
      throw new GeniError(warning);
    },
  });
  mkdirSync(dirname(precompiledPath(path)), { recursive: true });
  writeAtomically(
    precompiledPath(path),
    storeTrees(
      path,
      expandNested({ trees: toSchemas(entries), entries: [], forms: [] }).trees,
      files.sources.map(({ name }) => name),
    ),
  );
}
