/** What holds of the command line as a whole: help, pipes, signals, full disks and colour. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inPackage } from '../load/package-root.ts';
import { BIN, folderWith, geni } from '../testing/cli.ts';
import { XMG } from '../testing/fuzz/samples.ts';
import { COMMAND_NAMES } from './command-names.ts';

const STARTER = ['-g', inPackage('templates/starter')];
/** It has 362,880 derivations. */
const LONG = `sleep(e x) def(x) cat(x) ${'old(x) '.repeat(9)}`;
const FILES = { ...XMG, short: 'sleep(e x) kim(x)', long: LONG, sentence: 'Kim sleeps' };
const PRINTING = [
  ['--help'],
  ['realise', 'short', ...STARTER],
  ['parse', 'sentence', ...STARTER],
  ['compile', 'main.mg', '-q'],
  ['convert', 'words.mph'],
  ['init', 'new'],
  ['--from-stdin', ...STARTER],
];

describe('the top level', () => {
  test('--version is that of the package', () => {
    expect(geni(['--version']).lines).toEqual([JSON.parse(readFileSync(inPackage('package.json'), 'utf8')).version]);
  });

  test('--help lists every command, and no arguments is bad usage', () => {
    const { status, stdout } = geni(['--help']);
    expect(status).toBe(0);
    const names = readdirSync(inPackage('src/cli/commands')).map((file) => file.replace('.ts', ''));
    expect(COMMAND_NAMES.toSorted()).toEqual(names.sort());
    for (const name of names) expect(stdout).toMatch(new RegExp(`^  ${name}\\b`, 'm'));
    expect(geni([])).toMatchObject({ status: 2, stdout: '', stderr: stdout });
  });

  test.each([...COMMAND_NAMES, '--nogui'])('%s --help has examples', (name) => {
    expect(geni([name, '--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Examples:\n +\S/m) });
  });

  test.each([
    ['relaise', "did you mean 'realise'?"],
    ['help pasre', "did you mean 'parse'?"],
    ['comp', "did you mean 'compile'?"],
    ['frobnicate', 'geni --help lists them'],
  ])('%s is no command', (args, hint) => {
    expect(geni(args.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(hint) });
  });

  test('a bug gets a short message, and its trace only on request', () => {
    const cwd = folderWith({ ...FILES, 'bug.cjs': 'String.prototype.normalize = () => null.oops', short: 'é(x)' });
    const run = (GENI_DEBUG: string) =>
      geni(['realise', 'short', ...STARTER], { cwd, env: { NODE_OPTIONS: '--require ./bug.cjs', GENI_DEBUG } });
    expect(run('')).toMatchObject({
      status: 70,
      stderr: expect.stringMatching(/^internal error: .*\n.*GENI_DEBUG.*\n$/),
    });
    expect(run('1').stderr).toMatch(/^ +at /m);
  });
});

describe.skipIf(process.platform !== 'linux')('as a Unix citizen', () => {
  function start(args: string[], cwd: string) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd });
    onTestFinished(() => void child.kill('SIGKILL'));
    const stderr = child.stderr.toArray().then((chunks) => chunks.join(''));
    return { child, stderr, ended: once(child, 'close') };
  }

  test.each(PRINTING)('a closed pipe ends it quietly: %s', async (...args) => {
    const { child, stderr, ended } = start(args, folderWith(FILES));
    child.stdout.destroy();
    child.stdin.on('error', () => {}).end(FILES.short);
    expect([await ended, await stderr]).toEqual([[0, null], '']);
  });

  test.each(PRINTING)('a full disk is reported: %s', (...args) => {
    const full = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(full));
    const options = { cwd: folderWith(FILES), input: FILES.short, encoding: 'utf8' } as const;
    const { status, stderr } = spawnSync(process.execPath, [BIN, ...args], {
      ...options,
      stdio: ['pipe', full, 'pipe'],
    });
    expect(stderr).toMatch(/^error: cannot write .*: the disk is full\n$/);
    expect(status).toBe(args[0] === '--from-stdin' ? 1 : 2);
  });

  test('Ctrl-C in the middle of a file leaves the old one, and no draft', async () => {
    const cwd = folderWith({ out: 'old' });
    const { child, stderr, ended } = start(['--from-stdin', '--dump', '-o', 'out', ...STARTER], cwd);
    child.stdin.end(LONG);
    await vi.waitUntil(() => readdirSync(cwd).length > 1, { timeout: 60_000 });
    child.kill('SIGINT');
    expect([await ended, await stderr]).toEqual([[null, 'SIGINT'], '']);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'old']);
  });

  // `script` gives its command a terminal.
  describe.skipIf(!existsSync('/usr/bin/script'))('on a terminal', () => {
    function onTerminal(args: string, env = {}) {
      const variables = { PATH: process.env.PATH, TERM: 'xterm', NODE: process.execPath, BIN, G: STARTER[1], ...env };
      const command = ['-qec', `"$NODE" "$BIN" ${args} -g "$G"`, '/dev/null'];
      return spawnSync('/usr/bin/script', command, { cwd: folderWith(FILES), env: variables, encoding: 'utf8' });
    }

    test('there is colour, but not with NO_COLOR, nor in a pipe', () => {
      const args = 'realise short --show tree';
      expect(onTerminal(args).stdout).toContain('\x1b[');
      const piped = geni([...args.split(' '), ...STARTER], { cwd: folderWith(FILES), env: { FORCE_COLOR: undefined } });
      for (const { stdout } of [onTerminal(args, { NO_COLOR: '1' }), piped]) {
        expect(stdout).toContain('Kim sleeps');
        expect(stdout).not.toContain('\x1b[');
      }
    });

    test.each(['realise', 'parse', 'paraphrase'])('%s without an input gives a hint', (name) => {
      expect(onTerminal(name)).toMatchObject({ status: 2, stdout: expect.stringContaining('there is no input') });
    });
  });
});
