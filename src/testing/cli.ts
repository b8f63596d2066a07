/** What tests need to use the built CLI as a user does. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { inPackage } from '../load/package-root.ts';

export const BIN = inPackage('bin/geni.js');

export function geni(args: string[], options: { input?: string | Uint8Array; cwd?: string; env?: object } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    input: options.input ?? '',
    cwd: options.cwd ?? inPackage(),
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const lines = stdout.split('\n').filter(Boolean);
  return { status, stdout, stderr, lines, records: () => lines.map((line) => JSON.parse(line)) };
}

/** A temporary folder with these files, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'geni-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
