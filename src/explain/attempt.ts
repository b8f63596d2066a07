/** The nearest attempt: the derivation with the cheapest faults, by searches that overlook more and more. */
import { derivationAt } from '../forest/derivations.ts';
import type { Run } from '../realise/run.ts';
import { LimitError } from '../tag/limits.ts';
import type { Candidate } from './candidates.ts';
import type { Attempt, Fault } from './explanation.ts';
import { clashKinds, COST, LENIENCIES } from './leniency.ts';
import { placedTree, writtenText } from './placed.ts';
import { faultsOf } from './replay.ts';
import { Search, type Whole } from './search.ts';
import { type Column, columnsOf } from './stages.ts';
import type { Wording } from './wording.ts';

/** An answer is no use if it takes minutes, so each search gets this much, unless `maxChart` says otherwise. */
const CHART_FOR_AN_ATTEMPT = 400_000;

export interface Nearest {
  readonly whole: Whole | undefined;
  /** Whether a search ran out of room, so that something nearer may exist. */
  readonly cutShort: boolean;
}

export function findNearest(run: Run, candidates: readonly Candidate[], wording?: Wording): Nearest {
  const kindOf = clashKinds(run, candidates);
  const { maxChart = CHART_FOR_AN_ATTEMPT } = run.options;
  let whole: Whole | undefined;
  let searched = -1;
  for (const { budget: most, overlooks } of LENIENCIES) {
    const budget = Math.min(most, (whole?.cost ?? Infinity) - 1);
    const newest = overlooks.at(-1)!;
    if (budget < COST[newest] || (newest === 'feature' && budget <= searched) || (newest === 'omission' && !wording))
      continue;
    try {
      const leniency = { budget, overlooks };
      whole = new Search({ run, candidates, kindOf, leniency, wording, maxChart }).cheapest()[0] ?? whole;
      searched = budget;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      run.deadline.check();
      return { whole, cutShort: true };
    }
  }
  return { whole, cutShort: false };
}

export const CUT_SHORT: Fault = {
  kind: 'limit',
  message: 'the search for the nearest attempt ran out of room; shorten the input, or raise --max-chart',
};

const LEFT_OVER: Readonly<Record<Column['kind'], (text: string) => string>> = {
  literal: (text) => `${text} is left over: no word of the sentence expresses it`,
  constraint: (text) => `no tree of the sentence has the index constraint ${text} in its interface`,
  pronoun: (text) => `the index ${text} needs a pronoun, and the sentence has none for it`,
};

export function attemptOf(run: Run, { item, leftOver }: Whole): Attempt {
  run.count(item);
  const derivation = derivationAt(item, 0n);
  const columns = columnsOf(run);
  const left = leftOver.map((column): Fault => {
    const { kind, text } = columns[column]!;
    return { kind: 'literal', message: LEFT_OVER[kind](text), literal: text };
  });
  return {
    text: writtenText(run, derivation),
    derivation: placedTree(run, derivation),
    faults: [...faultsOf(run, derivation), ...left],
  };
}
