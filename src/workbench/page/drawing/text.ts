import { type Attributes, svg } from '../dom.ts';

const SANS = 'system-ui, "Liberation Sans", sans-serif';
const MONO = 'ui-monospace, "DejaVu Sans Mono", monospace';

/** Fonts are set here and not in a style sheet, so that what is measured is what is drawn, and what is exported. */
const STYLES = {
  label: { size: 14, weight: 600, family: SANS, height: 18 },
  word: { size: 15, weight: 400, family: SANS, height: 18 },
  note: { size: 11, weight: 400, family: SANS, height: 14 },
  arc: { size: 12, weight: 400, family: SANS, height: 15 },
  feature: { size: 11, weight: 400, family: MONO, height: 14 },
};

const LONGEST = 48;
const ruler = new OffscreenCanvas(0, 0).getContext('2d')!;

export interface Line {
  readonly text: string;
  readonly style: keyof typeof STYLES;
  readonly class?: string;
}

/** Lines of text, centred one above the other. */
export class Block {
  readonly width: number;
  readonly height: number;

  constructor(readonly lines: readonly Line[]) {
    this.width = Math.max(0, ...lines.map(widthOf));
    this.height = this.topOf(lines.length);
  }

  topOf(line: number): number {
    return this.lines.slice(0, line).reduce((sum, { style }) => sum + STYLES[style].height, 0);
  }

  /** With the middle of its top at the origin. */
  draw(): SVGElement[] {
    return this.lines.map((line, i) => {
      const { size, weight, family, height } = STYLES[line.style];
      const attributes: Attributes = {
        class: `${line.style} ${line.class ?? ''}`.trim(),
        y: this.topOf(i) + height / 2 + size * 0.35,
        'text-anchor': 'middle',
        'font-size': size,
        'font-weight': weight,
        'font-family': family,
      };
      return svg('text', attributes, shortened(line.text), line.text.length > LONGEST && svg('title', {}, line.text));
    });
  }
}

function shortened(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

function widthOf({ text, style }: Line): number {
  const { size, weight, family } = STYLES[style];
  ruler.font = `${weight} ${size}px ${family}`;
  return Math.ceil(ruler.measureText(shortened(text)).width);
}

const MARGIN = 12;

/** An `svg` element around this much content. It shrinks to fit its place, but not so far that it cannot be read. */
export function canvas(left: number, width: number, height: number, ...content: SVGElement[]): SVGSVGElement {
  const [outerWidth, outerHeight] = [Math.ceil(width + 2 * MARGIN), Math.ceil(height + 2 * MARGIN)];
  const viewBox = `${left - MARGIN} ${-MARGIN} ${outerWidth} ${outerHeight}`;
  const element = svg('svg', { viewBox, width: outerWidth, height: outerHeight }, content);
  element.style.minWidth = `${Math.round(outerWidth * 0.75)}px`;
  return element;
}
