/** What can be said of a sentence that does not parse. It takes a chart of its own, in which nothing is pruned. */
import { attachmentsByCategory, findAttachments } from '../chart/attachment.ts';
import type { Active, Passive } from '../chart/states.ts';
import { derivationAt } from '../forest/derivations.ts';
import { countDerivations } from '../forest/forest.ts';
import { treeName } from '../tag/anchoring.ts';
import type { Clash } from '../tag/bindings.ts';
import { LimitError } from '../tag/limits.ts';
import { describeClash } from '../tag/misfits.ts';
import { nearest } from '../tag/nearest.ts';
import { type Item, ParseChart, type ParseTask } from './chart.ts';
import { breakCycles } from './cycles.ts';
import { readingOf } from './readings.ts';
import { type ParseRun, renumbered } from './run.ts';
import { wordIndexOf } from './word-index.ts';

/** A stretch of a sentence that parses on its own. */
export interface ParsedFragment {
  readonly text: string;
  /** It is the tokens from `start` up to `end`, counted from 0. */
  readonly start: number;
  readonly end: number;
  readonly category: string;
  /** One of its readings. */
  readonly semantics: string;
}

/** A hint is not worth a large chart. */
const CHART_FOR_A_HINT = 40_000;
const MOST_CLASHES = 3;

/** The longest phrases that do not overlap, from left to right. @internal */
export function parsedFragments(run: ParseRun, maxChart: number): ParsedFragment[] {
  const { hosts } = findAttachments(renumbered(run.lookup.trees), undefined, run.compiler.symbols, run.deadline);
  const chart = fillAsFarAsPossible(run, { ...run.task(hosts), maxChart });
  breakCycles(chart.items, run.deadline);
  return longestPhrases(chart).map((item) => {
    countDerivations(item, run.deadline);
    const reading = readingOf(derivationAt(item, 0n), undefined, run.compiler.symbols);
    const { start, end } = item.extent;
    return {
      text: run.textOf(item.extent),
      start,
      end,
      category: reading.analyse().tree.label,
      semantics: reading.semantics,
    };
  });
}

/** @internal */
export function whyNoParse(run: ParseRun): string[] {
  if (run.tokens.length === 0) return ['the sentence has no word'];
  if (run.lookup.unknown.length > 0)
    return [...new Set(run.lookup.unknown.map((i) => describeUnknown(run, run.tokens[i]!.text)))];

  const blocked = new Blocked(run);
  const hosts = attachmentsByCategory(renumbered(run.lookup.trees), run.compiler.symbols);
  const chart = fillAsFarAsPossible(run, {
    ...run.task(hosts),
    maxChart: CHART_FOR_A_HINT,
    onClash: blocked.note.bind(blocked),
  });
  const phrases = longestPhrases(chart);
  const [first] = phrases;
  if (first?.size === run.tokens.length && !chart.states.admits(first.state as Passive, run.root)) {
    return [
      `the whole is a phrase, but not one that can be the root: ${describeClash(chart.states.clash)}`,
      ...blocked.worst(),
    ];
  }
  const spans = phrases.map(({ extent }) => `"${run.textOf(extent)}"`).join(', ');
  return [spans ? `the longest phrases are ${spans}` : 'no part of it is a phrase', ...blocked.worst()];
}

function describeUnknown(run: ParseRun, word: string): string {
  const near = nearest(word, wordIndexOf(run.grammar).tokens);
  return `the word "${word}" is unknown${near.length > 0 ? `; the nearest are ${near.join(', ')}` : ''}`;
}

function fillAsFarAsPossible(run: ParseRun, task: ParseTask): ParseChart {
  const chart = new ParseChart(task);
  try {
    chart.fill();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    run.deadline.check();
  }
  return chart;
}

function longestPhrases(chart: ParseChart): Item[] {
  const chosen: Item[] = [];
  const phrases = chart.items.filter(({ state, size }) => state.finished && !state.foot && size > 0);
  for (const item of phrases.sort((a, b) => b.size - a.size)) {
    if (chosen.every(({ extent }) => extent.end <= item.extent.start || item.extent.end <= extent.start))
      chosen.push(item);
  }
  return chosen.sort((a, b) => a.extent.start - b.extent.start);
}

/** Keeps the clashes that stood in the way of the most words. */
class Blocked {
  private size = 0;
  private readonly clashes = new Map<string, string>();

  constructor(private readonly run: ParseRun) {}

  note(item: Item, filler: Item | undefined, clash: Clash): void {
    const size = item.size + (filler?.size ?? 0);
    if (size > this.size) this.clashes.clear();
    this.size = Math.max(this.size, size);
    const cause = describeClash(clash);
    if (size < this.size || this.clashes.has(cause)) return;
    const { plan, dot } = item.state as Active;
    const { kind, at } = plan.steps[dot]!;
    const node = plan.tree.nodes[kind === 'word' ? plan.tree.leaves[at]!.node : at]!.source.name;
    const what = filler
      ? `"${this.wordsOf(filler)}" does not attach to "${this.wordsOf(item)}"`
      : `"${this.wordsOf(item)}" is blocked`;
    this.clashes.set(cause, `${what} at ${node} of ${treeName(plan.tree)}: ${cause}`);
  }

  worst(): string[] {
    return [...this.clashes.values()].slice(0, MOST_CLASHES);
  }

  private wordsOf({ extent: { start, end, gapStart, gapEnd } }: Item): string {
    if (gapStart === -1) return this.run.textOf({ start, end });
    return `${this.run.textOf({ start, end: gapStart })} … ${this.run.textOf({ start: gapEnd, end })}`.trim();
  }
}
