import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from './load/package-root.ts';

test.each(['README.md', 'docs/library.md'])('the program in %s prints what its comments say', (page) => {
  const [, program] = /```js\n(.*?)```/s.exec(readFileSync(inPackage(page), 'utf8'));
  const promised = [...program.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: inPackage(),
    encoding: 'utf8',
  });
  expect(output.trimEnd().split('\n')).toEqual(promised);
});
