/** Text to tokens. `include` and `macro` are substitutions, so they are carried out here, before parsing. */
import { GeniError, type Source } from '../../formats/diagnostics.ts';
import { faultAt, type Site } from '../sites.ts';

export interface Token extends Site {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
}

/** Fetches the file that `include path` names in `from`, or throws a GeniError. One file has one `name`. */
export type Include = (path: string, from: Source) => Source;

const MAX_TOKENS = 2_000_000;
const MAX_INCLUDES = 10_000;
const MAX_INCLUDE_DEPTH = 100;

const BLANK = /\s+|(?:%|\/\/).*|\/\*[^]*?\*\//y;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*|-\d+/uy;
const STRING = /"[^"\n]*"|'[^'\n]*'/y;
const SYMBOL = /->[+*]?|-[LR]>|>>[+*]?|\.\.\.\+?|,,,\+?|\.\.|<<|::|[*+:-]=|\*\*|\{\||\|\}|[^]/uy;
const INCLUDE = /include\s+(?:"([^"\n]+)"|([\p{L}\p{N}_./][^\s%]*))/uy;
const MACRO = /macro[ \t]+([\p{L}_][\p{L}\p{M}\p{N}_-]*)/uy;

export function tokenise(main: Source, include: Include): Token[] {
  const tokeniser = new Tokeniser(include);
  tokeniser.file(main);
  tokeniser.tokens.push({ kind: 'end', text: '', source: main, offset: main.text.trimEnd().length });
  return tokeniser.tokens;
}

class Tokeniser {
  readonly tokens: Token[] = [];
  private readonly macros = new Map<string, readonly Token[]>();
  private readonly open: string[] = [];
  private made = 0;
  private included = 0;

  constructor(private readonly include: Include) {}

  file(source: Source): void {
    this.open.push(source.name);
    for (let offset = skipBlanks(source, 0); offset < source.text.length; offset = skipBlanks(source, offset)) {
      offset = this.directive({ source, offset }) ?? this.token({ source, offset }, this.tokens);
    }
    this.open.pop();
  }

  /** Like the other steps, returns the offset at which to go on. */
  private directive(site: Site): number | undefined {
    const before = this.tokens.at(-1);
    if (before?.kind === 'symbol' && '?=.'.includes(before.text)) return undefined;
    const inclusion = matchAt(INCLUDE, site);
    if (inclusion) {
      this.file(this.fetch(inclusion[1] ?? inclusion[2]!, site));
      return site.offset + inclusion[0].length;
    }
    const macro = matchAt(MACRO, site);
    return macro ? this.define(macro[1]!, site.source, site.offset + macro[0].length) : undefined;
  }

  private fetch(path: string, site: Site): Source {
    if (this.open.length > MAX_INCLUDE_DEPTH || ++this.included > MAX_INCLUDES) {
      throw faultAt(site, `too many includes: the most is ${MAX_INCLUDES}, nested ${MAX_INCLUDE_DEPTH} deep`);
    }
    let source: Source;
    try {
      source = this.include(path, site.source);
    } catch (error) {
      throw error instanceof GeniError ? faultAt(site, error.diagnostic.message) : error;
    }
    const start = this.open.indexOf(source.name);
    if (start === -1) return source;
    throw faultAt(site, `a cycle of includes: ${[...this.open.slice(start), source.name].join(' -> ')}`);
  }

  private define(name: string, source: Source, start: number): number {
    const lineEnd = source.text.indexOf('\n', start);
    const end = lineEnd === -1 ? source.text.length : lineEnd;
    const body: Token[] = [];
    let offset = skipBlanks(source, start);
    while (offset < end) offset = skipBlanks(source, this.token({ source, offset }, body));
    this.macros.set(name, body);
    return offset;
  }

  private token(site: Site, into: Token[]): number {
    const token = scan(site);
    const body = token.kind === 'name' ? this.macros.get(token.text) : undefined;
    this.made += body?.length ?? 1;
    if (this.made > MAX_TOKENS) throw faultAt(site, `the metagrammar expands to more than ${MAX_TOKENS} tokens`);
    if (body) for (const part of body) into.push({ ...part, ...site });
    else into.push(token);
    return site.offset + token.text.length + (token.kind === 'string' ? 2 : 0);
  }
}

function matchAt(pattern: RegExp, { source, offset }: Site): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source.text);
}

function skipBlanks(source: Source, start: number): number {
  let offset = start;
  for (BLANK.lastIndex = start; BLANK.test(source.text);) offset = BLANK.lastIndex;
  if (source.text.startsWith('/*', offset)) throw faultAt({ source, offset }, 'this comment is never closed');
  return offset;
}

/** A stray character becomes a symbol: the parser can say more about it, from what came before. */
function scan(site: Site): Token {
  const { source, offset } = site;
  let word = matchAt(WORD, site)?.[0];
  if (word !== undefined) {
    // A name may hold hyphens, but not the one that begins an arrow.
    if (/^>(?!>)/.test(source.text.substr(offset + word.length, 2))) word = word.replace(/-[LR]?$/, '');
    return { kind: /^-?\d+$/.test(word) ? 'number' : 'name', text: word, source, offset };
  }
  const quoted = matchAt(STRING, site)?.[0];
  if (quoted === undefined) return { kind: 'symbol', text: matchAt(SYMBOL, site)![0], source, offset };
  if (/(?!\t)\p{Cc}/u.test(quoted)) throw faultAt(site, 'a string cannot hold a control character');
  return { kind: 'string', text: quoted.slice(1, -1), source, offset };
}
