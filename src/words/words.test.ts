import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memo } from './memo.ts';
import { SortedTable } from './sorted-table.ts';
import { readWordList } from './word-list.ts';

describe('a word list', () => {
  const read = (text: string) =>
    readWordList({ name: 'my.words', text }, { noun: { flags: ['mass'], keys: ['plural'] }, adverb: {} });

  test('has a word a line, with quotes, options and comments', () => {
    expect(read('% mine\n\n "ice cream" noun mass plural="ice creams",ices % cold\nsoon adverb')).toEqual([
      {
        lemma: 'ice cream',
        wordClass: 'noun',
        options: new Map([
          ['mass', []],
          ['plural', ['ice creams', 'ices']],
        ]),
        place: { file: 'my.words', line: 3, column: 2 },
      },
      { lemma: 'soon', wordClass: 'adverb', options: new Map(), place: { file: 'my.words', line: 4, column: 1 } },
    ]);
  });

  test.each([
    ['wug', "2:4: error: expected the class of 'wug': one of noun, adverb"],
    ['wug nuon', "2:5: error: expected the class of 'wug', not 'nuon'; did you mean 'noun'?"],
    ['wug constructor', '2:5: error: expected the class'],
    ['wug noun big', "2:10: error: expected an option of the class 'noun', not 'big': one of mass, plural"],
    ['wug noun mass=yes', "2:10: error: 'mass' takes no value"],
    ['wug noun plural', "2:10: error: 'plural' needs a value"],
    ['wug noun plural=', "2:10: error: 'plural' needs a value"],
    ['wug adverb mass', "2:12: error: the class 'adverb' has no options"],
    ['"wug noun', '2:1: error: this quotation mark is never closed'],
    ['"" noun', '2:1: error: the word is empty'],
  ])('refuses %s', (line, message) => expect(() => read(`cat noun\n${line}\n`)).toThrow(`my.words:${message}`));
});

test('a sorted table finds what a scan finds', () => {
  const key = fc.stringMatching(/^[ab_]{1,4}$/);
  const property = fc.property(fc.uniqueArray(key), key, (keys, wanted) => {
    const rows = keys.sort().map((each) => [each, each.toUpperCase()]);
    const table = new SortedTable(() => rows.map((row) => `${row.join('\t')}\n`).join(''));
    expect(table.get(wanted)).toBe(rows.find(([each]) => each === wanted)?.[1]);
    expect(table.startingWith(wanted)).toEqual(rows.filter(([each]) => each!.startsWith(wanted)));
  });
  fc.assert(property, { seed: 1 });
});

test('a memo gives the same object again, and forgets its oldest key', () => {
  const boxed = memo((key) => ({ key }), 2);
  const [a, b] = [boxed('a'), boxed('b')];
  boxed('c');
  expect(boxed('b')).toBe(b);
  expect(boxed('a')).not.toBe(a);
});
