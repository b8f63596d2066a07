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

test.each([
  ['plaire(e x y) def(x) robe(x) acheter(e2 y x) past(e2) speaker(y)', "La robe que j'ai achetée me plaît."],
  ['plaire(e x y) def(x) robe(x) acheter(e2 y x) past(e2) named(y "Marie")', 'La robe que Marie a achetée lui plaît.'],
  ['voir(e x y) past(e) def(x) chat(x) aimer(e2 y x) def(y) fille(y)', "Le chat que la fille aime l'a vue."],
])('a relative clause may share two things: %s', (input, sentence) => {
  expect([...realise(french, `semantics:[${input}]`)]).toContain(sentence);
});

test.each([
  ['Dormir(e x) def(x) chat(x)', 'dormir'],
  ['dormir(e x) Past(e) def(x) chat(x)', 'past'],
  ['dormir(e x) def(x) Chat(x)', 'chat'],
])('a word in the wrong letter case is not guessed: %s', (input, meant) => {
  const { stdout, stderr } = geni(['realise', '-g', 'french', join(folderWith({ 'in.sem': input }), 'in.sem')]);
  expect(stdout).toBe('');
  expect(stderr).toContain(`letter case matters, and the lexicon has ${meant}`);
});

test('the root [cat:s] is the default root', () => {
  const run = (...flags: string[]) => geni(['realise', '-g', 'french', 'suites/french/input.sem', ...flags]).lines;
  expect(run('-r', '[cat:s]')).toEqual(run());
});

test.each([
  ['dormir(e x) he(x) à(e y) named(y "Le Havre")', 'Il dort au Havre.'],
  ['avoir(e x y) speaker(x) faim(y)', "J'ai faim."],
  ['avoir(e x y) not(e) she(x) peur(y)', "Elle n'a pas peur."],
])('%s', (input, sentence) => {
  expect(first(input)).toBe(sentence);
  expect([...parse(french, sentence)]).not.toEqual([]);
});

test('a report does not become an order', () => {
  const input = 'dire(e x e2 y) named(x "Paul") hearer(y) aimer(e2 z y) named(z "Anne")';
  const sentences = [...realise(french, `semantics:[${input}]`)];
  expect(sentences).toContain("Paul te dit qu'Anne t'aime.");
  expect(sentences.join()).not.toContain("d'être");
});

test("the article in a person's name does not contract", () => {
  expect(first('parler(e x y) he(x) named(y "Le Corbusier")')).toBe('Il parle à Le Corbusier.');
});
