import { describe, expect, test } from 'vitest';
import { compile } from '../testing/metagrammar.ts';

const classOf = (body: string) => `class Main declare ?A ?B ?C ?D !L { ${body} } value Main`;
const treesOf = (text: string) => compile(text).trees;
const LEAVES = ['x', 'y', 'z'].map((cat) => `class ${cat.toUpperCase()} { <syn>{ node [cat=${cat}] } }`).join(' ');

describe('<syn>', () => {
  const FAN = 'node ?A [cat=s] ; node ?B [cat=x] ; node ?C [cat=y] ; ?A -> ?B ; ?A -> ?C';
  test.each([
    ['node [cat=s] { node [cat=x] { node [cat=z] } node [cat=y] }', ['s(x(z) y)']],
    [FAN, ['s(x y)', 's(y x)']],
    [`${FAN} ; ?A -L> ?C`, ['s(y x)']],
    [`${FAN} ; ?A-R>?C ; ?A->?B`, ['s(x y)']],
    [`${FAN} ; node ?D [cat=z] ; ?B -> ?D ; ?D >> ?C`, ['s(x(z) y)']],
    ['node ?A [cat=s] { node [cat=x] node [cat=y] } ; ?A -> node [cat=z]', ['s(x y z)', 's(z x y)']],
    ['node [cat=s] { ... node [num=sg] }', ['s(_[num=sg])', 's[num=sg]']],
    ['node [cat=s] { node [cat=x] ,,,+ ...+ node [cat=y] }', ['s(x y)']],
    ['node [cat=s] { node [cat=x] ,,, node }', ['s(x _)', 's(x)']],
    ['node ?A [cat=s] ; node ?B ; ?A ->* ?B ; ?A = ?B', []],
    ['node [cat=x] ; node [cat=y]', ['x(y)', 'y(x)']],
    ['node [cat=x] | node ?A [cat=s] ; node ?A [num=pl]', ['s[num=pl]', 'x']],
    ['node A [cat=s] ; {| node A [num=pl] |}', ['s', 's[num=pl]']],
    ['node [cat=s] (mark=none) { node (mark=flex, name=agent, moved) node (mark=subst) }', ['s(_:lex@agent _:subst)']],
    ['node [mark=subst]', ['_[mark=subst]']],
    ['node ?A [cat=@{s,x,y}] ; node ?A [cat=@{x,y,z}]', ['{x y}']],
    ['node [cat=@{x,y}, cat=@{y,z}]', ['y']],
    ['node [cat=x, cat=y]', []],
    ['node [cat=(x | y)]', ['x', 'y']],
    ['node [a=?A, b=?A, c=?B, d=?B] ; ?A = @{sg,pl}', ['_[a=#1{pl sg} b=#1{pl sg} c=?2 d=?2]']],
    ['node [top=?A, bot=?A, top=[num=sg]] ; ?A.cat = x', ['_[bot=#1[cat=x num=sg] top=#1[cat=x num=sg]]']],
    ['node [top=[num=sg], bot=[num=pl]]', ['_[bot=[num=pl] top=[num=sg]]']],
    ['node feats ?A ; ?A = [cat=x, lex="l\'été", wh=+, pers=3]', ["x[lex=l'été pers=3 wh=+]"]],
  ])('%s', (body, trees) => expect(treesOf(classOf(`<syn>{ ${body} }`))).toEqual(trees));

  test('long chains of dominance and precedence are solved without a search', () => {
    const names = Array.from({ length: 30 }, (_, i) => `?N${i}`);
    const chain = (relation: string) => names.slice(1).map((name, i) => `${names[i]} ${relation} ${name}`);
    for (const links of [chain('->+'), [...chain('>>+'), ...names.map((name) => `?S ->+ ${name}`)]]) {
      const text = `class A declare ?S ${names.join(' ')} { <syn>{ ${links.join(';')} } } value A`;
      expect(compile(text, { maxSteps: 2_000_000 }).trees).toHaveLength(1);
    }
  });
});

describe('<sem> and interfaces', () => {
  test.each([
    ['<sem>{ !L:see(?A, Ana) ; cat(?A) ; cat(?A) }', 's | ?1:see(?2,Ana) ?3:cat(?2) ?4:cat(?2)'],
    ['<sem>{ ~L:see ; L:cat() ; A << B ; C }', 's | ~?1:see() ?1:cat() ?2<<?3'],
    ['<sem>{ L:A(B) } *= [rel=A] ; <iface>{ [rel=see] }', 's | ?1:see(?2) | [rel=see]'],
    ['{} *= [a=x] += [b=y] :: [c=z] -= [a=x]', 's | [b=y c=z]'],
    ['{} *= [a=x] := [b=y]', 's | [b=y]'],
    ['<syn>{ node ?A [cat=s] } *= [top=?A] ; <syn>{ node ?B } *= [top=?B] ; ?B = ?D', 's | [top=?1]'],
  ])('%s', (body, entry) => expect(treesOf(classOf(`<syn>{ node ?D [cat=s] } ; ${body}`))).toEqual([entry]));

  test('a clash, or a feature added twice, leaves no tree', () => {
    expect(treesOf(LEAVES + classOf('X[] *= [a=x] *= [a=y] | { X[] *= [a=x] += [a=x] }'))).toEqual([]);
  });

  test('"*=" after a disjunction covers all of it, with a warning, unless the flag says otherwise', () => {
    const text = `${LEAVES}\n${classOf('X[] | Y[] *= [num=sg] | Z[]')}`;
    const { trees, warnings } = compile(text);
    expect(trees).toEqual(['x | [num=sg]', 'y | [num=sg]', 'z']);
    expect(warnings).toEqual([expect.stringMatching(/^main.mg:3:47: warning: this "\*=" covers the whole/)]);
    expect(compile(text, { interfaceScope: 'disjunction' })).toMatchObject({ trees, warnings: [] });
    expect(compile(text, { interfaceScope: 'last' })).toMatchObject({
      trees: ['x', 'y | [num=sg]', 'z'],
      warnings: [],
    });
  });

  test('there is no warning where the two readings agree', () => {
    expect(compile(LEAVES + classOf('X[] *= [a=x] | Y[] *= [a=x] | { Z[] *= [a=y] }')).warnings).toEqual([]);
  });
});

describe('classes', () => {
  const PAIR = 'class Pair export ?Up ?Down declare ?Up ?Down ?Own { <syn>{ node ?Up [cat=s] { node ?Down } } }';
  test.each([
    ['class Mid import Pair[] class A import Mid[] { <syn>{ node Down [cat=x] } }', ['s(x)']],
    ['class A import Pair[] Pair[] { ?Down.cat = y }', ['s(y)']],
    ['class A import Pair[] as [?Up, ?Down=?Low] declare ?Down { ?Low.cat = x ; ?Down = y }', ['s(x)']],
    ['class A import Pair[] as [?Up=?U ?Down=?D] Pair[] as [?Up=?D]', ['s(s(_))']],
    ['class B export ?X=?Y declare ?X { <syn>{ node [cat=X] } } class A import B[] { ?Y = z }', ['z']],
    ['class B export * declare ?X { <syn>{ node [cat=X] } } class A import B[] { ?X = z }', ['z']],
    ['class A declare ?P ?Q { ?P.Down = ?Q.?Up ; ?P = Pair[] ; ?Q = Pair[] }', ['s(s(_))']],
    [`${LEAVES} class A declare ?V { ?V = (X[] | Y[]) }`, ['x', 'y']],
    ['class B[C, N] { <syn>{ node [cat=C, num=?N] } } class A[N] { B[x, sg] | B[y, N] }', ['x[num=sg]', 'y[num=?1]']],
    ['class B[C] { <syn>{ node [cat=C] } } class A import B[x]', ['x']],
    ['class B[C] { <syn>{ node [cat=C] } } class A import B[]', ['?1']],
    ['class A declare ?x { <syn>{ node [cat=x] } }', ['?1']],
    ['class ** A { <syn>{ node } } *= [num=sg] highlight A extern rel semantics A', ['_ | [num=sg]']],
    ['class B { <sem>{ cat() } } class C import B[] class A import B[] C[] Pair[]', ['s(_) | ?1:cat() ?2:cat()']],
    [`mutex M mutex M += X mutex M += Y mutex M += Gone ${LEAVES} class A import X[] { X[] | Y[] }`, ['x', 'x(x)']],
    ['macro both @{x, y} % either\nclass A { <syn>{ node [cat=both] } }', ['{x y}']],
    ['type W = {été-là, value, include} class A { <syn>{ node [a=été-là, type=value] } }', ['_[a=été-là type=value]']],
  ])('%s', (text, trees) => expect(treesOf(`${text}\n${PAIR} value A`)).toEqual(trees));

  test('an include is a substitution, and may be repeated', () => {
    const files = { 'a.mg': 'include b.mg', 'b.mg': LEAVES, 'body.mg': 'X[] | Y[]' };
    const text = 'include a.mg include "b.mg" class A { include body.mg } value A value A';
    expect(compile(text, {}, files).trees).toEqual(['x', 'y']);
  });

  test('an entry has a name, a trace and the place of its class', () => {
    const { entries } = compile(`${LEAVES}\nclass A { Y[] | X[] } value A`);
    const place = { file: 'main.mg', line: 3, column: 7 };
    expect(entries).toMatchObject([
      { name: 'A_0', family: 'A', trace: ['Y', 'A'], place },
      { name: 'A_1', family: 'A', trace: ['X', 'A'], place },
    ]);
  });

  test('repeats are dropped and counted, whatever their variables and the order of their literals', () => {
    const sem = '<sem>{ see(A,B) ; see(B,C) | see(D,A) ; see(B,D) | see(A,B) ; see(A,C) }';
    const [family] = compile(LEAVES + classOf(`{ X[] | X[] } ; ${sem}`)).families;
    expect([family.entries.length, family.repeats]).toEqual([2, 4]);
  });
});

describe('principles', () => {
  const under = (use: string, body: string) => treesOf(`use ${use} dims (syn) ${classOf(`<syn>{ ${body} }`)}`);
  const fan = (...children: string[]) => children.map((child) => `node ?A [cat=s] { node ${child} }`).join(' ; ');
  const [AGENT, THEME] = ['(role=agent) [cat=x]', '(role=theme) [cat=y]'];
  test.each([
    ['color with ()', 'node (color=black) { node (color=red) } ; node (color=white) [cat=x]', ['x(_)']],
    ['color with ()', 'node (color=black) [cat=x] ; node (color=black)', ['_(x)', 'x(_)']],
    ['color with ()', 'node ?A (color=red) [cat=x] ; node ?B (color=red) ; ?A = ?B', ['x']],
    ['color with ()', 'node ?A (color=black) ; node ?B (color=white) ; ?A = ?B', []],
    ['rank with ()', fan('(rank=2) [cat=x]', '(first) [cat=y]', '[cat=z]'), ['s(y x z)', 's(y z x)', 's(z y x)']],
    ['rank with ()', fan('(rank=2) [cat=x]', '(rank=2) [cat=y]'), ['s(x y)']],
    ['rank with ()', `${fan('?B (first) [cat=x]', '?C (first) [cat=y]')} ; ?C >> ?B`, ['s(y x)']],
    ['unicity with (moved)', fan('(moved=+) [cat=x]', '(moved) [num=sg]'), ['s(x[num=sg])']],
    ['unicity with (first)', fan('(rank=1) [cat=x]', '(rank=1) [cat=y]'), []],
    ['unicity with (num=sg)', fan('[top=[num=sg]]', '[num=sg]'), ['s(_[num=sg top=[num=sg]])']],
    ['requires with (role=theme, role=agent)', `${fan(THEME)} | ${fan(AGENT)}`, ['s(x)']],
    ['requires with (role=theme, role=agent)', fan(THEME, AGENT), ['s(x y)', 's(y x)']],
    ['excludes with (role=theme, role=agent)', `${fan(THEME, AGENT)} | ${fan(THEME)}`, ['s(y)']],
    ['precedes with (role=theme, role=agent)', fan(AGENT, THEME), ['s(y x)']],
  ])('%s: %s', (use, body, trees) => expect(under(use, body)).toEqual(trees));
});
