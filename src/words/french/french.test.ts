import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadGrammar, parse, realise } from '../../index.ts';
import { inPackage } from '../../load/package-root.ts';
import { folderWith, geni } from '../../testing/cli.ts';

const french = await loadGrammar('french');
const page = readFileSync(inPackage('docs/french.md'), 'utf8');
const first = (literals: string, grammar = french) =>
  [...realise(grammar, `semantics:[${literals}]`, { maxResults: 1 })][0];

describe('docs/french.md', () => {
  const examples = [...page.matchAll(/^\| [^|]+ \| `(.+)` \| ([^`|]+[.?]) \|$/gm)].map((row) => row.slice(1));

  test('has its examples', () => expect(examples.length).toBeGreaterThan(20));
  test.each(examples)('%s', (literals, sentence) => expect(first(literals)).toBe(sentence));

  test('has a word list that works', async () => {
    const words = join(folderWith({ 'my.words': /```words\n([^`]*)/.exec(page)![1]! }), 'my.words');
    const grammar = await loadGrammar({ grammar: 'french', words });
    const input = 'semantics:[flasher(e x y) named(x "Camille") chelou(x) indef(y) wok(y) chelou(y)]';
    expect(first('flasher(e x y) he(x) indef(y) table(y) chelou(y)', grammar)).toBe('Il flashe sur une table cheloue.');
    expect(realise(grammar, input, { strict: true }).warnings).toEqual([]);
  });
});

test.each(['phenomena.suite', 'valency.suite', 'sentences.txt'])('%s passes', { timeout: 120_000 }, (suite) => {
  const { status, stdout } = geni(['test', '-g', 'french', '-q', '-j', '1', `suites/french/${suite}`]);
  expect(stdout).not.toContain('FAIL');
  expect(status).toBe(0);
});

describe('an unknown word', () => {
  const input = 'zorbler(e x y) past(e) he(x) indef(y) plural(y) blurpette(y) flimeux(y)';

  test('is inflected regularly, with a warning, and parses back', () => {
    expect(first(input)).toBe('Il a zorblé des blurpettes flimeuses.');
    expect(realise(french, `semantics:[${input}]`).warnings.join()).toContain('zorbler');
    expect([...parse(french, first(input)!)].join()).toContain('zorbler(');
  });

  test('is refused when strict', () => {
    expect(() => realise(french, `semantics:[${input}]`, { strict: true })).toThrow('--strict');
  });

  test('may be the name of a property of every object', () => {
    expect(() => first('dormir(e x) def(x) toString(x) constructor(x)')).not.toThrow();
  });
});
