/** The tokens that LEX2ALL's three text formats share. */
import type { Place } from '../../tag/place.ts';
import { oneOf, type Value, variable } from '../../tag/values.ts';
import { errorAt, type GeniError, type Source } from '../diagnostics.ts';
import { placesIn } from '../places.ts';

const BLANK = /\s*(?:%.*)?/y;
const COMMENT_MARK = /\/\*|\*\//g;
const NAME = /[^\s*,.!?;:[\]()|<>/%=]+/y;
const STRING = /"((?:[^"\\\n]|\\.)*)"|[“”„]([^“”"\n]*)[“”"]|"([^“”"\n]*)[“”]/y;

export class Scanner {
  /** Always at a token, or at the end. */
  offset = 0;
  private readonly text: string;
  private readonly placeOf: (offset: number) => Place;

  constructor(readonly source: Source) {
    this.text = source.text;
    this.placeOf = placesIn(source);
    this.moveTo(0);
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  place(): Place {
    return this.placeOf(this.offset);
  }

  sees(mark: string): boolean {
    return this.text.startsWith(mark, this.offset);
  }

  accept(mark: string): boolean {
    const found = this.sees(mark);
    if (found) this.moveTo(this.offset + mark.length);
    return found;
  }

  expect(mark: string): void {
    if (!this.accept(mark)) throw this.expected(`"${mark}"`);
  }

  /** Takes what a sticky pattern matches here, if anything. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found) this.moveTo(pattern.lastIndex);
    return found;
  }

  name(what: string): string {
    const found = this.match(NAME);
    if (!found) throw this.expected(what);
    return found[0];
  }

  /** A name or a quoted string. */
  word(what: string): string {
    return this.string() ?? this.name(what);
  }

  /** `agr.num` */
  path(what: string): string[] {
    const path = [this.name(what)];
    while (this.accept('.')) path.push(this.name(what));
    return path;
  }

  /** `a`, `a | b` or `?x`. As in LEX2ALL, the case of a value's first letter does not count. */
  value(): Value {
    if (this.accept('?')) return variable(this.name('the name of a variable').replace(/^./u, (c) => c.toUpperCase()));
    const symbols = new Set<string>();
    do symbols.add(this.string() ?? this.name('a value').replace(/^./u, (c) => c.toLowerCase()));
    while (this.accept('|'));
    return oneOf([...symbols]);
  }

  /** `[attribute = value, …]`, where `;` may stand for `,` and end the list. `take` reads each value. */
  pairs<T>(take: (attribute: string) => T): [attribute: string, value: T][] {
    const pairs: [string, T][] = [];
    this.expect('[');
    while (!this.accept(']')) {
      const attribute = this.path('an attribute or "]"').join('.');
      this.expect('=');
      pairs.push([attribute, take(attribute)]);
      if (!this.accept(',') && !this.accept(';') && !this.sees(']')) throw this.expected('",", ";" or "]"');
    }
    return pairs;
  }

  fault(message: string, offset = this.offset): GeniError {
    return errorAt(this.source, offset, message);
  }

  expected(what: string): GeniError {
    if (this.done) return this.fault(`expected ${what}, but the file ends`, this.text.trimEnd().length);
    const found = /^\S+/.exec(this.text.slice(this.offset, this.offset + 20))![0];
    return this.fault(`expected ${what}, but found "${found}"`);
  }

  private string(): string | undefined {
    const found = this.match(STRING);
    if (found) return found[1]?.replace(/\\(.)/g, '$1') ?? found[2] ?? found[3];
    if (this.sees('"') || this.sees('“')) throw this.fault('this string is not closed on its line');
    return undefined;
  }

  private moveTo(offset: number): void {
    do {
      this.offset = offset;
      BLANK.lastIndex = offset;
      BLANK.test(this.text);
      offset = this.text.startsWith('/*', offset) ? this.endOfComment(offset) : BLANK.lastIndex;
    } while (offset > this.offset);
  }

  private endOfComment(start: number): number {
    COMMENT_MARK.lastIndex = start;
    let depth = 0;
    for (let mark; (mark = COMMENT_MARK.exec(this.text));) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return COMMENT_MARK.lastIndex;
    }
    throw this.fault('this comment is never closed', start);
  }
}
