import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, folderWith, geni } from '../testing/cli.ts';
import { HEADER } from '../testing/metagrammar.ts';

const MAIN = `${HEADER}
class Word[C] declare ?F { <syn>{ node [cat=s, bot=?F] { node (mark=anchor) [cat=C, top=?F] } } ; ?F.lex = "R&D" }
class words { Word[x] | Word[y] | Word[x] }
class unvalued { Word[z] }
value words`;

function project(files = {}) {
  const cwd = folderWith({ 'main.mg': MAIN, ...files });
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, read, compile: (...args: string[]) => geni(['compile', ...args], { cwd }) };
}

test('writes XML, and a table of the families', () => {
  const { compile, read } = project();
  const { status, lines, stderr } = compile('main.mg', '-o', 'out.xml');
  expect([status, stderr]).toEqual([0, '']);
  expect(lines).toEqual([
    'family  trees  repeats dropped',
    'words       2                1',
    'total       2                1',
  ]);
  const xml = read('out.xml');
  expect(xml.match(/<entry name="\w+"/g)).toEqual(['<entry name="words_0"', '<entry name="words_1"']);
  expect(xml).toContain('<trace><class>Word</class><class>words</class></trace>');
  expect(xml).toContain('<f name="bot"><fs coref="@AVM1"><f name="lex"><sym value="R&amp;D"/></f></fs></f>');
  expect(xml).toContain('<f name="top"><fs coref="@AVM1"/></f>');
  expect(compile('main.mg').stdout).toBe(xml);
});

test('writes GenI trees, by the name of the output or by --format', () => {
  const { cwd, compile } = project();
  expect(compile('main.mg', '-q', '-o', 'out.geni.gz')).toMatchObject({ status: 0, stdout: '' });
  const trees = gunzipSync(readFileSync(join(cwd, 'out.geni.gz'))).toString();
  expect(trees).toMatch(/^words:words_1\b.* initial/m);
  expect(trees).toMatch(/trace: ?\[Word words\]/);
  expect(compile('main.mg', '--format', 'geni').stdout).toBe(trees);
});

test('--class compiles any class alone', () => {
  const { compile } = project();
  expect(compile('main.mg', '--class', 'unvalued').stdout.match(/<family>\w+/g)).toEqual(['<family>unvalued']);
  expect(compile('main.mg', '--class', 'wrods')).toMatchObject({
    status: 2,
    stderr: 'error: unknown class wrods; did you mean words?\n',
  });
});

test('no trees is an empty grammar and a warning', () => {
  const { compile } = project({ 'none.mg': HEADER });
  const { status, stdout, stderr } = compile('none.mg', '-q');
  expect(status).toBe(0);
  expect(stdout).toMatch(/<grammar>\s*<\/grammar>/);
  expect(stderr).toContain('warning: none.mg gives no tree');
});

test('an error or a limit leaves every file as it was', () => {
  const { cwd, compile, read } = project({ 'bad.mg': 'class A { B[] }', 'out.xml': 'old' });
  expect(compile('bad.mg', '-o', 'out.xml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad.mg:1:11/),
  });
  expect(compile('main.mg', '-o', 'out.xml', '--max-steps', '10').status).toBe(3);
  expect(compile('main.mg', '-o', 'out.xml', '--max-trees', '1').status).toBe(3);
  expect(compile('main.mg', '-o', './main.mg').status).toBe(2);
  expect([read('out.xml'), read('main.mg')]).toEqual(['old', MAIN]);
  expect(readdirSync(cwd).sort()).toEqual(['bad.mg', 'main.mg', 'out.xml']);
});

test('--watch outlives an error, and follows the includes', { timeout: 60_000 }, async () => {
  const { cwd, read } = project({ 'top.mg': 'include later.mg' });
  const child = spawn(process.execPath, [BIN, 'compile', 'top.mg', '-o', 'out.xml', '--watch'], { cwd });
  onTestFinished(() => void child.kill());
  let messages = '';
  child.stderr.on('data', (data) => (messages += data));
  const soon = (check: () => void) => vi.waitFor(check, { timeout: 15_000 });
  await soon(() => expect(messages).toContain('cannot read later.mg'));
  writeFileSync(join(cwd, 'later.mg'), 'include main.mg');
  await soon(() => expect(read('out.xml')).toContain('words_0'));
  writeFileSync(join(cwd, 'main.mg'), `${MAIN} value unvalued`);
  await soon(() => expect(read('out.xml')).toContain('unvalued_0'));
});
