/**
 * The order in which a forest is read, and so which of equally ranked sentences comes first: trees in the order of
 * the lexicon and of their family, and modifiers in the order of the input.
 */
import type { EdgesOf } from '../forest/distinct.ts';
import type { Edge, ForestNode } from '../forest/forest.ts';
import type { WordedTree } from '../tag/words.ts';

/** In a stack of modifiers the innermost is chosen first. Before its head it is the last; after it, the first. */
function precedence({ schema, leaves, covers }: WordedTree): number {
  if (schema.foot === -1) return 0;
  const position = (covers[0] ?? 0) + 1;
  return (leaves[0]?.node ?? 0) < schema.foot ? -position : position;
}

function compareTrees(a: WordedTree | undefined, b: WordedTree | undefined): number {
  if (!a || !b || a === b) return +!!a - +!!b;
  return precedence(a) - precedence(b) || a.id - b.id;
}

/** Sorts a node's edges when they are first asked for, so that a few results cost little in a large forest. */
export function readingOrder(): EdgesOf {
  const sorted = new Map<ForestNode, readonly Edge[]>();
  const firstTrees = new Map<ForestNode, WordedTree>();

  function firstTree(node: ForestNode | undefined): WordedTree | undefined {
    if (!node || node.edges.length === 1) return node?.edges[0]!.tree;
    if (!firstTrees.has(node))
      firstTrees.set(node, node.edges.reduce((a, b) => (compareTrees(b.tree, a.tree) < 0 ? b : a)).tree);
    return firstTrees.get(node);
  }

  return (node) => {
    if (node.edges.length < 2) return node.edges;
    let edges = sorted.get(node);
    if (!edges) {
      edges = node.edges.toSorted(
        (a, b) => compareTrees(a.tree, b.tree) || compareTrees(firstTree(a.filler), firstTree(b.filler)),
      );
      sorted.set(node, edges);
    }
    return edges;
  };
}
