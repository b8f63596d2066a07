import { expect, test } from 'vitest';
import { readGrammar, realise } from '../browser.ts';
import { XMG } from '../testing/fuzz/samples.ts';

const SEEING = 'see(e x y) kim(x) cat(y)';

test('includes are found beside the file that names them, and bytes are decoded', async () => {
  const grammar = await readGrammar({
    './grammar.json': JSON.stringify({ trees: 'mg/main.mg', lexicon: 'a/../words/words.lex', morph: 'words.mph' }),
    'mg/main.mg': XMG['main.mg'].replace('include header.mg', 'include ../header.mg').replaceAll('\n', '\r\n'),
    'header.mg': XMG['header.mg'],
    'words/words.lex': XMG['words.lex'],
    'words/macros.mac': XMG['macros.mac'],
    'words.mph': Buffer.from(`\ufeff${XMG['words.mph']}`, 'utf16le'),
  });
  expect(grammar.warnings).toEqual([]);
  expect([...realise(grammar, SEEING)]).toEqual(['Kim sees cats']);
});

test.each([
  [{}, 'cannot read grammar.json'],
  [{ 'grammar.json': '{"trees": "constructor"}' }, 'cannot read constructor'],
  [{ ...XMG, 'header.mg': 'include absent.mg' }, /^header\.mg:1:.*absent\.mg/],
  [{ 'grammar.json': '{"trees": "t", "language": "french"}', t: '' }, 'use loadGrammar'],
])('what is missing is named: %#', async (files, message) => {
  await expect(readGrammar(files)).rejects.toThrow(message);
});
