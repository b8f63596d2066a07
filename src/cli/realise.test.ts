import { describe, expect, test } from 'vitest';
import { folderWith, geni } from '../testing/cli.ts';
import { flagsOf, TOY, withModifiers } from '../testing/grammars.ts';

const run = (input, ...flags) => geni(['realise', ...flagsOf(TOY), ...flags], { input });
const SLEEP = 'semantics:[sleep(e x) def(x) dog(x)]';

test('one input gives its sentences and nothing else', () => {
  expect(run(SLEEP)).toMatchObject({ status: 0, stdout: 'the dog sleep\nthe hound sleep\n', stderr: '' });
  expect(geni(['realize', '-', ...flagsOf(TOY), '-n', '1'], { input: SLEEP }).lines).toEqual(['the dog sleep']);
});

test('each case of a suite has its name above it', () => {
  const { status, stdout, stderr } = run(`first semantics:[kim(k)]\nsemantics:[kin(k)]\nthird ${SLEEP}`, '--count');
  expect([status, stdout]).toEqual([1, '% first\n1\n\n% case 2\n0\n\n% third\n2\n']);
  expect(stderr).toContain('no entry covers kin(k); the nearest predicates are kim');
});

test('--json has a line for each input, whatever became of it, and the exit status is the worst', () => {
  const { texts, input } = withModifiers(30);
  const suite = `a semantics:[kim(k)]\nb semantics:[kin(k)]\nc semantics:[kim(k]\nd semantics:[${input}]\ne ${SLEEP}`;
  const { status, records } = geni(['realise', ...flagsOf(texts), '--json', '--max-chart', '5000'], { input: suite });
  expect(records()).toMatchObject([
    { name: 'a', status: 'ok', sentences: ['Kim'], derivations: '1', stats: { ms: expect.any(Number) }, warnings: [] },
    { name: 'b', status: 'none', sentences: [], derivations: '0' },
    { name: 'c', status: 'error', message: expect.stringContaining('<stdin>:3:19') },
    { name: 'd', status: 'limit', message: expect.stringContaining('--max-chart') },
    { name: 'e', status: 'ok' },
  ]);
  expect(status).toBe(3);
});

test('--count leaves the sentences out of JSON', () => {
  expect(run(SLEEP, '--json', '--count').records()[0]).not.toHaveProperty('sentences');
});

test('--show draws the trees, and puts them in JSON', () => {
  expect(run('sleep(e k) kim(k)', '--show', 'derivation', '--show', 'tree').lines).toEqual([
    'Kim sleep',
    '  sleep:intransitive  sleep(e k)',
    '  └─ substituted at subj: Kim:name  kim(k)',
    '  s',
    '  ├─ np "Kim" [idx:k]',
    '  └─ vp [idx:e]',
    '     └─ v "sleep"',
  ]);
  expect(run('kim(k)', '--json', '--show', 'semantics,derivation,tree').records()[0].results).toMatchObject([
    { sentence: 'Kim', semantics: 'semantics:[kim(k)]', derivation: { name: 'Kim:name' }, tree: { word: 'Kim' } },
  ]);
});

test('--ranking orders the sentences', () => {
  const flags = flagsOf({ ...TOY, ranking: '[[{"pos-constraint": "Fronted"}]]' });
  expect(geni(['realise', ...flags, '--show', 'rank'], { input: 'own(e k l) kim(k) lee(l)' }).lines).toEqual([
    '1. Lee Kim own',
    '2. Kim own Lee',
  ]);
});

test('--partial prints fragments, and still reports no result', () => {
  expect(run('sleep(e k) kim(k) lee(l)', '--partial')).toMatchObject({ status: 1, lines: ['Kim sleep', 'Lee'] });
});

test('--stats goes to standard error', () => {
  const { stdout, stderr } = run(SLEEP, '--stats');
  expect(stdout).toBe('the dog sleep\nthe hound sleep\n');
  expect(stderr).toMatch(/paths after the filter +│ +1 /);
});

describe('bad usage exits with 2', () => {
  test.each([
    [['--timeout', 'soon'], 'a number of seconds'],
    [['--max-results', '0'], 'a whole number'],
    [['--builder', 'fast'], 'earley, simple, simple-1p'],
    [['-r', '[cat'], "<root>:1:5: error: expected ':'"],
    [['no-such-file'], 'cannot read no-such-file'],
  ])('%j', (flags, message) => {
    expect(run(SLEEP, ...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('a lexicon as the input', () => {
    expect(run(TOY.lexicon)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('a GenI lexicon, given as the input'),
    });
  });
});

test('too many sentences are refused early, with their derivations; many derivations of few sentences are not', () => {
  const { texts, input } = withModifiers(11);
  const { status, lines, stderr } = geni(['realise', ...flagsOf(texts), '--max-listed', '10000'], { input });
  expect([status, lines.length, stderr]).toEqual([
    3,
    1000,
    expect.stringMatching(/39916800 derivations.*--max-results/),
  ]);
  const alike = input.replace(/a(7|8|9|10)\(/g, 'a0(').replace(/a[456]\(/g, 'a1(');
  expect(geni(['realise', ...flagsOf(texts), '--max-listed', '20000'], { input: alike }).lines).toHaveLength(13_860);
});

test('derived trees that grow without end are a limit too', () => {
  const folder = folderWith({
    trees: 'v() initial s [cat:s]![] { v anchor }  e() auxiliary r [cat:s]![] { e type:lex "" f type:foot [cat:s]![] }',
    lexicon: 'go v() semantics:[go()]',
    'grammar.json': '{"trees": "trees", "lexicon": "lexicon", "dialect": "tulipa"}',
  });
  const env = { NODE_OPTIONS: '--max-old-space-size=128' };
  expect(geni(['realise', '-g', folder, '-b', 'simple'], { input: 'go()', env })).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('heap'),
  });
});

test('a chart that would outgrow the heap is a limit, and the next case still runs', () => {
  const { texts, input } = withModifiers(30);
  const { status, records } = geni(['realise', ...flagsOf(texts), '--json'], {
    input: `semantics:[${input}]\n${SLEEP}`,
    env: { NODE_OPTIONS: '--max-old-space-size=128' },
  });
  expect(records()).toMatchObject([{ status: 'limit', message: expect.stringContaining('heap') }, { status: 'ok' }]);
  expect(status).toBe(3);
});
