import { describe, expect, test } from 'vitest';
import { realise } from '../index.ts';
import { grammarOf, quickGrammar, TOY } from '../testing/grammars.ts';
import { BUILDER_NAMES } from './options.ts';

/** What every builder says, with the filter on and off; they must agree. */
function say(grammar, input, options = {}) {
  const answers = BUILDER_NAMES.flatMap((builder) =>
    [true, false].map((polarity) => {
      const result = realise(grammar, input, { ...options, builder, polarity });
      return { sentences: [...result].sort(), derivations: Number(result.derivations) };
    }),
  );
  for (const answer of answers) expect(answer).toEqual(answers[0]);
  return answers[0];
}
const sentences = (grammar, input, options = {}) => say(grammar, input, options).sentences;

const toy = quickGrammar(TOY.trees, TOY.lexicon);
const CHASE = 'chase(e k l) kim(k) lee(l)';

describe('entries', () => {
  test('one entry may cover several literals', () => {
    expect(sentences(toy, 'sleep(e x) young(x) def(x) cat(x)')).toEqual(['the kitten sleep', 'the young cat sleep']);
  });

  test('each alternative word is a derivation', () => {
    expect(say(toy, 'sleep(e x) def(x) dog(x)')).toEqual({
      sentences: ['the dog sleep', 'the hound sleep'],
      derivations: 2,
    });
  });

  test('a literal that is given twice is said twice', () => {
    expect(say(toy, 'sleep(e x) def(x) cat(x) big(x) big(x)')).toEqual({
      sentences: ['the big big cat sleep'],
      derivations: 2,
    });
  });

  test('identical entries count once, whatever their variables are called', () => {
    const grammar = quickGrammar(TOY.trees, 'Kim name(?X) semantics:[kim(?X)]  Kim name(?Y) semantics:[kim(?Y)]');
    expect(say(grammar, 'kim(k)').derivations).toBe(1);
  });

  test('a filter keeps the trees whose interface fits', () => {
    expect(sentences(toy, 'own(e k l) kim(k) lee(l)')).toEqual(['Kim own Lee', 'Lee Kim own']);
  });

  test('a predicate may be a variable, and a handle must be shared where the entry shares it', () => {
    const grammar = quickGrammar(TOY.trees, 'it name(?X) semantics:[?H:?P(?X) ?H:small(?X)]');
    expect(sentences(grammar, 'h:thing(x) h:small(x)')).toEqual(['it']);
    expect(sentences(grammar, 'thing(x) small(x)')).toEqual([]);
  });

  test("a tree's own literals are merged with the entry's, or must be in the input too", () => {
    const trees = 'n(?X ! rel:?R) initial n anchor [cat:n]![] semantics:[?R(?X) many(?X)]';
    const grammar = quickGrammar(trees, 'geese n(?X ! rel:goose) semantics:[goose(?X)]');
    expect(sentences(grammar, 'goose(g) many(g)')).toEqual(['geese']);
    expect(sentences(grammar, 'goose(g)')).toEqual([]);
  });

  test('variables of the input are particular things', () => {
    expect(sentences(toy, 'sleep(?E ?X) kim(?X)')).toEqual(['Kim sleep']);
    expect(sentences(toy, 'sleep(_ _) kim(_)')).toEqual([]);
  });
});

describe('equations', () => {
  const trees = `v(! kind:plain) initial s [cat:s]![] { v anchor [f:?T]![f:?B g:a]  p [cat:p]![]  q aconstr:noadj [lex:?T]![] }`;
  const run = (equations) => realise(quickGrammar(trees, `go v() equations:[${equations}] semantics:[go()]`), 'go()');

  test.each([
    ['anchor.top.f:x', 'go p x'],
    ['top.f:x', 'go p x'],
    ['anc.f:y', 'go p y'],
    ['bot.f:y p.lex:away', 'go away y'],
    ['p.top.phon:off', 'go off q'],
    ['interface.kind:plain', 'go p q'],
  ])('%s', (equations, sentence) => expect([...run(equations)]).toEqual([sentence]));

  test('a clash in the interface drops the tree', () => expect([...run('interface.kind:odd')]).toEqual([]));

  test.each([
    ['anc.g:b', 'g cannot be both a and b'],
    ['nowhere.top.g:b', 'names no node'],
  ])('%s warns, and keeps the tree', (equations, warning) => {
    const result = run(equations);
    expect([...result]).toEqual(['go p q']);
    expect(result.warnings).toEqual([expect.stringContaining(warning)]);
  });
});

describe('leaves', () => {
  test('lemanchor makes a substitution node a word', () => {
    const grammar = quickGrammar(
      'v(?W) initial s [cat:s]![] { a type:subst [cat:x lemanchor:?W]![] v anchor }',
      'go v(do) semantics:[go()]',
    );
    expect(sentences(grammar, 'go()')).toEqual(['do go']);
  });

  test('another tree may supply a word, or narrow its alternatives', () => {
    const trees = `
      v(?P) initial s [cat:s]![] { v anchor  pp type:subst [cat:pp prep:?P]![] }
      open() initial pp [cat:pp prep:?P]![] { p aconstr:noadj [lex:?P]![]  n anchor }
      few() initial pp [cat:pp prep:?P/at|on|to]![] { p aconstr:noadj [lex:?P]![]  n anchor }`;
    const grammar = quickGrammar(
      trees,
      'rely v(on|upon) semantics:[rely()]  it open() semantics:[it()]  us few() semantics:[us()]',
    );
    expect(sentences(grammar, 'rely() it()')).toEqual(['rely on it', 'rely upon it']);
    expect(sentences(grammar, 'rely() us()')).toEqual(['rely on us']);
  });

  test('a union takes the values of its parts, and drops the tree if one has none', () => {
    const trees = 'n(?A ?B) initial n anchor [cat:?A;?B]![]';
    const grammar = quickGrammar(trees, 'both n(p q) semantics:[both()]  half n(p _) semantics:[half()]');
    expect(['p', 'q', 'r'].map((cat) => sentences(grammar, 'both()', { root: `[cat:${cat}]` }))).toEqual([
      ['both'],
      ['both'],
      [],
    ]);
    expect(sentences(grammar, 'half()')).toEqual([]);
  });

  test('a repeated attribute has both its values', () => {
    const grammar = quickGrammar(
      'n(?A ?B) initial n anchor [idx:?A idx:?B]![]',
      'same n(?X ?Y) semantics:[same(?X ?Y)]',
    );
    expect([sentences(grammar, 'same(a a)'), sentences(grammar, 'same(a b)')]).toEqual([['same'], []]);
  });
});

describe('constraints in the input', () => {
  test('traces', () => {
    expect(sentences(toy, 'chase(e k l)[Active Plain] kim(k) lee(l)')).toEqual(['Kim chase Lee']);
    expect(sentences(toy, 'chase(e k l)[Passive Fronted] kim(k) lee(l)')).toEqual([]);
  });

  test('index constraints', () => {
    expect(sentences(toy, `semantics:[${CHASE}] idxconstraints:[topic:l voice:active]`)).toEqual(['Lee Kim chase']);
    expect(sentences(toy, `semantics:[${CHASE}] idxconstraints:[topic:e]`)).toEqual([]);
  });
});

describe('pronouns', () => {
  const grammar = quickGrammar(
    `${TOY.trees}
     self() initial np anchor [cat:np]![]
     control(?E ?X ?Y) initial s [cat:s]![] { a type:subst [cat:np idx:?X]![]  v anchor  b type:subst [cat:inf idx:?Y]![] }
     infinitive(?E) initial i anchor [cat:inf idx:?E]![]`,
    `Kim name(?X) semantics:[kim(+?X)]  Lee name(?X) semantics:[lee(+?X)]  self self() semantics:[]
     wash transitive(?E ?X ?Y) semantics:[wash(?E -?X -?Y)]
     try control(?E ?X ?Y) semantics:[try(?E -?X ?Y)]
     sleep intransitive(?E ?X) semantics:[sleep(?E -?X)]  "to sleep" infinitive(?E) semantics:[sleep(?E ?X)]`,
  );

  test('an index that is needed twice gets one', () => {
    expect(sentences(grammar, 'wash(e k k)[Active Plain] kim(k)')).toEqual(['Kim wash self', 'self wash Kim']);
  });

  test('none is used without need', () =>
    expect(sentences(grammar, 'wash(e k l)[Active Plain] kim(k) lee(l)')).toEqual(['Kim wash Lee']));

  test('a controlled verb does without', () =>
    expect(sentences(grammar, 'try(e k s) sleep(s k) kim(k)')).toEqual(['Kim try to sleep']));
});

test('preselected trees carry their own words and semantics', async () => {
  const trees = `
    a() initial s [cat:s]![] { n type:subst [cat:n idx:x]![]  v [cat:v]![] { w type:lex rains } } semantics:[rain(x)]
    b() initial n [cat:n idx:x]![] { w type:lex it } semantics:[genihandle2:sky(x)]`;
  expect(sentences(await grammarOf({ trees }, { preselected: true }), 'rain(x) sky(x)')).toEqual(['it rains']);
});
