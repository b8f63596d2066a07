/** Parses the body of a class. `;` binds tighter than `|`, in every dimension. */
import type { GeniError } from '../../formats/diagnostics.ts';
import { faultAt, type Site, type WarnAt } from '../sites.ts';
import { type Expression, INTERFACE_OPERATORS, RELATIONS, type Statement } from './ast.ts';
import type { Cursor } from './cursor.ts';
import { parseExpression, parseNode, parseSiblings } from './expressions.ts';
import type { Token } from './tokens.ts';

/** What `*=` covers in `A[] | B[] *= [f=v]`: both alternatives (XMG-2), or the last one (XMG-1). */
export type InterfaceScope = 'disjunction' | 'last';

type Dimension = 'class' | 'syn' | 'sem' | 'iface';

const DIMENSIONS: ReadonlyMap<string, Dimension> = new Map([
  ['syn', 'syn'],
  ['sem', 'sem'],
  ['iface', 'iface'],
  ['dyn', 'iface'],
]);

const STARTS: Readonly<Record<Dimension, string>> = {
  class: 'a call, an equation or a dimension such as <syn>',
  syn: 'a node or a relation',
  sem: 'a literal',
  iface: 'features in square brackets',
};

export function unsupportedDimension(site: Site, name: string): GeniError {
  return faultAt(site, `the dimension <${name}> is not supported; only <syn>, <sem> and <iface> are`);
}

export class StatementParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly scope: InterfaceScope | undefined,
    private readonly warn: WarnAt,
  ) {}

  body(): Statement[] {
    const statements = this.cursor.at('{') || this.cursor.at('{|') ? this.group('class') : [];
    while (this.atInterface()) statements.push(this.interface());
    return statements;
  }

  private group(dimension: Dimension): Statement[] {
    const { cursor } = this;
    const at = cursor.peek();
    const optional = cursor.accept('{|');
    if (!optional) cursor.expect('{');
    const close = optional ? '|}' : '}';
    const statements = cursor.at(close) ? [] : cursor.nested(() => this.disjunction(dimension));
    cursor.expect(close, `";", "|" or "${close}"`);
    return optional ? [{ kind: 'choice', at, branches: [statements, []] }] : statements;
  }

  private disjunction(dimension: Dimension): Statement[] {
    const { cursor } = this;
    const at = cursor.peek();
    let branches: Statement[][] = [[]];
    // The interface that each earlier alternative ends with. If all have the same, the two scopes agree.
    const endings = new Set<string>();
    for (;;) {
      for (const statement of this.statement(dimension)) branches.at(-1)!.push(statement);
      let ending = '';
      while (this.atInterface()) {
        const start = cursor.position;
        const statement = this.interface();
        ending = cursor.textSince(start);
        const agree = statement.at.text === '*=' && endings.size === 1 && endings.has(ending) && !cursor.at(';');
        if (branches.length > 1 && this.scope !== 'last' && !agree) {
          if (!this.scope) this.warnOfScope(statement.at);
          cursor.deepen();
          branches = [[{ kind: 'choice', at, branches }]];
          endings.clear();
        }
        branches.at(-1)!.push(statement);
      }
      if (cursor.accept('|')) {
        endings.add(ending);
        branches.push([]);
      } else if (!cursor.accept(';')) {
        return branches.length === 1 ? branches[0]! : [{ kind: 'choice', at, branches }];
      }
    }
  }

  private warnOfScope(operator: Token): void {
    this.warn(
      operator,
      `this "${operator.text}" covers the whole disjunction to its left, as in XMG-2; add braces to say which ` +
        'you mean, or compile with --interface-scope last to attach it to the last alternative, as in XMG-1',
    );
  }

  private atInterface(): boolean {
    return INTERFACE_OPERATORS.some((operator) => this.cursor.at(operator));
  }

  private interface(): Statement {
    const operator = INTERFACE_OPERATORS.find((text) => this.cursor.at(text))!;
    const at = this.cursor.next();
    return { kind: 'interface', at, operator, value: parseExpression(this.cursor, STARTS.iface) };
  }

  private statement(dimension: Dimension): Statement[] {
    const { cursor } = this;
    const at = cursor.peek();
    if (cursor.at('{') || cursor.at('{|')) return this.group(dimension);
    if (dimension === 'class' && cursor.accept('<')) return this.dimension();
    if (dimension !== 'syn' && cursor.at('node') && !cursor.at('[', 1) && !cursor.at('(', 1)) {
      throw faultAt(at, 'a node belongs within <syn>{ ... }');
    }
    if (dimension === 'syn') return [this.treeStatement()];
    const negated = dimension === 'sem' && this.negation();
    const left = parseExpression(cursor, STARTS[dimension]);
    if (!negated && cursor.accept('=')) return [{ kind: 'equation', at, left, right: parseExpression(cursor) }];
    if (dimension === 'sem') return [this.formula(left, negated)];
    if (dimension === 'iface') return [{ kind: 'interface', at, operator: '*=', value: left }];
    if (RELATIONS.some((relation) => cursor.at(relation))) {
      throw faultAt(cursor.peek(), 'a relation between nodes belongs within <syn>{ ... }');
    }
    return [{ kind: 'expression', at, value: left }];
  }

  private dimension(): Statement[] {
    const name = this.cursor.name('the name of a dimension');
    const dimension = DIMENSIONS.get(name.text);
    if (!dimension) throw unsupportedDimension(name, name.text);
    this.cursor.expect('>');
    return this.group(dimension);
  }

  private treeStatement(): Statement {
    const { cursor } = this;
    const at = cursor.peek();
    const nodes = cursor.at('node') ? parseSiblings(cursor) : [];
    const left = nodes[0]?.node ?? parseExpression(cursor, STARTS.syn);
    if (nodes.length <= 1) {
      const relation = RELATIONS.find((text) => cursor.accept(text));
      if (relation) return { kind: 'relation', at, relation, left, right: this.operand() };
      if (cursor.accept('=')) return { kind: 'equation', at, left, right: this.operand() };
    }
    if (nodes.length === 0) throw cursor.unexpected(`"=" or a relation (${RELATIONS.join(' ')})`);
    return { kind: 'nodes', at, nodes };
  }

  private operand(): Expression {
    return this.cursor.at('node') ? parseNode(this.cursor) : parseExpression(this.cursor, 'a node');
  }

  private negation(): boolean {
    return this.cursor.accept('~') || this.cursor.accept('¬');
  }

  private formula(first: Expression, negatedFirst: boolean): Statement {
    const { cursor } = this;
    const { at } = first;
    if (!negatedFirst && cursor.accept('<<')) return { kind: 'scope', at, left: first, right: parseExpression(cursor) };
    const label = cursor.accept(':') ? first : undefined;
    const negated = negatedFirst || (label !== undefined && this.negation());
    const predicate = label ? parseExpression(cursor, 'a predicate') : first;
    const args = cursor.accept('(') ? cursor.list(')', () => parseExpression(cursor)) : undefined;
    return { kind: 'literal', at, negated, label, predicate, args };
  }
}
