import { ANCHOR, type Equation, type LexicalEntry } from '../../tag/lexicon.ts';
import { type Features, NO_FEATURES, type Value } from '../../tag/values.ts';
import type { Source, Warn } from '../diagnostics.ts';
import { readAlternatives, readFeatures, readLiterals, readParameters, readValue } from './read-values.ts';
import { Scanner } from './scanner.ts';

/** One that gives no warning: see `Scanner.recall`. */
const PLAIN_EQUATION = /(?:interface|anc|anchor)\.\w[\w.-]*:\??[\w+.-]+(?=\]| [\w\]])/y;

export function readLexicon(source: Source, warn: Warn): LexicalEntry[] {
  const scanner = new Scanner(source);
  const entries: LexicalEntry[] = [];
  while (!scanner.done) entries.push(readEntry(scanner, warn));
  return entries;
}

function readEntry(scanner: Scanner, warn: Warn): LexicalEntry {
  const place = scanner.place();
  const lemmas = readAlternatives(scanner, scanner.expectWord('an entry, such as lemma family(?X) semantics:[…]'));
  const family = scanner.expectWord(`the family of '${lemmas[0]}'`);
  const header = scanner.accept('(') ? readParameters(scanner) : { parameters: [], interface: NO_FEATURES };
  let equations: Equation[] | undefined;
  let filters: Features | undefined;
  while (!scanner.acceptKeyword('semantics')) {
    if (!equations && scanner.acceptKeyword('equations')) equations = readEquations(scanner, warn);
    else if (!filters && scanner.acceptKeyword('filters')) filters = readFeatures(scanner);
    else throw scanner.expected(`'equations:', 'filters:' or 'semantics:' in the entry for '${lemmas[0]}'`);
  }
  return {
    lemmas,
    family,
    ...header,
    filters: filters ?? NO_FEATURES,
    equations: equations ?? [],
    semantics: readLiterals(scanner),
    dialect: 'geni',
    place,
  };
}

function readEquations(scanner: Scanner, warn: Warn): Equation[] {
  scanner.expect('[', 'to open the equations');
  const equations: Equation[] = [];
  const read = (): Equation | undefined => {
    const start = scanner.offset;
    const path = scanner.expectWord("an equation such as anchor.num:sg, or ']'");
    scanner.expect(':', 'and a value after the path');
    return toEquation(path, readValue(scanner, 'a value'), (message) => warn(scanner.warning(message, start)));
  };
  while (!scanner.accept(']')) {
    const equation = scanner.recall(PLAIN_EQUATION, read);
    if (equation) equations.push(equation);
    scanner.accept(',');
  }
  return equations;
}

const SIDES: ReadonlyMap<string, 'top' | 'bottom'> = new Map([
  ['top', 'top'],
  ['bot', 'bottom'],
  ['bottom', 'bottom'],
]);

function toEquation(path: string, value: Value, warn: (message: string) => void): Equation | undefined {
  const [head, rest] = splitPath(path);
  if (!rest) return void warn(`the equation '${path}' is ignored: it names no node, as in anchor.${path}`);
  if (head === 'interface') return { target: 'interface', attribute: rest, value };

  const node = head === 'anchor' || head === 'anc' ? ANCHOR : head;
  const [side, attribute] = splitPath(rest);
  if (attribute && SIDES.has(side)) return { target: SIDES.get(side)!, node, attribute, value };
  if (SIDES.has(head)) return { target: SIDES.get(head)!, node: ANCHOR, attribute: rest, value };
  if (node === ANCHOR) return { target: 'bottom', node, attribute: rest, value };
  if (rest === 'lex') return { target: 'lex', node, value };
  warn(`'${path}' names neither top nor bot, and is read as '${head}.top.${rest}'`);
  return { target: 'top', node, attribute: rest, value };
}

function splitPath(path: string): [head: string, rest: string] {
  const dot = path.indexOf('.');
  return dot === -1 ? [path, ''] : [path.slice(0, dot), path.slice(dot + 1)];
}
