import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN } from '../testing/cli.ts';
import { project, SUITE, withoutTimes } from '../testing/harness.ts';

function parallel({ folder, env }, flags, line) {
  const args = [
    ...flags,
    '--quote',
    process.execPath,
    BIN,
    ...line.split(' '),
    '-g',
    '.',
    '--shard',
    '{}/4',
    ':::',
    ...'1234',
  ];
  const options = { cwd: folder, env: { ...process.env, ...env, PARALLEL_HOME: folder }, encoding: 'utf8' };
  const { status, stdout, error } = spawnSync('parallel', args, options);
  expect([error, status]).toEqual([undefined, 0]);
  return stdout;
}

test.each([[[]], [['--line-buffer']]])('the output of GNU parallel %j merges to the unsharded output', (flags) => {
  const files = project({ suite: SUITE.repeat(50) });
  const merged = files.run('merge', parallel(files, flags, 'realise suite --json'));
  expect(merged.lines).toHaveLength(150);
  expect(withoutTimes(merged.stdout)).toBe(withoutTimes(files.run('realise suite --json').stdout));
});

test('test shards run by GNU parallel merge to the unsharded table', () => {
  const files = project({ suite: SUITE.repeat(5) });
  parallel(files, [], 'test suite --jobs 1 --results parts/{}');
  expect(files.run('merge parts/4 parts/2 parts/1 parts/3')).toMatchObject({
    status: 0,
    stdout: files.run('test suite').stdout,
  });
});
