/** LEX2ALL's lemmas (`.lex`): `include` lines, then entries made of starred fields. */
import { ANCHOR, type Equation, type LexicalEntry } from '../../tag/lexicon.ts';
import type { Literal } from '../../tag/semantics.ts';
import { oneOf } from '../../tag/values.ts';
import { diagnosticAt, type Source, type Warn } from '../diagnostics.ts';
import { type Pair, tulipaEntry } from './entry.ts';
import { expandMacro, type Macro, readMacros } from './macros.ts';
import { Scanner } from './scanner.ts';

/** Finds the file that `from` includes as `name`; undefined if there is none. */
export type Include = (name: string, from: Source) => Source | undefined;

const INCLUDE = /include\s+(?:["“]([^"”\n]+)["”]|([^\s%*]+))/y;
const ENTRY = /\*\s*ENTRY\s*:/y;
const FIELD = /\*\s*(CAT|SEM|LAM|ACC|FAM|FILTERS|EX|EQUATIONS|COANCHORS)\s*:/y;
/** A piece of a field that means nothing to us. It stops before a comment, which may hold a star. */
const IGNORED = /[^\s*%/]+|\//y;
/** `node->`, where the name would take in the arrow's hyphen. */
const ARROW_HEAD = '>';

export function readLex(source: Source, include: Include, warn: Warn): LexicalEntry[] {
  const scanner = new Scanner(source);
  const macros = new Map<string, Macro>();
  const entries: LexicalEntry[] = [];
  for (let line; (line = scanner.match(INCLUDE));) {
    const name = line[1] ?? line[2]!;
    const included = include(name, source);
    if (included) for (const macro of readMacros(included)) macros.set(macro.name, macro);
    else
      warn(diagnosticAt(source, line.index, `cannot find ${name}; the trees alone will give the semantics`, 'warning'));
  }
  while (!scanner.done) entries.push(readEntry(scanner, macros));
  return entries;
}

function readEntry(scanner: Scanner, macros: ReadonlyMap<string, Macro>): LexicalEntry {
  const start = scanner.offset;
  const place = scanner.place();
  if (!scanner.match(ENTRY)) throw scanner.expected('a field such as "*ENTRY:"');
  const lemma = scanner.word('a lemma');
  let category: string | undefined;
  let family: string | undefined;
  let meaning: Meaning = { bindings: [], semantics: [] };
  let filters: Pair[] = [];
  const equations: Equation[] = [];
  const seen = new Set<string>();
  for (let field; (field = scanner.match(FIELD));) {
    const name = field[1]!;
    if (seen.has(name)) throw scanner.fault(`the entry "${lemma}" has *${name} twice`, field.index);
    seen.add(name);
    if (name === 'CAT') category = scanner.word('a category');
    else if (name === 'FAM') family = scanner.word('a family');
    else if (name === 'SEM') meaning = readCalls(scanner, macros);
    else if (name === 'FILTERS') filters = inField(scanner) ? scanner.pairs(() => scanner.value()) : [];
    else if (name === 'EQUATIONS') while (inField(scanner)) equations.push(readEquation(scanner));
    else if (name === 'COANCHORS') while (inField(scanner)) equations.push(readCoanchor(scanner));
    else while (scanner.match(IGNORED));
  }
  if (family === undefined) {
    const ended = scanner.done || scanner.match(ENTRY);
    throw ended
      ? scanner.fault(`the entry "${lemma}" has no *FAM`, start)
      : scanner.expected('a field such as "*FAM:"');
  }
  return tulipaEntry({ lemma, category, family, ...meaning, filters, equations, place });
}

function inField(scanner: Scanner): boolean {
  return !scanner.done && !scanner.sees('*');
}

interface Meaning {
  readonly bindings: Pair[];
  readonly semantics: Literal[];
}

/** A call of an unknown macro gives its arguments to the interface, as a `semclass` of lemma XML does. */
function readCalls(scanner: Scanner, macros: ReadonlyMap<string, Macro>): Meaning {
  const meaning: Meaning = { bindings: [], semantics: [] };
  for (let call = 1; inField(scanner); call++) {
    const macro = macros.get(scanner.name('the name of a macro'));
    const args = scanner.sees('[') ? scanner.pairs(() => scanner.value()) : [];
    const expanded = macro ? expandMacro(macro, args, `-${call}`) : { interface: args, semantics: [] };
    meaning.bindings.push(...expanded.interface);
    meaning.semantics.push(...expanded.semantics);
    if (!scanner.accept(',')) scanner.accept(';');
  }
  return meaning;
}

/** `Arg0 -> top.num = pl` */
function readEquation(scanner: Scanner): Equation {
  const name = readNodeName(scanner);
  const path = scanner.path('an attribute');
  const side = path.length > 1 && (path[0] === 'top' || path[0] === 'bot') ? path.shift() : 'bot';
  scanner.expect('=');
  const node = name === 'anc' ? ANCHOR : name;
  return { target: side === 'top' ? 'top' : 'bottom', node, attribute: path.join('.'), value: scanner.value() };
}

/** `Prep -> on/p`. TuLiPA ignores the category. */
function readCoanchor(scanner: Scanner): Equation {
  const node = readNodeName(scanner);
  const words = [scanner.word('a word')];
  while (scanner.accept('|')) words.push(scanner.word('a word'));
  if (scanner.accept('/')) scanner.name('a category');
  return { target: 'lex', node, value: oneOf(words) };
}

function readNodeName(scanner: Scanner): string {
  const name = scanner.name('the name of a node');
  if (name.endsWith('-') && scanner.accept(ARROW_HEAD)) return name.slice(0, -1);
  scanner.expect('->');
  return name;
}
