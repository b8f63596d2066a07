/**
 * Makes an infinite forest finite. Only an edge within a strongly connected component is on a cycle, and a cycle
 * must somewhere lead to an item that is no older. Those edges go. An item's first edge is never one, so it stays.
 */
import { edge, ForestNode, nodesUnder } from '../forest/forest.ts';
import type { Deadline } from '../tag/limits.ts';
import { addTo } from '../tag/multimap.ts';
import type { Item } from './chart.ts';

export function breakCycles(items: readonly Item[], deadline: Deadline): void {
  const components = componentsOf(items, deadline);
  for (const item of items) {
    const loops = (part: ForestNode | undefined): boolean =>
      !!part && components.get(part) === components.get(item) && (part as Item).id >= item.id;
    item.edges = item.edges.filter(({ rest, filler }) => !loops(rest) && !loops(filler));
    item.count = undefined;
  }
}

/** For each item, one that stands for its component, by Kosaraju's algorithm. */
function componentsOf(items: readonly Item[], deadline: Deadline): Map<ForestNode, ForestNode> {
  const parents = new Map<ForestNode, ForestNode[]>();
  for (const item of items) {
    for (const { rest, filler } of item.edges) {
      deadline.tick();
      // A cycle adds no word.
      for (const part of [rest, filler]) if (part && (part as Item).size === item.size) addTo(parents, part, item);
    }
  }

  const components = new Map<ForestNode, ForestNode>();
  const all = new ForestNode(items.map((item) => edge(item.state.plan.tree, item)));
  for (const leader of nodesUnder(all, deadline).reverse()) {
    const pending = [leader];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (components.has(node)) continue;
      components.set(node, leader);
      for (const parent of parents.get(node) ?? []) pending.push(parent);
    }
  }
  return components;
}
