/**
 * Makes variables that stand for structures share all their sub-attributes, so that the engines need only flat
 * unification. `shapes.ts` finds the attributes that can occur below each variable, anywhere in the grammar. Here
 * `agr:?X` then gains `agr.num:?X.num`, `agr.per:?X.per` and so on. Where the tree or entry already gives one of
 * them a value, the two are unified on the spot; if they clash, it could never be used and is left out.
 */
import type { Equation, LexicalEntry, WordForm } from '../tag/lexicon.ts';
import type { Place } from '../tag/place.ts';
import type { Literal } from '../tag/semantics.ts';
import { nodesOf, type TreeNode, type TreeSchema } from '../tag/trees.ts';
import { ANYTHING, type Features, symbolsOf, type Value, type Variable, variable } from '../tag/values.ts';
import type { Warn } from './diagnostics.ts';
import { excludedBy, isNested, STRUCTURE } from './dotted.ts';
import { GrammarShapes, type Shape } from './shapes.ts';

export interface GrammarParts {
  readonly trees: readonly TreeSchema[];
  readonly entries: readonly LexicalEntry[];
  readonly forms: readonly WordForm[];
}

/** Returns `parts` itself if nothing in it is nested. `warn` hears of whatever is left out. */
export function expandNested(parts: GrammarParts, warn?: Warn): GrammarParts {
  if (!hasNesting(parts)) return parts;
  const shapes = new GrammarShapes(parts.trees, parts.entries, parts.forms);
  const expandAll = <T extends { readonly place?: Place }>(
    items: readonly T[],
    expand: (item: T, scope: Scope) => T,
  ): T[] =>
    items.flatMap((item) => {
      // The first round finds the bindings, and the second applies them everywhere.
      const scope = new Scope(shapes);
      const expanded = expand(item, scope);
      if (!scope.clashed) return [scope.hasBindings ? expand(item, scope) : expanded];
      warn?.({ severity: 'warning', message: 'this is left out: its shared features clash', place: item.place });
      return [];
    });
  return {
    trees: expandAll(parts.trees, expandTree),
    entries: expandAll(parts.entries, expandEntry),
    forms: expandAll(parts.forms, (form, scope) => ({ ...form, features: scope.features(form.features, shapes.node) })),
  };
}

function hasNesting({ trees, entries, forms }: GrammarParts): boolean {
  const nests = (features: Features): boolean => {
    for (const attribute of features.keys()) if (isNested(attribute)) return true;
    return false;
  };
  return (
    trees.some(
      (tree) => nests(tree.interface) || nodesOf(tree.root).some((node) => nests(node.top) || nests(node.bottom)),
    ) ||
    forms.some(({ features }) => nests(features)) ||
    entries.some(
      (entry) =>
        nests(entry.interface) ||
        nests(entry.filters) ||
        entry.equations.some((equation) => equation.target !== 'lex' && isNested(equation.attribute)),
    )
  );
}

function expandTree(tree: TreeSchema, scope: Scope): TreeSchema {
  const { shapes } = scope;
  const expandNode = (node: TreeNode): TreeNode => ({
    ...node,
    top: scope.features(node.top, shapes.node),
    bottom: scope.features(node.bottom, shapes.node),
    children: node.children.map(expandNode),
  });
  return {
    ...tree,
    parameters: scope.parameters(tree),
    interface: scope.features(tree.interface, shapes.interface),
    root: expandNode(tree.root),
    semantics: tree.semantics.map((literal) => scope.literal(literal)),
  };
}

function expandEntry(entry: LexicalEntry, scope: Scope): LexicalEntry {
  const { shapes } = scope;
  const expandEquation = (equation: Equation): Equation[] => {
    if (equation.target === 'lex') return [{ ...equation, value: scope.resolve(equation.value) }];
    const shape = equation.target === 'interface' ? shapes.interface : shapes.node;
    const features = scope.features(new Map([[equation.attribute, equation.value]]), shape);
    return [...features].map(([attribute, value]) => ({ ...equation, attribute, value }));
  };
  return {
    ...entry,
    parameters: scope.parameters(entry),
    interface: scope.features(entry.interface, shapes.interface),
    filters: scope.features(entry.filters, shapes.interface),
    equations: entry.equations.flatMap(expandEquation),
    semantics: entry.semantics.map((literal) => scope.literal(literal)),
  };
}

/** The variables of one tree, entry or word form. */
class Scope {
  clashed = false;
  private readonly bindings = new Map<string, Value>();

  constructor(readonly shapes: GrammarShapes) {}

  get hasBindings(): boolean {
    return this.bindings.size > 0;
  }

  features(features: Features, shape: Shape): Features {
    const expanded = new Map<string, Value>();
    const put = (path: string, value: Value): void => {
      const known = expanded.get(path);
      expanded.set(path, known === undefined ? this.resolve(value) : this.unify(known, value));
    };
    for (const [attribute, value] of features) {
      const name = openName(value);
      const own = excludedBy(attribute);
      if (!own) put(attribute, value);
      if (name === undefined) continue;
      for (const path of (own ? shape : shape.at(attribute)).paths()) {
        if (own?.some((kept) => path === kept || path.startsWith(`${kept}.`))) continue;
        put(own ? path : `${attribute}.${path}`, variable(`${name}.${path}`));
      }
    }
    for (const [attribute, value] of features) {
      for (let dot = attribute.indexOf('.', 1); dot > 0 && value !== ANYTHING; dot = attribute.indexOf('.', dot + 1)) {
        // A sub-attribute that is only the expansion of a variable says nothing of what that variable holds.
        const path = attribute.slice(0, dot);
        const implied = openName(value) === `${openName(features.get(path))}${attribute.slice(dot)}`;
        if (!implied && shape.at(path).mayBeAtom && !isAtomic(features.get(path))) put(path, STRUCTURE);
      }
    }
    return expanded;
  }

  /** Those for sub-attributes come last, so the written ones keep their positions. */
  parameters({ family, parameters }: TreeSchema | LexicalEntry): Value[] {
    const below = parameters.flatMap((value, position) => {
      const name = openName(value);
      const paths = this.shapes.parameter(family, position).paths();
      return paths.map((path) => (name === undefined ? ANYTHING : variable(`${name}.${path}`)));
    });
    return [...parameters, ...below].map((value) => this.resolve(value));
  }

  literal(literal: Literal): Literal {
    const { handle, predicate, args } = literal;
    const resolved = { handle: this.resolve(handle), predicate: this.resolve(predicate) };
    return { ...literal, ...resolved, args: args.map((arg) => this.resolve(arg)) };
  }

  resolve(value: Value): Value {
    if (typeof value === 'string') return value;
    if (value.kind === 'union') {
      return { ...value, parts: value.parts.map((part) => this.resolve(part) as string | Variable) };
    }
    const bound = value.name === undefined ? undefined : this.bindings.get(value.name);
    if (bound === undefined) return value;
    const isOwn = typeof bound === 'object' && bound.kind === 'variable' && bound.name === value.name;
    const resolved = isOwn ? bound : this.resolve(bound);
    const symbols = this.intersect(symbolsOf(resolved), value.symbols);
    return typeof resolved === 'object' && resolved.kind === 'variable' && symbols
      ? { ...resolved, symbols }
      : resolved;
  }

  private unify(first: Value, second: Value): Value {
    const values = [this.resolve(first), this.resolve(second)];
    const symbols = this.intersect(symbolsOf(values[0]), symbolsOf(values[1]));
    const names = values.flatMap((value) =>
      typeof value === 'object' && value.kind === 'variable' ? (value.name ?? []) : [],
    );
    const union = values.find((value) => typeof value === 'object' && value.kind === 'union');
    const open: Variable = { kind: 'variable', ...(names[0] && { name: names[0] }), ...(symbols && { symbols }) };
    const result = symbols?.length === 1 ? symbols[0]! : (union ?? open);
    for (const name of names) this.bindings.set(name, result);
    return result;
  }

  private intersect(a?: readonly string[], b?: readonly string[]): readonly string[] | undefined {
    const both = a && b ? a.filter((symbol) => b.includes(symbol)) : (a ?? b);
    if (both?.length === 0) this.clashed = true;
    return both;
  }
}

/** The name of a variable that could hold a structure. */
function openName(value: Value | undefined): string | undefined {
  return typeof value === 'object' && value.kind === 'variable' && !value.symbols ? value.name : undefined;
}

/** GenI's files may have both `a:x` and `a.b:y`, as unrelated attributes. */
function isAtomic(value: Value | undefined): boolean {
  return symbolsOf(value) !== undefined;
}
