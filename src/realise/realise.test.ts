import { describe, expect, test } from 'vitest';
import { GeniError, LimitError, realise } from '../index.ts';
import { quickGrammar, TOY, withModifiers } from '../testing/grammars.ts';

const toy = quickGrammar(TOY.trees, TOY.lexicon);
const CHASE = 'chase(e k l) kim(k) lee(l)';
const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));

function modified(count, options = {}) {
  const { texts, input } = withModifiers(count);
  return realise(quickGrammar(texts.trees, texts.lexicon), input, options);
}

describe('the input', () => {
  test('may be objects', () => {
    const literals = [
      { predicate: 'chase', args: ['e', 'k', 'l'] },
      { predicate: 'kim', args: ['k'] },
      { predicate: 'lee', args: ['l'] },
    ];
    expect([...realise(toy, literals)]).toEqual([...realise(toy, CHASE)]);
    expect([...realise(toy, { literals, constraints: { topic: 'k' } })]).toEqual(['Kim chase Lee']);
  });

  test.each([[null], [[{ args: ['x'] }]], [[{ predicate: 'kim', args: 'k' }]], ['kim(k']])('%j is refused', (input) => {
    expect(() => realise(toy, input)).toThrow(GeniError);
  });

  test('may have thousands of literals, each within the last', () => {
    const grammar = quickGrammar(
      'link(?X ?Y) initial n [cat:n idx:?X]![] { a anchor  b type:subst [cat:n idx:?Y]![] }  end(?X) initial n anchor [cat:n idx:?X]![]',
      'and link(?X ?Y) semantics:[link(?X ?Y)]  stop end(?X) semantics:[end(?X)]',
    );
    const links = Array.from({ length: 3000 }, (_, i) => `link(x${i} x${i + 1})`);
    const [only, ...others] = realise(grammar, `${links.join(' ')} end(x3000)`).paraphrases();
    expect([only.sentence, others]).toEqual([`${'and '.repeat(3000)}stop`, []]);
    expect(only.analyse().derivation.literals).toEqual(['link(x0 x1)']);
  });
});

describe('results', () => {
  test('are counted exactly, and the first few come without the rest', () => {
    const result = modified(13, { maxResults: 3 });
    expect(result.derivations).toBe(factorial(13n));
    expect(new Set(result).size).toBe(3);
  });

  test('come in the order of the grammar, with modifiers in the order of the input', () => {
    expect([...realise(toy, CHASE)]).toEqual([
      'Kim chase Lee',
      'Lee get chase by Kim',
      'Lee be chase by Kim',
      'Lee Kim chase',
    ]);
    expect([...realise(toy, 'sleep(e x) def(x) red(x) big(x) old(x) cat(x)', { maxResults: 1 })]).toEqual([
      'the red big old cat sleep',
    ]);
    const places = 'sleep(e x) kim(x) near(e y) san_josé(y) near(e z) lee(z)';
    expect([...realise(toy, places)]).toEqual(['Kim sleep near San José near Lee', 'Kim sleep near Lee near San José']);
  });

  test('have a derivation tree and a derived tree', () => {
    const [result] = realise(toy, 'sleep(e x) def(x) cat(x)').paraphrases();
    const { derivation, tree } = result.analyse();
    const article = { name: 'the:article', operation: 'adjunction', site: 'np', literals: ['def(x)'], children: [] };
    expect(derivation).toMatchObject({
      name: 'sleep:intransitive',
      children: [{ word: 'cat', operation: 'substitution', site: 'subj', children: [article] }],
    });
    const brackets = ({ label, word, children }) => `(${label} ${word ?? children.map(brackets).join(' ')})`;
    expect(brackets(tree)).toBe('(s (np (d the) (np (n cat))) (vp (v sleep)))');
    expect(tree.children[0].features).toEqual({ cat: 'np', det: '+', idx: 'x' });
  });

  test('can be sampled evenly, repeatably and without repeats', () => {
    const result = modified(3);
    const sample = (size, seed) => Array.from(result.sample(size, seed), ({ sentence }) => sentence);
    expect(sample(10, 1).sort()).toEqual([...result].sort());
    expect(sample(4, 7)).toEqual(sample(4, 7));
    const firsts = Array.from({ length: 600 }, (_, seed) => sample(1, seed)[0]);
    for (const sentence of result)
      expect(Math.abs(firsts.filter((each) => each === sentence).length - 100)).toBeLessThan(35);
  });

  test('come with the figures of the filter', () => {
    const grammar = quickGrammar(TOY.trees, `${TOY.lexicon} doze transitive(?E ?X _) semantics:[sleep(?E ?X)]`);
    const input = 'sleep(e k) kim(k)';
    expect(realise(grammar, input).stats).toMatchObject({
      treesBefore: 5,
      treesAfter: 2,
      pathsBefore: '4',
      pathsAfter: '1',
    });
    expect(realise(grammar, input, { polarity: false }).stats).toMatchObject({ treesAfter: 5, pathsAfter: '4' });
  });
});

describe('ranking', () => {
  const ranked = (ranking, input = CHASE) =>
    Array.from(realise(toy, input, { ranking }).paraphrases(), ({ rank, sentence }) => `${rank} ${sentence}`);

  test('a stronger level decides first, and ties share a rank', () => {
    const [passive, plain] = [[{ 'neg-constraint': 'Passive' }], [{ 'pos-constraint': 'Plain' }]];
    expect(ranked([passive, plain])).toEqual([
      '1 Kim chase Lee',
      '2 Lee Kim chase',
      '3 Lee get chase by Kim',
      '3 Lee be chase by Kim',
    ]);
    expect(ranked([plain, passive])).toEqual([
      '1 Kim chase Lee',
      '2 Lee get chase by Kim',
      '2 Lee be chase by Kim',
      '3 Lee Kim chase',
    ]);
  });

  test('a conjunction is violated by a tree that has all its traces', () => {
    expect(ranked([[{ 'neg-conj-constraint': ['Active', 'Plain'] }]]).at(-1)).toBe('2 Kim chase Lee');
  });

  test('finds the best of billions', () => {
    const { texts, input } = withModifiers(12);
    const options = { ranking: [[{ 'neg-constraint': 'Active' }]], maxResults: 1 };
    const [best] = realise(
      quickGrammar(texts.trees, texts.lexicon),
      input.replace('sleep(e x)', 'chase(e k x) kim(k)'),
      options,
    );
    expect(best).toBe('the a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 a10 a11 cat get chase by Kim');
  });
});

describe('without a result', () => {
  test.each([
    ['slep(e k) kim(k)', 'no entry covers slep(e k); the nearest predicates are sleep'],
    ['Sleep(e k) kim(k)', 'letter case matters, and the lexicon has sleep'],
    ['sleep(k) kim(k)', 'sleep takes 2 arguments, not 1'],
    ['chase(e k l)[Odd] kim(k) lee(l)', 'lacks a trace'],
    ['semantics:[kim(k)] idxconstraints:[topic:k]', 'no selected tree has topic:k'],
    ['chase(e k l) kim(k)', 'the polarity of cat:np cannot balance: every choice of trees needs at least 1 more'],
    ['sleep(e k) kim(k) big(z)', 'built "Kim sleep" for sleep(e k) kim(k)'],
    ['semantics:[]', 'no literal'],
  ])('%s says why', (input, cause) => {
    const result = realise(toy, input, { root: '[cat:s]' });
    expect([...result]).toEqual([]);
    expect(result.whyNone().join('\n')).toContain(cause);
  });

  test('a site that the grammar can never fill is named', () => {
    const grammar = quickGrammar(
      `${TOY.trees} odd() initial s [cat:s]![] { v anchor  c type:subst [cat:cl]![] }`,
      'go odd() semantics:[go()]',
    );
    expect(realise(grammar, 'go()').whyNone()).toEqual([expect.stringContaining('can fill its site of category cl')]);
  });

  test('the fragments are the largest that do not overlap', () => {
    expect(realise(toy, 'lee(l) sleep(e x) def(x) cat(x) unheard(x)').fragments()).toEqual([
      { text: 'the cat sleep', literals: ['sleep(e x)', 'def(x)', 'cat(x)'] },
      { text: 'Lee', literals: ['lee(l)'] },
    ]);
  });
});

describe('limits', () => {
  test.each(['earley', 'simple', 'simple-1p'])('stop the %s builder', (builder) => {
    expect(() => modified(40, { builder, timeout: 0.05 })).toThrow(/time limit of 0.05 s/);
    expect(() => modified(40, { builder, maxChart: 2000 })).toThrow(LimitError);
  });

  test('stop the listing, for good, and say how to go on', () => {
    expect(() => [...modified(11, { timeout: 1, maxListed: Infinity })]).toThrow(/time limit/);
    expect(() => [...modified(5, { maxListed: 100 })]).toThrow(/120 derivations.*--max-results/);
    expect([...modified(5, { maxListed: 120 })]).toHaveLength(120);
  });

  test('refuse a long input', () => expect(() => modified(5, { maxLiterals: 7 })).toThrow(/8 literals/));
});
