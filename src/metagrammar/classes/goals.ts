/**
 * Turns the statements of a class into goals. A value that takes work to get (a call, a path, a choice or a node)
 * becomes a goal that puts it in a temporary slot, so that terms are plain data.
 */
import { type Key, newSymbol } from '../cells.ts';
import { faultAt, type Origin, type WarnAt } from '../sites.ts';
import type { Call, Expression, Feature, Literal, NodeDescription, Sibling, Statement } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Binding, Class, Goal, Term } from './program.ts';
import type { Scope } from './scope.ts';
import type { Expectation, Signature } from './signature.ts';

export interface Context {
  readonly signature: Signature;
  readonly classes: ReadonlyMap<string, Class>;
  readonly warn: WarnAt;
}

export class GoalWriter {
  goals: Goal[] = [];
  private inInterface = false;

  constructor(
    private readonly owner: string,
    private readonly scope: Scope,
    private readonly context: Context,
  ) {}

  origin({ source, offset }: Token, variable?: string): Origin {
    return { source, offset, owner: this.owner, variable };
  }

  /** An import, which has `shared` variables, may leave all the parameters unbound. */
  call({ at, args }: Call, result?: Term, shared?: readonly Binding[]): void {
    const callee = this.context.classes.get(at.text)!;
    const wanted = callee.parameters.length;
    if (args.length !== wanted && !(shared && args.length === 0)) {
      throw faultAt(at, `class ${at.text} takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${args.length}`);
    }
    const given = args.map((arg, index) => ({ slot: callee.parameters[index]!, term: this.term(arg) }));
    this.goals.push({ kind: 'call', origin: this.origin(at), callee, bindings: [...given, ...(shared ?? [])], result });
  }

  statements(statements: readonly Statement[]): void {
    for (const statement of statements) this.statement(statement);
  }

  private statement(statement: Statement): unknown {
    const origin = this.origin(statement.at);
    switch (statement.kind) {
      case 'choice':
        return this.choice(origin, statement.branches, (branch) => this.statements(branch));
      case 'expression':
        return this.effect(statement.value);
      case 'nodes':
        return this.siblings(statement.nodes);
      case 'literal':
        return this.literal(statement, origin);
      case 'interface': {
        this.inInterface = true;
        const value = this.term(statement.value);
        this.inInterface = false;
        return this.goals.push({ kind: 'interface', origin, operator: statement.operator, value });
      }
      case 'relation': {
        const [left, right] = [this.nodeTerm(statement.left), this.nodeTerm(statement.right)];
        return this.goals.push({ kind: 'relation', origin, relation: statement.relation, left, right });
      }
      default: {
        const [left, right] = [this.term(statement.left), this.term(statement.right)];
        return this.goals.push({ kind: statement.kind === 'scope' ? 'scope' : 'unify', origin, left, right });
      }
    }
  }

  private choice<T>(origin: Origin, options: readonly T[], write: (option: T) => void): void {
    const outer = this.goals;
    const branches = options.map((option) => {
      this.goals = [];
      write(option);
      return this.goals;
    });
    this.goals = outer;
    outer.push({ kind: 'choice', origin, branches });
  }

  /** An expression that stands as a statement. */
  private effect(value: Expression): void {
    const { kind, at } = value;
    if (kind === 'call') return this.call(value);
    if (kind === 'word' && this.context.classes.has(at.text) && !this.scope.variables.has(at.text)) {
      throw faultAt(at, `a call needs brackets: ${at.text}[]`);
    }
    this.term(value);
    if (kind === 'either' || kind === 'path') return;
    this.context.warn(at, 'this value alone does nothing; a choice of values is written (a | b) or @{a, b}');
  }

  private literal({ negated, label, predicate, args }: Literal, origin: Origin): void {
    const name = this.term(predicate);
    // A variable alone is a semantic identifier, which says nothing.
    if (!negated && !label && !args && name.kind === 'slot') return;
    const parts = [label ? this.term(label) : this.temporary(), name, ...(args ?? []).map((arg) => this.term(arg))];
    this.goals.push({ kind: 'literal', origin, negated, parts });
  }

  private siblings(siblings: readonly Sibling[], parent?: Term): void {
    let previous: Term | undefined;
    for (const { node, dominance, precedence } of siblings) {
      const origin = this.origin(node.at);
      const right = this.node(node);
      if (parent) this.goals.push({ kind: 'relation', origin, relation: dominance, left: parent, right });
      if (previous) this.goals.push({ kind: 'relation', origin, relation: precedence, left: previous, right });
      previous = right;
    }
  }

  private node({ at, variable, properties, features, children }: NodeDescription): Term {
    const { signature } = this.context;
    const origin = this.origin(at, variable?.kind === 'variable' ? variable.at.text : undefined);
    const node = variable ? this.term(variable) : this.temporary();
    const ownProperties = this.structure(origin, properties, (name) => signature.property(name));
    const empty: Term = { kind: 'structure', origin, keys: [], values: [] };
    const terms = features.map((feature) => this.term(feature));
    const ownFeatures = this.unified(
      origin,
      terms.length === 1 && terms[0]!.kind === 'structure' ? terms : [empty, ...terms],
    );
    this.goals.push({ kind: 'node', origin, node, properties: ownProperties, features: ownFeatures });
    this.siblings(children, node);
    return node;
  }

  private nodeTerm(value: Expression): Term {
    const term = this.term(value.kind === 'word' ? { kind: 'variable', at: value.at } : value);
    if (term.kind !== 'slot') throw faultAt(value.at, 'type error: a relation holds between nodes, and this is none');
    return term;
  }

  private temporary(): Term {
    return { kind: 'slot', slot: this.scope.temporary() };
  }

  private term(value: Expression, expected?: Expectation): Term {
    const { signature } = this.context;
    const { at } = value;
    if (value.kind === 'variable' || (value.kind === 'word' && this.scope.variables.has(at.text))) {
      return { kind: 'slot', slot: this.scope.slotOf(at) };
    }
    const origin = this.origin(at);
    switch (value.kind) {
      case 'alternatives': {
        const atoms = [...new Set(value.atoms.map((atom) => signature.constant(atom, expected)))].sort();
        return { kind: 'alternatives', origin, atoms };
      }
      case 'structure':
        signature.checkStructure(at, expected);
        return this.structure(origin, value.features, (name) => signature.feature(name, this.inInterface));
      case 'node':
        return this.node(value);
      case 'path':
        return value.steps.reduce((from, step) => this.select(from, step), this.term(value.base));
      case 'call': {
        const result = this.temporary();
        this.call(value, result);
        return result;
      }
      case 'either': {
        const left = this.temporary();
        this.choice(origin, value.options, (option) => {
          const right = this.term(option, expected);
          this.goals.push({ kind: 'unify', origin, left, right });
        });
        return left;
      }
      default:
        return {
          kind: 'atom',
          cell: newSymbol([signature.constant(at, expected, this.scope.variables.keys())], origin),
        };
    }
  }

  private select(from: Term, step: Token): Term {
    const result = this.temporary();
    const key = this.context.signature.key(step.text);
    this.goals.push({ kind: 'select', origin: this.origin(step), from, key, result });
    return result;
  }

  private structure(origin: Origin, features: readonly Feature[], expect: (name: Token) => Expectation): Term {
    const written = new Map<Key, Term[]>();
    for (const feature of features) {
      const { name, value } = this.spelledOut(feature);
      const key = this.context.signature.key(name.text);
      if (!written.has(key)) written.set(key, []);
      written.get(key)!.push(this.term(value, expect(name)));
    }
    const keys = [...written.keys()].sort((a, b) => a.order - b.order);
    return { kind: 'structure', origin, keys, values: keys.map((key) => this.unified(origin, written.get(key)!, key)) };
  }

  private spelledOut({ name, value }: Feature): Required<Feature> {
    if (value) return { name, value };
    const expanded = this.context.signature.expand(name);
    return { name: expanded.name, value: { kind: 'constant', at: expanded.value } };
  }

  /** One term for values that are written for the same thing. With a key, a clash can name its feature. */
  private unified(origin: Origin, terms: readonly Term[], key?: Key): Term {
    if (terms.length === 1) return terms[0]!;
    const all = this.temporary();
    const keyed = (term: Term): Term => (key ? { kind: 'structure', origin, keys: [key], values: [term] } : term);
    for (const term of terms) this.goals.push({ kind: 'unify', origin, left: keyed(all), right: keyed(term) });
    return all;
  }
}
