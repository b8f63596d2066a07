// Sets the claims of the SemTAG toolbox paper (2006) beside what geni does on SemFRAG, as Markdown tables.
//   node scripts/measure/paper-claims.js DATA
import { readFileSync } from 'node:fs';
import { LimitError, loadGrammar, realise } from '../../dist/index.js';
import { dataFolder, printMachine, printTable, show, sum } from './common.js';

/** Seconds for one run. Without a limit the simple builders would take hours. */
const LIMITS = { suite: 0.4, hard: 4 };
/** A time is the best of up to five runs, as many as fit in this many milliseconds. */
const REPEAT_MS = 100;

const data = dataFolder();
const grammar = await loadGrammar({ trees: data('semfrag/trees'), lexicon: data('semfrag/lexicon'), root: '[cat:s]' });
const suite = inputsOf('semfrag/suite', 'utf8');
const [hard] = inputsOf('semfrag/hard.sem', 'latin1');

function inputsOf(file, encoding) {
  return readFileSync(data(file), encoding).match(/semantics:\[[^\]]*\]/g);
}

/** The quickest run, with every sentence listed, or undefined if the limit stops it. */
function measure(input, builder, polarity, timeout) {
  const runs = [];
  try {
    while (runs.length < 5 && sum(runs.map(({ ms }) => ms)) < REPEAT_MS * (timeout / LIMITS.suite)) {
      const result = realise(grammar, input, { builder, polarity, timeout });
      runs.push({ paraphrases: [...result].length, ...result.stats });
    }
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return runs.sort((a, b) => a.ms - b.ms)[0];
}

/** The settings take turns on each input, so that none is favoured by a warmer engine or a quieter moment. */
function measureAll(settings) {
  const turn = (input, limit) => settings.map(([builder, polarity]) => measure(input, builder, polarity, limit));
  const [ofSuite, ofHard] = [suite.map((input) => turn(input, LIMITS.suite)), turn(hard, LIMITS.hard)];
  return settings.map((_, i) => ({ suite: ofSuite.map((runs) => runs[i]), hard: ofHard[i] }));
}

function ambiguityTable({ suite, hard }) {
  const runs = suite.filter(Boolean);
  const range = (of) => {
    const values = runs.map(of);
    return `${show(Math.min(...values))} to ${show(Math.max(...values))} (mean ${show(sum(values) / values.length)})`;
  };
  const row = (title, paper, of) => [title, paper, range(of), show(of(hard))];
  const cut = ({ pathsBefore, pathsAfter }) => `${show(pathsBefore / Math.max(pathsAfter, 1))} times`;
  const largest = runs.toSorted((a, b) => b.pathsBefore - a.pathsBefore)[0];
  printTable(
    ['', 'the paper', `\`semfrag/suite\` (${runs.length} cases)`, '`semfrag/hard.sem`'],
    [
      row('paraphrases', 'up to 669 (mean 41)', (run) => run.paraphrases),
      row('paths before the filter', '1 to 800,000 (mean 76,000)', (run) => Number(run.pathsBefore)),
      row('paths after the filter', '1 to 6,000 (mean 192)', (run) => Number(run.pathsAfter)),
      ['reduction of the largest automaton', '4,000 times', cut(largest), cut(hard)],
    ],
  );
}

/** Rows that compare two sets of runs: without an optimisation, and with it. */
function comparison(title, without, withIt) {
  const pairs = without.suite.map((run, i) => [run, withIt.suite[i]]).filter(([a, b]) => a && b);
  const totals = [0, 1].map((side) => ({
    ms: sum(pairs.map((pair) => pair[side].ms)),
    chartSize: sum(pairs.map((pair) => pair[side].chartSize)),
  }));
  const row = (what, a, b, limit) => {
    const time = (run) => (run ? show(run.ms) : `over ${show(limit * 1000)}`);
    const saved = b ? `${a ? '' : 'over '}${Math.floor(100 * (1 - b.ms / (a?.ms ?? limit * 1000)))}%` : '–';
    return [title, what, time(a), time(b), saved, ...[a, b].map((run) => (run ? show(run.chartSize) : '–'))];
  };
  const slowest = pairs.toSorted((a, b) => b[0].ms - a[0].ms)[0] ?? [];
  const stopped = [without, withIt].map((runs) => runs.suite.filter((run) => !run).length);
  return [
    row('`hard.sem`', without.hard, withIt.hard, LIMITS.hard),
    row(`the ${pairs.length} cases that both finish`, ...totals),
    row('the slowest of those', slowest[0], slowest[1], LIMITS.suite),
    [title, `cases stopped at ${LIMITS.suite} s`, ...stopped, '', '', ''],
  ];
}

const headOf = (title) => [title, 'on', 'ms without', 'ms with', 'time saved', 'chart without', 'chart with'];

// A first pass, not timed, compiles the trees and warms the engine.
for (const input of suite) Array.from(realise(grammar, input));
for (const builder of ['simple', 'simple-1p']) measure(hard, builder, true, LIMITS.suite);
const [earley, earleyUnfiltered, simple, simpleUnfiltered, onePhase] = measureAll([
  ['earley', true],
  ['earley', false],
  ['simple', true],
  ['simple', false],
  ['simple-1p', true],
]);
printMachine();
// Its figures count every anchored tree, as the paper's do.
ambiguityTable(simple);
printTable(headOf('the polarity filter'), [
  ['the paper', 'its hardest case', '37,380', '2,350', '94%', '', ''],
  ...comparison('`earley`', earleyUnfiltered, earley),
  ...comparison('`simple`', simpleUnfiltered, simple),
]);
printTable(headOf('delayed adjunction'), comparison('`simple-1p`, then `simple`', onePhase, simple));
