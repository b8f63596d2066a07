/** The tokens that all of GenI's text formats share. The scanner always rests on the start of a token. */
import type { Place } from '../../tag/place.ts';
import { type Diagnostic, diagnosticAt, GeniError, type Source } from '../diagnostics.ts';

const SPACE = /(?:\s+|%[^\n]*){0,1000}/y;
const IDENTIFIER = /[\p{L}\p{N}\p{M}_'’+.-]+/uy;
const COMMENT_MARK = /\/\*|\*\//g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '“': '"', '”': '"' };

const IN_ASCII_IDENTIFIER = Uint8Array.from({ length: 128 }, (_, code) => +/[\w'+.-]/.test(String.fromCharCode(code)));

export class Scanner {
  readonly text: string;
  offset = 0;
  /** Where the last token ended. */
  end = 0;
  /** Set when an error could be mended by more text, which matters to a reader of a stream. */
  ranOut = false;
  private line: number;
  private lineStart = 0;
  private readonly recalled = new Map<RegExp, Map<string, unknown>>();

  constructor(readonly source: Source) {
    this.text = source.text;
    this.line = source.firstLine ?? 1;
    this.moveTo(0);
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  /** Goes on at the first token from `offset`. */
  moveTo(offset: number): void {
    const { text } = this;
    this.end = offset;
    for (let at = offset; ;) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      if (code === 32 || code === 10) {
        at++;
        continue;
      }
      const next = code > 47 && code < 128 ? at : this.afterSpace(at);
      if (next === at) {
        this.offset = at;
        return;
      }
      at = next;
    }
  }

  sees(character: string): boolean {
    return this.text[this.offset] === character;
  }

  accept(character: string): boolean {
    if (this.text[this.offset] !== character) return false;
    this.moveTo(this.offset + 1);
    return true;
  }

  expect(character: string, purpose: string): void {
    if (!this.accept(character)) throw this.expected(`'${character}' ${purpose}`);
  }

  /** Reads an identifier or a string, if one is next. */
  word(): string | undefined {
    const { text, offset } = this;
    let end = offset;
    let code = 0;
    while (end < text.length && (code = text.charCodeAt(end)) < 128 && IN_ASCII_IDENTIFIER[code]) end++;
    if (end > offset && code < 128) {
      this.moveTo(end);
      return text.slice(offset, end);
    }
    if (this.seesString()) return this.string();
    IDENTIFIER.lastIndex = offset;
    const identifier = IDENTIFIER.exec(text)?.[0];
    if (identifier !== undefined) this.moveTo(offset + identifier.length);
    return identifier?.replaceAll('’', "'");
  }

  expectWord(what: string): string {
    const word = this.word();
    if (word === undefined) throw this.expected(what);
    return word;
  }

  /** Reads this very identifier, if it is next. */
  acceptWord(word: string): boolean {
    if (!this.text.startsWith(word, this.offset)) return false;
    const { offset, end } = this;
    return this.word() === word || this.backTo(offset, end);
  }

  /** Reads `keyword:`, if it is next. */
  acceptKeyword(keyword: string): boolean {
    const { offset, end } = this;
    return (this.acceptWord(keyword) && this.accept(':')) || this.backTo(offset, end);
  }

  /**
   * Generated grammars repeat themselves, so what has been read once is shared, and not read again.
   * `plain` is sticky, and must match only text that `read` would consume exactly.
   */
  recall<T>(plain: RegExp, read: (scanner: Scanner) => T): T {
    plain.lastIndex = this.offset;
    if (!plain.test(this.text)) return read(this);
    const end = plain.lastIndex;
    const text = this.text.slice(this.offset, end);
    const known = this.memory<T>(plain);
    let value = known.get(text);
    if (value === undefined) known.set(text, (value = read(this)));
    else this.moveTo(end);
    return value;
  }

  /** What has been made of the texts of one kind in this file. */
  memory<T>(kind: RegExp): Map<string, T> {
    let known = this.recalled.get(kind);
    if (!known) this.recalled.set(kind, (known = new Map()));
    return known as Map<string, T>;
  }

  /** Keeps what `read` consumed only if it says yes. */
  attempt(read: () => boolean): boolean {
    const { offset, end } = this;
    return read() || this.backTo(offset, end);
  }

  /** Asks `read` without consuming anything. */
  lookAhead(read: () => boolean): boolean {
    let answer = false;
    this.attempt(() => ((answer = read()), false));
    return answer;
  }

  /** The place of the next token. Lines are counted on from the last call, so that all calls cost one pass. */
  place(): Place {
    const { text, offset } = this;
    for (let at; (at = text.indexOf('\n', this.lineStart)) !== -1 && at < offset; this.line++) this.lineStart = at + 1;
    return { file: this.source.name, line: this.line, column: offset - this.lineStart + 1 };
  }

  expected(what: string): GeniError {
    this.ranOut = this.done;
    if (this.done) return this.error(`expected ${what}, but the text ends`, this.end);
    IDENTIFIER.lastIndex = this.offset;
    const found = IDENTIFIER.exec(this.text)?.[0] ?? String.fromCodePoint(this.text.codePointAt(this.offset)!);
    return this.error(`expected ${what}, but found '${JSON.stringify(found.slice(0, 40)).slice(1, -1)}'`);
  }

  error(message: string, offset = this.offset): GeniError {
    return new GeniError(diagnosticAt(this.source, offset, message));
  }

  warning(message: string, offset = this.offset): Diagnostic {
    return diagnosticAt(this.source, offset, message, 'warning');
  }

  unclosed(what: string, offset: number): GeniError {
    this.ranOut = true;
    return this.error(`this ${what} is never closed`, offset);
  }

  private backTo(offset: number, end: number): false {
    this.offset = offset;
    this.end = end;
    return false;
  }

  private seesString(): boolean {
    return this.sees('"') || this.sees('“') || this.sees('”');
  }

  /** A string that a word processor opened with a curly quote may close with one. */
  private string(): string {
    const { text, offset } = this;
    const curly = text[offset] !== '"';
    let value = '';
    for (let at = offset + 1; at < text.length; at++) {
      const character = text[at]!;
      if (character === '"' || (curly && (character === '”' || character === '“'))) {
        this.moveTo(at + 1);
        return value;
      }
      if (character === '\n') throw this.error('this string is not closed on its line', offset);
      value += character === '\\' ? (ESCAPES[text[++at]!] ?? text[at] ?? '') : character;
    }
    throw this.unclosed('string', offset);
  }

  private afterSpace(start: number): number {
    if (!this.text.startsWith('/*', start)) {
      SPACE.lastIndex = start;
      return SPACE.test(this.text) ? SPACE.lastIndex : start;
    }
    COMMENT_MARK.lastIndex = start;
    for (let depth = 0, mark; (mark = COMMENT_MARK.exec(this.text));) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    throw this.unclosed('comment', start);
  }
}
