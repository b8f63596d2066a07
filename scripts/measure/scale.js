// How geni scales, as Markdown tables: two jobs against one, and the memory of a long suite against a short one.
//   node scripts/measure/scale.js DATA    (about half an hour)
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataFolder, printMachine, printTable, show, sum } from './common.js';

const [FEW, MANY] = [10_000, 100_000];
const ROUNDS = 3;
const SUITES = [
  ['bench', 4000],
  ['bench', 20_000],
  ['suite', 100_000],
];
const BIN = fileURLToPath(new URL('../../bin/geni.js', import.meta.url));
/** Has the measured process tell its peak memory, all threads included. */
const PROBE = `data:text/javascript,import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

const data = dataFolder();
const folder = mkdtempSync(join(tmpdir(), 'geni-scale-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** The arguments for a suite of `length` cases, made by going round these inputs. */
function suiteOf(set, root, inputs, length) {
  const path = join(folder, `${set}-${length}`);
  writeFileSync(path, Array.from({ length }, (_, i) => `case${i} ${inputs[i % inputs.length]}\n`).join(''));
  return [path, '-t', data(`${set}/trees`), '-l', data(`${set}/lexicon`), '-r', root];
}

function run(command, suite) {
  const began = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--import', PROBE, BIN, ...command.split(' '), ...suite], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  // Status 1 only says that some input has no result.
  if (status !== 0 && status !== 1) throw new Error(`geni ${command} ended with status ${status}`);
  return { seconds: (performance.now() - began) / 1000, megabytes: Number(output[3]) / 1024 };
}

/** One job and two take turns, so that a change in the machine's speed falls on both. */
function compareJobs(command, name, length) {
  const inputs = readFileSync(data(`semfrag/${name}`), 'utf8').match(/semantics:\[[^\]]*\]/g);
  const suite = suiteOf('semfrag', '[cat:s]', inputs, length);
  const rounds = Array.from({ length: ROUNDS }, () => [1, 2].map((jobs) => run(`${command} --jobs ${jobs}`, suite)));
  const [one, two] = [0, 1].map((i) => sum(rounds.map((runs) => runs[i].seconds)) / ROUNDS);
  const ratios = rounds.map(([one, two]) => (one.seconds / two.seconds).toFixed(2));
  const title = `${show(length)} cases of \`semfrag/${name}\``;
  return [title, `\`geni ${command}\``, show(one), show(two), (one / two).toFixed(2), ratios.join(', ')];
}

printMachine();
printTable(
  ['suite', 'command', 'one job (s)', 'two jobs (s)', 'times as fast', 'by round'],
  SUITES.flatMap((suite) => ['realise --json', 'test'].map((command) => compareJobs(command, ...suite))),
);

const names = ['vincent', 'mia'].map((name) => `semantics:[name(s x ${name})]`);
const small = [FEW, MANY].map((length) => suiteOf('ej', '[cat:_]', names, length));
printTable(
  ['small cases', `${show(FEW)} (MB)`, `${show(MANY)} (MB)`, 'ratio', `${show(MANY)} (s)`],
  ['realise --json', 'realise --json --jobs 2', 'test --jobs 2'].map((command) => {
    const [few, many] = small.map((suite) => run(command, suite));
    const ratio = (many.megabytes / few.megabytes).toFixed(2);
    return [`\`geni ${command}\``, Math.round(few.megabytes), Math.round(many.megabytes), ratio, show(many.seconds)];
  }),
);
