/** Parses a whole metagrammar, in XMG-1's syntax or XMG-2's. Declarations may come in any order. */
import { faultAt, suggestion, type WarnAt } from '../sites.ts';
import type { ClassDefinition, Import, Metagrammar, Renaming, Setting, TypeDeclaration, Typing } from './ast.ts';
import { Cursor } from './cursor.ts';
import { parseArguments, parseConstant, parseVariableName } from './expressions.ts';
import { type InterfaceScope, StatementParser, unsupportedDimension } from './statements.ts';
import type { Token } from './tokens.ts';

const DECLARATIONS = ['use', 'type', 'property', 'feature', 'extern', 'mutex', 'class', 'value'];
const KEYWORDS = [...DECLARATIONS, 'highlight', 'semantics', 'setvalue', 'import', 'export', 'declare'];

export function parseMetagrammar(
  tokens: readonly Token[],
  scope: InterfaceScope | undefined,
  warn: WarnAt,
): Metagrammar {
  const cursor = new Cursor(tokens);
  const statements = new StatementParser(cursor, scope, warn);
  const all: Metagrammar = {
    principles: [],
    types: [],
    features: [],
    properties: [],
    externs: [],
    mutexes: [],
    classes: [],
    values: [],
    mentions: [],
  };
  while (cursor.peek().kind !== 'end') {
    if (cursor.accept('class')) all.classes.push(parseClass(cursor, statements));
    else if (cursor.accept('value')) all.values.push(cursor.name('the name of a class'));
    else if (cursor.accept('use')) all.principles.push(parseUse(cursor));
    else if (cursor.accept('type')) all.types.push(parseType(cursor));
    else if (cursor.accept('feature')) all.features.push(parseTyping(cursor));
    else if (cursor.accept('property')) all.properties.push(parseProperty(cursor));
    else if (cursor.accept('mutex')) all.mutexes.push(parseMutex(cursor));
    else if (cursor.accept('extern')) while (atListedName(cursor)) all.externs.push(cursor.next());
    else if (cursor.accept('highlight') || cursor.accept('semantics')) {
      while (atListedName(cursor)) all.mentions.push(cursor.next());
    } else refuse(cursor);
  }
  return all;
}

function refuse(cursor: Cursor): never {
  const token = cursor.peek();
  if (cursor.at('setvalue')) throw faultAt(token, 'setvalue (sets of trees, for MCTAG) is not supported');
  if (token.text.startsWith('frame-')) throw unsupportedDimension(token, 'frame');
  const hint = token.kind === 'name' ? suggestion(token.text, [...KEYWORDS, 'include', 'macro']) : '';
  throw cursor.unexpected(`a declaration (${DECLARATIONS.join(', ')})`, hint);
}

/** Lists of names have no closing mark: they end at a keyword. */
function atListedName(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  return kind === 'name' && !KEYWORDS.includes(text);
}

function atVariable(cursor: Cursor): boolean {
  return cursor.at('?') || cursor.at('!') || atListedName(cursor);
}

function parseUse(cursor: Cursor): Metagrammar['principles'][number] {
  const name = cursor.name('the name of a principle');
  cursor.expect('with');
  cursor.expect('(');
  const conditions = cursor.list(')', () => parseSetting(cursor));
  cursor.expect('dims');
  cursor.expect('(');
  for (const dimension of cursor.list(')', () => cursor.name('the name of a dimension'))) {
    if (dimension.text === 'syn') continue;
    throw faultAt(dimension, `principles of the dimension <${dimension.text}> are not supported; only <syn> has any`);
  }
  return { name, conditions };
}

function parseSetting(cursor: Cursor): Setting {
  const name = cursor.name('a name');
  return cursor.accept('=') ? { name, value: parseConstant(cursor) } : { name };
}

function parseType(cursor: Cursor): TypeDeclaration {
  const name = cursor.name('the name of a type');
  if (cursor.accept('!')) return { name, kind: 'open' };
  cursor.expect('=', '"=" or "!"');
  if (cursor.accept('{')) return { name, kind: 'enumeration', members: cursor.list('}', () => parseConstant(cursor)) };
  cursor.expect('[', '"{" or "["');
  if (cursor.peek().kind !== 'number') {
    return { name, kind: 'structure', fields: cursor.list(']', () => parseTyping(cursor)) };
  }
  const from = Number(cursor.next().text);
  cursor.expect('..');
  if (cursor.peek().kind !== 'number') throw cursor.unexpected('a number');
  const to = Number(cursor.next().text);
  cursor.expect(']');
  return { name, kind: 'range', from, to };
}

function parseTyping(cursor: Cursor): Typing {
  const name = cursor.name('a name');
  cursor.expect(':', `":" and the type of ${name.text}`);
  return { name, type: cursor.name('the name of a type') };
}

function parseProperty(cursor: Cursor): Metagrammar['properties'][number] {
  const typing = parseTyping(cursor);
  return { ...typing, abbreviations: cursor.accept('{') ? cursor.list('}', () => parseSetting(cursor)) : [] };
}

function parseMutex(cursor: Cursor): Metagrammar['mutexes'][number] {
  const name = cursor.name('the name of a mutex');
  return cursor.accept('+=') ? { name, member: cursor.name('the name of a class') } : { name };
}

function parseClass(cursor: Cursor, statements: StatementParser): ClassDefinition {
  cursor.accept('**');
  const name = cursor.name('the name of a class');
  const parameters = cursor.accept('[') ? cursor.list(']', () => parseVariableName(cursor)) : [];
  const imports: Import[] = [];
  const exports: Renaming[] = [];
  const declared: Token[] = [];
  let exportsAll = false;
  for (;;) {
    if (cursor.accept('import')) {
      while (atListedName(cursor) || (cursor.peek().kind === 'name' && cursor.at('[', 1))) {
        imports.push(parseImport(cursor));
      }
    } else if (cursor.accept('export')) {
      if (cursor.accept('*')) exportsAll = true;
      while (atVariable(cursor)) exports.push(parseRenaming(cursor));
    } else if (cursor.accept('declare')) {
      while (atVariable(cursor)) declared.push(parseVariableName(cursor));
    } else {
      return { name, parameters, imports, exports, exportsAll, declared, body: statements.body() };
    }
  }
}

function parseImport(cursor: Cursor): Import {
  const at = cursor.next();
  if (!cursor.at('[')) throw cursor.unexpected(`"[]" after ${at.text}`, suggestion(at.text, KEYWORDS));
  const call = { kind: 'call', at, args: parseArguments(cursor) } as const;
  if (!cursor.accept('as')) return { call };
  cursor.expect('[');
  const only: Renaming[] = [];
  while (!cursor.accept(']')) {
    if (only.length > 0) cursor.accept(',');
    only.push(parseRenaming(cursor));
  }
  return { call, only };
}

function parseRenaming(cursor: Cursor): Renaming {
  const from = parseVariableName(cursor);
  return { from, to: cursor.accept('=') ? parseVariableName(cursor) : from };
}
