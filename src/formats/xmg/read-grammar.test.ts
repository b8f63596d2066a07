import { describe, expect, test } from 'vitest';
import { LimitError } from '../../tag/limits.ts';
import { nodesOf } from '../../tag/trees.ts';
import { entry, fs, grammar, literal, node, source, value } from '../../testing/xmg-xml.ts';
import { showFeatures, showSemantics } from '../geni/show.ts';
import { readGrammarXml } from './read-grammar.ts';
import { toSchemas } from './to-schemas.ts';

const read = (text) => toSchemas(readGrammarXml(source(text)));
const treeOf = (root, semantics = '') => read(grammar(entry('t_0', root, semantics)))[0];
const sides = ({ top, bottom }) => `${showFeatures(top)}!${showFeatures(bottom)}`;

describe("TuLiPA's rules", () => {
  test('a feature outside top and bot goes to each side that lacks it, as one value', () => {
    const { root } = treeOf(node('anchor', { cat: 'n|pro', num: 'sg', bot: fs({ num: 'pl' }) }));
    expect(sides(root)).toBe('[cat:?Shared1/n|pro num:sg]![num:pl cat:?Shared1/n|pro]');
  });

  test('a substitution node loses its bottom', () => {
    const { root } = treeOf(node('subst', { cat: 'np', top: fs({ a: '+' }), bot: fs({ a: '-' }) }));
    expect(sides(root)).toBe('[a:+ cat:np]![]');
  });

  test.each([
    ['std', { cat: 'np', phon: 'e' }, 'empty', false, []],
    ['nadj', { cat: 'np' }, 'empty', true, []],
    ['lex', { phon: 'e' }, 'empty', true, []],
    ['lex', { cat: 'by' }, 'lex', false, ['by']],
    ['lex', { cat: 'p', lex: 'to|at' }, 'lex', false, ['to', 'at']],
    ['nadjanc', {}, 'anchor', true, []],
    ['nadjcoanc', {}, 'coanchor', true, []],
  ])('a %s leaf with %j is of the kind %s', (type, features, kind, noAdjunction, words) => {
    expect(treeOf(node(type, features)).root).toMatchObject({ kind, noAdjunction, words });
  });

  test('a foot makes a tree auxiliary, and unnamed nodes get names of their own', () => {
    const tree = treeOf(node('std', {}, node('foot node1', {}), node('anchor', {})));
    expect(tree).toMatchObject({ family: 't', name: 't_0', auxiliary: true, place: { line: 3, column: 1 } });
    expect(nodesOf(tree.root).map(({ name }) => name)).toEqual(['node2', 'node1', 'node3']);
  });

  test('a shared disjunction is one variable, wherever its content stands', () => {
    const full = `<vAlt coref="@D">${value('sg')}${value('pl')}</vAlt>`;
    const { root } = treeOf(node('anchor', { top: fs({ a: '<vAlt coref="@D"/>', b: full, c: 'x|y' }) }));
    expect(showFeatures(root.top)).toBe('[a:?D/sg|pl b:?D/sg|pl c:x|y]');
  });

  test('scope constraints, negation, and constants under varname', () => {
    const semantics = [
      literal('@L', 'see', '@E', '<sym varname="john"/>'),
      literal('@L', 'run', '@E').replace('"no"', '"yes"'),
      literal('@L', '@R', '@E').replace('"no"', '"yes"'),
      `<semdominance op="ge">${value('@L')}${value('@M')}</semdominance>`,
    ];
    expect(showSemantics(treeOf(node('anchor', {}), semantics.join('')).semantics)).toBe(
      'semantics:[?L:see(?E john) ?L:"~run"(?E) ?L:"~"(?R ?E) "<<"(?L ?M)]',
    );
  });

  test('a DOCTYPE, comments, frames and entries without a tree are passed over', () => {
    const text = `\n<?xml version="1.0"?><!DOCTYPE grammar SYSTEM "absent.dtd"><grammar><!-- c -->
      <entry><family> a&amp;<![CDATA[b]]> </family><frame><x/></frame><tree>${node('anchor', {})}</tree></entry>
      <entry><family>none</family><tree/></entry></grammar>`;
    expect(read(text).map(({ family }) => family)).toEqual(['a&b']);
  });
});

describe('faults', () => {
  const inEntry = (root) => grammar(entry('t', `\n${root}`));
  test.each([
    [grammar('<mcset id="a"></mcset>'), /^test:3:1: error: this is a multi-component grammar/],
    ['<mcgrammar>\n<lemmas/></mcgrammar>', /^test:2:1: .*lemmas, not of trees/],
    ['<grammar>\n<entry></grammar>', /^test:2:17: .*not well-formed/],
    ['<grammar>\n<entry>\n', /^test:2:7: .*unclosed tag/],
    ['<!DOCTYPE g [<!ENTITY e SYSTEM "other.xml">]>\n<grammar>&e;</grammar>', /^test:2:12: .*undefined entity/],
    [grammar('<entry/>'), /needs a <family>/],
    [inEntry(node('substt', {})), /^test:4:1: .*unknown node type "substt"/],
    [inEntry(node('std', {}, node('foot', {}), node('foot', {}))), /more than one foot/],
    [inEntry(node('std', { a: '<sym/>' })), /"value" or "varname"/],
    [inEntry(node('std', { a: '<vAlt coref="@D"/>' })), /has no values/],
    [inEntry(node('std', { top: 'x' })), /^test:3:1: .*"top" is an atom/],
    [inEntry(node('std', { a: fs({ b: '<fs coref="@A"/>' }, '@A') })), /@A contains itself/],
  ])('%s', (text, message) => expect(() => read(text)).toThrow(message));

  test('deep nesting, and corefs that double at each level, are limits', () => {
    expect(() => read(inEntry('<node>'.repeat(100_000)))).toThrow(LimitError);
    const level = (i) => fs({ l: `<fs coref="@S${i + 1}"/>`, r: `<fs coref="@S${i + 1}"/>` }, `@S${i}`);
    const features = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`f${i}`, level(i)]));
    expect(() => read(inEntry(node('std', features)))).toThrow(LimitError);
  });
});
