import { describe, expect, test } from 'vitest';
import { LimitError, loadGrammar, paraphrase, parse, realise, realiseUnambiguously } from '../index.ts';
import { folderWith, geni } from '../testing/cli.ts';
import { flagsOf, grammarOf, quickGrammar, TOY } from '../testing/grammars.ts';

const toy = quickGrammar(TOY.trees, TOY.lexicon);
const S = { root: '[cat:s]' };

test('a reading is an input for the realiser', () => {
  const readings = [...parse(toy, 'the kitten be chase by San José')];
  expect(readings).toEqual(['semantics:[chase(e1 x1 x2) def(x2) cat(x2) young(x2) san_josé(x1)]']);
  expect([...realise(toy, readings[0])]).toContain('San José chase the young cat');
});

test('a word that the input would give is read from the sentence', () => {
  const grammar = quickGrammar(
    `v(?W ?P) initial s [cat:s k:?W;?P]![] { a type:subst [cat:x lemanchor:?W]![]  v anchor  p [cat:p]![] }`,
    'look v(?W ?P) equations:[p.lex:?P] semantics:[look(?W ?P)]',
  );
  expect([...realise(grammar, 'look(do up)')]).toEqual(['do look up']);
  expect([...parse(grammar, 'do look up')]).toEqual(['semantics:[look(do up)]']);
});

test('ordinary text is tokenised', () => {
  for (const sentence of ['The dog sleep.', '  "the dog, sleep!" ', 'the\u00a0dog sleep'])
    expect(parse(toy, sentence).derivations).toBe(1n);
  expect(parse(toy, 'the Dog sleep').derivations).toBe(0n);
  const french = quickGrammar(TOY.trees, "l' article(?X) semantics:[def(?X)]  eau noun(?X) semantics:[water(?X)]");
  expect([...parse(french, 'L’eau.')]).toEqual(['semantics:[water(x1) def(x1)]']);
});

test('attachments are counted without listing them: the Catalan numbers', () => {
  const counts = [1, 2, 3, 12].map(
    (phrases) => parse(toy, `Kim chase the cat${' near the cat'.repeat(phrases)}`, S).derivations,
  );
  expect(counts).toEqual([2n, 5n, 14n, 742900n]);
  expect([...parse(toy, `Kim chase the cat${' near the cat'.repeat(12)}`, { maxResults: 3 })]).toHaveLength(3);
});

test('readings are distinct up to order and names', () => {
  const parsing = parse(toy, 'the big old cat near Kim near Lee sleep', S);
  expect(parsing.derivations).toBe(6n);
  expect([...parsing]).toHaveLength(1);
  expect(new Set(Array.from(parsing.everyDerivation(), (each) => JSON.stringify(each.analyse().tree))).size).toBe(6);
});

describe('trees that say nothing', () => {
  const grammar = (rootTop) =>
    loadGrammar(
      folderWith({
        trees: `${TOY.trees} silent() auxiliary r ${rootTop} [cat:vp]![] { e type:lex "" f type:foot [cat:vp]![] }`,
        lexicon: TOY.lexicon,
        'grammar.json': '{"trees": "trees", "lexicon": "lexicon", "dialect": "tulipa"}',
      }),
    );

  test('count in derivations', async () => {
    const once = await grammar('aconstr:noadj');
    expect([parse(once, 'Kim sleep').derivations, realise(once, 'sleep(e k) kim(k)').derivations]).toEqual([2n, 2n]);
  });

  test('make them infinite if they adjoin to themselves, and are named', async () => {
    const endless = await grammar('');
    const parsing = parse(endless, 'Kim sleep');
    expect(parsing).toMatchObject({
      derivations: 'infinite',
      warnings: [expect.stringContaining('silent says nothing')],
    });
    expect([...parsing]).toEqual(['semantics:[sleep(e1 x1) kim(x1)]']);
    expect(() => realise(endless, 'sleep(e k) kim(k)')).toThrow(/no end of derivations: silent/);
    for (const builder of ['simple', 'simple-1p'])
      expect(() => realise(endless, 'sleep(e k) kim(k)', { builder, maxChart: 20_000 })).toThrow(LimitError);
  });

  test('cost no reading that does without them', async () => {
    const endless = await grammar('');
    for (const sentence of ['Kim chase the cat near the dog', 'the dog near Lee chase the cat near the dog near Kim'])
      expect([...parse(endless, sentence, S)].sort()).toEqual([...parse(toy, sentence, S)].sort());
  });
});

describe('a sentence that does not parse', () => {
  test.each([
    ['the kiten sleep', 'the word "kiten" is unknown; the nearest are kitten'],
    ['cat sleep', '"cat" is blocked at np of cat:noun: det cannot be both + and -'],
    ['Kim sleep the cat', 'the longest phrases are "Kim sleep", "the cat"'],
    ['the cat', 'not one that can be the root: cat cannot be both np and s'],
  ])('%s says why', (sentence, cause) => expect(parse(toy, sentence, S).whyNone().join('\n')).toContain(cause));

  test('has fragments', () => {
    expect(parse(toy, 'Kim sleep oh the cat', S).fragments()).toEqual([
      { text: 'Kim sleep', start: 0, end: 2, category: 's', semantics: 'semantics:[sleep(e1 x1) kim(x1)]' },
      { text: 'the cat', start: 3, end: 5, category: 'np', semantics: 'semantics:[cat(x1) def(x1)]' },
    ]);
  });

  test('because it is too long is a limit', () =>
    expect(() => parse(toy, 'Kim '.repeat(300))).toThrow(/300 words.*--max-words/));
});

describe('both directions', () => {
  const NEAR = 'own(e k x) kim(k) def(x) cat(x) near(e l) lee(l)';

  test('paraphrase', () => {
    expect([...paraphrase(toy, 'Lee Kim own')]).toEqual(['Kim own Lee', 'Lee Kim own']);
    expect(geni(['paraphrase', 'Lee Kim own.', ...flagsOf(TOY)]).lines).toEqual(['Kim own Lee', 'Lee Kim own']);
    expect(geni(['paraphrase', 'Lee own', ...flagsOf(TOY), '--json'])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('"none"'),
    });
  });

  test('an ambiguous paraphrase is dropped for a clear one', () => {
    expect([...realise(toy, NEAR)]).toEqual(['Kim own the cat near Lee', 'the cat Kim own near Lee']);
    expect(Array.from(realiseUnambiguously(toy, NEAR), ({ sentence }) => sentence)).toEqual([
      'the cat Kim own near Lee',
    ]);
  });

  test('if all are ambiguous, the least are kept, with a warning', () => {
    const { lines, stderr } = geni(['realise', ...flagsOf(TOY), '--unambiguous', '--show', 'ambiguity'], {
      input: NEAR.replace(')', ')[Plain]'),
    });
    expect(lines).toEqual([
      'Kim own the cat near Lee',
      '  also means semantics:[own(e1 x1 x2) kim(x1) def(x2) cat(x2) near(x2 x3) lee(x3)]',
    ]);
    expect(stderr).toContain('every paraphrase is ambiguous');
  });
});

describe('geni parse', () => {
  const run = (input, ...flags) => geni(['parse', ...flagsOf(TOY), '-r', '[cat:s]', ...flags], { input });

  test('--json has a line for each sentence', () => {
    const { status, records } = run('Kim sleep\r\n\r\nKim Lee\n', '--json');
    expect(records()).toMatchObject([
      { sentence: 'Kim sleep', status: 'ok', derivations: '1', readings: ['semantics:[sleep(e1 x1) kim(x1)]'] },
      { sentence: 'Kim Lee', status: 'none', derivations: '0', readings: [] },
    ]);
    expect(status).toBe(1);
  });

  test('its text is a suite for geni realise', () => {
    expect(geni(['realise', ...flagsOf(TOY)], { input: run('the dog sleep').stdout }).lines).toEqual([
      'the dog sleep',
      'the hound sleep',
    ]);
  });

  test('--show dependencies, and --robust', () => {
    expect(run('the cat sleep', '--show', 'dependencies').lines.slice(2)).toEqual([
      '  cat-2 → the-1 (adjunction at np)',
      '  sleep-3 → cat-2 (substitution at subj)',
    ]);
    expect(run('Kim Lee', '--robust').lines.slice(1)).toEqual([
      'semantics:[kim(x1)] % np: Kim',
      'semantics:[lee(x1)] % np: Lee',
    ]);
  });
});

describe('the time limit holds where literals', () => {
  const many = (count: number, literal: string) =>
    Array.from({ length: count }, (_, i) => literal.replaceAll('#', String(i))).join(' ');
  const grammarWith = (ofTree: string, ofEntry: string) =>
    quickGrammar(`word() initial n anchor [cat:n]![] semantics:[${ofTree}]`, `w word() semantics:[${ofEntry}]`);

  test('of a tree and an entry pair off in very many ways', () => {
    const grammar = grammarWith(many(14, '?P#(?T#)'), many(14, 'p#(?E)'));
    expect(() => parse(grammar, 'w', { timeout: 0.05 })).toThrow(LimitError);
    expect(() => realise(grammar, many(14, 'p#(x)'), { timeout: 0.05 })).toThrow(LimitError);
  });

  test('are too alike to be put in order', () => {
    expect(() => [...parse(grammarWith('', many(20_000, 'p(?E#)')), 'w', { timeout: 1 })]).toThrow(LimitError);
  });
});

test('a fixed word must be inflected as the realiser inflects it', async () => {
  const grammar = await grammarOf({
    trees: `${TOY.trees} predicative(?X) initial
      s [cat:s]![] { subj type:subst [cat:np idx:?X]![]  copula type:lex be []![mode:ind]  a anchor [cat:a]![] }`,
    lexicon: `${TOY.lexicon} glad predicative(?X) semantics:[glad(?X)]`,
    morph: 'be be [mode:inf]  is be [mode:ind]',
  });
  expect([...realise(grammar, 'glad(k) kim(k)')]).toEqual(['Kim is glad']);
  expect(['Kim is glad', 'Kim be glad'].map((sentence) => parse(grammar, sentence).derivations)).toEqual([1n, 0n]);
});
