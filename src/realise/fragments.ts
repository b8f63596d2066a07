import { Distinct } from '../forest/distinct.ts';
import { countDerivations } from '../forest/forest.ts';
import { textOf, YIELDS } from '../forest/yields.ts';
import { LimitError } from '../tag/limits.ts';
import { Chart } from './builders/earley.ts';
import { showCovered } from './goal.ts';
import { readingOrder } from './order.ts';
import type { Run } from './run.ts';

/** A phrase that expresses a part of the input. */
export interface Fragment {
  readonly text: string;
  readonly literals: readonly string[];
}

/**
 * The best fragments, greedily by coverage. They come from a chart of their own, since the filter and the pruning
 * remove just what cannot be finished. If it reaches `maxChart`, the best of what it has are returned.
 * @internal
 */
export function findFragments(run: Run, maxChart: number): Fragment[] {
  const work = { chartSize: 0, iterations: 0, comparisons: 0 };
  const chart = new Chart(run.task(run.wordedSelection, work, maxChart), false);
  try {
    chart.fill();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    run.deadline.check();
  }

  const yields = new Distinct(YIELDS, run.deadline, readingOrder());
  const taken = new Set<number>();
  const fragments: Fragment[] = [];
  const pieces = chart.pieces().sort((a, b) => b.covers.length - a.covers.length || +a.auxiliary - +b.auxiliary);
  for (const { node, covers } of pieces) {
    const literals = covers.some((column) => taken.has(column)) ? [] : showCovered(run.goal, covers);
    if (literals.length === 0 || typeof countDerivations(node, run.deadline) !== 'bigint') continue;
    for (const column of covers) taken.add(column);
    fragments.push({ text: textOf(yields.at(node, 0)!.value), literals });
  }
  return fragments;
}
