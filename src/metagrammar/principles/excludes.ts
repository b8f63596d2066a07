import { showNode } from '../solver/problem.ts';
import { nodesWith, type Principle } from './principle.ts';

/** No tree has both a node that meets the first condition and one that meets the second. */
export const excludes: Principle = {
  name: 'excludes',
  arity: 2,
  constrain(problem, { conditions, title }, { failures }) {
    const [a, b] = conditions.map((condition) => nodesWith(problem, condition)[0]);
    if (a === undefined || b === undefined) return true;
    failures?.note(`${title} forbids ${showNode(problem.nodes[a]!)} together with ${showNode(problem.nodes[b]!)}`);
    return false;
  },
};
