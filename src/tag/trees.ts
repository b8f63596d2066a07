import type { Place } from './place.ts';
import type { Literal } from './semantics.ts';
import type { Features, Value } from './values.ts';

/**
 * - `inner`: an ordinary node. Without children it is a leaf that says its `lex`, `phon` or `cat`, else its name.
 * - `anchor`: takes the entry's lemma. `coanchor`: takes the word that a `lex` equation gives it.
 * - `subst`, `foot`: where other trees go.
 * - `lex`: a fixed word.
 * - `empty`: a leaf that says nothing, such as a trace.
 *
 * Nothing adjoins at `subst`, `foot` and `lex` nodes, and their children, if any, are ignored.
 */
export type NodeKind = 'inner' | 'anchor' | 'coanchor' | 'subst' | 'foot' | 'lex' | 'empty';

export interface TreeNode {
  readonly name: string;
  readonly kind: NodeKind;
  /** True if the node refuses adjunction although its kind allows it. */
  readonly noAdjunction: boolean;
  /** The alternative words of a `lex` node. With none, it speaks as a childless inner node does. */
  readonly words: readonly string[];
  readonly top: Features;
  readonly bottom: Features;
  readonly children: readonly TreeNode[];
}

/** An elementary tree, before an entry anchors it. One without an anchor node needs no entry. */
export interface TreeSchema {
  readonly family: string;
  /** Its name within the family; may be empty. */
  readonly name: string;
  readonly auxiliary: boolean;
  readonly parameters: readonly Value[];
  readonly interface: Features;
  readonly root: TreeNode;
  readonly semantics: readonly Literal[];
  /** The metagrammar classes that made it, for trace constraints and ranking. */
  readonly trace: readonly string[];
  readonly place?: Place;
}

/** The nodes in document order. */
export function nodesOf(root: TreeNode): TreeNode[] {
  const nodes: TreeNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i]!);
  }
  return nodes;
}

export function hasAnchor(node: TreeNode): boolean {
  return node.kind === 'anchor' || node.children.some(hasAnchor);
}

export function schemaName({ family, name }: TreeSchema): string {
  return name ? `${family}:${name}` : family;
}
