import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inPackage } from './load/package-root.ts';

test('the public API is the one in docs/api.txt; after a deliberate change, run `npm run api`', () => {
  const now = execFileSync(process.execPath, ['scripts/api.js'], { cwd: inPackage(), encoding: 'utf8' });
  expect(now).toBe(readFileSync(inPackage('docs/api.txt'), 'utf8'));
});
