// Compiles the bundled metagrammars into dist/grammars/, with a bundle of the compiler that is then removed.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const outfile = 'dist/precompile.mjs';
await build({
  entryPoints: ['src/load/precompile.ts'],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
try {
  (await import(pathToFileURL(outfile))).precompileBundled();
} finally {
  rmSync(outfile);
}
