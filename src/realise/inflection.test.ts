import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadGrammar, parse, realise } from '../index.ts';
import { folderWith, geni } from '../testing/cli.ts';
import { flagsOf, grammarOf } from '../testing/grammars.ts';

const TEXTS = {
  trees: `
    n(?X) initial  n anchor [cat:n idx:?X]![]
    v(?X) initial  s [cat:s]![] { subj type:subst [cat:n idx:?X num:?N]![]  v anchor [cat:v num:?N]![]  p type:lex here }`,
  lexicon: 'goose n(?X) semantics:[goose(?X)]  Kim n(?X) semantics:[kim(?X)]  be v(?X) semantics:[be(?E ?X)]',
  morph: 'goose goose [num:sg]  geese goose [num:pl]  is be [num:sg]  are be [num:pl]',
  morphinfo: 'plural [num:pl]',
};

test('forms agree across words, and a lemma without forms stands for itself', async () => {
  const grammar = await grammarOf(TEXTS);
  expect([...realise(grammar, 'be(e x) goose(x)')].sort()).toEqual(['geese are here', 'goose is here']);
  expect([...realise(grammar, 'be(e x) goose(x) plural(x)')]).toEqual(['geese are here']);
  expect([...realise(grammar, 'be(e x) kim(x) plural(x)')]).toEqual(['Kim are here']);
  expect(
    ['geese are here', 'geese is here', 'goose be here'].map((sentence) => parse(grammar, sentence).derivations),
  ).toEqual([1n, 0n, 0n]);
});

test("a manifest's defaults hold where the input says nothing", async () => {
  const manifest = {
    version: 1,
    trees: 'trees',
    lexicon: 'lexicon',
    morph: 'morph',
    morphinfo: 'morphinfo',
    defaults: { n: '[num:sg]' },
  };
  const grammar = await loadGrammar(folderWith({ ...TEXTS, 'grammar.json': JSON.stringify(manifest) }));
  expect([...realise(grammar, 'be(e x) goose(x)')]).toEqual(['goose is here']);
  expect([...realise(grammar, 'be(e x) goose(x) plural(x)')]).toEqual(['geese are here']);
});

const { morph, ...uninflected } = TEXTS;
const input = 'be(e x) goose(x) plural(x)';

test('--lemmas gives lemmas with their features', () => {
  const { lines } = geni(['realise', ...flagsOf({ ...uninflected, morph }), '--lemmas'], { input });
  expect(lines).toEqual(['goose[cat:n idx:x num:pl] be[cat:v num:pl] here[cat:s]']);
});

test('--morphcmd inflects with another program', () => {
  const script = `
    const sentences = JSON.parse(require('fs').readFileSync(0, 'utf8'));
    const word = (each) => each.lemma + (each['lemma-features'].includes('num:pl') ? '+PL' : '');
    console.log(JSON.stringify(sentences.map((words) => ({ realisations: [words.map(word).join(' ')], warnings: ['rough'] }))));`;
  const command = `node "${join(folderWith({ 'inflect.cjs': script }), 'inflect.cjs')}"`;
  const { lines, stderr } = geni(['realise', ...flagsOf(uninflected), '--morphcmd', command], { input });
  expect([lines, stderr]).toEqual([['goose+PL be+PL here'], 'warning: rough\n']);
});

test.each([
  ['exit 3', 'failed'],
  ['echo nonsense', 'not JSON'],
  ['echo []', 'one answer for each'],
])('--morphcmd "%s" is an error', (command, cause) => {
  const { status, stderr } = geni(['realise', ...flagsOf(uninflected), '--morphcmd', command], { input });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
