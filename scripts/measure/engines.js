// The figures of docs/performance.md that the comparison with other tools does not give. Run it on an idle machine:
//   node scripts/measure/engines.js DATA
// DATA holds realise/semfrag, parse/xtag and metagrammar/xtag.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadGrammar, realise } from '../../dist/index.js';

const data = process.argv[2] ?? '../shared';
const scratch = mkdtempSync(join(tmpdir(), 'geni-measure-'));
const file = (name, text) => (writeFileSync(join(scratch, name), text), join(scratch, name));
const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');
const probe = file('probe.cjs', "process.on('exit', () => console.error(process.resourceUsage().maxRSS))");

/** Prints a row for a whole process, the best of three. */
function measure(label, ...args) {
  const runs = [1, 2, 3].map(() => {
    const began = performance.now();
    const { status, stderr } = spawnSync('node', ['-r', probe, 'bin/geni.js', ...args], {
      stdio: ['ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`${label}: ${stderr}`);
    return { seconds: (performance.now() - began) / 1000, megabytes: stderr.trim().split('\n').at(-1) / 1024 };
  });
  const best = runs.sort((a, b) => a.seconds - b.seconds)[0];
  console.log(`| ${label} | ${best.seconds.toFixed(2)} s | ${best.megabytes.toFixed(0)} MB |`);
}

console.log('| job | time | memory |\n| --- | ---: | ---: |');
const semfrag = [
  '-t',
  join(data, 'realise/semfrag/trees'),
  '-l',
  join(data, 'realise/semfrag/lexicon'),
  '-r',
  '[cat:s]',
];
const twelve = file('twelve', /one_noun_12\n.*/.exec(readFileSync(join(data, 'realise/semfrag/modifiers'), 'utf8'))[0]);
measure('12 modifiers on a noun, counted', 'realise', twelve, ...semfrag, '--count');
measure('the same, the first 10 sentences', 'realise', twelve, ...semfrag, '--max-results', '10');

const xtag = [
  '-t',
  join(data, 'metagrammar/xtag/expected.xml.gz'),
  '-l',
  join(data, 'parse/xtag/lemma.xml'),
  '--morph',
  join(data, 'parse/xtag/morph.xml'),
];
const forty = file('forty', `John saw the man${' in the park with a telescope'.repeat(6)}`);
measure(
  '40 words with 12 prepositional phrases, counted with XTAG',
  'parse',
  forty,
  ...xtag,
  '-r',
  '[cat:s]',
  '--count',
);
measure('`suites/english/input.sem`', 'realise', 'suites/english/input.sem');

const trees = file(
  'trees',
  `
  end(?X) initial n anchor [cat:n idx:?X]![]
  link(?X ?Y) initial n [cat:n idx:?X]![] { a anchor  b type:subst [cat:n idx:?Y]![] }`,
);
const core = 'and link(?X ?Y) semantics:[link(?X ?Y)]  stop end(?X) semantics:[end(?X)]\n';
const chain = (length) => `semantics:[${lines(length - 1, (i) => `link(x${i} x${i + 1})`)} end(x${length - 1})]`;
const grown = (label, input, lexicon = core) =>
  measure(label, 'realise', file('input', input), '-t', trees, '-l', file('lexicon', lexicon));
grown('a tiny grammar and input', chain(3));
for (const size of [10_000, 100_000])
  grown(`a lexicon of ${size} entries`, chain(3), core + lines(size, (i) => `w${i} end(?X) semantics:[p${i}(?X)]`));
for (const size of [10_000, 100_000])
  grown(
    `a suite of ${size} cases`,
    lines(size, (i) => `case${i} semantics:[link(x${i} y) end(y)]`),
  );
for (const size of [400, 4000]) grown(`a chain of ${size} literals`, chain(size));
rmSync(scratch, { recursive: true });

const english = await loadGrammar('english');
const input = `say(e d e2) named(d Dora) give(e2 g b c) past(e2) def(g) pretty(g) girl(g) indef(b) old(b) book(b)
  def(c) plural(c) child(c) in(e2 p) named(p Paris)`;
const bestSentence = () => [...realise(english, input, { maxResults: 1 })][0];
const times = Array.from({ length: 1000 }, () => {
  const began = performance.now();
  bestSentence();
  return performance.now() - began;
});
console.log(
  `\n"${bestSentence()}": a median of ${times
    .slice(500)
    .sort((a, b) => a - b)[250]
    .toFixed(1)} ms in a warm process`,
);
