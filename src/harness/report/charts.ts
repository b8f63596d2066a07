/** The report's charts, drawn here as SVG, so that the page needs no library. */
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { type Metric, METRIC_TITLES, type Metrics } from '../metrics.ts';
import { columnsOf, type Row, titleOf } from '../results.ts';
import { Markup, markup } from './markup.ts';
import type { Report } from './report.ts';

interface Point {
  readonly x: number;
  readonly y: number;
  readonly column: string;
  readonly name: string;
}

type Axes = readonly [x: Metric, y: Metric];

const USUAL: readonly Axes[] = [
  ['footNodes', 'chartSize'],
  ['literals', 'ms'],
  ['pathsBefore', 'pathsAfter'],
  ['words', 'ms'],
];
/** Told apart by colour, and by shape for print. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star'] as const;
const GLYPHS = ['○', '□', '△', '◇', '✚', '☆'];
const MOST_POINTS = 1500;
/** An axis whose largest value is this many times its median is logarithmic. */
const WIDE_RANGE = 20;

export function chartsOf(report: Report): Markup[] {
  const columns = columnsOf(report.about);
  return [...USUAL, ...report.plots].flatMap((axes, i) => {
    const points = pointsOf(report.rows, axes);
    const title = titleFor(axes);
    if (points.length === 0) return i < USUAL.length ? [] : [markup`<p>No case has both measures for ${title}.</p>`];
    const legend = columns.map((column, place) => {
      const key = markup`<span style="color:${COLOURS[place % COLOURS.length]}">${GLYPHS[place % GLYPHS.length]} ${column}</span> `;
      return !isOfFilter(axes) && points.some((point) => point.column === column) && key;
    });
    return [markup`<figure><figcaption><b>${title}</b> ${legend}</figcaption>${draw(points, axes, columns)}</figure>`];
  });
}

function titleFor([x, y]: Axes): string {
  if (x === 'pathsBefore' && y === 'pathsAfter') return 'paths before and after the filter';
  return `${METRIC_TITLES[y]} against ${METRIC_TITLES[x]}`;
}

/** The filter comes before the builder, so one column tells all. */
function isOfFilter(axes: Axes): boolean {
  return axes.every((metric) => metric.startsWith('paths'));
}

/** One for each place, and an even sample if they are very many. Work that was stopped has no true measures. */
function pointsOf(rows: readonly Row[], axes: Axes): Point[] {
  const points = new Map<string, Point>();
  const valuesOf = (metrics: Metrics): number[] => axes.map((metric) => Number(metrics[metric]));
  for (const row of rows) {
    const finished = Object.entries(row.outcomes).filter(([, { outputs }]) => outputs);
    for (const [column, { metrics }] of isOfFilter(axes) ? finished.slice(0, 1) : finished) {
      const [x, y] = valuesOf(metrics) as [number, number];
      const key = `${column} ${x.toPrecision(3)} ${y.toPrecision(2)}`;
      if (Number.isFinite(x + y) && !points.has(key)) points.set(key, { x, y, column, name: titleOf(row) });
    }
  }
  const step = Math.max(1, points.size / MOST_POINTS);
  const all = [...points.values()];
  return Array.from({ length: Math.floor(all.length / step) }, (_, i) => all[Math.floor(i * step)]!);
}

function draw(points: readonly Point[], axes: Axes, columns: readonly string[]): Markup {
  const largest = Math.max(...points.map(({ x }) => x));
  const unfiltered = [0, largest].map((paths) => [paths, paths]);
  const both = points.flatMap(({ x, y }) => [x, y]);
  const scaleOf = (axis: 'x' | 'y', metric: Metric): Plot.ScaleOptions =>
    scale(METRIC_TITLES[metric], isOfFilter(axes) ? both : points.map((point) => point[axis]), metric !== 'ms');
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 400,
    height: 290,
    marginLeft: 46,
    marginTop: 30,
    marginBottom: 40,
    style: { fontSize: '12px' },
    x: scaleOf('x', axes[0]),
    y: scaleOf('y', axes[1]),
    color: { domain: columns, range: COLOURS },
    symbol: { domain: columns, range: SHAPES },
    marks: [
      isOfFilter(axes) ? Plot.line(unfiltered, { stroke: '#999', strokeDasharray: '4' }) : null,
      Plot.dot(points, { x: 'x', y: 'y', stroke: 'column', symbol: 'column', r: 3.5, title: 'name' }),
    ],
  });
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', titleFor(axes));
  // Places to a tenth of a pixel halve the page. Text is outside the tags, and stays as it is.
  return new Markup(svg.outerHTML.replace(/<[^>]*>/g, (tag) => tag.replace(/(\.\d)\d+/g, '$1')));
}

function scale(label: string, values: readonly number[], isCount: boolean): Plot.ScaleOptions {
  const sorted = values.toSorted((a, b) => a - b);
  const largest = sorted.at(-1)!;
  const tickFormat = (value: number): string =>
    value >= 1e15
      ? value.toExponential(0)
      : value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });
  const common = { label, grid: true, tickFormat };
  if (largest < 10 || largest <= WIDE_RANGE * sorted[sorted.length >> 1]!)
    return { ...common, domain: [0, largest || 1], nice: true, ticks: isCount ? Math.min(6, largest || 1) : 6 };
  // Like a logarithm, but with a place for 0.
  const powers = Math.ceil(Math.log10(largest));
  const ticks = Array.from({ length: powers + 1 }, (_, i) => 10 ** i).filter((_, i) => i % Math.ceil(powers / 6) === 0);
  return {
    ...common,
    label: `${label}, log scale`,
    type: 'symlog',
    domain: [0, 10 ** powers],
    ticks: powers > 4 ? [0, ...ticks.slice(1)] : [0, ...ticks],
  };
}
