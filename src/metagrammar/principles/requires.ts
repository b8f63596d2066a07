import { showNode } from '../solver/problem.ts';
import { nodesWith, type Principle } from './principle.ts';

/** A node that meets the first condition needs some node that meets the second. */
export const requires: Principle = {
  name: 'requires',
  arity: 2,
  constrain(problem, { conditions, title }, { failures }) {
    const [needy] = nodesWith(problem, conditions[0]!);
    if (needy === undefined || nodesWith(problem, conditions[1]!).length > 0) return true;
    failures?.note(`${title} finds no node to go with ${showNode(problem.nodes[needy]!)}`);
    return false;
  },
};
