// Makes reports/ again: for each bundled grammar, its suites in both directions, and a short benchmark.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function geni(...args) {
  console.log(`\ngeni ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, ['bin/geni.js', ...args], { stdio: 'inherit' });
  process.exitCode = Math.max(process.exitCode ?? 0, status ?? 2);
}

for (const name of readdirSync('suites').filter((each) => existsSync(`grammars/${each}/grammar.json`))) {
  const suites = `suites/${name}`;
  geni('test', suites, '-g', name, '--round-trip', '--quiet', '--report', `reports/${name}`);
  geni('bench', `${suites}/input.sem`, '-g', name, '--max-time', '0.5', '--report', `reports/${name}/bench`);
}
