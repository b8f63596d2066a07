import type { GeniError } from '../../formats/diagnostics.ts';
import { faultAt } from '../sites.ts';
import type { Token } from './tokens.ts';

/** The parser and the passes after it recurse, so nesting is bounded well within the stack. */
const MAX_NESTING = 400;

/** A position among the tokens. */
export class Cursor {
  position = 0;
  depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)]!;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Whether this symbol or keyword comes next. No word is reserved. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== 'string';
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  expect(text: string, wanted = `"${text}"`): void {
    if (!this.accept(text)) throw this.unexpected(wanted);
  }

  name(wanted: string): Token {
    if (this.peek().kind !== 'name') throw this.unexpected(wanted);
    return this.next();
  }

  /** Items between commas, up to and including `close`. */
  list<T>(close: string, item: () => T): T[] {
    if (this.accept(close)) return [];
    const items = [item()];
    while (this.accept(',')) items.push(item());
    this.expect(close, `"," or "${close}"`);
    return items;
  }

  deepen(): void {
    if (++this.depth > MAX_NESTING) throw faultAt(this.peek(), `this is nested more than ${MAX_NESTING} deep`);
  }

  nested<T>(parse: () => T): T {
    const { depth } = this;
    this.deepen();
    const result = parse();
    this.depth = depth;
    return result;
  }

  textSince(position: number): string {
    return JSON.stringify(this.tokens.slice(position, this.position).map((token) => token.text));
  }

  unexpected(wanted: string, hint = ''): GeniError {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end of the file' : JSON.stringify(token.text);
    return faultAt(token, `expected ${wanted}, but found ${found}${hint}`);
  }
}
