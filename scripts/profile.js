// A CPU profile of one geni command, and the functions that took the most of it.
//   npm run profile -- SUITE -t TREES -l LEXICON      profiles geni realise
//   npm run profile -- parse SENTENCES -g english     or any other command that works in the main thread
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PROFILE = 'geni.cpuprofile';
const MOST_SHOWN = 25;
const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const args = process.argv.slice(2);
if (args.length === 0) {
  console.error('usage: npm run profile -- [COMMAND] FILE [OPTIONS]');
  process.exit(2);
}
const command = readdirSync(inPackage('src/cli/commands')).includes(`${args[0]}.ts`) ? args : ['realise', ...args];
const flags = ['--cpu-prof', '--cpu-prof-interval=200', `--cpu-prof-name=${PROFILE}`];
rmSync(PROFILE, { force: true });
const { status } = spawnSync(process.execPath, [...flags, inPackage('bin/geni.js'), ...command], {
  stdio: ['inherit', 'ignore', 'inherit'],
});
if (status === 2 || status === null) process.exit(2);

const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(PROFILE, 'utf8'));
const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
const ownMs = new Map();
samples.forEach((id, i) => {
  const { functionName, url, lineNumber } = frames.get(id);
  const name = `${functionName || '(anonymous)'}${url ? `  ${url.split('/').pop()}:${lineNumber + 1}` : ''}`;
  ownMs.set(name, (ownMs.get(name) ?? 0) + (timeDeltas[i + 1] ?? 0) / 1000);
});
const total = [...ownMs.values()].reduce((sum, ms) => sum + ms, 0);
console.log(' own ms  share  function');
for (const [name, ms] of [...ownMs].sort((a, b) => b[1] - a[1]).slice(0, MOST_SHOWN))
  console.log(`${ms.toFixed(0).padStart(7)} ${((100 * ms) / total).toFixed(1).padStart(5)}%  ${name}`);
console.log(`\n${total.toFixed(0)} ms in all. Chrome's developer tools and VS Code open ${PROFILE}.`);
