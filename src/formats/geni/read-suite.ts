/** Semantic inputs, and suites of them. A case that cannot be read is reported, and the next one is still read. */
import type { Place } from '../../tag/place.ts';
import type { Input, Literal } from '../../tag/semantics.ts';
import { type Diagnostic, GeniError, type Source } from '../diagnostics.ts';
import { readLiteral, readLiterals, readNames } from './read-values.ts';
import { Scanner } from './scanner.ts';

export interface TestCase {
  /** Empty if the case has none. */
  readonly name: string;
  readonly input: Input;
  /** The input as it is written. */
  readonly text: string;
  /** `[…]` or `sentence:[…]`: these must be produced. */
  readonly expected: readonly string[];
  /** `forbidden:[…]`: these must not. */
  readonly forbidden: readonly string[];
  /** `first:[…]`: this must come first. It is among `expected` too. */
  readonly first?: string;
  /** `expect:exact`: nothing but `expected` may be produced. `expect:none`: nothing may. */
  readonly expect?: 'exact' | 'none';
  readonly place: Place;
}

export interface BrokenCase {
  readonly name: string;
  readonly error: Diagnostic;
}

const KEYWORDS = ['semantics', 'idxconstraints', 'sentence', 'forbidden', 'first', 'expect'];
const CASE_START = /^[ \t]*(?:[^\s:[\]()%]+\s+)?semantics\s*:/gm;

/** One input, as in a `.sem` file. */
export function readInput(source: Source): Input {
  const scanner = new Scanner(source);
  const { input } = readCase(scanner, readName(scanner));
  if (!scanner.done) throw scanner.expected('the end of the input');
  return input;
}

/** A whole suite; the first fault is thrown. */
export function readSuite(source: Source): TestCase[] {
  return new SuiteReader(source.name).end(source.text).map((found) => {
    if ('error' in found) throw new GeniError(found.error);
    return found;
  });
}

/** Reads a suite from its text in parts, keeping only what is not yet a whole case. */
export class SuiteReader {
  private pending = '';
  private firstLine = 1;
  /** A case longer than a part is tried again only when the text has doubled, which keeps the work linear. */
  private retryAt = 0;

  constructor(private readonly file: string) {}

  /** Lazy, so that each case is garbage before it grows old. Read it to its end before the next part. */
  *push(part: string): Generator<TestCase | BrokenCase> {
    this.pending += part;
    if (this.pending.length < this.retryAt) return;
    const text = this.pending.slice(0, this.pending.lastIndexOf('\n') + 1);
    // The last case may go on in the next part. Cut only at the start of a line, so that places stay right.
    let held: (TestCase | BrokenCase)[] = [];
    let cut = 0;
    for (const [start, found] of scanCases(this.sourceOf(text), false)) {
      const line = held.length > 0 ? lineStartedBy(text, start) : undefined;
      if (line !== undefined) {
        yield* held;
        [held, cut] = [[], line];
      }
      held.push(found);
    }
    this.firstLine += text.slice(0, cut).split('\n').length - 1;
    this.pending = this.pending.slice(cut);
    this.retryAt = 2 * this.pending.length;
  }

  end(part = ''): (TestCase | BrokenCase)[] {
    return Array.from(scanCases(this.sourceOf(this.pending + part), true), ([, found]) => found);
  }

  private sourceOf(text: string): Source {
    return { name: this.file, text, firstLine: this.firstLine };
  }
}

/** Where the line begins, if there is only space in it before this offset. */
function lineStartedBy(text: string, offset: number): number | undefined {
  let at = offset;
  while (at > 0 && /[^\S\n]/.test(text[at - 1]!)) at--;
  return at === 0 || text[at - 1] === '\n' ? at : undefined;
}

function* scanCases(source: Source, last: boolean): Generator<[start: number, found: TestCase | BrokenCase]> {
  let scanner: Scanner | undefined;
  for (let from = 0; ;) {
    let name = '';
    let start = from;
    let afterName = from;
    try {
      scanner ??= new Scanner(source);
      scanner.moveTo(from);
      if (scanner.done) return;
      start = afterName = scanner.offset;
      name = readName(scanner);
      afterName = scanner.offset;
      yield [start, readCase(scanner, name)];
      from = scanner.offset;
    } catch (error) {
      if (!(error instanceof GeniError)) throw error;
      const unfinished = !last && (scanner?.ranOut ?? true);
      CASE_START.lastIndex = afterName + 1;
      const next = scanner && !unfinished ? CASE_START.exec(source.text) : null;
      // What is unfinished may yet turn out to belong to the case before, such as `sentence` before its `:`.
      if (!unfinished) yield [start, { name, error: error.diagnostic }];
      if (!next) return;
      from = next.index;
    }
  }
}

function seesKeyword(scanner: Scanner): boolean {
  return scanner.lookAhead(() => KEYWORDS.some((keyword) => scanner.acceptKeyword(keyword)));
}

function seesLiteral(scanner: Scanner): boolean {
  if (seesKeyword(scanner)) return false;
  return scanner.lookAhead(() => scanner.word() !== undefined && (scanner.sees('(') || scanner.sees(':')));
}

function readName(scanner: Scanner): string {
  return seesKeyword(scanner) || seesLiteral(scanner) ? '' : (scanner.word() ?? '');
}

function readCase(scanner: Scanner, name: string): TestCase {
  const start = scanner.offset;
  const place = scanner.place();
  const literals = readSemantics(scanner);
  const input = scanner.acceptKeyword('idxconstraints')
    ? { literals, constraints: readConstraints(scanner) }
    : { literals };
  const text = scanner.text.slice(start, scanner.end);
  return { name, input, text, place, ...readExpectations(scanner) };
}

/** `semantics:[…]`. Without the keyword or the brackets it still has one reading. */
function readSemantics(scanner: Scanner): Literal[] {
  const named = scanner.acceptKeyword('semantics');
  if (scanner.sees('[')) return readLiterals(scanner, (scanner) => readInputLiteral(scanner, true));
  if (!seesLiteral(scanner))
    throw scanner.expected(named ? "'[' to open the semantics" : 'an input, such as semantics:[sleep(e x) cat(x)]');
  const literals: Literal[] = [];
  while (seesLiteral(scanner)) {
    literals.push(readInputLiteral(scanner, false));
    scanner.accept(',');
  }
  return literals;
}

/** Outside brackets, a `[` that stands apart from the literal opens an expected sentence. */
function readInputLiteral(scanner: Scanner, bracketed: boolean): Literal {
  const literal = readLiteral(scanner);
  const constrained = scanner.sees('[') && (bracketed || scanner.offset === scanner.end);
  return constrained ? { ...literal, traces: readNames(scanner) } : literal;
}

function readConstraints(scanner: Scanner): [string, string][] {
  scanner.expect('[', 'to open the index constraints');
  const pairs: [string, string][] = [];
  while (!scanner.accept(']')) {
    const attribute = scanner.expectWord("a constraint such as focus:x, or ']'");
    scanner.expect(':', 'and a value after the attribute');
    pairs.push([attribute, scanner.expectWord('a constant')]);
    scanner.accept(',');
  }
  return pairs;
}

function readExpectations(scanner: Scanner): Pick<TestCase, 'expected' | 'forbidden' | 'first' | 'expect'> {
  const found: { expected: string[]; forbidden: string[]; first?: string; expect?: 'exact' | 'none' } = {
    expected: [],
    forbidden: [],
  };
  for (;;) {
    const start = scanner.offset;
    if (scanner.sees('[') || scanner.acceptKeyword('sentence')) found.expected.push(readSentence(scanner));
    else if (scanner.acceptKeyword('forbidden')) found.forbidden.push(readSentence(scanner));
    else if (scanner.acceptKeyword('first')) found.expected.push((found.first = readSentence(scanner)));
    else if (scanner.acceptKeyword('expect')) {
      found.expect = (['exact', 'none'] as const).find((word) => scanner.acceptWord(word));
      if (!found.expect) throw scanner.expected("'exact' or 'none' after 'expect:'");
    } else return found;
    if (found.expect === 'none' && found.expected.length > 0) {
      throw scanner.error('a case cannot expect both sentences and no result', start);
    }
  }
}

/** A sentence is raw text. A `%` in it starts a comment only if the sentence goes on past that line. */
function readSentence(scanner: Scanner): string {
  if (!scanner.sees('[')) throw scanner.expected("'[' to open a sentence");
  const { text, offset } = scanner;
  const close = text.indexOf(']', offset);
  if (close === -1) throw scanner.unclosed('sentence', offset);
  const sentence = text.slice(offset + 1, close).replace(/(^|\s)%.*\n/g, ' ');
  if (sentence.includes('[')) throw scanner.error('this sentence is never closed', offset);
  scanner.moveTo(close + 1);
  return sentence.trim().replace(/\s+/g, ' ');
}
