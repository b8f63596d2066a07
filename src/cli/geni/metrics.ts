/** Our statistics, under GenI's names. */
import type { RealiseStats } from '../../realise/stats.ts';

const METRICS = {
  iterations: (stats) => stats.iterations,
  chart_size: (stats) => stats.chartSize,
  comparisons: (stats) => stats.comparisons,
  gen_time: (stats) => Math.round(stats.ms),
  pol_seed_paths: (stats) => stats.pathsBefore,
  pol_used_paths: (stats) => stats.pathsAfter,
  lex_trees: (stats) => stats.treesBefore,
  plex_trees: (stats) => stats.treesAfter,
  lex_foot_nodes: (stats) => stats.footNodes,
  lex_subst_nodes: (stats) => stats.substitutionNodes,
  sem_literals: (stats) => stats.literals,
} satisfies Record<string, (stats: RealiseStats) => number | string | undefined>;

type Metric = keyof typeof METRICS;
export type MetricChoice = Metric | 'default';

export const METRIC_CHOICES = ['default', ...Object.keys(METRICS)] as MetricChoice[];
const DEFAULT: readonly Metric[] = ['iterations', 'chart_size', 'comparisons', 'gen_time'];

/** A JSON object, last name first as in GenI. It is written by hand because counts of paths outgrow a double. */
export function showMetrics(chosen: readonly MetricChoice[], stats: RealiseStats): string {
  const names = new Set(chosen.flatMap((name) => (name === 'default' ? DEFAULT : [name])));
  const fields = [...names].reverse().map((name) => `"${name}": ${METRICS[name](stats) ?? null}`);
  return `{${fields.join(', ')}}`;
}
