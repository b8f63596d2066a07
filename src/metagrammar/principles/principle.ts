import { atomAt, type Cell, valueAt } from '../cells.ts';
import type { Run } from '../run.ts';
import type { Problem } from '../solver/problem.ts';

/** `name = value`, in `use ... with (...)`. */
export interface Condition {
  readonly name: string;
  readonly value: string;
}

export interface PrincipleUse {
  readonly conditions: readonly Condition[];
  /** For messages, such as `the principle unicity (gf=subj)`. */
  readonly title: string;
}

/** A principle narrows a problem before it is solved. To add one, write its module and list it in `index.ts`. */
export interface Principle {
  readonly name: string;
  /** How many conditions it takes. */
  readonly arity: number;
  /** Adds to the problem. If it can have no model, notes why in `run.failures` and returns false. */
  constrain(problem: Problem, use: PrincipleUse, run: Run): boolean;
}

/** The nodes that already have the value: as a property, as a feature, or directly under `top` or `bot`. */
export function nodesWith({ nodes }: Problem, { name, value }: Condition): number[] {
  const holds = (structure: Cell | undefined): boolean => structure !== undefined && atomAt(structure, name) === value;
  const matching: number[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const { properties, features } = nodes[index]!;
    const has =
      holds(properties) || holds(features) || holds(valueAt(features, 'top')) || holds(valueAt(features, 'bot'));
    if (has) matching.push(index);
  }
  return matching;
}
