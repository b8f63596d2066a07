/** A polarity automaton as SVG, laid out by dagre from the top down. Transitions between the same states are one arc. */
import dagre, { type EdgeLabel } from '@dagrejs/dagre';
import type { Automaton } from '../../../polarity/automaton.ts';
import { groupBy } from '../../../tag/multimap.ts';
import { classes, svg } from '../dom.ts';
import { Block, canvas, type Line } from './text.ts';

/** What to write on the arc for these choices, and what to show when the pointer rests on it. */
export type Labelling = (choices: readonly number[]) => { lines: readonly Line[]; details: string };

const RADIUS = 7;
const MOST_LINES = 7;

export function drawAutomaton(automaton: Automaton, labelling: Labelling): SVGSVGElement {
  const arcs = automaton.flatMap(({ transitions }, from) =>
    [...groupBy(transitions, ({ to }) => to)].map(([to, parallel]) => {
      const { lines, details } = labelling(parallel.map(({ choice }) => choice));
      return { from: String(from), to: String(to), details, block: blockOf(lines) };
    }),
  );
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: 14, edgesep: 14, ranksep: 36 });
  automaton.forEach((_, state) => graph.setNode(String(state), { width: 2 * RADIUS, height: 2 * RADIUS }));
  for (const { from, to, block } of arcs)
    graph.setEdge(from, to, { width: block.width + 8, height: block.height + 2, labelpos: 'c' });
  dagre.layout(graph);

  const curves = arcs.map(({ from, to, block }) =>
    drawCurve(graph.node(from), graph.edge(from, to), graph.node(to), block),
  );
  const labels = arcs.map(({ from, to, block, details }) => drawLabel(graph.edge(from, to), block, details));
  const states = automaton.map((_, state) => {
    const { x, y } = graph.node(String(state));
    const isEnd = state === 0 || state === automaton.length - 1;
    return svg('circle', { class: classes('state', isEnd && 'end'), cx: x, cy: y, r: RADIUS });
  });
  const { width = 0, height = 0 } = graph.graph();
  return canvas(0, width, height, svg('g', {}, curves, states, labels));
}

function blockOf(lines: readonly Line[]): Block {
  if (lines.length <= MOST_LINES) return new Block(lines);
  return new Block([
    ...lines.slice(0, MOST_LINES - 1),
    { text: `and ${lines.length - MOST_LINES + 1} more`, style: 'note' },
  ]);
}

interface Point {
  readonly x?: number;
  readonly y?: number;
}

/** From the bottom of one state, through the label, to an arrowhead on the top of the other. */
function drawCurve(from: Point, arc: EdgeLabel, to: Point, label: Block): SVGElement {
  const through = arc.points!.slice(1, -1).flatMap(({ x, y }: Required<Point>) =>
    y === arc.y
      ? [
          { x, y: y - label.height / 2 },
          { x, y: y + label.height / 2 },
        ]
      : [{ x, y }],
  );
  const points = [{ x: from.x!, y: from.y! + RADIUS }, ...through, { x: to.x!, y: to.y! - RADIUS }];
  const bends = points.slice(1).map(({ x, y }, i) => {
    const middle = (points[i]!.y + y) / 2;
    return `C${points[i]!.x},${middle} ${x},${middle} ${x},${y}`;
  });
  return svg('path', { class: 'branch', d: `M${points[0]!.x},${points[0]!.y}${bends.join('')}m-3,-4l3,4l3,-4` });
}

function drawLabel({ x, y }: EdgeLabel, block: Block, details: string): SVGElement {
  const [width, height] = [block.width + 8, block.height + 2];
  return svg(
    'g',
    { class: 'arc-label', transform: `translate(${x},${y! - block.height / 2})` },
    svg('title', {}, details),
    svg('rect', { x: -width / 2, y: -1, width, height, rx: 4 }),
    block.draw(),
  );
}
