// Bundles the CLI into one script, in which a module is set up only when it is first needed, and saves the bytecode
// of some short runs of it. src/cli/launch.ts starts the two.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

// What nearly every run needs is bundled, with its licence. The rest is loaded from its package.
const BUNDLED = ['commander', 'chalk', 'fastest-levenshtein'];
const LICENCES = ['commander/LICENSE', 'chalk/license', 'fastest-levenshtein/LICENSE.md'];
const WARM_UPS = [
  ['realise', 'templates/starter/suite.geni', '-g', 'templates/starter', '--json'],
  ['realise', 'suites/english/input.sem'],
];

/** Commander requires child_process for a feature that geni does not use, and that brings in all of networking. */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') && importer.includes('node_modules') ? { path, namespace: 'lazy' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: "exports.spawn = (...args) => require('node:child_process').spawn(...args);",
    }));
  },
};

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };
const notices = LICENCES.map((file) => `/* ${file}\n${readFileSync(`node_modules/${file}`, 'utf8')}*/`);

rmSync('dist/cli.bytecode', { force: true });
await build({ ...common, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', format: 'esm' });
const { outputFiles } = await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  write: false,
  format: 'cjs',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  plugins: [lazyChildProcess],
  banner: { js: '(function (require, bundleUrl, performance) { "use strict";' },
  footer: { js: `})\n${notices.join('\n')}` },
});
// ASCII needs no decoding. esbuild has escaped the strings, which leaves regular expressions and comments.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli.bundle', outputFiles[0].text.replace(/[\x80-\uffff]/g, escape));

const warmUp = `
  import { writeFileSync } from 'node:fs';
  const [first, ...others] = ${JSON.stringify(WARM_UPS)};
  process.argv = ['node', 'geni', ...first];
  const { script, start } = await import('./dist/cli.js');
  process.on('beforeExit', () => {
    if (others.length === 0) return writeFileSync('dist/cli.bytecode', script.createCachedData());
    process.argv = ['node', 'geni', ...others.shift()];
    setImmediate(start);
  });
`;
// One of the suite's cases has no result, and so warms the search for a cause too.
const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', warmUp], {
  encoding: 'utf8',
  env: { ...process.env, GENI_WARM_UP: '1' },
});
if (status !== 1 || !existsSync('dist/cli.bytecode')) throw new Error(`the built CLI does not run:\n${stderr}`);
