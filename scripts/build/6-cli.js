// Bundles the CLI into one script, in which a module is set up only when it is first needed, and saves the bytecode
// of a short run of it. src/cli/launch.ts starts the two.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

// What nearly every run needs is bundled, with its licence. The rest is loaded from its package.
const BUNDLED = ['commander', 'chalk', 'fastest-levenshtein'];
const LICENCES = ['commander/LICENSE', 'chalk/license', 'fastest-levenshtein/LICENSE.md'];

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };
const notices = LICENCES.map((file) => `/* ${file}\n${readFileSync(`node_modules/${file}`, 'utf8')}*/`);

rmSync('dist/cli.bytecode', { force: true });
await build({ ...common, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', format: 'esm' });
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/cli.bundle',
  format: 'cjs',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: '(function (require, bundleUrl) { "use strict";' },
  footer: { js: `})\n${notices.join('\n')}` },
});

const warmUp = `
  import { writeFileSync } from 'node:fs';
  process.argv = ['node', 'geni', 'realise', 'templates/starter/suite.geni', '-g', 'templates/starter', '--json'];
  const { script } = await import('./dist/cli.js');
  process.once('beforeExit', () => writeFileSync('dist/cli.bytecode', script.createCachedData()));
`;
// One of the suite's cases has no result, and so warms the search for a cause too.
const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', warmUp], { encoding: 'utf8' });
if (status !== 1 || !existsSync('dist/cli.bytecode')) throw new Error(`the built CLI does not run:\n${stderr}`);
