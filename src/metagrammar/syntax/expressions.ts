/** Parses values: variables, constants, structures, calls, paths, and nodes in bracket notation. */
import type { Expression, Feature, NodeDescription, Relation, Sibling } from './ast.ts';
import type { Cursor } from './cursor.ts';
import type { Token } from './tokens.ts';

export function parseExpression(cursor: Cursor, wanted = 'a value'): Expression {
  const base = cursor.nested(() => parsePrimary(cursor, wanted));
  return parsePath(cursor, base);
}

function parsePath(cursor: Cursor, base: Expression): Expression {
  const steps: Token[] = [];
  while (cursor.accept('.')) steps.push(parseVariableName(cursor));
  return steps.length === 0 ? base : { kind: 'path', at: base.at, base, steps };
}

function parsePrimary(cursor: Cursor, wanted: string): Expression {
  const at = cursor.peek();
  if (cursor.at('?') || cursor.at('!')) return { kind: 'variable', at: parseVariableName(cursor) };
  if (cursor.accept('[')) return { kind: 'structure', at, features: cursor.list(']', () => parseFeature(cursor)) };
  if (cursor.accept('@')) return { kind: 'alternatives', at, atoms: parseAlternatives(cursor) };
  if (cursor.accept('(')) {
    const value = parseEither(cursor);
    cursor.expect(')', '"|" or ")"');
    return value;
  }
  if (at.kind !== 'name') return { kind: 'constant', at: parseConstant(cursor, wanted) };
  cursor.next();
  return cursor.at('[') ? { kind: 'call', at, args: parseArguments(cursor) } : { kind: 'word', at };
}

export function parseArguments(cursor: Cursor): Expression[] {
  return cursor.accept('[') ? cursor.list(']', () => parseEither(cursor)) : [];
}

function parseEither(cursor: Cursor): Expression {
  const options = [parseExpression(cursor)];
  while (cursor.accept('|')) options.push(parseExpression(cursor));
  return options.length === 1 ? options[0]! : { kind: 'either', at: options[0]!.at, options };
}

function parseAlternatives(cursor: Cursor): Token[] {
  cursor.expect('{');
  if (cursor.at('}')) throw cursor.unexpected('a constant');
  return cursor.list('}', () => parseConstant(cursor));
}

export function parseConstant(cursor: Cursor, wanted = 'a constant'): Token {
  const { kind } = cursor.peek();
  if (kind === 'end' || (kind === 'symbol' && !cursor.at('+') && !cursor.at('-'))) throw cursor.unexpected(wanted);
  return cursor.next();
}

export function parseVariableName(cursor: Cursor): Token {
  if (!cursor.accept('?')) cursor.accept('!');
  return cursor.name('the name of a variable');
}

function parseFeature(cursor: Cursor): Feature {
  const name = cursor.name('the name of a feature');
  cursor.expect('=', `"=" and the value of ${name.text}`);
  return { name, value: parseEither(cursor) };
}

function parseProperty(cursor: Cursor): Feature {
  const name = cursor.name('the name of a property');
  return cursor.accept('=') ? { name, value: parseEither(cursor) } : { name };
}

export function parseNode(cursor: Cursor): NodeDescription {
  const at = cursor.peek();
  cursor.expect('node');
  const variable = parseNodeVariable(cursor);
  let properties: Feature[] | undefined;
  const features: Expression[] = [];
  for (;;) {
    if (!properties && cursor.accept('(')) properties = cursor.list(')', () => parseProperty(cursor));
    else if (cursor.at('[') || cursor.accept('feats')) features.push(parseExpression(cursor));
    else break;
  }
  const children = cursor.accept('{') ? cursor.nested(() => parseChildren(cursor)) : [];
  return { kind: 'node', at, variable, properties: properties ?? [], features, children };
}

function parseNodeVariable(cursor: Cursor): Expression | undefined {
  const bare = cursor.peek().kind === 'name' && !cursor.at('node') && !cursor.at('feats');
  if (!bare && !cursor.at('?') && !cursor.at('!')) return undefined;
  return parsePath(cursor, { kind: 'variable', at: parseVariableName(cursor) });
}

function parseChildren(cursor: Cursor): Sibling[] {
  const children = parseSiblings(cursor);
  if (cursor.at(';')) throw cursor.unexpected('"node" or "}"', '; children in brackets have nothing between them');
  cursor.expect('}', '"node" or "}"');
  return children;
}

export function parseSiblings(cursor: Cursor): Sibling[] {
  const siblings: Sibling[] = [];
  while (['node', ',,,', ',,,+', '...', '...+'].some((start) => cursor.at(start))) {
    const precedence: Relation = cursor.accept(',,,') ? '>>*' : cursor.accept(',,,+') ? '>>+' : '>>';
    const dominance: Relation = cursor.accept('...') ? '->*' : cursor.accept('...+') ? '->+' : '->';
    siblings.push({ node: parseNode(cursor), dominance, precedence });
  }
  return siblings;
}
