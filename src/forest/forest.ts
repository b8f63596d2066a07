/**
 * The packed forest, which the realiser's builders and the parser all make.
 *
 * A node stands for every way to build one chart item. An edge takes one step of one tree: it has the node for
 * the steps before, and what filled this one. So a path along `rest` gives a tree and its fillers.
 */
import type { Deadline } from '../tag/limits.ts';
import type { Word, WordedTree } from '../tag/words.ts';

export interface Edge {
  readonly tree: WordedTree;
  readonly rest: ForestNode | undefined;
  /** The node that a tree attaches at, or the leaf that says a word. */
  readonly at: number;
  readonly filler: ForestNode | undefined;
  readonly word: Word | undefined;
}

export class ForestNode {
  /** The number of derivations, once counted. `null` while it is being counted. */
  count: bigint | null | undefined = undefined;

  constructor(public edges: Edge[]) {}
}

export function edge(tree: WordedTree, rest?: ForestNode, at = -1, filler?: ForestNode, word?: Word): Edge {
  return { tree, rest, at, filler, word };
}

/** One node for all the derivations of several finished items. */
export function unionOf(nodes: readonly ForestNode[]): ForestNode {
  return new ForestNode(nodes.flatMap(({ edges }) => edges));
}

/** The forest has a cycle: this tree covers nothing, and can be added any number of times. */
export interface Endless {
  readonly loop: readonly WordedTree[];
}

/** A sum of products. It leaves each node's count on the node, which listing by number and sampling rely on. */
export function countDerivations(goal: ForestNode, deadline: Deadline): bigint | Endless {
  const path = [{ node: goal, next: 0, sum: 0n }];
  if (typeof goal.count === 'bigint') return goal.count;
  descend: while (path.length > 0) {
    const frame = path[path.length - 1]!;
    const { edges } = frame.node;
    frame.node.count = null;
    for (; frame.next < edges.length; frame.next++) {
      deadline.tick();
      const { rest, filler } = edges[frame.next]!;
      const waiting =
        rest && typeof rest.count !== 'bigint' ? rest : filler && typeof filler.count !== 'bigint' ? filler : undefined;
      if (waiting?.count === null) {
        const loop = path
          .slice(path.findIndex(({ node }) => node === waiting))
          .map(({ node, next }) => node.edges[next]!.tree);
        for (const { node } of path) node.count = undefined;
        return { loop };
      }
      if (waiting) {
        path.push({ node: waiting, next: 0, sum: 0n });
        continue descend;
      }
      frame.sum += weightOf(edges[frame.next]!);
    }
    frame.node.count = frame.sum;
    path.pop();
  }
  return goal.count!;
}

/** The derivations that go through an edge of a counted forest. */
export function weightOf({ rest, filler }: Edge): bigint {
  if (!filler) return rest ? rest.count! : 1n;
  return !rest || rest.count === 1n ? filler.count! : rest.count! * filler.count!;
}

/** The nodes under `goal`, each after those that its edges point to, where no cycle forbids that. */
export function nodesUnder(goal: ForestNode, deadline: Deadline): ForestNode[] {
  const order: ForestNode[] = [];
  const seen = new Set([goal]);
  const path = [{ node: goal, next: 0 }];
  while (path.length > 0) {
    deadline.tick();
    const frame = path[path.length - 1]!;
    const edge = frame.node.edges[frame.next];
    const unseen =
      edge?.rest && !seen.has(edge.rest) ? edge.rest : edge?.filler && !seen.has(edge.filler) ? edge.filler : undefined;
    if (unseen) {
      seen.add(unseen);
      path.push({ node: unseen, next: 0 });
    } else if (edge) frame.next++;
    else order.push(path.pop()!.node);
  }
  return order;
}

/** The trees that some derivation uses. */
export function treesUnder(goal: ForestNode, deadline: Deadline): Set<WordedTree> {
  const trees = new Set<WordedTree>();
  for (const { edges } of nodesUnder(goal, deadline)) for (const { tree } of edges) trees.add(tree);
  return trees;
}
