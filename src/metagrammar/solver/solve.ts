/**
 * Finds the minimal models of a tree description: the ordered trees that are made of its nodes alone.
 * The search has three stages, and reaches each model once:
 * 1. `merge.ts` decides which nodes are one. Merged nodes unify, and so do their parents.
 * 2. `attach.ts` gives a parent to each node that has none, but for the root.
 * 3. `order.ts` orders the children of each node.
 * A step is given up as soon as the constraints cannot be met (`brackets.ts`).
 */
import type { Run } from '../run.ts';
import { eachAttachment } from './attach.ts';
import { Forest, NO_NODE } from './forest.ts';
import { eachMerging, unifyPairs } from './merge.ts';
import { eachOrdering, type Model } from './order.ts';
import { type Constraint, type Problem, showConstraint } from './problem.ts';
import { fits, type Search, showApart, showMisfit } from './search.ts';

/** Calls `found` on each model. The merged nodes are unified only during that call. */
export function solve(problem: Problem, run: Run, found: (model: Model) => void): void {
  const loose = problem.constraints.filter(({ relation }) => !STRUCTURAL.has(relation));
  const search: Search = { problem, forest: new Forest(problem.nodes), loose, run };
  const mark = run.store.mark();
  if (start(search)) eachMerging(search, () => eachAttachment(search, (root) => eachOrdering(search, root, found)));
  run.store.undo(mark);
}

const STRUCTURAL: ReadonlySet<Constraint['relation']> = new Set(['=', '->', '-L>', '-R>'] as const);

/** Builds what the description says outright: parenthood and equality. */
function start(search: Search): boolean {
  const { problem, forest, run } = search;
  const pairs: number[] = [];
  const refused = problem.constraints.find((each) => STRUCTURAL.has(each.relation) && !impose(each, forest, pairs));
  if (refused) run.failures?.note(`${showConstraint(refused)} cannot hold: ${showApart(problem, pairs)}`);
  else if (!fits(search)) run.failures?.note(showMisfit(search));
  else return unifyPairs(search, pairs, 0);
  return false;
}

function impose({ relation, left, right }: Constraint, forest: Forest, pairs: number[]): boolean {
  if (relation === '=') return forest.merge(left, right, pairs);
  const child = forest.leaderOf(right);
  const parent = forest.parentOf(child);
  if (parent !== NO_NODE) return forest.merge(parent, left, pairs);
  forest.attach(child, left);
  return true;
}
