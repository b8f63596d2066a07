import { expect, test } from 'vitest';
import { SentenceSuiteReader } from './sentence-suite.ts';

const read = (text) => new SentenceSuiteReader('suite').end(text);

test('plain text has stars, comments and phenomena', () => {
  expect(read('It rains.\n\n% a note\n# Phenomenon: agreement\n * It rain.')).toEqual([
    { name: '', sentence: 'It rains.', grammatical: true, phenomenon: '', line: 1 },
    { name: '', sentence: 'It rain.', grammatical: false, phenomenon: 'agreement', line: 5 },
  ]);
});

test('TSV has its columns in any order, or in the usual one without a header', () => {
  const expected = [{ name: '7', sentence: '"Go," I says.', grammatical: false }];
  expect(read('sentence\tid\tgrammatical\n"Go," I says.\t7\t0\n')).toMatchObject(expected);
  expect(read('7\t0\t\t"Go," I says.\n')).toMatchObject(expected);
});

test('a bad row has a place and a cause, and the next is still read', () => {
  expect(read('id\tgrammatical\tsentence\n1\tmaybe\tGo.\n2\t1\n3\t1\tGo.')).toMatchObject([
    { error: { place: { line: 2, column: 3 }, message: 'expected 1 or 0 for "grammatical"' } },
    { error: { place: { line: 3 }, message: expect.stringContaining('expected 3 columns') } },
    { name: '3', sentence: 'Go.' },
  ]);
});
