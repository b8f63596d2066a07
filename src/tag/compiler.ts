/** Turns trees, entries and word forms into terms: once each, when first used, since most never are. */
import { Bindings } from './bindings.ts';
import type { Equation, LexicalEntry } from './lexicon.ts';
import type { Literal } from './semantics.ts';
import { type Atom, type Cells, type FeatureList, FREE, mergeFeatures, Symbols, type Term } from './terms.ts';
import type { NodeKind, TreeNode, TreeSchema } from './trees.ts';
import type { Features, Value } from './values.ts';

export interface CompiledNode {
  readonly source: TreeNode;
  readonly kind: NodeKind;
  readonly top: FeatureList;
  readonly bottom: FeatureList;
  /** Nodes are numbered in document order; the root's parent is −1. */
  readonly parent: number;
  readonly children: readonly number[];
}

/** `[handle, predicate, argument, …]` */
export type CompiledLiteral = readonly Term[];

/** A feature structure with the cells of its own variables. */
export interface Pattern {
  readonly features: FeatureList;
  readonly cells: Cells;
}

interface Compiled {
  readonly parameters: readonly Term[];
  readonly interface: FeatureList;
  readonly literals: readonly CompiledLiteral[];
  readonly cells: Cells;
  /** The variables from this one on occur in the literals alone. */
  readonly firstSemanticOnly: number;
  /** False if it contradicts itself, as `?X/a` and `?X/b` do. */
  readonly consistent: boolean;
}

export interface CompiledSchema extends Compiled {
  readonly source: TreeSchema;
  readonly nodes: readonly CompiledNode[];
  readonly unions: readonly { readonly result: Term; readonly parts: readonly Term[] }[];
  /** The anchor and the foot, or −1. */
  readonly anchor: number;
  readonly foot: number;
  readonly substitutions: readonly number[];
}

/** Its `interface` includes the filters and the equations on the interface. */
export interface CompiledEntry extends Compiled {
  readonly source: LexicalEntry;
  readonly equations: readonly {
    readonly source: Exclude<Equation, { target: 'interface' }>;
    readonly attribute: Atom;
    readonly value: Term;
  }[];
  /** Equal for entries that differ only in their semantics and in the names of their variables. */
  readonly signature: string;
}

export class Compiler {
  readonly symbols = new Symbols();
  private readonly schemas = new WeakMap<TreeSchema, CompiledSchema>();
  private readonly entries = new WeakMap<LexicalEntry, CompiledEntry>();
  private readonly patterns = new WeakMap<Features, Pattern>();

  schema(schema: TreeSchema): CompiledSchema {
    return this.schemas.get(schema) ?? keep(this.schemas, schema, compileSchema(schema, new Scope(this.symbols)));
  }

  entry(entry: LexicalEntry): CompiledEntry {
    return this.entries.get(entry) ?? keep(this.entries, entry, compileEntry(entry, new Scope(this.symbols)));
  }

  pattern(features: Features): Pattern {
    return (
      this.patterns.get(features) ?? keep(this.patterns, features, compilePattern(features, new Scope(this.symbols)))
    );
  }
}

function keep<K extends object, V>(cache: WeakMap<K, V>, key: K, value: V): V {
  cache.set(key, value);
  return value;
}

/** The variables of one tree or one entry. */
class Scope {
  readonly bindings: Bindings;
  readonly unions: { result: Term; parts: Term[] }[] = [];
  consistent = true;
  private readonly variables = new Map<string, Term>();

  constructor(readonly symbols: Symbols) {
    this.bindings = new Bindings(symbols);
  }

  term(value: Value): Term {
    if (typeof value === 'string') return this.symbols.constant(value);
    if (value.kind === 'union') {
      const union = { parts: value.parts.map((part) => this.term(part)), result: this.bindings.fresh() };
      this.unions.push(union);
      return union.result;
    }
    const term = value.name === undefined ? this.bindings.fresh() : this.variable(value.name);
    if (value.symbols) this.require(this.bindings.restrict(term, this.symbols.oneOf(value.symbols)));
    value.aliases?.forEach((alias) => this.require(this.bindings.unify(term, this.variable(alias))));
    return term;
  }

  features(features: Features): FeatureList {
    const list: number[] = [];
    features.forEach((value, name) => {
      const attribute = this.symbols.constant(name);
      const term = this.term(value);
      let at = list.push(attribute, term) - 2;
      for (; at > 0 && list[at - 2]! > attribute; at -= 2) {
        list[at] = list[at - 2]!;
        list[at + 1] = list[at - 1]!;
      }
      list[at] = attribute;
      list[at + 1] = term;
    });
    return list;
  }

  require(holds: boolean): void {
    this.consistent &&= holds;
  }

  /** Compiles the literals, which come last, and closes the scope. */
  finish(semantics: readonly Literal[]): Omit<Compiled, 'parameters' | 'interface'> {
    const firstSemanticOnly = this.bindings.snapshot().length;
    const literals = semantics.map(({ handle, predicate, args }) =>
      [handle, predicate, ...args].map((value) => this.term(value)),
    );
    return { literals, firstSemanticOnly, cells: this.bindings.snapshot(), consistent: this.consistent };
  }

  private variable(name: string): Term {
    let term = this.variables.get(name);
    if (term === undefined) this.variables.set(name, (term = this.bindings.fresh()));
    return term;
  }
}

function compilePattern(source: Features, scope: Scope): Pattern {
  return { features: scope.features(source), cells: scope.bindings.snapshot() };
}

function compileSchema(source: TreeSchema, scope: Scope): CompiledSchema {
  const nodes: CompiledNode[] = [];
  const add = (node: TreeNode, parent: number): number => {
    const children: number[] = [];
    const [top, bottom] = [scope.features(node.top), scope.features(node.bottom)];
    const index = nodes.push({ source: node, kind: node.kind, top, bottom, parent, children }) - 1;
    if (node.kind === 'inner') for (const child of node.children) children.push(add(child, index));
    return index;
  };
  add(source.root, -1);
  return {
    source,
    nodes,
    parameters: source.parameters.map((value) => scope.term(value)),
    interface: scope.features(source.interface),
    unions: scope.unions,
    anchor: nodes.findIndex(({ kind }) => kind === 'anchor'),
    foot: nodes.findIndex(({ kind }) => kind === 'foot'),
    substitutions: [...nodes.keys()].filter((node) => nodes[node]!.kind === 'subst'),
    ...scope.finish(source.semantics),
  };
}

function compileEntry(source: LexicalEntry, scope: Scope): CompiledEntry {
  const parameters = source.parameters.map((value) => scope.term(value));
  const equations: CompiledEntry['equations'][number][] = [];
  let merged = scope.features(source.interface);
  const addToInterface = (features: FeatureList): void => {
    scope.require(scope.bindings.unifyFeatures(merged, features));
    merged = mergeFeatures(merged, features);
  };
  addToInterface(scope.features(source.filters));
  for (const equation of source.equations) {
    const value = scope.term(equation.value);
    if (equation.target === 'interface') addToInterface([scope.symbols.constant(equation.attribute), value]);
    else
      equations.push({
        source: equation,
        attribute: equation.target === 'lex' ? FREE : scope.symbols.constant(equation.attribute),
        value,
      });
  }
  const paths = equations.map(({ source, value }) => JSON.stringify({ ...source, value })).sort();
  const signature = JSON.stringify([
    [...source.lemmas].sort(),
    source.category,
    source.family,
    parameters,
    merged,
    paths,
  ]);
  return { source, parameters, interface: merged, equations, signature, ...scope.finish(source.semantics) };
}
