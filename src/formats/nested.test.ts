import { expect, test } from 'vitest';
import { entry, fs, grammar, node, source } from '../testing/xmg-xml.ts';
import { readLexicon } from './geni/read-lexicon.ts';
import { readMorphology } from './geni/read-morphology.ts';
import { readTrees } from './geni/read-trees.ts';
import { showFeatures } from './geni/show.ts';
import { writeLexicon } from './geni/write-lexicon.ts';
import { expandNested } from './nested.ts';
import { readGrammarXml } from './xmg/read-grammar.ts';
import { toSchemas } from './xmg/to-schemas.ts';

const partsOf = (trees, lexicon = '', morph = '') => ({
  trees: trees.startsWith('<') ? toSchemas(readGrammarXml(source(trees))) : readTrees(source(trees)),
  entries: readLexicon(source(lexicon), () => {}),
  forms: readMorphology(source(morph)),
});
const tops = ({ trees }) => trees.map(({ root }) => showFeatures(root.top));

test('a flat grammar is returned as it is', () => {
  const parts = partsOf('t(?X) initial n anchor [agr:?X]![]', 'a t(?X) semantics:[a(?X)]', 'a a [num:sg]');
  expect(expandNested(parts)).toBe(parts);
});

test('a variable shares the attributes that any file puts below it, under any name', () => {
  const parts = partsOf('t() initial n anchor [agr:?X subj:?X]![]', '', 'a a [subj.num:sg]\nb b [agr.per:3]');
  expect(tops(expandNested(parts))).toEqual([
    '[agr:?X agr.num:?X.num agr.per:?X.per subj:?X subj.num:?X.num subj.per:?X.per]',
  ]);
});

test('expanding again changes nothing', () => {
  const once = expandNested(
    partsOf('t() initial n [a:?X b:?X b.c:d]![] u() initial n [a:x]![] v() initial n [a:?Y]![]'),
  );
  expect(tops(expandNested(once))).toEqual(tops(once));
});

test('a structure is marked only where it could meet an atom', () => {
  const parts = partsOf('t() initial n [agr.num:sg idx.a:b]![] u() initial n [agr:none]![]');
  expect(tops(expandNested(parts))).toEqual(['[agr.num:sg idx.a:b agr:"[]"]', '[agr:none]']);
});

test('parameters and equations carry structures too', () => {
  const parts = partsOf(
    't(?X) initial n anchor [agr:?X]![]',
    'a t(?Y) equations:[anc.agr:?Y] semantics:[]',
    'a a [agr.n:1]',
  );
  expect(writeLexicon(expandNested(parts).entries)).toContain(
    't(?Y ?Y.n)\nequations:[anchor.bot.agr:?Y anchor.bot.agr.n:?Y.n]',
  );
});

test('nodes that share a whole side keep their categories', () => {
  const below = node('anchor', { cat: 'v', top: '<fs coref="@A"/>' });
  const xml = grammar(entry('t', node('std', { cat: 'vp', top: fs({ mode: 'ind' }, '@A') }, below)));
  const { root } = expandNested(partsOf(xml, '', 'a a [num:sg]')).trees[0];
  expect(showFeatures(root.top)).toBe('[mode:?A.mode/ind cat:vp num:?A.num]');
  expect(showFeatures(root.children[0].top)).toBe('[mode:?A.mode/ind cat:v num:?A.num]');
});

test('recursive structures are refused', () => {
  const parts = partsOf('\nt() initial n [list:?X]![list.rest:?X]');
  expect(() => expandNested(parts)).toThrow(/^test:2:1: .*"rest"; recursive structures are not supported/);
});
