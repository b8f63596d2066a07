import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ChunkDecoder, decode, normaliseText } from './decode.ts';

const CLEAN = 'Émilie name(?X)\n\nsemantics:[« été »(?X)]\n';
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const latin1 = (text) => Buffer.from(text, 'latin1');
const declared = (label) => `<?xml version="1.0" encoding="${label}"?>\n`;

const SAVED = [
  ['UTF-8', Buffer.from(CLEAN), CLEAN],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`), CLEAN],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), CLEAN],
  ['UTF-16BE', utf16be(`\ufeff${CLEAN}`), CLEAN],
  ['UTF-16LE without a mark', Buffer.from(`\n${CLEAN}`, 'utf16le'), `\n${CLEAN}`],
  ['UTF-16BE without a mark', utf16be(CLEAN), CLEAN],
  ['UTF-16 in Cyrillic without a mark', Buffer.from('собака спит\n', 'utf16le'), 'собака спит\n'],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'), CLEAN],
  ['Latin-1', latin1(CLEAN), CLEAN],
  ['Latin-1 with no-break spaces', latin1(CLEAN.replaceAll(' ', '\xa0')), CLEAN],
  ['Windows-1252', latin1('c\x9cur \x80\n'), 'cœur €\n'],
  ['both, pasted together', Buffer.concat([Buffer.from(CLEAN), latin1(CLEAN)]), CLEAN + CLEAN],
  ['a stray byte in UTF-8', Buffer.concat([latin1('Zoë '), Buffer.from('Léa\n')]), 'Zoë Léa\n'],
  ['a mark before Latin-1', latin1('\xef\xbb\xbfZoë\n'), 'Zoë\n'],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n')), CLEAN],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r')), CLEAN],
  ['decomposed accents', Buffer.from(CLEAN.normalize('NFD')), CLEAN],
  ['zero-width spaces', Buffer.from(CLEAN.replaceAll('e', '\u200be')), CLEAN],
  ['a declared Latin-2', latin1(`${declared('ISO-8859-2')}\xb3`), `${declared('ISO-8859-2')}ł`],
  ['a declared Shift_JIS', latin1(`${declared('Shift_JIS')}\x8c\xa2`), `${declared('Shift_JIS')}犬`],
  ['UTF-8 that declares Latin-1', Buffer.from(`${declared('ISO-8859-1')}é`), `${declared('ISO-8859-1')}é`],
  ['Latin-1 that declares UTF-8', latin1(`${declared('UTF-8')}é`), `${declared('UTF-8')}é`],
  ['nothing', Buffer.alloc(0), ''],
] as const;

test.each(SAVED)('%s', (_, bytes, text) => expect(decode('f', bytes).text).toBe(text));

test('chunks of any size give the text of the whole, or its error', () => {
  const outcome = (read) => {
    try {
      return read();
    } catch (error) {
      return error.name;
    }
  };
  const piece = fc.oneof(fc.constantFrom(...SAVED.map(([, bytes]) => bytes)), fc.uint8Array({ maxLength: 4 }));
  const property = fc.property(fc.array(piece, { maxLength: 4 }), fc.integer({ min: 1, max: 40 }), (pieces, size) => {
    const bytes = Buffer.concat(pieces);
    const inChunks = () => {
      const decoder = new ChunkDecoder('f');
      let text = '';
      for (let at = 0; at < bytes.length; at += size) text += decoder.write(bytes.subarray(at, at + size));
      return text + decoder.end();
    };
    expect(outcome(inChunks)).toBe(outcome(() => decode('f', bytes).text));
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test.each(['the dog sleeps\n', 'été\n'])('a typed line is not kept waiting: %j', (line) => {
  expect(new ChunkDecoder('f').write(Buffer.from(line))).toBe(line);
});

test.each([
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', /f: it is a binary file/],
  ['fine\nuntil \0 here', /binary/],
  ['PK\x03\x04', /zip archive/],
  ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['\xff\xfea\0b', /UTF-16LE text, but is damaged/],
  [declared('klingon'), /unknown encoding "klingon"/],
])('%j is refused', (bytes, message) => expect(() => decode('f', latin1(bytes))).toThrow(message));

test('a string is cleaned in the same way, and joiners stay', () => {
  expect(normaliseText('\ufeffe\u0301\u202fa\u200cb\r\n')).toBe('é a\u200cb\n');
});
