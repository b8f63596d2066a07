/** A tree description over numbered nodes: what the principles add to, and the solver reads. */
import { type Cell, current, showCell, valueAt } from '../cells.ts';
import type { Description } from '../description.ts';
import { type Origin, showOrigin } from '../sites.ts';
import type { Relation } from '../syntax/ast.ts';

/**
 * How a node takes part in merging. A `free` node may merge with any. A `guest` must merge with a `host`;
 * hosts stay apart from each other; a `loner` merges with nothing.
 */
export type Role = 'free' | 'host' | 'guest' | 'loner';

export interface ProblemNode {
  readonly origin: Origin;
  readonly features: Cell;
  properties: Cell;
  role: Role;
  /** What a principle calls the node in messages, such as `white`. */
  label: string;
}

export interface Constraint {
  readonly relation: Relation | '=';
  readonly left: number;
  readonly right: number;
  /** The statement that asks for it, or the principle in words. */
  readonly cause: Origin | string;
}

export interface Problem {
  readonly nodes: readonly ProblemNode[];
  readonly constraints: Constraint[];
  /** Orders sisters, and is asked after merging. Sisters of equal rank get one order. */
  rankOf: ((node: ProblemNode) => number | undefined) | undefined;
}

export function problemOf(description: Description): Problem {
  const numbers = new Map<Cell, number>();
  const nodes: ProblemNode[] = [];
  for (const described of description.nodes) {
    const cell = current(described);
    if (numbers.has(cell)) continue;
    numbers.set(cell, nodes.length);
    const { origin, values } = cell;
    nodes.push({ origin: origin!, properties: values[0]!, features: values[1]!, role: 'free', label: '' });
  }
  const constraints = description.links.map(({ relation, left, right, origin }) => ({
    relation,
    left: numbers.get(current(left))!,
    right: numbers.get(current(right))!,
    cause: origin,
  }));
  return { nodes, constraints, rankOf: undefined };
}

export function showNode({ origin, features, label }: ProblemNode): string {
  const category = valueAt(features, 'cat');
  const words = [
    'the',
    label,
    'node',
    origin.variable && `?${origin.variable}`,
    category && category.kind !== 'variable' && `[cat=${showCell(category)}]`,
    `of ${showOrigin(origin)}`,
  ];
  return words.filter(Boolean).join(' ');
}

export function showConstraint({ relation, cause }: Constraint): string {
  return typeof cause === 'string' ? cause : `"${relation}" in ${showOrigin(cause)}`;
}
