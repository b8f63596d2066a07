/**
 * Makes variables that stand for structures share all their sub-attributes, so that the engines need only flat
 * unification. `shapes.ts` finds the attributes that can occur below each variable, anywhere in the grammar. Here
 * `agr:?X` then gains `agr.num:?X.num`, `agr.per:?X.per` and so on, beside any value that is written there.
 */
import type { Equation, LexicalEntry, WordForm } from '../tag/lexicon.ts';
import type { Place } from '../tag/place.ts';
import { type TreeNode, type TreeSchema } from '../tag/trees.ts';
import { ANYTHING, type Features, symbolsOf, type Value, variable } from '../tag/values.ts';
import { conjoin, namesOf } from './conjoin.ts';
import type { Warn } from './diagnostics.ts';
import { excludedBy, isAtomic, isNested, STRUCTURE } from './dotted.ts';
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
    expand: (by: Expander, item: T) => T,
  ): T[] =>
    items.flatMap((item) => {
      const expander = new Expander(shapes);
      const expanded = expand(expander, item);
      if (!expander.clashed) return [expanded];
      warn?.({ severity: 'warning', message: 'this is left out: its shared features clash', place: item.place });
      return [];
    });
  return {
    trees: expandAll(parts.trees, (by, tree) => by.tree(tree)),
    entries: expandAll(parts.entries, (by, entry) => by.entry(entry)),
    forms: expandAll(parts.forms, (by, form) => by.form(form)),
  };
}

/** Readers share the structures that repeat, so each is looked at once. */
function hasNesting({ trees, entries, forms }: GrammarParts): boolean {
  const structures = new Set<Features>();
  const attributes = new Set<string>();
  const visit = ({ top, bottom, children }: TreeNode): void => {
    structures.add(top).add(bottom);
    children.forEach(visit);
  };
  trees.forEach((tree) => structures.add(tree.interface) && visit(tree.root));
  forms.forEach(({ features }) => structures.add(features));
  entries.forEach((entry) => {
    structures.add(entry.interface).add(entry.filters);
    entry.equations.forEach((equation) => equation.target !== 'lex' && attributes.add(equation.attribute));
  });
  const note = (_: unknown, attribute: string): unknown => attributes.add(attribute);
  structures.forEach((features) => features.forEach(note));
  return [...attributes].some(isNested);
}

/** Spells out the structures of one tree, entry or word form. */
class Expander {
  clashed = false;

  constructor(private readonly shapes: GrammarShapes) {}

  tree(tree: TreeSchema): TreeSchema {
    const exposed = this.features(tree.interface, this.shapes.interface);
    return { ...tree, parameters: this.parameters(tree), interface: exposed, root: this.node(tree.root) };
  }

  entry(entry: LexicalEntry): LexicalEntry {
    return {
      ...entry,
      parameters: this.parameters(entry),
      interface: this.features(entry.interface, this.shapes.interface),
      filters: this.features(entry.filters, this.shapes.interface),
      equations: entry.equations.flatMap((equation) => this.equation(equation)),
    };
  }

  form(form: WordForm): WordForm {
    return { ...form, features: this.features(form.features, this.shapes.node) };
  }

  private node(node: TreeNode): TreeNode {
    return {
      ...node,
      top: this.features(node.top, this.shapes.node),
      bottom: this.features(node.bottom, this.shapes.node),
      children: node.children.map((child) => this.node(child)),
    };
  }

  private equation(equation: Equation): Equation[] {
    if (equation.target === 'lex') return [equation];
    const shape = equation.target === 'interface' ? this.shapes.interface : this.shapes.node;
    const features = this.features(new Map([[equation.attribute, equation.value]]), shape);
    return [...features].map(([attribute, value]) => ({ ...equation, attribute, value }));
  }

  /** Those for sub-attributes come last, so the written ones keep their positions. */
  private parameters({ family, parameters }: TreeSchema | LexicalEntry): Value[] {
    const below = parameters.flatMap((value, position) => {
      const [name] = namesOf(value);
      const paths = this.shapes.parameter(family, position).paths();
      return paths.map((path) => (name === undefined ? ANYTHING : variable(`${name}.${path}`)));
    });
    return [...parameters, ...below];
  }

  private features(features: Features, shape: Shape): Features {
    const expanded = new Map<string, Value>();
    const put = (path: string, value: Value): void => {
      const both = expanded.has(path) ? conjoin(expanded.get(path)!, value) : value;
      if (both === undefined) this.clashed = true;
      else expanded.set(path, both);
    };
    for (const [attribute, value] of features) {
      const own = excludedBy(attribute);
      if (!own) put(attribute, value);
      for (const name of isAtomic(value) ? [] : namesOf(value)) {
        for (const path of (own ? shape : shape.at(attribute)).paths()) {
          if (own?.some((kept) => path === kept || path.startsWith(`${kept}.`))) continue;
          put(own ? path : `${attribute}.${path}`, variable(`${name}.${path}`));
        }
      }
    }
    for (const path of structuresIn(features)) if (shape.at(path).mayBeAtom) put(path, STRUCTURE);
    return expanded;
  }
}

/** The paths that are written to hold a structure. */
function structuresIn(features: Features): Set<string> {
  const paths = new Set<string>();
  for (const [attribute, value] of features) {
    for (
      let dot = attribute.indexOf('.', 1);
      dot > 0 && !excludedBy(attribute);
      dot = attribute.indexOf('.', dot + 1)
    ) {
      const path = attribute.slice(0, dot);
      const above = features.get(path);
      // What an earlier expansion added says nothing of what the variable above it holds.
      const isImplied =
        !symbolsOf(value) && namesOf(above).some((name) => namesOf(value).includes(name + attribute.slice(dot)));
      // GenI's files may have both `a:x` and `a.b:y`, as unrelated attributes.
      if (!isImplied && !isAtomic(above)) paths.add(path);
    }
  }
  return paths;
}
