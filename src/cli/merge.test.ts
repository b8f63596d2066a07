import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BIN } from '../testing/cli.ts';
import { project, SUITE, withoutTimes } from '../testing/harness.ts';

const MIXED =
  `${SUITE}semantics:[kin(k)]\nbroken semantics:[kim(k]\nchase semantics:[chase(e k j) kim(k) san_josé(j)]\n`.repeat(3);
const shardsOf = (run, line, count) =>
  Array.from({ length: count }, (_, i) => run(`${line} --shard ${i + 1}/${count}`).stdout);

test.each(['--json --show derivation', '--sample 2 --seed x'])(
  'jobs and shards change nothing in realise %s',
  (flags) => {
    const { run } = project({ suite: MIXED });
    const seen = ({ status, stdout }) => [status, withoutTimes(stdout)];
    const whole = run(`realise suite ${flags}`);
    const jobs = run(`realise suite ${flags} --jobs 2`);
    expect([...seen(jobs), jobs.stderr]).toEqual([...seen(whole), whole.stderr]);
    expect(seen(run('merge', shardsOf(run, `realise suite ${flags}`, 3).reverse().join('')))).toEqual(seen(whole));
  },
);

test('jobs print everything, in order, to a reader that is slow to start', async () => {
  const { run, folder, env } = project({ suite: SUITE.repeat(700) });
  const child = spawn(process.execPath, [BIN, ...'realise suite -g . --json --jobs 2'.split(' ')], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  // This thread reads nothing until the plain run is over, by when the pipe is full.
  const whole = run('realise suite --json');
  expect(withoutTimes(await text(child.stdout))).toBe(withoutTimes(whole.stdout));
});

test('shards of a test run merge to its table and its baseline', () => {
  const { run, read } = project({ suite: MIXED });
  const { status, stdout } = run('test suite --mine --save whole');
  expect(run('merge --mine --save merged', shardsOf(run, 'test suite --json', 2).join(''))).toMatchObject({
    status,
    stdout,
  });
  expect(read('merged')).toBe(read('whole'));
});

test('a shard that has no case is not missing, and a shard may be gzipped', () => {
  const { run, write } = project({ suite: 'semantics:[sleep(e k) kim(k)]' });
  const [one, two] = shardsOf(run, 'realise suite', 2);
  write('one.gz', gzipSync(one));
  expect([two, run('merge one.gz').stdout]).toEqual(['', 'Kim sleep\n']);
});

test('merge names what is wrong, and prints nothing', () => {
  const { run, write } = project({ suite: MIXED });
  const [one, two, three] = shardsOf(run, 'realise suite --json', 3);
  const lines = two.split(/(?<=\n)/);
  const faultOf = (...texts) => {
    texts.forEach((text, i) => write('abc'[i], text));
    const { status, stdout, stderr } = run(`merge ${[...'abc'].slice(0, texts.length).join(' ')}`);
    expect([status, stdout]).toEqual([2, '']);
    return stderr;
  };
  expect(faultOf(one, three, one)).toMatch(/shard 1\/3 is repeated, in a and in c\n {2}shard 2\/3 is missing/);
  expect(faultOf(one, lines.slice(0, 2).join(''), three)).toContain('shard 2/3 is unfinished: b ends at case 5');
  expect(faultOf(one, lines.toSpliced(1, 1).join(''))).toMatch(/^b:2:1: .*lacks case 5/);
  expect(faultOf(two.slice(0, -9))).toMatch(/^a:6:1: .*cut short/);
  expect(faultOf(two.replace('"version":1', '"version":2'))).toMatch(/^a:1:1: .*newer geni/);
  expect(faultOf(one, run('realise suite --json --count --shard 2/3').stdout)).toContain('not of the same run as a');
  expect(faultOf(run('realise suite --json').stdout)).toContain('has no stamp');
});
