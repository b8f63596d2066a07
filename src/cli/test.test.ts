import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SaxesParser } from 'saxes';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BIN } from '../testing/cli.ts';
import { TOY, withModifiers } from '../testing/grammars.ts';
import { awkwardReport, project, SUITE } from '../testing/harness.ts';

const WITHOUT_KIM = TOY.lexicon.replace(/^Kim.*/m, '');
const SLOW = withModifiers(14);

function start({ folder, env }, line) {
  const child = spawn(process.execPath, [BIN, ...line.split(' '), '-g', '.'], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return { child, sees: (pattern) => vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 60_000 }) };
}

test('a table with a column for each builder, then a summary', () => {
  expect(project().run('test suite --builders all --round-trip')).toMatchObject({
    status: 0,
    lines: [
      'test   | expected      | earley | simple | simple-1p | round trip',
      'sleeps | Kim sleep     | pass   | pass   | pass      | pass',
      'dog    | the dog sleep | pass   | pass   | pass      | pass',
      'owns   | (any result)  | pass   | pass   | pass      | pass',
      '3 cases: 3 passed',
    ],
  });
});

test('a lost entry fails the cases that need it, and mining names its predicate first', () => {
  const { status, stdout } = project({ lexicon: WITHOUT_KIM }).run('test suite --mine');
  expect(status).toBe(1);
  expect(stdout).toContain('FAIL sleeps (suite:2; earley)\n  missing: Kim sleep\n  no result: no entry covers kim(k)');
  expect(stdout).toMatch(/┤\n│ kim +│ predicate/);
  expect(stdout.split('never used:')[1]).toMatch(/adjective[^]*transitive:passive/);
  expect(stdout.split('never used:')[1]).not.toContain('article');
});

test('a suite can forbid, be exact, expect nothing, or fix what comes first', () => {
  const dog = 'semantics:[sleep(e x) def(x) dog(x)]';
  const suite = `a ${dog} forbidden:[the hound sleep]\nb ${dog} [the dog sleep] expect:exact\nc ${dog} expect:none
    d ${dog} first:[the hound sleep]\ne semantics:[kin(k)] expect:none\nf ${dog} forbidden:[dog sleep]
    g ${dog} first:[the dog sleep] [the hound sleep] expect:exact\nh semantics:[kim(k]`;
  const { status, records } = project({ suite }).run('test suite --json');
  expect(records().map(({ outcomes }) => outcomes.earley)).toMatchObject([
    { verdict: 'fail', unexpected: ['the hound sleep'] },
    { verdict: 'fail', unexpected: ['the hound sleep'] },
    { verdict: 'fail', unexpected: ['the dog sleep', 'the hound sleep'] },
    { verdict: 'fail', notes: [expect.stringContaining('should come first')] },
    ...Array(3).fill({ verdict: 'pass' }),
    { verdict: 'error', notes: [expect.stringContaining('suite:8:')] },
  ]);
  expect(status).toBe(2);
});

test('--filter and --bail choose the cases, and testing nothing is a fault', () => {
  const { run } = project({ lexicon: WITHOUT_KIM });
  expect(run('test suite --filter ^d').lines.at(-1)).toBe('1 case: 1 passed');
  expect(run('test suite --bail').stdout).toContain('1 case: 0 passed, 1 failed');
  expect(run('test suite --filter (')).toMatchObject({ status: 2, stderr: expect.stringContaining('no case matches') });
});

test('a folder stands for its suites, with coverage and overgeneration by phenomenon', () => {
  const { run } = project({
    'more/plain.txt': '% phenomenon: order\nKim sleep\n*sleep Kim\n* Lee Kim own\n',
    'more/table': 'id\tgrammatical\tphenomenon\tsentence\n1\t1\tnouns\tthe cat sleep\n2\t1\tnouns\tthe cow sleep\n',
    'README.txt': 'Not a suite at all.',
    'words.txt': 'cat\ndog\n',
  });
  const { status, stdout } = run('test . --round-trip');
  expect([status, stdout]).toEqual([1, expect.stringContaining('8 cases: 6 passed, 2 failed')]);
  expect(stdout).toMatch(/nouns +│ +1\/2 \(50.0%\) │ +– │ 1\/1/);
  expect(stdout).toMatch(/order +│ +1\/1 \(100.0%\) │ +1\/2 \(50.0%\)/);
  expect(stdout).toMatch(/FAIL \*Lee Kim own \(more\/plain.txt:4; parse\)\n {2}unexpected: semantics:/);
  expect(run('test lexicon').stderr).toContain('is a GenI lexicon, given as a suite');
});

test('--round-trip fails a reading that is not realised, and parses each output', () => {
  // The parser takes an entry without semantics, and the realiser does not.
  const { stdout } = project({
    lexicon: `${TOY.lexicon}it name(?X) semantics:[]`,
    text: 'it sleep\n',
    suite: 'long semantics:[sleep(e x) def(x) cat(x)]',
  }).run('test text suite --round-trip --max-words 2');
  expect(stdout).toMatch(/it sleep +\| pass +\| FAIL[^]*does not realise the sentence: semantics:/);
  expect(stdout).toMatch(/long +\| \(any result\) \| pass +\| DIED/);
});

test.each([
  ['--timeout 0.5', 'time limit'],
  ['--max-memory 24', 'MB'],
])('a case that reaches %s dies, and the rest go on', (limit, cause) => {
  // Enough cases for the slow one to come in the midst of a batch.
  const suite = `${SUITE.repeat(30)}slow semantics:[${SLOW.input}]${SUITE}`;
  const { run } = project({ ...SLOW.texts, suite });
  const { status, stdout } = run(`test suite -b simple -j 1 ${limit}`);
  expect([status, stdout]).toEqual([3, expect.stringContaining('94 cases: 93 passed, 1 died')]);
  expect(stdout).toMatch(new RegExp(`DIED slow.*\n.*${cause}`));
});

test('an interrupted run keeps its results, and --resume finishes it', async () => {
  const files = project({
    ...SLOW.texts,
    suite: `${SUITE.repeat(30)}slow semantics:[${SLOW.input}]\nlast semantics:[sleep(e k) lee(k)]`,
  });
  const { child, sees } = start(files, 'test suite -b simple');
  await sees(/(?:\nsleeps.*\ndog.*\nowns.*){30}/);
  child.kill('SIGKILL');
  await once(child, 'exit');
  const { stdout, stderr } = files.run('test suite -b simple --resume --timeout 0.3');
  expect(stderr).toContain('Resuming after case 90');
  expect(stdout).toMatch(/sleeps[^]*last[^]*92 cases: 91 passed, 1 died/);
});

test('a reader that leaves, as head does, costs neither the verdict nor the files', async () => {
  const files = project({ suite: `${SUITE.repeat(30)}last semantics:[unknown(x)]` });
  const { child } = start(files, 'test suite --save base --report report');
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([1, null]);
  for (const file of ['base', 'report/report.csv']) expect(files.read(file)).toContain('last');
});

test('--resume drops a half-written line, and refuses the results of another grammar', () => {
  const { run, read, write } = project();
  const { stdout } = run('test suite --results kept');
  write('kept', read('kept').slice(0, -30));
  expect(run('test suite --results kept --resume')).toMatchObject({ stdout, stderr: 'Resuming after case 2.\n' });
  expect(run('merge kept').stdout).toBe(stdout);
  write('lexicon', WITHOUT_KIM);
  expect(run('test suite --results kept --resume').stderr).toMatch(/^kept:1:1: .*another grammar/);
});

test('--watch runs again on an edit, and outlives a broken file', async () => {
  const files = project();
  const { sees } = start(files, 'test suite --watch');
  await sees(/3 passed\nWatching|Watching[^]*3 passed/);
  files.write('lexicon', 'Kim name(');
  await sees(/lexicon:1:\d+: error/);
  files.write('lexicon', WITHOUT_KIM);
  await sees(/1 passed, 2 failed/);
});

describe('baselines', () => {
  test('show only what changed', () => {
    const { run, read, write } = project();
    run('test suite --save base');
    const saved = read('base');
    expect(run('test suite -b all --against base')).toMatchObject({
      status: 0,
      lines: ['3 cases: 3 passed', 'Nothing has changed since base.'],
    });
    run('test suite --filter dog --save base');
    expect(read('base')).toBe(saved);

    write('lexicon', TOY.lexicon.replace('dog|hound', 'mutt|hound'));
    write('suite', SUITE.replace('owns', 'has'));
    const { status, lines } = run('test suite --against base');
    expect(status).toBe(1);
    expect(lines.slice(0, -2)).toEqual([
      ...['dog (suite)', '  earley: pass → FAIL', '  + the mutt sleep', '  - the dog sleep'],
      ...['has (suite)', '  a new case', 'owns (suite)', '  no longer in the suite'],
    ]);
  });

  test('are refused when newer or damaged, and never replace a source', () => {
    const { run, read } = project({
      newer: '{"format": "geni-baseline",\n"version": 2}',
      damaged: '{"format": "geni-baseline", "version": 1, "cases": [\n{"suite": "s", "name": "a", "columns": 1}]}',
    });
    expect(run('test suite --against newer')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^newer:2:1: .*newer geni/),
    });
    expect(run('test suite --against damaged').stderr).toMatch(/^damaged:2:\d+: .*case 1 needs "columns"/);
    expect([run('test suite --save ./suite').status, read('suite')]).toEqual([2, SUITE]);
  });
});

test('sentences stay text in every form of the report', () => {
  const { status, read, folder } = awkwardReport();
  expect(status).toBe(1);
  expect(read('out/index.html').match(/<script|<img/g)).toEqual(['<script']);
  expect(read('out/report.md')).toContain('| =1+1,\\|\\*a\\* sleep |');
  expect(read('out/report.md')).not.toMatch(/<script|<img/);
  expect(read('out/report.csv')).toContain(`suite,sum,,"'=1+1,|*a* sleep",earley,pass,`);
  expect(read('out/report.csv')).not.toMatch(/[,\n]"?=/);
  const report = JSON.parse(read('out/report.json'));
  expect(report).toMatchObject({ format: 'geni-report', version: 1, summary: { cases: 5, pass: 4, fail: 1 } });
  expect(report.cases[4].outcomes.simple.outputs).toEqual(['=1+1,|*a* sleep']);
  expect(read('out/report.json')).not.toContain(folder);

  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(read('out/junit.xml')).close();
  expect(tags[0].attributes).toMatchObject({ tests: '10', failures: '2', errors: '0' });
  expect(tags.find(({ name }) => name === 'failure').attributes.message).toBe('missing: <img src=x>');
});

test('geni bench measures each builder with the filter on and off', () => {
  const { status, stdout } = project().run('bench suite --filter owns -b earley,simple --max-time 0.01');
  expect(status).toBe(0);
  expect(stdout).toMatch(/paraphrases │ foot nodes │ paths before │ paths after │ chart │ chart, no filter/);
  expect(stdout).toMatch(/owns │ earley +│ +2 │ +0 │ +2 │ +2 │.*±\d+% │.*±\d+%/);
  expect(stdout.match(/│ simple .*±.*±/g)).toHaveLength(2);
});
