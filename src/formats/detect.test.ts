import { expect, test } from 'vitest';
import { detectFormat } from './detect.ts';

test.each([
  ['geni-trees', '% c\nverb : active (?E ! voice:active)\n initial s [cat:s]![]'],
  ['geni-trees', '"a family"() auxiliary r {f type:foot}'],
  ['geni-lexicon', 'sofa | "big couch" noun(?X) semantics:[sofa(?X)]'],
  ['geni-lexicon', '/* a /* b */ c */ see verb equations:[] semantics:[]'],
  ['geni-morph', 'oh oh []\ndogs dog [num:pl]'],
  ['geni-suite', 'case1 semantics:[dog(x)]'],
  ['geni-suite', 'semantics : [dog(x)]'],
  ['xmg-xml', '<?xml version="1.0"?><!-- <lemmas> --><grammar><entry>'],
  ['xmg-xml', '<grammar/>'],
  ['lemma-xml', '<!DOCTYPE mcgrammar SYSTEM "x.dtd"><mcgrammar><lemmas>'],
  ['morph-xml', '\n<mcgrammar><morphs>'],
  ['lex', 'include a.mac\n*ENTRY: dog'],
  ['mph', 'oh oh\ndogs dog [pos = n;]'],
  ['mac', 'one[rel=?R] semantics: [!L:?R(!E)]'],
  ['metagrammar', 'type CAT = {n, v}'],
  ['metagrammar', 'class noun declare ?X { <syn>{ node ?X [cat=n] } }'],
  ['empty', ' \n% only a comment\n/* and this */'],
  [undefined, 'the dog sleeps'],
  [undefined, '<html><body>'],
  [undefined, '/* never closed'],
])('%s: %j', (format, text) => expect(detectFormat(text)).toBe(format));
