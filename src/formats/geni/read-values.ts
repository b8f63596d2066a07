/** Values, feature structures and literals, as all of GenI's formats write them. */
import type { Literal } from '../../tag/semantics.ts';
import { ANYTHING, type Features, NO_FEATURES, oneOf, type Value, type Variable, variable } from '../../tag/values.ts';
import { conjoin } from '../conjoin.ts';
import type { Source } from '../diagnostics.ts';
import { Scanner } from './scanner.ts';
import { showValue } from './show.ts';

/** Without strings, comments or unions, and with nothing after them that could go on: see `Scanner.recall`. */
const PLAIN_FEATURES = /\[[\w :?|+.-]*\]/y;
const PLAIN_LITERAL = /[\w?:]+\([\w? ]*\)/y;

/** Pairs with single spaces between them, whose values are variables or constants, up to a closing bracket. */
const PLAIN_PAIRS = /(?:[\w+.-]+:(?:\?[A-Z]\w*|[a-zA-Z\d+-][\w+.|-]*)(?: |(?=[\])]))){1,200}(?=[\])])/y;

/** `a|b|c`, after its first word. */
export function readAlternatives(scanner: Scanner, first: string): string[] {
  const symbols = [first];
  while (scanner.accept('|')) {
    const symbol = scanner.expectWord("a constant after '|'");
    if (!symbols.includes(symbol)) symbols.push(symbol);
  }
  return symbols;
}

export function readValue(scanner: Scanner, what: string): string | Variable {
  if (scanner.accept('?')) {
    const name = scanner.expectWord("a variable's name after '?'");
    if (!scanner.accept('/')) return name === '_' ? ANYTHING : { kind: 'variable', name };
    const symbols = readAlternatives(scanner, scanner.expectWord("a constant after '/'"));
    return name === '_' ? oneOf(symbols) : { kind: 'variable', name, symbols };
  }
  const bare = scanner.sees('_');
  const word = scanner.expectWord(what);
  if (bare && word === '_') return ANYTHING;
  return scanner.sees('|') ? oneOf(readAlternatives(scanner, word)) : word;
}

function readUnion(scanner: Scanner, first: string | Variable): Value {
  const parts = [first];
  while (scanner.accept(';')) parts.push(readValue(scanner, "a value after ';'"));
  return { kind: 'union', parts };
}

interface Pair {
  readonly attribute: string;
  readonly value: Value;
}

function splitPair(text: string): Pair | undefined {
  const [attribute, value] = text.split(':') as [string, string];
  if (value.startsWith('?')) return { attribute, value: variable(value.slice(1)) };
  const symbols = [...new Set(value.split('|'))];
  return symbols.includes('') ? undefined : { attribute, value: oneOf(symbols) };
}

/** Most structures are plain, and splitting them is several times as fast as scanning. Undefined if this is not. */
function splitPairs(scanner: Scanner): Features | undefined {
  PLAIN_PAIRS.lastIndex = scanner.offset;
  const text = PLAIN_PAIRS.exec(scanner.text)?.[0];
  if (text === undefined) return undefined;
  const parts = text.trimEnd().split(' ');
  const known = scanner.memory<Pair | undefined>(PLAIN_PAIRS);
  const features = new Map<string, Value>();
  for (let i = 0; i < parts.length; i++) {
    let pair = known.get(parts[i]!);
    if (!pair) known.set(parts[i]!, (pair = splitPair(parts[i]!)));
    if (!pair) return undefined;
    features.set(pair.attribute, pair.value);
  }
  if (features.size < parts.length) return undefined;
  scanner.moveTo(scanner.offset + text.length);
  return features;
}

/** `attribute:value` pairs up to `close`. Only tree schemata may have unions. */
export function readPairs(scanner: Scanner, close: string, unions = false): Features {
  if (scanner.accept(close)) return NO_FEATURES;
  const plain = splitPairs(scanner);
  if (plain) return (scanner.expect(close, 'after the features'), plain);
  const features = new Map<string, Value>();
  do {
    const start = scanner.offset;
    const attribute = scanner.word();
    if (attribute === undefined) throw scanner.expected(`a feature such as cat:np, or '${close}'`);
    if (!scanner.accept(':')) throw scanner.expected(`':' and a value after the attribute '${attribute}'`);
    const first = readValue(scanner, 'a value');
    const value = unions && scanner.sees(';') ? readUnion(scanner, first) : first;
    const earlier = features.get(attribute);
    // An attribute that is given twice has both values, as in some trees of SemFRAG.
    const merged = earlier === undefined ? value : conjoin(earlier, value);
    if (merged === undefined) throw scanner.error(`'${attribute}' already has the value ${showValue(earlier!)}`, start);
    features.set(attribute, merged);
    scanner.accept(',');
  } while (!scanner.accept(close));
  return features;
}

export function readFeatures(scanner: Scanner, unions = false): Features {
  return scanner.recall(PLAIN_FEATURES, () => {
    scanner.expect('[', 'to open a feature structure');
    return readPairs(scanner, ']', unions);
  });
}

/** A feature structure on its own, such as a root feature. The brackets may be left out. */
export function readFeaturesText(source: Source): Features {
  const scanner = new Scanner(source.text.includes('[') ? source : { ...source, text: `[${source.text}]` });
  const features = readFeatures(scanner);
  if (!scanner.done) throw scanner.expected('nothing after the feature structure');
  return features;
}

/** `(parameter … ! attribute:value …)`, after the opening bracket. */
export function readParameters(scanner: Scanner, unions = false): { parameters: Value[]; interface: Features } {
  const parameters: Value[] = [];
  while (!scanner.accept(')')) {
    if (scanner.accept('!')) return { parameters, interface: readPairs(scanner, ')', unions) };
    parameters.push(readValue(scanner, "a parameter, '!' or ')'"));
    scanner.accept(',');
  }
  return { parameters, interface: NO_FEATURES };
}

/** `[name …]` */
export function readNames(scanner: Scanner): string[] {
  scanner.expect('[', 'to open a list of names');
  const names: string[] = [];
  while (!scanner.accept(']')) {
    names.push(scanner.expectWord("a name or ']'"));
    scanner.accept(',');
  }
  return names;
}

function readCharge(scanner: Scanner): number {
  if (scanner.text[scanner.offset + 1] !== '?') return 0;
  return scanner.accept('+') ? 1 : scanner.accept('-') ? -1 : 0;
}

export function readLiteral(scanner: Scanner): Literal {
  const charges = [readCharge(scanner)];
  let handle: Value = ANYTHING;
  let predicate = readValue(scanner, "a literal such as see(e a b), or ']'");
  if (scanner.accept(':')) {
    handle = predicate;
    predicate = readValue(scanner, 'a predicate after the handle');
  }
  if (!scanner.accept('(')) throw scanner.expected(`'(' and the arguments of ${showValue(predicate)}`);
  const args: Value[] = [];
  while (!scanner.accept(')')) {
    charges.push(readCharge(scanner));
    args.push(readValue(scanner, "an argument or ')'"));
    scanner.accept(',');
  }
  return charges.some(Boolean) ? { handle, predicate, args, charges } : { handle, predicate, args };
}

function recallLiteral(scanner: Scanner): Literal {
  return scanner.recall(PLAIN_LITERAL, readLiteral);
}

/** `[literal …]` */
export function readLiterals(scanner: Scanner, read: (scanner: Scanner) => Literal = recallLiteral): Literal[] {
  scanner.expect('[', 'to open the semantics');
  const literals: Literal[] = [];
  while (!scanner.accept(']')) {
    literals.push(read(scanner));
    scanner.accept(',');
  }
  return literals;
}
