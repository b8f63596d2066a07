/** The first stage: each node in turn joins a settled node or, if it is free, is settled itself. */
import { valueAt } from '../cells.ts';
import { showConstraint, showNode } from './problem.ts';
import { fits, PROGRESS, type Search, showApart, showMisfit, showPair } from './search.ts';

/** Calls `merged` on each way of settling all the nodes. */
export function eachMerging(search: Search, merged: () => void): void {
  const { problem, forest, run } = search;
  // Most pairs of nodes differ in category, which is quick to see.
  const categories = problem.nodes.map(({ features }) => valueAt(features, 'cat')?.atoms ?? []);
  const mayHost = (host: number, guest: number): boolean =>
    forest.isSettled(host) && problem.nodes[host]!.role !== 'loner' && overlap(categories[host]!, categories[guest]!);

  const mergeFrom = (first: number): void => {
    let node = first;
    while (node < forest.size && forest.isSettled(forest.leaderOf(node))) node++;
    if (node === forest.size) return merged();
    const described = problem.nodes[node]!;
    const progress = PROGRESS.perNode * (node + 1);
    const [forestMark, storeMark] = [forest.mark(), run.store.mark()];
    run.budget.spend(forest.size);
    if (described.role === 'free') {
      forest.settle(forest.leaderOf(node));
      mergeFrom(node + 1);
      forest.undo(forestMark);
    }
    for (let host = 0; host < forest.size; host++) {
      if (!mayHost(host, node)) continue;
      if (merge(search, host, node, progress)) mergeFrom(node + 1);
      run.store.undo(storeMark);
      forest.undo(forestMark);
    }
    if (described.role !== 'guest') return;
    run.failures?.note(`by its colour, ${showNode(described)} must merge with a black node, and none fits`, progress);
  };
  mergeFrom(0);
}

/** An empty list stands for any category. */
function overlap(offered: readonly string[], wanted: readonly string[]): boolean {
  return offered.length === 0 || wanted.length === 0 || wanted.some((category) => offered.includes(category));
}

function merge(search: Search, host: number, guest: number, progress: number): boolean {
  const { problem, forest, run } = search;
  const pairs: number[] = [];
  const allowed = forest.merge(host, guest, pairs);
  if (allowed && fits(search)) return unifyPairs(search, pairs, progress + PROGRESS.clash);
  run.failures?.note(
    `${showPair(problem, guest, host)} cannot merge: ${allowed ? showMisfit(search) : showApart(problem, pairs)}`,
    progress + PROGRESS.shape,
  );
  return false;
}

/** Unifies the nodes that the forest has merged. */
export function unifyPairs({ problem, run }: Search, pairs: readonly number[], progress: number): boolean {
  const { store, failures } = run;
  for (let index = 0; index < pairs.length; index += 2) {
    const a = problem.nodes[pairs[index]!]!;
    const b = problem.nodes[pairs[index + 1]!]!;
    if (store.unify(a.properties, b.properties) && store.unify(a.features, b.features)) continue;
    failures?.note(`${showRefusal(problem, pairs[index]!, pairs[index + 1]!)}: ${store.showClash()}`, progress);
    return false;
  }
  return true;
}

function showRefusal(problem: Search['problem'], a: number, b: number): string {
  const demand = problem.constraints.find(({ relation, right }) => relation === '=' && (right === a || right === b));
  return `${showPair(problem, a, b)} cannot merge${demand ? `, though ${showConstraint(demand)} demands it` : ''}`;
}
