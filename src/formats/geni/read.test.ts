import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLexicon } from './read-lexicon.ts';
import { readRanking } from './read-ranking.ts';
import { readInput, readSuite, SuiteReader } from './read-suite.ts';
import { readTrees } from './read-trees.ts';
import { showFeatures, showInput } from './show.ts';

const source = (text) => ({ name: 'f', text });
const lexicon = (text) => readLexicon(text, () => undefined);

test('values, strings and nested comments', () => {
  const [tree] = readTrees(
    source(`/* a /* b */ c */ t ( ) initial % d\n n [a : ?X/p|q b:_ c:?_ d:"New \\"York\\"" é:ü|+ f:?X;z]![]`),
  );
  expect(showFeatures(tree.root.top)).toBe('[a:?X/p|q b:_ c:_ d:"New \\"York\\"" é:ü|+ f:?X;z]');
  expect(tree.place).toEqual({ file: 'f', line: 1, column: 19 });
});

test('text that repeats is read by what follows it', () => {
  const [{ root }] = readTrees(source('t() initial n [a:x b:y]![a:x |z b:y ;w]'));
  expect([root.top, root.bottom].map(showFeatures)).toEqual(['[a:x b:y]', '[a:x|z b:y;w]']);
});

test.each([
  [
    readTrees,
    't() initial\nn [cat:s idx]![]',
    "f:2:13: error: expected ':' and a value after the attribute 'idx', but found ']'\n  n [cat:s idx]![]\n              ^",
  ],
  [readTrees, 't() inital n anchor', "f:1:5: error: expected 'initial' or 'auxiliary', but found 'inital'"],
  [readTrees, 't() auxiliary n anchor', 'f:1:1: error: an auxiliary tree needs a type:foot node'],
  [readTrees, 't() initial n { a anchor b anchor }', 'f:1:26: error: a tree has one anchor'],
  [readTrees, 't() initial n { a anchor\n', "f:1:25: error: expected '}' after the children of 'n', but the text ends"],
  [readTrees, 't() initial n [cat:a cat:b]', "f:1:22: error: 'cat' already has the value a"],
  [readTrees, `t() initial ${'n {'.repeat(100_000)}`, 'nested too deeply'],
  [
    lexicon,
    'dog noun(?X)\ncat noun(?X) semantics:[cat(?X)]',
    "f:2:1: error: expected 'equations:', 'filters:' or 'semantics:' in the entry for 'dog'",
  ],
  [lexicon, '"dog noun(?X)\n', 'f:1:1: error: this string is not closed on its line'],
  [lexicon, 'a b semantics:[] /* oh', 'f:1:18: error: this comment is never closed'],
  [readInput, 'semantics:[see(e a b]', "f:1:21: error: expected an argument or ')'"],
  [readSuite, 'semantics:[a()] [x] expect:none', 'f:1:21: error: a case cannot expect both'],
  [readRanking, '[[{"neg-constraint": "A"},\n ]]', 'f:2:2: error: this is not valid JSON'],
  [readRanking, '[[{"neg": "A"}]]', 'f:1:4: error: expected {"pos-constraint"'],
])('a fault has its place and its cause (%#)', (read, text, message) => {
  expect(() => read(source(text))).toThrow(message);
});

test.each([
  'semantics:[l:see(e a "B c") ana(a)]',
  'name semantics : [ l : see (e, a, “B c”), ana(a) ]',
  'l:see(e a "B c")\nana(a)',
  'name [l:see(e a "B c") ana(a)]',
])('%s is one and the same input', (text) => {
  expect(showInput(readInput(source(text)))).toBe('semantics:[l:see(e a "B c") ana(a)]');
});

describe('suites', () => {
  const SUITE = `% a comment
one semantics:[a(x)[T U]]
  idxconstraints:[focus:x]
[ A  "b"
  c ] sentence
:[50 % off]
broken
semantics:[a(x]
[lost]
/* semantics:[no()]
*/ semantics:[b()] forbidden:[B] first:[C] expect:exact  four semantics:[c()]
last
semantics:[d(
`;
  const whole = new SuiteReader('f').end(SUITE);

  test('a case that cannot be read does not take the next ones with it', () => {
    expect(whole.slice(0, 2)).toMatchObject([
      { name: 'one', expected: ['A "b" c', '50 % off'], input: { constraints: [['focus', 'x']] } },
      { name: 'broken', error: { place: { line: 8, column: 15 } } },
    ]);
    expect(whole.slice(2)).toMatchObject([
      { name: '', forbidden: ['B'], first: 'C', expected: ['C'], expect: 'exact' },
      { name: 'four', place: { line: 11 } },
      { name: 'last', error: { place: { line: 13 } } },
    ]);
  });

  test('a stream gives the same cases wherever it is cut', () => {
    const same = fc.property(fc.array(fc.nat(SUITE.length), { maxLength: 20 }), (cuts) => {
      const reader = new SuiteReader('f');
      const ends = [...cuts.sort((a, b) => a - b), SUITE.length];
      const cases = ends.flatMap((end, i) => [...reader.push(SUITE.slice(ends[i - 1] ?? 0, end))]);
      expect([...cases, ...reader.end()]).toEqual(whole);
    });
    fc.assert(same, { seed: 1, numRuns: 500 });
  });
});
