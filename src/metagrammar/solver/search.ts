/** What the stages of the search share, and how they word their dead ends. */
import type { Run } from '../run.ts';
import { bracketsFit } from './brackets.ts';
import type { Forest } from './forest.ts';
import { type Constraint, type Problem, showConstraint, showNode } from './problem.ts';

export interface Search {
  readonly problem: Problem;
  readonly forest: Forest;
  /** The constraints that the forest does not hold: all but parenthood and equality. */
  readonly loose: readonly Constraint[];
  readonly run: Run;
}

/** How far a dead end got. Each merged node counts for more than the kind of failure, and a later stage for most. */
export const PROGRESS = { shape: 1, clash: 2, perNode: 3, attaching: 1e6, ordering: 2e6 } as const;

export function fits({ forest, loose, run }: Search): boolean {
  run.budget.spend(forest.size + loose.length);
  return bracketsFit(forest, loose);
}

/** Names the constraint that closes a cycle. */
export function showMisfit({ problem, forest, loose, run }: Search): string {
  const demand = problem.constraints.find(({ relation }) => relation === '=');
  const under = demand ? `, under ${showConstraint(demand)}` : '';
  let fitting = -1;
  for (let failing = loose.length; failing - fitting > 1;) {
    const middle = (fitting + failing) >> 1;
    run.budget.spend(forest.size + middle);
    if (bracketsFit(forest, loose.slice(0, middle))) fitting = middle;
    else failing = middle;
  }
  if (fitting === -1) return `a node would be above itself${under}`;
  return `${showConstraint(loose[fitting]!)} contradicts the other relations${under}`;
}

export function showPair({ nodes }: Problem, a: number, b: number): string {
  return `${showNode(nodes[a]!)} and ${showNode(nodes[b]!)}`;
}

/** `pairs` is from a merge that the forest refused. */
export function showApart(problem: Problem, pairs: readonly number[]): string {
  const [a, b] = pairs.slice(-2) as [number, number];
  const why = problem.nodes[a]!.role === 'free' ? 'they stay apart' : 'their colours forbid it';
  return `${showPair(problem, a, b)} would be one node, and ${why}`;
}
