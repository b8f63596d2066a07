import { nodesWith, type Principle } from './principle.ts';

/** Each node that meets the first condition precedes each that meets the second. */
export const precedes: Principle = {
  name: 'precedes',
  arity: 2,
  constrain(problem, { conditions, title }) {
    const later = nodesWith(problem, conditions[1]!);
    for (const left of nodesWith(problem, conditions[0]!)) {
      for (const right of later) problem.constraints.push({ relation: '>>+', left, right, cause: title });
    }
    return true;
  },
};
