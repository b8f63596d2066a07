/** The measures of work that tables, baselines and charts share. */

export const METRIC_TITLES = {
  literals: 'literals',
  words: 'words',
  paraphrases: 'paraphrases',
  readings: 'readings',
  derivations: 'derivations',
  treesBefore: 'trees before the filter',
  treesAfter: 'trees after the filter',
  pathsBefore: 'paths before the filter',
  pathsAfter: 'paths after the filter',
  footNodes: 'foot nodes',
  substitutionNodes: 'substitution nodes',
  chartSize: 'chart size',
  iterations: 'iterations',
  comparisons: 'comparisons',
  ms: 'time (ms)',
  margin: 'margin of error (%)',
} as const;

export type Metric = keyof typeof METRIC_TITLES;
export const METRICS = Object.keys(METRIC_TITLES) as Metric[];

/** Counts that may outgrow a number are decimal strings. */
export type Metrics = Readonly<Partial<Record<Metric, number | string>>>;

/** GenI's names, and the obvious ones. */
const ALIASES: Readonly<Record<string, Metric>> = {
  time: 'ms',
  gentime: 'ms',
  chart: 'chartSize',
  semliterals: 'literals',
  lextrees: 'treesBefore',
  plextrees: 'treesAfter',
  polseedpaths: 'pathsBefore',
  polusedpaths: 'pathsAfter',
  lexfootnodes: 'footNodes',
  lexsubstnodes: 'substitutionNodes',
};

/** `chart-size`, `chart_size` and `chartSize` are one name. */
export function metricNamed(name: string): Metric | undefined {
  const plain = name.toLowerCase().replace(/[-_ ]/g, '');
  return METRICS.find((metric) => metric.toLowerCase() === plain) ?? new Map(Object.entries(ALIASES)).get(plain);
}

export function flagName(metric: Metric): string {
  return metric.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function metricsOf(measured: Metrics): Metrics {
  const metrics: Partial<Record<Metric, number | string>> = {};
  for (const metric of METRICS) if (measured[metric] !== undefined) metrics[metric] = measured[metric];
  return metrics;
}

export function outputCount({ paraphrases, readings }: Metrics): number {
  return Number(paraphrases ?? readings ?? 0);
}

export function showMetric(value: number | string | undefined): string {
  if (value === undefined) return '–';
  if (typeof value === 'number' && !Number.isInteger(value) && value < 100) return value.toPrecision(3);
  return String(typeof value === 'number' ? Math.round(value) : value).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
