import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, geni } from '../testing/cli.ts';

test('it starts a grammar whose suite passes, and which parses what it says', () => {
  const parent = folderWith();
  expect(geni(['init', "Zoé's/first one"], { cwd: parent }).stdout).toContain("cd 'Zoé'\\''s/first one'\n");
  const cwd = join(parent, "Zoé's/first one");
  expect(geni(['test', 'suite.geni', '-g', '.'], { cwd }).status).toBe(0);
  const input = 'the cats are seen by Kim';
  expect(geni(['paraphrase', '-g', '.'], { cwd, input }).stdout).toContain('Kim sees the cats');
});

test('it replaces nothing, and then writes nothing', () => {
  const cwd = folderWith({ 'trees.geni': 'mine' });
  expect(geni(['init', '.'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('trees.geni') });
  expect(geni(['init', 'trees.geni'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in the way'),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'trees.geni'), 'utf8')]).toEqual([['trees.geni'], 'mine']);
});
