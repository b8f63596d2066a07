/** Trees as plain data to draw, whether they are finished or not. */
import type { DerivedTree } from '../forest/derived-tree.ts';
import { showPairs } from '../formats/geni/show.ts';
import { type FeatureList, termAt } from '../tag/terms.ts';
import type { NodeKind } from '../tag/trees.ts';
import { symbolsOf, type Value } from '../tag/values.ts';

export interface Sketch {
  readonly label: string;
  /** A `word` is a leaf that is said. */
  readonly kind?: NodeKind | 'word';
  /** A second line: a node's name, or what else tells it apart. */
  readonly note?: string;
  /** Each is `attribute:value`. Without a `bottom`, the two have been unified. */
  readonly top?: readonly string[];
  readonly bottom?: readonly string[];
  readonly noAdjunction?: boolean;
  /** The elementary tree that it comes from. */
  readonly from?: number;
  /** In a derivation tree: the node of its parent at which it attaches, and whether by adjunction. */
  readonly site?: string;
  readonly adjoined?: boolean;
  /** It is the node that a step is about. */
  readonly marked?: boolean;
  readonly children: readonly Sketch[];
}

export function showEach(features: ReadonlyMap<string, Value>): string[] {
  return [...features].map((pair) => showPairs([pair]));
}

/** A node goes by its category, or else by its name. */
export function labelOf(name: string, categories: readonly (Value | undefined)[]): string {
  return categories.map((category) => symbolsOf(category)?.join('|')).find(Boolean) ?? name;
}

/** A leaf with its word under it. One that is only there to be a fixed word is drawn as that word. */
export function saying(leaf: Sketch, word: string | undefined, isFixed: boolean): Sketch {
  if (!word) return leaf;
  const isBare = isFixed && !leaf.top?.length && !leaf.bottom?.length;
  if (isBare || leaf.label === word) return { ...leaf, label: word, kind: 'word' };
  return { ...leaf, children: [{ label: word, kind: 'word', from: leaf.from, children: [] }] };
}

export function sketchOf(derived: DerivedTree, marked?: number): Sketch {
  const children: Sketch[][] = derived.nodes.map(() => []);
  const show = (features: FeatureList): string[] => showEach(derived.bindings.featuresOf(features));
  const sketches = derived.walk().map(({ index, parent }): Sketch => {
    const { top, bottom, instance } = derived.nodes[index]!;
    const { kind, name, label } = describeNode(derived, index);
    const [word] = derived.wordsAt(index);

    const node: Sketch = {
      label,
      kind,
      note: name,
      top: show(top),
      bottom: top === bottom ? undefined : show(bottom),
      from: instance,
      marked: index === marked,
      children: children[index]!,
    };
    const sketch = saying(node, word?.text, kind === 'lex');
    children[parent]?.push(sketch);
    return sketch;
  });
  return sketches[0]!;
}

/** Its words and its open sites, such as `np↓ see Bo`. */
export function frontierOf(derived: DerivedTree): string {
  return derived
    .walk()
    .flatMap(({ index }) => {
      if (derived.nodes[index]!.children.length > 0) return [];
      const [word] = derived.wordsAt(index);
      if (word) return word.text || [];
      const { kind, label } = describeNode(derived, index);
      return kind === 'subst' ? `${label}↓` : kind === 'foot' ? `${label}*` : [];
    })
    .join(' ');
}

export function describeNode(derived: DerivedTree, index: number): { kind: NodeKind; name: string; label: string } {
  const { instance, node, top, bottom } = derived.nodes[index]!;
  const { kind, source } = derived.instances[instance]!.tree.nodes[node]!;
  const { bindings } = derived;
  const categories = [top, bottom].map((side) => {
    const term = termAt(side, bindings.symbols.constant('cat'));
    return term === undefined ? undefined : bindings.valueOf(term);
  });
  return { kind, name: source.name, label: labelOf(source.name, categories) };
}
