/** A constraint on the traces of a derivation's trees, as GenI's ranking files write it. */
export type RankingConstraint =
  /** Violated when no tree has the trace. */
  | { readonly 'pos-constraint': string }
  /** Violated by each tree that has the trace. */
  | { readonly 'neg-constraint': string }
  /** Violated by each tree that has all the traces. */
  | { readonly 'neg-conj-constraint': readonly string[] };

/** Levels of constraints, strongest first. */
export type Ranking = readonly (readonly RankingConstraint[])[];
