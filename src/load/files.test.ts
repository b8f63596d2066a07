import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LimitError } from '../tag/limits.ts';
import { folderWith } from '../testing/cli.ts';
import { readSource, readSourceParts, writeAllAtomically, writeAtomically } from './files.ts';

const fileWith = (content) => join(folderWith({ 'é f': content }), 'é f');

async function partsOf(path, maxBytes?) {
  const parts = [];
  for await (const part of readSourceParts(path, maxBytes)) parts.push(part);
  return parts;
}

const LONG = Array.from({ length: 30_000 }, (_, i) => `café${i * 7919}\n`).join('');

test.each([
  ['plain', Buffer.from(LONG)],
  ['gzipped UTF-16 with CRLF', gzipSync(Buffer.from(LONG.replaceAll('\n', '\r\n'), 'utf16le'))],
])('a %s file reads alike whole and in parts, which no limit stops', async (_, bytes) => {
  const path = fileWith(bytes);
  const parts = await partsOf(path, 5000);
  expect(parts.length).toBeGreaterThan(3);
  expect(parts.every((part) => part.endsWith('\n'))).toBe(true);
  expect(parts.join('')).toBe(LONG);
  expect(readSource(path).text).toBe(LONG);
});

test('an empty file has no parts', async () => {
  expect(await partsOf(fileWith(''))).toEqual([]);
});

test('a file past the limit is refused, after gunzip too', async () => {
  expect(readSource(fileWith('a'.repeat(100)), 100).text).toHaveLength(100);
  expect(() => readSource(fileWith('a'.repeat(101)), 100)).toThrow(/larger than the limit of 100 bytes/);
  const bomb = fileWith(gzipSync('\n'.repeat(5_000_000)));
  expect(() => readSource(bomb, 100_000)).toThrow(LimitError);
  await expect(partsOf(bomb, 100_000)).rejects.toThrow(/once gunzipped/);
  await expect(partsOf(fileWith('a'.repeat(200_000)), 100_000)).rejects.toThrow(/a line of/);
});

test.each([
  [() => join(folderWith(), 'gone'), /no such file/],
  [() => folderWith(), /it is a folder/],
  [() => fileWith(gzipSync(LONG).subarray(0, 500)), /gzipped, but cut short/],
])('a file that cannot be read says why: %#', async (makePath, message) => {
  const path = makePath();
  expect(() => readSource(path)).toThrow(message);
  await expect(partsOf(path)).rejects.toThrow(message);
});

test('if one file cannot be written, none is', () => {
  const folder = folderWith({ a: 'old' });
  const files = new Map([join(folder, 'a'), join(folder, 'gone/b')].map((path) => [path, 'new']));
  expect(() => writeAllAtomically(files)).toThrow(/cannot write .*gone\/b/);
  expect(readdirSync(folder)).toEqual(['a']);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});

test('a link is written through', () => {
  const folder = folderWith({ a: 'old' });
  symlinkSync('a', join(folder, 'link'));
  writeAtomically(join(folder, 'link'), 'new');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('new');
});
