/**
 * The one decoding layer: bytes, as people's editors save them, to clean text. All its choices are made on the
 * file's first bytes or on one line, so a stream and a whole file give the same text.
 */
import { GeniError, type Source } from './diagnostics.ts';
import { type Encoding, findEncoding, notText, singleByteDecoder } from './encodings.ts';

/** A large file is cleaned a slice at a time, which bounds the garbage. */
const SLICE_BYTES = 2 ** 18;
const [LF, CR] = [10, 13];
/** Begins the western accents in UTF-8. In legacy text it would be an `Ã` before a symbol. */
const LATIN_LEAD = 0xc3;

const NOT_ASCII = /[\x80-\uffff]/;
/** Soft hyphens, zero-width spaces, direction marks and byte-order marks. Joiners stay: they are part of words. */
const INVISIBLE = /[\xad\u200b\u200e\u200f\u2060\ufeff]/g;
const SPACES = /[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const LINE_BREAKS = /[\x85\u2028\u2029]/g;
/** DOS ends a file with it. */
const END_OF_FILE = '\x1a';
/** Text that was saved from a terminal may keep its colours. */
const ESCAPE = '\x1b';
const COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]{0,40}m`, 'g');

/** Text with `\n` line ends, composed accents, plain spaces and nothing invisible. */
export function normaliseText(text: string): string {
  if (text.includes('\r')) text = text.split('\r\n').join('\n').split('\r').join('\n');
  if (text.includes(END_OF_FILE)) text = text.replaceAll(END_OF_FILE, '');
  if (text.includes(ESCAPE)) text = text.replace(COLOUR, '');
  if (!NOT_ASCII.test(text)) return text;
  // A replacement takes far more memory than its text, so a very long line is done in slices.
  const slices: string[] = [];
  for (let at = 0; at < text.length; at += SLICE_BYTES) {
    const slice = text.slice(at, at + SLICE_BYTES);
    slices.push(slice.replace(SPACES, ' ').replace(LINE_BREAKS, '\n').split(INVISIBLE).join(''));
  }
  return slices.join('').normalize('NFC');
}

export function decode(name: string, bytes: Uint8Array): Source {
  const decoder = new ChunkDecoder(name);
  const parts: string[] = [];
  let start = 0;
  for (; bytes.length - start > SLICE_BYTES; start += SLICE_BYTES) {
    parts.push(decoder.write(bytes.subarray(start, start + SLICE_BYTES)));
  }
  parts.push(decoder.end(bytes.subarray(start)));
  return { name, text: parts.join('') };
}

/** Decodes a file that arrives in chunks. `write` returns whole lines only, and `end` the rest. */
export class ChunkDecoder {
  private bytes: Uint8Array[] = [];
  private text = '';
  private held = 0;
  private afterCr = false;
  private toText: ((bytes: Uint8Array, more: boolean) => string) | undefined;

  constructor(private readonly name: string) {}

  /** The length so far of the line that has not ended. */
  get pending(): number {
    return this.held + this.text.length;
  }

  /** The chunk must not be changed afterwards. */
  write(chunk: Uint8Array): string {
    return this.take(chunk, true);
  }

  end(chunk: Uint8Array = new Uint8Array()): string {
    return this.take(chunk, false);
  }

  private take(chunk: Uint8Array, more: boolean): string {
    if (!this.toText) {
      chunk = this.afterHeld(chunk);
      const encoding = findEncoding(this.name, chunk, more);
      if (!encoding) {
        this.hold(chunk);
        return '';
      }
      this.toText = encoding.fallback ? this.byLine(encoding) : this.byLabel(encoding);
    }
    let text = this.toText(chunk, more);
    if (text === '') return '';
    if (text.includes('\0')) throw notText(this.name);
    const { afterCr } = this;
    this.afterCr = text.endsWith('\r');
    if (afterCr && text.startsWith('\n')) text = text.slice(1);
    return normaliseText(text);
  }

  /** Each line is UTF-8 if it can be. So a file that was pasted together from both kinds reads rightly too. */
  private byLine({ label }: Encoding): (bytes: Uint8Array, more: boolean) => string {
    const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const asUtf8 = (bytes: Uint8Array): string | undefined => {
      try {
        return utf8.decode(bytes);
      } catch {
        return undefined;
      }
    };
    return (chunk, more) => {
      let end = chunk.length;
      while (more && end > 0 && chunk[end - 1] !== LF && chunk[end - 1] !== CR) end--;
      const lines = end > 0 || !more ? this.afterHeld(chunk.subarray(0, end)) : new Uint8Array();
      if (chunk.includes(0, end)) throw notText(this.name);
      this.hold(chunk.subarray(end));
      return asUtf8(lines) ?? decodeMixed(lines, asUtf8, singleByteDecoder(label));
    };
  }

  private byLabel({ label }: Encoding): (bytes: Uint8Array, more: boolean) => string {
    const decoder = new TextDecoder(label, { fatal: true });
    return (chunk, more) => {
      let text: string;
      try {
        text = decoder.decode(chunk, { stream: more });
      } catch {
        throw new GeniError(`cannot read ${this.name}: it begins as ${label.toUpperCase()} text, but is damaged`);
      }
      const end = more ? Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1 : text.length;
      const lines = end > 0 || !more ? this.text + text.slice(0, end) : '';
      this.text = (lines ? '' : this.text) + text.slice(end);
      return lines;
    };
  }

  private hold(bytes: Uint8Array): void {
    if (bytes.length > 0) this.bytes.push(bytes);
    this.held += bytes.length;
  }

  /** The bytes held so far, then these. */
  private afterHeld(last: Uint8Array): Uint8Array {
    if (this.held === 0) return last;
    const all = new Uint8Array(this.held + last.length);
    let at = 0;
    for (const part of [...this.bytes, last]) {
      all.set(part, at);
      at += part.length;
    }
    [this.bytes, this.held] = [[], 0];
    return all;
  }
}

/**
 * Reads each run of high bytes as UTF-8 if it can be, and as legacy text if not. A few legacy runs are valid UTF-8
 * by chance, as `é »` is with a no-break space, so the rest of their line must speak for UTF-8 too.
 */
function decodeMixed(
  bytes: Uint8Array,
  asUtf8: (bytes: Uint8Array) => string | undefined,
  asLegacy: (bytes: Uint8Array) => string,
): string {
  // One character is one byte here, so offsets in the text are offsets in `bytes`.
  const legacy = asLegacy(bytes);
  const beginsUtf8 = ({ index }: RegExpExecArray): boolean =>
    bytes[index]! >= 0xc2 && (bytes[index + 1]! & 0xc0) === 0x80;
  if (![...legacy.matchAll(/[\x80-\uffff](?=[\x80-\uffff])/g)].some(beginsUtf8)) return legacy;
  return legacy.replace(/[\x80-\uffff].*/g, (line, start: number) => {
    let votes = 0;
    const mixed = line.replace(/[\x80-\uffff]+/g, (run, offset: number) => {
      const at = start + offset;
      const text = (bytes[at + 1]! & 0xc0) === 0x80 ? asUtf8(bytes.subarray(at, at + run.length)) : undefined;
      votes += text === undefined ? -1 : bytes[at] === LATIN_LEAD ? 2 : 1;
      return text ?? run;
    });
    return votes > 0 ? mixed : line.replace(/^ï»¿/, '');
  });
}
