/** The nearest attempt: the derivation with the cheapest faults, by searches that overlook more and more. */
import { type Derivation, derivationsOf } from '../forest/derivations.ts';
import type { Run } from '../realise/run.ts';
import { LimitError } from '../tag/limits.ts';
import { groupBy } from '../tag/multimap.ts';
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
  /** All of one cost; none if nothing comes near. */
  readonly wholes: readonly Whole[];
  /** Whether a search ran out of room, so that something nearer may exist. */
  readonly cutShort: boolean;
}

export function findNearest(run: Run, candidates: readonly Candidate[], wording?: Wording): Nearest {
  const kindOf = clashKinds(run, candidates);
  const { maxChart = CHART_FOR_AN_ATTEMPT } = run.options;
  let wholes: Whole[] = [];
  let searched = -1;
  for (const { budget: most, overlooks } of LENIENCIES) {
    const budget = Math.min(most, (wholes[0]?.cost ?? Infinity) - 1);
    const newest = overlooks.at(-1)!;
    if (budget < COST[newest] || (newest === 'feature' && budget <= searched) || (newest === 'omission' && !wording))
      continue;
    try {
      const leniency = { budget, overlooks };
      const found = new Search({ run, candidates, kindOf, leniency, wording, maxChart }).cheapest();
      if (found.length > 0) wholes = found;
      searched = budget;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      run.deadline.check();
      return { wholes, cutShort: true };
    }
  }
  return { wholes, cutShort: false };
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

/** Of the attempts that are equally near, this many are compared, and this many others are told. */
const MOST_COMPARED = 60;
const MOST_ALTERNATIVES = 2;

const AGREEMENT = /(^|[._-])(agr|num(ber)?|pers?(on)?|gen(d|der)?)($|[._-])/i;

/** Among faults of one cost: a literal to add is the simplest cure, and agreement the likeliest slip. */
function unlikelihood(faults: readonly Fault[]): number {
  const ofOne = (fault: Fault): number => {
    if (fault.kind === 'dropped' && fault.step === 'semantics') return 1;
    return fault.kind === 'clash' && AGREEMENT.test(fault.feature) ? 2 : 3;
  };
  return faults.reduce((sum, fault) => sum + ofOne(fault), 0);
}

function causeOf(faults: readonly Fault[]): string {
  return [...new Set(faults.map((fault) => (fault.kind === 'clash' ? fault.feature : fault.kind)))].sort().join();
}

export function attemptOf(run: Run, wholes: readonly Whole[]): Attempt {
  const tried: { derivation: Derivation; faults: Fault[] }[] = [];
  const least = wholes.filter(({ leftOver }) => leftOver.length === wholes[0]!.leftOver.length).slice(0, MOST_COMPARED);
  for (const { item, leftOver } of least) {
    run.count(item);
    const left = leftOverFaults(run, leftOver);
    const enough = tried.length + MOST_COMPARED / least.length;
    for (const derivation of derivationsOf(item)) {
      run.deadline.check();
      if (tried.push({ derivation, faults: [...faultsOf(run, derivation), ...left] }) >= enough) break;
    }
  }
  tried.sort((a, b) => unlikelihood(a.faults) - unlikelihood(b.faults));
  const [best, ...others] = [...groupBy(tried, ({ faults }) => causeOf(faults)).values()].map(([first]) => first!);
  return {
    text: writtenText(run, best!.derivation),
    derivation: placedTree(run, best!.derivation),
    faults: best!.faults,
    alternatives: others.slice(0, MOST_ALTERNATIVES).map(({ faults }) => faults),
  };
}

function leftOverFaults(run: Run, leftOver: readonly number[]): Fault[] {
  const columns = columnsOf(run);
  return leftOver.map((column) => {
    const { kind, text } = columns[column]!;
    return { kind: 'literal', message: LEFT_OVER[kind](text), literal: text };
  });
}
