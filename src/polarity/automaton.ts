/**
 * Polarity automata (Gardent and Kow, 2005). A path of the seed is one way to cover each literal once.
 * Each key refines the automaton by the running charge, and what cannot end at zero is cut off.
 *
 * A transition is labelled with a *choice*: all the trees that cover the same literals with the same charges.
 */
import { Interner } from '../tag/interner.ts';
import type { Deadline } from '../tag/limits.ts';
import { addTo } from '../tag/multimap.ts';
import type { Interval } from './charges.ts';

export interface Transition {
  readonly choice: number;
  readonly to: number;
}

export interface State {
  /** The first literal that is not yet covered. */
  readonly column: number;
  readonly transitions: readonly Transition[];
}

/** State 0 starts, the last one accepts, and transitions lead to later states. With no path there are no states. */
export type Automaton = readonly State[];

interface Draft {
  readonly column: number;
  readonly transitions: Transition[];
}

/** An automaton that would have more states than this is not built. */
export const STATE_BUDGET = 5000;

/** `covers[choice]` lists literals in rising order. Undefined if the budget is passed. */
export function seed(covers: readonly (readonly number[])[], width: number, deadline: Deadline): Automaton | undefined {
  const startingAt = new Map<number, number[]>();
  covers.forEach((literals, choice) => addTo(startingAt, literals[0]!, choice));

  // A choice of several literals covers some ahead of its column, and the state remembers those.
  const states: (Draft & { ahead: readonly number[] })[] = [{ column: 0, ahead: [], transitions: [] }];
  const known = new Map<string, number>();
  for (const { column, ahead, transitions } of states) {
    for (const choice of startingAt.get(column) ?? []) {
      deadline.tick();
      if (covers[choice]!.some((literal) => ahead.includes(literal))) continue;
      const covered = [...ahead, ...covers[choice]!].sort((a, b) => a - b);
      let run = 0;
      while (covered[run] === column + run) run++;
      const next = { column: column + run, ahead: covered.slice(run), transitions: [] };
      const key = `${next.column} ${next.ahead.join()}`;
      if (!known.has(key)) known.set(key, states.push(next) - 1);
      transitions.push({ choice, to: known.get(key)! });
    }
    if (states.length > STATE_BUDGET + width) return undefined;
  }
  return minimise(states, width);
}

/** For each state, the least and the greatest charge of the paths from it. */
export function chargesAhead(automaton: Automaton, charges: readonly Interval[]): Interval[] {
  const ahead: Interval[] = automaton.map(() => ({ low: 0, high: 0 }));
  for (let state = automaton.length - 2; state >= 0; state--) {
    let low = Infinity;
    let high = -Infinity;
    for (const { choice, to } of automaton[state]!.transitions) {
      low = Math.min(low, charges[choice]!.low + ahead[to]!.low);
      high = Math.max(high, charges[choice]!.high + ahead[to]!.high);
    }
    ahead[state] = { low, high };
  }
  return ahead;
}

/** Keeps the paths whose charge, added to `start`, can be zero. Undefined if the budget is passed. */
export function refine(
  automaton: Automaton,
  charges: readonly Interval[],
  start: Interval,
  deadline: Deadline,
  budget = STATE_BUDGET,
): Automaton | undefined {
  const width = automaton.at(-1)!.column;
  const ahead = chargesAhead(automaton, charges);
  // With the bounds swapped, this gives the least of the highs and the greatest of the lows.
  const worst = chargesAhead(
    automaton,
    charges.map(({ low, high }) => ({ low: high, high: low })),
  );
  if (start.low + worst[0]!.high <= 0 && start.high + worst[0]!.low >= 0) return automaton;
  const states: (Draft & Interval & { from: number })[] = [];
  const copies: number[][] = automaton.map(() => []);
  const reach = (from: number, low: number, high: number): number | undefined => {
    if (low + ahead[from]!.low > 0 || high + ahead[from]!.high < 0) return undefined;
    // A bound that no path from here can break need not be told apart from any other such.
    if (low + worst[from]!.high <= 0) low = -Infinity;
    if (high + worst[from]!.low >= 0) high = Infinity;
    const known = copies[from]!.find((copy) => states[copy]!.low === low && states[copy]!.high === high);
    if (known !== undefined) return known;
    copies[from]!.push(states.length);
    return states.push({ column: automaton[from]!.column, transitions: [], low, high, from }) - 1;
  };

  reach(0, start.low, start.high);
  for (const { from, low, high, transitions } of states) {
    for (const { choice, to } of automaton[from]!.transitions) {
      deadline.tick();
      const next = reach(to, low + charges[choice]!.low, high + charges[choice]!.high);
      if (next !== undefined) transitions.push({ choice, to: next });
    }
    if (states.length > budget + width) return undefined;
  }
  return minimise(states, width);
}

/** Drops the states that reach no end, and merges those with the same continuations, from the last column back. */
function minimise(states: readonly Draft[], width: number): Automaton {
  const backwards = [...states.keys()].sort((a, b) => states[b]!.column - states[a]!.column);
  const merged: (number | undefined)[] = states.map(() => undefined);
  const kept: State[] = [];
  const known = new Interner<number>();
  for (const index of backwards) {
    const { column } = states[index]!;
    const transitions: Transition[] = [];
    const key: number[] = [];
    for (const { choice, to } of states[index]!.transitions) {
      if (merged[to] === undefined) continue;
      transitions.push({ choice, to: merged[to] });
      key.push(choice, merged[to]);
    }
    if (transitions.length === 0 && column < width) continue;
    merged[index] = known.get(key) ?? known.add(key, kept.push({ column, transitions }) - 1);
  }
  const last = kept.length - 1;
  return kept.reverse().map(({ column, transitions }) => ({
    column,
    transitions: transitions.map(({ choice, to }) => ({ choice, to: last - to })),
  }));
}

/** Each choice counts as many times as its weight. */
export function countPaths(automaton: Automaton, weights: readonly bigint[]): bigint {
  const paths = automaton.map(() => 1n);
  for (let state = automaton.length - 2; state >= 0; state--) {
    paths[state] = automaton[state]!.transitions.reduce(
      (sum, { choice, to }) => sum + weights[choice]! * paths[to]!,
      0n,
    );
  }
  return paths[0] ?? 0n;
}

/** Calls `visit` with the choices of each path. The array is reused. */
export function forEachPath(automaton: Automaton, visit: (choices: readonly number[]) => void): void {
  const choices: number[] = [];
  const pending = (automaton[0]?.transitions ?? []).map((transition) => ({ transition, depth: 0 }));
  for (let step = pending.pop(); step; step = pending.pop()) {
    choices.length = step.depth;
    const depth = choices.push(step.transition.choice);
    const { transitions } = automaton[step.transition.to]!;
    if (transitions.length === 0) visit(choices);
    for (const transition of transitions) pending.push({ transition, depth });
  }
}
