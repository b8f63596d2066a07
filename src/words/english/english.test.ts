import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadGrammar, parse, realise } from '../../index.ts';
import { inPackage } from '../../load/package-root.ts';
import { folderWith, geni } from '../../testing/cli.ts';
import { FUNCTION_WORDS, isGrammatical } from './function-words.ts';

const english = await loadGrammar('english');
const read = (path: string) => readFileSync(inPackage(path), 'utf8');
const all = (input: string, grammar = english) => [...realise(grammar, input)];
const best = (input: string, grammar = english) => [...realise(grammar, input, { maxResults: 1 })][0];
const readings = (sentence: string, grammar = english) => [...parse(grammar, sentence)];

describe('docs/input.md', () => {
  const rows = [...read('docs/input.md').matchAll(/^\| `([^`]+)`.* \| (.+) \|$/gm)];
  test('has its examples', () => expect(rows.length).toBeGreaterThan(70));
  test.each(rows.map(([, input, sentence]) => [sentence, input]))('%s', (sentence, input) =>
    expect(best(input!)).toBe(sentence),
  );
});

describe('inflection', () => {
  test.each(
    Object.entries({
      mouse: 'mice',
      person: 'people',
      sheep: 'sheep',
      knife: 'knives',
      city: 'cities',
      bus: 'buses',
      camera: 'cameras',
      hero: 'heroes',
      crisis: 'crises',
      policeman: 'policemen',
      human: 'humans',
      stomach: 'stomachs',
      constructor: 'constructors',
    }),
  )('%s, %s', (noun, plural) => expect(best(`fall(e x) def(x) plural(x) ${noun}(x)`)).toBe(`The ${plural} fall.`));

  test.each([
    ['go', 'goes went gone going'],
    ['stop', 'stops stopped stopped stopping'],
    ['cry', 'cries cried cried crying'],
    ['die', 'dies died died dying'],
    ['panic', 'panics panicked panicked panicking'],
    ['visit', 'visits visited visited visiting'],
    ['agree', 'agrees agreed agreed agreeing'],
    ['occur', 'occurs occurred occurred occurring'],
    ['shine', 'shines shone shone shining'],
    ['zib', 'zibs zibbed zibbed zibbing'],
  ])('%s: %s', (verb, forms) => {
    const said = ['', 'past(e)', 'perfect(e)', 'progressive(e)'].map((tense) => best(`${verb}(e x) it(x) ${tense}`));
    expect(said.map((sentence) => /(\w+)\.$/.exec(sentence!)![1]).join(' ')).toBe(forms);
  });
});

describe('orthography', () => {
  test.each([
    ...['an hour', 'an heir', 'an umbrella', 'an uncle', 'an update', 'an MP', 'an x-ray', 'an onion'],
    ...['a university', 'a user', 'a eulogy', 'a horse', 'a one-off', 'a UFO', 'a unit'],
  ])('%s', (phrase) => expect(best(`be(e x) indef(x) ${phrase.split(' ')[1]}(x)`)).toBe(`There is ${phrase}.`));

  test('keeps the spelling of a name', () => {
    expect(best('beat(e x y) named(x "iPhone") named(y "Acme Inc.")')).toBe('iPhone beats Acme Inc.');
  });

  test('reads contractions, curly apostrophes and a missing stop', () => {
    expect(readings('She does not sing.')).toHaveLength(1);
    expect(readings('She doesn’t sing')).toEqual(readings('She does not sing.'));
  });
});

describe('an unknown word', () => {
  const input = 'blick(e x y) past(e) def(x) wug(x) indef(y) zorky(y) fep(y) glorpily(e)';

  test('is guessed from its arguments, with a warning', () => {
    const { stdout, stderr, status } = geni(['realise', '-n', '1'], { input });
    expect([stdout, status]).toEqual(['The wug blicked a zorky fep glorpily.\n', 0]);
    expect(stderr).toContain('no lexicon has blick(e x y)');
  });

  test('is the noun beside a word that may be an adjective', () => {
    expect(best('sleep(e x) def(x) wug(x) red(x)')).toBe('The red wug sleeps.');
  });

  test('is refused by --strict, unlike a word of WordNet', () => {
    expect(() => [...realise(english, input, { strict: true })]).toThrow('--strict');
    expect([...realise(english, 'hibernate(e x) def(x) marmot(x)', { strict: true })]).toEqual([
      'The marmot hibernates.',
    ]);
  });

  test('is not guessed for a slip in a function literal', () => {
    expect(all('sleep(e x) she(x) past(e x)')).toEqual([]);
  });
});

describe('--words', () => {
  test('takes the example of the manual, in both directions', async () => {
    const [example] = /^ {4}% Quotes.*\n(?: {4}.*\n)+/m.exec(read('docs/english.md'))!;
    const grammar = await loadGrammar({ words: join(folderWith({ words: example }), 'words') });
    const input = 'blick(e x y) past(e) def(x) plural(x) wug(x) ice_cream(y)';
    expect([...realise(grammar, input, { strict: true })]).toEqual([
      'The wuggen black ice cream.',
      'Ice cream was blucken by the wuggen.',
    ]);
    expect(best('log_in(e x) past(e) named(x "Priya") tag(e)', grammar)).toBe("Priya logged in, didn't she?");
    expect(readings('The wuggen logged in.', grammar).join()).toMatch(
      /log_in\(e1 x1\) def\(x1\) wug\(x1\) plural\(x1\)/,
    );
  });

  test('reports a bad line with its place', () => {
    const cwd = folderWith({ 'my.words': 'wug noun\nblick verb control=too\n' });
    const { stderr, status } = geni(['realise', '--words', 'my.words'], { input: 'rain(e)', cwd });
    expect(stderr).toContain("my.words:2:12: error: expected a value of 'control', not 'too'; did you mean 'to'?");
    expect(status).toBe(2);
  });
});

describe('a second mention', () => {
  test.each([
    ['say(e x e2) named(x "Dora") like(e2 y x) named(y "Bob")', 'Dora says that Bob likes her.'],
    ['sleep(e2 x) say(e x e2) def(x) boy(x)', 'The boy says that he sleeps.'],
    ['want(e x e2) speaker(x) see(e2 x y) poss(y x) mother(y)', 'I want to see my mother.'],
    ['like(e x y) speaker(x) def(y) dog(y) buy(e2 x y) past(e2)', 'I like the dog which I bought.'],
    ['like(e x y) named(x "Dora") def(y) dog(y) buy(e2 x y) past(e2)', 'Dora likes the dog which she bought.'],
    ['like(e y x) speaker(x) def(y) dog(y) buy(e2 x y) past(e2)', 'The dog which I bought likes me.'],
    ['sleep(e x) def(x) cat(x) because(e e2) be(e2 x p) tired(p)', 'The cat sleeps because it is tired.'],
  ])('%s', (input, sentence) => expect(best(input)).toBe(sentence));

  test('never comes before the name, or in place of a reflexive', () => {
    const sentences = all('say(e x e2) named(x "Dora") like(e2 x x)');
    expect(sentences[0]).toBe('Dora says that she likes herself.');
    expect(sentences.filter((sentence) => /^She|likes her\./.test(sentence))).toEqual([]);
  });
});

test('a passive keeps an agent that is mentioned elsewhere', () => {
  expect(all('say(e x e2) named(x "Dora") hire(e2 x y) named(y "Bob")')).not.toContain('Dora says that Bob is hired.');
});

test('--unambiguous passes over an attachment ambiguity', () => {
  const run = (...flags: string[]) => geni(['realise', 'suites/english/telescope.sem', ...flags]).lines;
  expect(run()[0]).toBe('Dora saw the man with a telescope.');
  const clear = run('--unambiguous');
  expect(clear[0]).toBe('With a telescope, Dora saw the man.');
  expect(clear).not.toContain('Dora saw the man with a telescope.');
});

test('the suites pass', () => {
  const { status, stdout } = geni(['test', 'suites/english', '--quiet', '--jobs', '1']);
  expect(status, stdout).toBe(0);
}, 120_000);

test("the vocabulary knows the grammar's own predicates and words", () => {
  const { entries, parts } = english;
  const predicates = [...entries, ...parts.trees].flatMap(({ semantics }) => semantics.map((each) => each.predicate));
  // These are also content words, and the grammar has a further use for them.
  expect([...new Set(predicates)].filter((each) => !isGrammatical(each as string)).sort()).toEqual([
    'if',
    'never',
    'then',
  ]);
  const pronouns = parts.forms!.filter(({ features }) => features.get('cat') === 'pron').map(({ form }) => form);
  expect(
    pronouns.filter((form) => !form.split(' ', 1).every((word) => FUNCTION_WORDS.has(word.toLowerCase()))),
  ).toEqual([]);
});

test.each([
  ['Sleep(e x) def(x) cat(x)', 'sleep'],
  ['sleep(e x) Past(e) def(x) cat(x)', 'past'],
  ['sleep(e x) def(x) CAT(x)', 'cat'],
])('a word in the wrong letter case is not guessed: %s', (input, meant) => {
  const { stdout, stderr } = geni(['realise', '-g', 'english', join(folderWith({ 'in.sem': input }), 'in.sem')]);
  expect(stdout).toBe('');
  expect(stderr).toContain(`letter case matters, and the lexicon has ${meant}`);
});

test('the root [cat:s] is the default root', () => {
  const run = (...flags: string[]) => geni(['realise', '-g', 'english', 'suites/english/input.sem', ...flags]).lines;
  expect(run('-r', '[cat:s]')).toEqual(run());
});

test.each([
  ['fall(e x) def(x) plural(x) trousers(x)', 'The trousers fall.'],
  ['fall(e x) def(x) scissors(x)', 'The scissors fall.'],
  ['buy(e x y) she(x) indef(y) clothes(y)', 'She buys clothes.'],
  ['buy(e x y) she(x) clothes(y)', 'She buys clothes.'],
  ['fall(e x) def(x) jeans(x) because(e e2) be(e2 x p) big(p)', 'The jeans fall because they are big.'],
  ['hurt(e x x) past(e) named(x "Priya")', 'Priya hurt themself.'],
  ['hurt(e x x) past(e) named(x "Priya") feminine(x)', 'Priya hurt herself.'],
  ['sleep(e x) def(x) french(x) cat(x)', 'The French cat sleeps.'],
  ['sleep(e x) def(x) plural(x) italian(x)', 'The Italians sleep.'],
])('a word has its right form: %s', (input, sentence) => expect(best(input)).toBe(sentence));
