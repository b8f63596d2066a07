/**
 * The last stage: orders a tree in every way that the constraints allow. A precedence between two nodes orders
 * their ancestors that are sisters. If it is immediate, those are adjacent, and the two nodes lie on their facing edges.
 * So each constraint is about one node's children, and the nodes' orders are independent of each other.
 */
import { type Forest, NO_NODE } from './forest.ts';
import { type Constraint, type Problem, showConstraint, showNode } from './problem.ts';
import { PROGRESS, type Search } from './search.ts';
import { Sisters } from './sisters.ts';

export interface Model {
  readonly root: number;
  /** For each node of the model, its children in order. */
  readonly children: readonly (readonly number[])[];
}

export function eachOrdering(search: Search, root: number, found: (model: Model) => void): void {
  const { problem, forest, run } = search;
  const children = problem.nodes.map((): number[] => []);
  for (let node = 0; node < forest.size; node++) {
    if (forest.isLeader(node) && node !== root) children[forest.parentOf(node)]!.push(node);
  }
  const orders: (readonly number[])[][] = [];
  for (const [parent, sisters] of sistersOf(search, children).entries()) {
    const allowed = sisters?.orders(run.budget) ?? [children[parent]!];
    if (allowed.length === 0) return run.failures?.note(showDisorder(problem, parent, sisters!), PROGRESS.ordering);
    orders.push(allowed);
  }
  const chosen = orders.map(() => 0);
  do found({ root, children: orders.map((allowed, node) => allowed[chosen[node]!]!) });
  while (advance(chosen, orders));
}

/** Steps through all combinations, as an odometer does. */
function advance(chosen: number[], orders: readonly (readonly unknown[])[]): boolean {
  for (let node = chosen.length - 1; node >= 0; node--) {
    if (++chosen[node]! < orders[node]!.length) return true;
    chosen[node] = 0;
  }
  return false;
}

function sistersOf({ problem, forest, run }: Search, children: number[][]): (Sisters | undefined)[] {
  const { rankOf, nodes } = problem;
  const groups = children.map((members) =>
    members.length > 1 ? new Sisters(members, rankOf && members.map((node) => rankOf(nodes[node]!))) : undefined,
  );
  for (const constraint of problem.constraints) {
    run.budget.spend(forest.size >> 2);
    const { relation } = constraint;
    const left = forest.leaderOf(constraint.left);
    const right = forest.leaderOf(constraint.right);
    if (relation === '-L>') groups[left]?.first(right, constraint);
    else if (relation === '-R>') groups[left]?.last(right, constraint);
    else if (relation.startsWith('>>') && left !== right) precede(left, right, constraint, forest, groups);
  }
  return groups;
}

/** Neither node dominates the other: the search has seen to that. */
function precede(
  left: number,
  right: number,
  constraint: Constraint,
  forest: Forest,
  groups: readonly (Sisters | undefined)[],
): void {
  const immediate = constraint.relation === '>>';
  let [a, b] = [left, right];
  for (let lead = depthOf(a, forest) - depthOf(b, forest); forest.parentOf(a) !== forest.parentOf(b);) {
    if (lead >= 0) {
      if (immediate) groups[forest.parentOf(a)]?.last(a, constraint);
      a = forest.parentOf(a);
      lead--;
    } else {
      if (immediate) groups[forest.parentOf(b)]?.first(b, constraint);
      b = forest.parentOf(b);
      lead++;
    }
  }
  groups[forest.parentOf(a)]!.before(a, b, immediate, constraint);
}

function depthOf(node: number, forest: Forest): number {
  let depth = 0;
  for (let above = node; above !== NO_NODE; above = forest.parentOf(above)) depth++;
  return depth;
}

function showDisorder(problem: Problem, parent: number, sisters: Sisters): string {
  const causes = new Set(sisters.causes.map(showConstraint));
  if (sisters.isRanked) causes.add('the rank principle');
  return `no order of the children of ${showNode(problem.nodes[parent]!)} satisfies ${[...causes].join(' and ')}`;
}
