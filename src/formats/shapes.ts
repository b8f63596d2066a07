/**
 * Type inference for nested features. A shape is the set of attributes that can occur in a value. All nodes have one
 * shape, and all interfaces another; each attribute has a shape of its own; and two places that share a variable
 * anywhere in the grammar have the same shape.
 */
import type { LexicalEntry, WordForm } from '../tag/lexicon.ts';
import { LimitError } from '../tag/limits.ts';
import type { Place } from '../tag/place.ts';
import { nodesOf, type TreeSchema } from '../tag/trees.ts';
import type { Features, Value } from '../tag/values.ts';
import { namesOf } from './conjoin.ts';
import { GeniError } from './diagnostics.ts';
import { excludedBy, isAtomic } from './dotted.ts';

const MAX_PATHS = 2000;

/** A class of a union-find: after `merge`, two shapes answer alike. */
export class Shape {
  private parent: Shape | undefined;
  private readonly attributes = new Map<string, Shape>();
  private atomic = false;
  private listed: string[] | undefined;
  /** The last variable that made this shape equal to another. */
  private mergedAt: Place | undefined;

  get mayBeAtom(): boolean {
    return Shape.find(this).atomic;
  }

  allowAtoms(): void {
    Shape.find(this).atomic = true;
  }

  at(path: string): Shape {
    return path.split('.').reduce((shape: Shape, attribute) => {
      const { attributes } = Shape.find(shape);
      if (!attributes.has(attribute)) attributes.set(attribute, new Shape());
      return attributes.get(attribute)!;
    }, this);
  }

  merge(other: Shape, place: Place | undefined): void {
    const pending: [Shape, Shape][] = [[this, other]];
    for (let pair; (pair = pending.pop());) {
      const [kept, gone] = [Shape.find(pair[0]), Shape.find(pair[1])];
      if (kept === gone) continue;
      gone.parent = kept;
      kept.atomic ||= gone.atomic;
      kept.mergedAt = place;
      for (const [attribute, shape] of gone.attributes) {
        const known = kept.attributes.get(attribute);
        if (known) pending.push([known, shape]);
        else kept.attributes.set(attribute, shape);
      }
    }
  }

  /** Every dotted path below this shape. Ask only when all merging is done. */
  paths(above: readonly Shape[] = [], route: readonly string[] = []): readonly string[] {
    const shape = Shape.find(this);
    if (shape.listed) return shape.listed;
    if (above.includes(shape)) {
      const cycle = route.slice(above.indexOf(shape)).join('.');
      const message = `variables let a structure contain itself, under "${cycle}"; recursive structures are not supported`;
      throw new GeniError({ severity: 'error', message, place: shape.mergedAt });
    }
    const paths: string[] = [];
    for (const [attribute, inner] of shape.attributes) {
      const below = above.length < MAX_PATHS / 2 ? inner.paths([...above, shape], [...route, attribute]) : undefined;
      if (!below || paths.push(attribute, ...below.map((path) => `${attribute}.${path}`)) > MAX_PATHS) {
        throw new LimitError(`a shared feature structure has more than ${MAX_PATHS} paths`);
      }
    }
    return (shape.listed = paths);
  }

  private static find(shape: Shape): Shape {
    for (; shape.parent; shape = shape.parent) shape.parent = shape.parent.parent ?? shape.parent;
    return shape;
  }
}

export class GrammarShapes {
  readonly node = new Shape();
  readonly interface = new Shape();
  private readonly parameters = new Shape();
  /** The variables of the tree, entry or form being read, and its place. */
  private variables = new Map<string, Shape>();
  private place: Place | undefined;

  constructor(trees: readonly TreeSchema[], entries: readonly LexicalEntry[], forms: readonly WordForm[]) {
    for (const tree of trees) {
      this.begin(tree);
      for (const { top, bottom } of nodesOf(tree.root)) this.addFeatures([...top, ...bottom], this.node);
    }
    for (const entry of entries) {
      this.begin(entry);
      this.addFeatures(entry.filters, this.interface);
      for (const equation of entry.equations) {
        if (equation.target === 'lex') continue;
        const shape = equation.target === 'interface' ? this.interface : this.node;
        this.addValue(equation.value, shape.at(equation.attribute));
      }
    }
    for (const form of forms) {
      this.begin(form);
      this.addFeatures(form.features, this.node);
    }
  }

  parameter(family: string, position: number): Shape {
    return this.parameters.at(`${position}.${family.replaceAll('.', ' ')}`);
  }

  private begin(item: TreeSchema | LexicalEntry | WordForm): void {
    this.variables = new Map();
    this.place = item.place;
    if ('form' in item) return;
    item.parameters.forEach((value, position) => this.addValue(value, this.parameter(item.family, position)));
    this.addFeatures(item.interface, this.interface);
  }

  private addFeatures(features: Features | [string, Value][], shape: Shape): void {
    for (const [attribute, value] of features)
      this.addValue(value, excludedBy(attribute) ? shape : shape.at(attribute));
  }

  private addValue(value: Value, shape: Shape): void {
    if (isAtomic(value)) shape.allowAtoms();
    for (const name of namesOf(value)) {
      const known = this.variables.get(name);
      if (known) known.merge(shape, this.place);
      else this.variables.set(name, shape);
    }
  }
}
