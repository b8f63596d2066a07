import { describe, expect, test } from 'vitest';
import { GeniError } from '../formats/diagnostics.ts';
import { LimitError } from '../tag/limits.ts';
import { compile } from '../testing/metagrammar.ts';

const times = (count: number, make: (index: number) => string, between = ' ') =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);

function faultOf(text: string, files = {}) {
  try {
    compile(text, {}, files);
  } catch (error) {
    if (error instanceof GeniError) return error;
    throw error;
  }
  throw new Error('it compiled');
}

describe('errors point at their cause, marked here by §', () => {
  test.each([
    ['class A { <syn>{ node [cat=s §} }', 'expected "," or "]", but found "}"'],
    ['class A { <syn>{ node { node §; node } } }', 'children in brackets have nothing between them'],
    ['class A { <syn>{ node }§', 'found the end of the file'],
    ['class A { §node }', 'a node belongs within <syn>'],
    ['§clas A', 'did you mean class?'],
    ['§/* class A', 'never closed'],
    ['class Subject class A { §Subjet[] }', 'unknown class Subjet; did you mean Subject?'],
    ['class Subject class A { §Subject }', 'a call needs brackets: Subject[]'],
    ['class Verb value §verb', 'did you mean Verb?'],
    ['class A class §A', 'already defined, at main.mg:2'],
    ['class A declare ?Top { <syn>{ node ?§Tpo } }', 'unknown variable ?Tpo in class A; did you mean Top?'],
    ['class A export ?§X', 'unknown variable ?X'],
    ['class A { <syn>{ node [num=§sgg] } }', 'unknown constant sgg; did you mean sg?'],
    ['class A { <syn>{ node (§colr=red) } }', 'unknown property colr; did you mean color?'],
    ['feature f : §CTA', 'unknown type CTA; did you mean CAT?'],
    ['use §colour with () dims (syn)', 'did you mean color?'],
    ['use §requires with (moved) dims (syn)', 'use requires with (a=x, b=y) dims (syn)'],
    ['class A { <syn>{ node [top=[num=@{sg, §x}]] } }', 'type error: num is of type NUM (sg, du, pl), and cannot be x'],
    ['class A { <syn>{ node (rank=§9) } }', 'rank is of type RANK (1 to 5)'],
    ['class A { <syn>{ node [cat=§[num=sg]] } }', 'cannot be a structure'],
    ['class B[X] class A { §B[x, y] }', 'class B takes 1 argument, not 2'],
    ['class B declare ?X class A import B[] as [?§X]', 'class B does not export ?X'],
    ['class B export Top declare ?Top class A { B[].§top = x } value A', 'does not export ?top; did you mean Top?'],
    ['class A import B[] class B { {} | §A[] }', 'a cycle of imports or calls: A -> B -> A'],
    ['class A { <§frame>{ [event, $] } }', 'the dimension <frame> is not supported'],
    ['§frame-types = {event}', 'the dimension <frame> is not supported'],
    ['class A §setvalue A', 'setvalue'],
    ['§include gone.mg', 'cannot read gone.mg'],
  ])('%s', (marked, message) => {
    const { diagnostic } = faultOf(marked.replace('§', ''));
    expect(diagnostic.message).toContain(message);
    expect(diagnostic.place).toEqual({ file: 'main.mg', line: 2, column: marked.indexOf('§') + 1 });
  });

  test('in an included file, with a caret', () => {
    expect(faultOf('include a.mg', { 'a.mg': 'include b.mg', 'b.mg': '\n  include a.mg' }).message).toBe(
      'b.mg:2:3: error: a cycle of includes: a.mg -> b.mg -> a.mg\n    include a.mg\n    ^',
    );
  });
});

test.each([
  ['class B export X declare ?X class A import B[] declare ?X', '?X is already imported from class B'],
  ['class A { <syn>{ node [nmu=sg, other=sg] } }', 'the feature nmu is not declared; did you mean num?'],
  ['class A declare ?X { ?X = x | y }', 'this value alone does nothing'],
  ['use unicity with (role=sg) dims (syn)', 'no node can have role=sg'],
  ['class A value A', 'class A gives an entry with no nodes'],
])('warning: %s', (text, message) => {
  const { warnings } = compile(`${text} class Z { <syn>{ node } } value Z`);
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

describe('a class with no tree is told why, and where', () => {
  const COLOUR = 'use color with () dims (syn)';
  test.each([
    [
      '',
      '?N (mark=subst)',
      '?N (mark=anchor)',
      /mark cannot be both subst from class B \(main.mg:3\) and anchor from class C \(main.mg:4\)/,
    ],
    ['mutex M += B mutex M += C', '', '', /mutex M forbids class C together with class B/],
    [COLOUR, '(color=red)', '?N', /the node \?N of class C \(main.mg:4\) has no colour/],
    [COLOUR, '(color=red)', '(color=white) [cat=x]', /the white node \[cat=x\] of class C .* must merge with a black/],
    [COLOUR, '(color=black) [num=sg]', '(color=white) [num=pl]', /cannot merge: num cannot be both sg from class B/],
    [COLOUR, '(color=red) { node ?N }', '(color=red) { node ?N (color=red) }', /their colours forbid it/],
    ['use unicity with (moved) dims (syn)', '(moved) [cat=x]', '(moved) [cat=y]', /principle unicity \(moved=\+\)/],
    ['use rank with () dims (syn)', '{ node (rank=2) node ?N }', '?N (rank=1)', /class B .* and the rank principle/],
    ['use requires with (moved, first) dims (syn)', '(moved)', '', /principle requires .* class B/],
    ['use excludes with (moved, first) dims (syn)', '(moved)', '(first)', /principle excludes .* class B .* class C/],
    ['use precedes with (moved, first) dims (syn)', '(moved) { node ?N }', '?N (first)', /principle precedes/],
    ['', '?N [f=?V]', '?N [f=[g=?V]]', /would contain itself/],
  ])('%s: node %s, node %s', (header, first, second, reason) => {
    const part = (name: string, node: string) => `class ${name} export N V declare ?N ?V { <syn>{ node ${node} } }`;
    const text = [header, part('B', first), part('C', second), 'class A import B[] C[]', 'value A'].join('\n');
    const { trees, warnings } = compile(text);
    expect(trees).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/^main.mg:6:7: warning: class A gives no tree: /)]);
    expect(warnings[0]).toMatch(reason);
  });

  test('for each of its combinations, the most frequent first', () => {
    const [warning] = compile('class A { x = y | { {} | {} } ; sg = pl } value A').warnings;
    expect(warning).toMatch(/no tree:\n {2}- .* sg .* pl .*\(2 times\)\n {2}- .* x .* y /);
  });
});

describe('extreme input', () => {
  const DEEP = 100_000;
  const nest = (open: string, core: string, close: string) => open.repeat(DEEP) + core + close.repeat(DEEP);
  test.each([
    ['braces', `class A ${nest('{', '', '}')}`, 'nested more than'],
    ['structures', `class A { x = ${nest('[f=', 'x', ']')} }`, 'nested more than'],
    ['nodes', `class A { <syn>{ ${nest('node {', '', '}')} } }`, 'nested more than'],
    ['interfaces', `class A { {} ${'| {} *= [a=x] | {} *= [a=y] '.repeat(1000)} }`, 'nested more than'],
    ['macros', `macro m0 x x\n${times(60, (i) => `macro m${i + 1} m${i} m${i}`, '\n')}`, 'expands to more than'],
  ])('%s are refused', (_, text, message) => expect(faultOf(text).message).toContain(message));

  test('includes that multiply are refused', () => {
    const file = (i: number) => [`f${i}`, i === 40 ? '' : `include f${i + 1} include f${i + 1}`];
    const files = Object.fromEntries(Array.from({ length: 41 }, (_, i) => file(i)));
    expect(faultOf('include f0', files).message).toContain('too many includes');
  });

  test.each([
    ['choices', `class A { ${times(60, () => '{ {} | {} }', ';')} ; x = y }`, /more than 2000000 steps/],
    ['models', `class A { <syn>{ ${times(30, () => 'node', ';')} } }`, /more than 2000000 steps/],
    ['trees', `class A { <syn>{ node [${times(40, (i) => `f${i} = x | y`, ',')}] } }`, /past 100 trees/],
    [
      'calls',
      `class A import B0[] ${times(60, (i) => `class B${i} import B${i + 1}[] B${i + 1}[]`)} class B60`,
      /large/,
    ],
    ['nodes', `class A { <syn>{ node { ${'node '.repeat(1000)} } } }`, /more than 500 nodes/],
    ['paths', `class A declare ?X { ?X${'.f'.repeat(20_000)} = x } *= [f=?X]`, /nests feature structures/],
  ])('too many %s reach a limit', (_, text, message) => {
    const run = () => compile(`${text} value A`, { maxSteps: 2_000_000, maxTrees: 100 });
    expect(run).toThrow(expect.toSatisfy((error) => error instanceof LimitError && message.test(error.message)));
  });

  test('a long chain of imports is no trouble', () => {
    const chain = times(20_000, (i) => `class A${i} import A${i + 1}[]`);
    expect(compile(`${chain} class A20000 { <syn>{ node [cat=x] } } value A0`).trees).toEqual(['x']);
  });
});
