/** The work done for one input. */
export interface RealiseStats {
  /** Milliseconds in all, and by phase. They grow as results are listed. */
  readonly ms: number;
  readonly phases: Readonly<Record<'select' | 'filter' | 'build' | 'list', number>>;
  readonly literals: number;
  /** Anchored trees, before and after the polarity filter. */
  readonly treesBefore: number;
  readonly treesAfter: number;
  /** Lexical combinations before and after it, as decimal strings. Absent if their automaton is too large to build. */
  readonly pathsBefore?: string;
  readonly pathsAfter?: string;
  /** In the trees before the filter. */
  readonly footNodes: number;
  readonly substitutionNodes: number;
  /** Items made, items taken from the agenda, and pairs of items tried. */
  readonly chartSize: number;
  readonly iterations: number;
  readonly comparisons: number;
}
