import { atomAt } from '../cells.ts';
import type { ProblemNode } from '../solver/problem.ts';
import type { Principle } from './principle.ts';

/** Sisters that have the property `rank` come in its order, not necessarily side by side. */
export const rank: Principle = {
  name: 'rank',
  arity: 0,
  constrain(problem) {
    problem.rankOf = rankOf;
    return true;
  },
};

function rankOf({ properties }: ProblemNode): number | undefined {
  const value = Number(atomAt(properties, 'rank'));
  return Number.isNaN(value) ? undefined : value;
}
