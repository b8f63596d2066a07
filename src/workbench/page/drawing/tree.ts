/** A tree as SVG. d3 gives a tidy layout across; each level is as tall as its tallest node. */
import { hierarchy, type HierarchyPointNode, tree } from 'd3-hierarchy';
import type { Sketch } from '../../../explain/steps-sketch.ts';
import { classes, svg } from '../dom.ts';
import { Block, canvas, type Line } from './text.ts';

type Placed = HierarchyPointNode<Sketch>;

const GAP = { across: 10, down: 20 };
const PADDING = { across: 6, down: 2 };
const MARKS: Readonly<Record<string, string>> = { subst: '↓', foot: '*', anchor: '◇', empty: ' ε' };
const COLOURS = 8;

/** The class that gives an elementary tree its colour. */
export function colourOf(from: number | undefined): string | undefined {
  return from === undefined ? undefined : `colour-${from % COLOURS}`;
}

/** Its nodes are the elements of class `node`, in the order of `nodes`. */
export function drawTree(root: Sketch, isOpen: (node: Sketch) => boolean): { element: SVGSVGElement; nodes: Sketch[] } {
  const unplaced = hierarchy(root);
  const blocks = new Map(unplaced.descendants().map(({ data }) => [data, new Block(linesOf(data, isOpen(data)))]));
  const half = ({ data }: Placed): number => blocks.get(data)!.width / 2 + PADDING.across;
  const layout = tree<Sketch>()
    .nodeSize([1, 1])
    .separation((a, b) => half(a) + half(b) + GAP.across);
  const placed: Placed[] = [];
  layout(unplaced).eachBefore((node) => placed.push(node));

  const bottom = (node: Placed): number => node.y + blocks.get(node.data)!.height + 2 * PADDING.down;
  const floors = stackLevels(placed, (node) => bottom(node) - node.y);
  const left = Math.min(...placed.map((node) => node.x - half(node)));
  const right = Math.max(...placed.map((node) => node.x + half(node)));
  const branches = placed.slice(1).map((node) =>
    svg('path', {
      class: classes('branch', node.data.adjoined && 'adjoined'),
      d: `M${node.parent!.x},${bottom(node.parent!)}V${floors[node.depth - 1]}L${node.x},${node.y}`,
    }),
  );
  const nodes = placed.map((node) => drawNode(node, blocks.get(node.data)!));
  return {
    element: canvas(left, right - left, floors.at(-1)!, svg('g', {}, branches, nodes)),
    nodes: placed.map(({ data }) => data),
  };
}

/** Sets each node's `y`, and returns where each level ends. Wide branches get more room, to stay apart. */
function stackLevels(nodes: readonly Placed[], heightOf: (node: Placed) => number): number[] {
  const levels: Placed[][] = [];
  for (const node of nodes) (levels[node.depth] ??= []).push(node);
  let y = 0;
  return levels.map((level) => {
    const reach = Math.max(...level.map(({ x, parent }) => Math.abs(x - (parent?.x ?? x))));
    if (y > 0) y += GAP.down + Math.min(reach / 16, GAP.down);
    for (const node of level) node.y = y;
    return (y += Math.max(...level.map(heightOf)));
  });
}

function linesOf(
  { label, kind, note, site, top = [], bottom, noAdjunction, children }: Sketch,
  isOpen: boolean,
): Line[] {
  const mark = children.length === 0 ? (MARKS[kind ?? ''] ?? '') : '';
  const lines: Line[] = [
    { text: label + mark + (noAdjunction ? ' ⁿᵃ' : ''), style: kind === 'word' ? 'word' : 'label' },
  ];
  if (site) lines.unshift({ text: `at ${site}`, style: 'note' });
  // A node's name is a detail, but a derivation's tree is nothing without it.
  if (note && note !== label && (isOpen || !kind)) lines.push({ text: note, style: 'note' });
  if (!isOpen) return lines;
  const side = (features: readonly string[], name: string): Line[] => {
    const shown = features.filter((text) => text !== `cat:${label}`).map((text): Line => ({ text, style: 'feature' }));
    return bottom && shown.length > 0 ? [{ text: name, style: 'note', class: 'side' }, ...shown] : shown;
  };
  return [...lines, ...side(top, 'top'), ...side(bottom ?? [], 'bottom')];
}

function drawNode({ x, y, data }: Placed, block: Block): SVGElement {
  const { kind, marked, from } = data;
  const [width, height] = [block.width + 2 * PADDING.across, block.height + 2 * PADDING.down];
  const hasFeatures = block.lines.some(({ style }) => style === 'feature');
  return svg(
    'g',
    {
      class: classes('node', kind && `is-${kind}`, marked && 'marked', hasFeatures && 'open', colourOf(from)),
      transform: `translate(${x},${y + PADDING.down})`,
      'data-from': from,
    },
    svg('rect', { x: -width / 2, y: -PADDING.down, width, height, rx: 5 }),
    block.draw(),
  );
}
