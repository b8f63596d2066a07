import type { ForestNode } from '../../forest/forest.ts';
import type { Pattern } from '../../tag/compiler.ts';
import type { Deadline } from '../../tag/limits.ts';
import type { Symbols } from '../../tag/terms.ts';
import type { WordedTree } from '../../tag/words.ts';
import type { Observer } from './observer.ts';

export interface BuildTask {
  readonly trees: readonly WordedTree[];
  /** A result covers each of this many columns once. */
  readonly width: number;
  readonly root: Pattern;
  readonly symbols: Symbols;
  /** Gives, for each tree, the bits of the polarity paths that it is on. */
  readonly pathBits: () => (tree: WordedTree) => bigint;
  readonly deadline: Deadline;
  readonly maxChart: number;
  /** The builder counts its work here as it goes, so that the figures outlast a limit. */
  readonly work: Work;
  readonly observer?: Observer;
}

export interface Work {
  /** Items made. */
  chartSize: number;
  /** Items taken from the agenda. */
  iterations: number;
  /** Pairs of items tried. */
  comparisons: number;
}

/** Returns the forest of all results. Builders differ in the work that they do, never in their results. */
export type Builder = (task: BuildTask) => ForestNode;
