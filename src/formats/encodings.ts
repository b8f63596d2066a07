/** Finds a file's encoding from its first bytes. */
/* eslint-disable no-control-regex -- the patterns match raw bytes */
import { GeniError } from './diagnostics.ts';

/** No more bytes than these are ever needed. */
export const HEAD_BYTES = 1024;

export interface Encoding {
  /** A label for `TextDecoder`. */
  readonly label: string;
  /** If true, the label only serves for the lines that are not valid UTF-8. */
  readonly fallback: boolean;
}

const WESTERN: Encoding = { label: 'windows-1252', fallback: true };

const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^PK\x03\x04/, 'a zip archive or an office document'],
  [/^%PDF-\d/, 'a PDF document'],
  [/^\{\\rtf\d/, 'a rich-text document'],
  [/^BZh\d1AY|^\xfd7zXZ|^\x28\xb5\x2f\xfd/, 'compressed, but not by gzip'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'in UTF-32'],
];
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;

/** What Windows-1252 has from 0x80 to 0x9f. Some versions of Node take its label for Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function notText(name: string, what = 'a binary file'): GeniError {
  return new GeniError(`cannot read ${name}: it is ${what}; save it as plain text in UTF-8`);
}

/**
 * Undefined if more bytes are needed, unless there are no `more`. The answer does not depend on how many bytes
 * were at hand. A clean first line is enough, so that typed input is not kept waiting.
 */
export function findEncoding(name: string, bytes: Uint8Array, more: boolean): Encoding | undefined {
  let head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const firstLine = /^\s*[!-~][\t -~]*[\r\n]/.exec(head)?.[0];
  const isOpenDeclaration = firstLine?.includes('<?xml') && !firstLine.includes('?>');
  if (firstLine && firstLine.length > 2 && !isOpenDeclaration) head = firstLine;
  else if (isUtf8Line(head)) head = '';
  else if (more && bytes.length < HEAD_BYTES) return undefined;

  for (const [sign, what] of NOT_TEXT) if (sign.test(head)) throw notText(name, what);
  const wide = utf16Of(head);
  if (wide) return { label: wide, fallback: false };
  if ((head.match(CONTROLS)?.length ?? 0) > 1 + head.length / 20) throw notText(name);
  return declaredIn(name, head) ?? WESTERN;
}

/** Whether the first line has accents, in sequences that only UTF-8 has. */
function isUtf8Line(head: string): boolean {
  return /^[\t -~]*(?:[\xc2-\xf4][\x80-\xbf]{1,3}[\t -~]*)+[\r\n]/.test(head) && !/^\s*[<%{]/.test(head);
}

/** Without a mark, UTF-16 shows by its zero bytes: those of ASCII characters are all odd, or all even. */
function utf16Of(head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  let [even, odd] = [0, 0];
  for (let at = head.indexOf('\0'); at !== -1; at = head.indexOf('\0', at + 1)) {
    if (at % 2 === 0) even++;
    else odd++;
  }
  if (Math.max(even, odd) <= Math.max(head.length / 40, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Editors change a file's encoding and keep its declaration, so that is believed only where it can be true. */
function declaredIn(name: string, head: string): Encoding | undefined {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)["']/.exec(head)?.[1];
  if (declared === undefined || /^(?:utf|ucs|latin.?1$)/i.test(declared)) return undefined;
  try {
    const label = new TextDecoder(declared).encoding;
    return { label, fallback: /^(?:windows-|iso-8859-|koi8|macintosh)/.test(label) };
  } catch {
    throw new GeniError(`cannot read ${name}: it declares the unknown encoding "${declared}"`);
  }
}

/** A decoder for an encoding with one byte to a character. */
export function singleByteDecoder(label: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(label);
  if (label !== WESTERN.label) return (bytes) => decoder.decode(bytes);
  return (bytes) => decoder.decode(bytes).replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]!);
}
