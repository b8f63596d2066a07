import { nodesWith, type Principle } from './principle.ts';

/** All the nodes that meet the condition are one node. */
export const unicity: Principle = {
  name: 'unicity',
  arity: 1,
  constrain(problem, { conditions, title }) {
    const [left, ...others] = nodesWith(problem, conditions[0]!);
    for (const right of others) problem.constraints.push({ relation: '=', left: left!, right, cause: title });
    return true;
  },
};
