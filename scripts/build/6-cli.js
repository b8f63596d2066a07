// Bundles the CLI into scripts in which a module is set up only when it is first needed, and saves the bytecode of
// some short runs of each. src/cli/launch.ts starts them. Every byte is read at each start, so `realise` has its own.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

// What nearly every run needs is bundled, with its licence. The rest is loaded from its package.
const BUNDLED = ['commander', 'chalk', 'fastest-levenshtein'];
const LICENCES = ['commander/LICENSE', 'chalk/license', 'fastest-levenshtein/LICENSE.md'];
const STARTER = ['-g', 'templates/starter', '--json'];

/** Empties the modules that only other commands lead to. */
const onlyRealise = {
  name: 'only-realise',
  setup(plugin) {
    plugin.onLoad({ filter: /cli[\\/](commands[\\/]\w+|geni[\\/]run|top-level)\.ts$/ }, ({ path }) =>
      path.endsWith('realise.ts') ? undefined : { contents: '' },
    );
  },
};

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

await build({ ...common, entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', format: 'esm' });
await bundle(
  'all',
  [],
  [
    ['paraphrase', 'The cat sleeps.'],
    ['paraphrase', 'The the cat.'],
  ],
);
await bundle(
  'realise',
  [onlyRealise],
  [
    ['realise', 'templates/starter/suite.geni', ...STARTER],
    ['realise', 'suites/english/input.sem'],
  ],
);

async function bundle(name, plugins, warmUps) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    write: false,
    format: 'cjs',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    external: Object.keys(dependencies).filter((each) => !BUNDLED.includes(each)),
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [lazyChildProcess, ...plugins],
    banner: { js: '(function (require, bundleUrl, performance) { "use strict";' },
    footer: { js: `})\n${notices.join('\n')}` },
  });
  // ASCII needs no decoding. esbuild has escaped the strings, which leaves regular expressions and comments.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  rmSync(`dist/${name}.bytecode`, { force: true });
  writeFileSync(`dist/${name}.bundle`, outputFiles[0].text.replace(/[\x80-\uffff]/g, escape));
  saveBytecode(`dist/${name}.bytecode`, warmUps);
}

function saveBytecode(path, warmUps) {
  const program = `
    import { writeFileSync } from 'node:fs';
    const [first, ...others] = ${JSON.stringify(warmUps)};
    process.argv = ['node', 'geni', ...first];
    const { script, start } = await import('./dist/cli.js');
    process.on('beforeExit', () => {
      if (others.length === 0) return writeFileSync('${path}', script.createCachedData());
      process.argv = ['node', 'geni', ...others.shift()];
      setImmediate(start);
    });`;
  const env = { ...process.env, GENI_WARM_UP: '1' };
  const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
    env,
  });
  // Some of the inputs have no result, which warms the search for a cause too.
  if (![0, 1].includes(status) || !existsSync(path)) throw new Error(`the built CLI does not run:\n${stderr}`);
}
