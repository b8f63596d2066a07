import { cpSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeTrees } from '../formats/geni/write-trees.ts';
import { loadGrammar, realise } from '../index.ts';
import { folderWith } from '../testing/cli.ts';
import { grammarOf, TOY } from '../testing/grammars.ts';
import { inPackage } from './package-root.ts';
import { precompiledTrees } from './precompiled.ts';

const withManifest = (manifest, files = {}) =>
  folderWith({
    ...TOY,
    ...files,
    'grammar.json': typeof manifest === 'string' ? manifest : JSON.stringify(manifest, null, 1),
  });

test('files may be Latin-1, or gzipped', async () => {
  const grammar = await grammarOf({ trees: gzipSync(TOY.trees), lexicon: Buffer.from(TOY.lexicon, 'latin1') });
  expect([...realise(grammar, 'san_josé(x)')]).toEqual(['San José']);
});

test('colour codes are ignored, an empty file is named, and another code page is suspected', async () => {
  const grammar = await grammarOf({ trees: `\x1b[1;32m${TOY.trees}\x1b[0m`, lexicon: TOY.lexicon, morph: '\n' });
  expect([[...realise(grammar, 'kim(x)')], grammar.warnings]).toEqual([
    ['Kim'],
    [expect.stringMatching(/morph is empty/)],
  ]);
  const chinese = Buffer.from('\xb9\xb7 name(?X) semantics:[dog(?X)]', 'latin1');
  await expect(grammarOf({ ...TOY, lexicon: chinese })).rejects.toThrow(/lexicon:1:2: .*save it as UTF-8/);
});

test('a manifest of version 1 gives the files, the root and the ranking', async () => {
  const manifest = { version: 1, trees: 'trees', lexicon: ['lexicon', 'more'], ranking: 'ranking', root: '[cat:s]' };
  const folder = withManifest(manifest, {
    more: 'Ali name(?X) semantics:[ali(?X)]',
    ranking: '[[{"pos-constraint": "Fronted"}]]',
  });
  const grammar = await loadGrammar(folder);
  expect([...realise(grammar, 'chase(e a k) ali(a) kim(k)', { maxResults: 1 })]).toEqual(['Kim Ali chase']);
  expect([[...realise(grammar, 'ali(a)')], [...realise(grammar, 'ali(a)', { root: '[cat:np]' })]]).toEqual([
    [],
    ['Ali'],
  ]);
});

test.each([
  [{ version: 2, trees: 'trees' }, /grammar.json:2:2: .*needs a newer geni/],
  [{ trees: 'trees', lexcon: 'lexicon' }, /grammar.json:3:2: .*did you mean "lexicon"/],
  [{ trees: 3 }, /"trees" must be a path/],
  [{ trees: 'gone' }, /cannot read .*gone: there is no such file/],
  ['{"trees": }', /grammar.json:1:11: .*not valid JSON/],
  [{ trees: 'trees' }, /need a lexicon/],
  [{ trees: 'trees', lexicon: 'trees' }, /this is a GenI tree file, given as the lexicon/],
  [{ trees: 'lexicon', lexicon: 'lexicon' }, /this is a GenI lexicon, given as the trees/],
])('the manifest %j is refused', async (manifest, message) => {
  await expect(loadGrammar(withManifest(manifest))).rejects.toThrow(message);
});

test('a tree without an anchor is refused, with its place', async () => {
  await expect(grammarOf({ ...TOY, trees: '\nname(?X) initial np [cat:np]![]' })).rejects.toThrow(
    /trees:2:1: .*no anchor node/,
  );
});

test('an unknown name gets the known ones', async () => {
  await expect(loadGrammar('englsh')).rejects.toThrow(/no grammar 'englsh': give english/);
});

test.each(['english', 'french'])('what the build stores of %s is what its sources give', async (name) => {
  const copy = folderWith();
  cpSync(inPackage('grammars', name), copy, { recursive: true });
  const [bundled, compiled] = await Promise.all([loadGrammar(name), loadGrammar(copy)]);
  const main = [...bundled.parts.files].find((file) => file.endsWith('.mg'));
  expect(precompiledTrees(main).trees).toHaveLength(compiled.parts.trees.length);
  const written = ({ parts }) => [
    writeTrees(parts.trees, () => undefined),
    [parts.entries, parts.forms].flat().map((each) => ({ ...each, place: each.place.line })),
  ];
  expect(written(bundled)).toEqual(written(compiled));
});
