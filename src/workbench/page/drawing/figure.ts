/** A drawing with its caption and its buttons. */
import type { Sketch } from '../../../explain/steps-sketch.ts';
import { type Child, fill, html } from '../dom.ts';
import type { Part } from '../remote.ts';
import { change, state } from '../state.ts';
import { saveSvg } from './export.ts';
import { drawTree } from './tree.ts';

const MOVES: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export function figure(title: string, sheet: HTMLElement, ...buttons: Child[]): HTMLElement {
  const save = html(
    'button',
    { class: 'quiet', onclick: () => saveSvg(sheet.querySelector('svg')!, title) },
    'Save SVG',
  );
  sheet.classList.add('sheet');
  return html('figure', { 'aria-label': title }, html('figcaption', {}, html('h3', {}, title), buttons, save), sheet);
}

/** A click or Enter shows the features of one node, and the button those of all. */
export class TreeFigure implements Part {
  readonly element: HTMLElement;
  private readonly sheet: HTMLElement;
  private readonly button: HTMLElement;
  /** The nodes that differ from what the button says. */
  private readonly toggled = new Set<Sketch>();
  private showsAll: boolean | undefined;
  private nodes: readonly Sketch[] = [];
  private elements: readonly Element[] = [];
  private cursor = 0;

  constructor(
    title: string,
    private readonly root: Sketch,
    details = 'Features',
  ) {
    this.sheet = html('div', {
      tabindex: 0,
      role: 'group',
      'aria-label': title,
      onclick: this.clicked,
      onkeydown: this.pressed,
    });
    this.button = html('button', { class: 'quiet', onclick: () => change({ features: !state.features }) }, details);
    this.element = figure(title, this.sheet, this.button);
    this.update();
  }

  update(): void {
    if (this.showsAll === state.features) return;
    this.showsAll = state.features;
    this.button.ariaPressed = String(state.features);
    this.toggled.clear();
    this.draw();
  }

  private draw(): void {
    const { element, nodes } = drawTree(this.root, (node) => this.toggled.has(node) !== this.showsAll);
    fill(this.sheet, element);
    this.nodes = nodes;
    this.elements = [...element.querySelectorAll('.node')];
    this.moveTo(this.cursor);
  }

  private moveTo(index: number): void {
    this.elements[this.cursor]?.classList.remove('cursor');
    this.cursor = Math.min(Math.max(index, 0), this.nodes.length - 1);
    this.elements[this.cursor]!.classList.add('cursor');
  }

  private toggle(): void {
    const node = this.nodes[this.cursor]!;
    if (!this.toggled.delete(node)) this.toggled.add(node);
    this.draw();
  }

  private readonly clicked = ({ target }: MouseEvent): void => {
    const index = this.elements.indexOf((target as Element).closest('.node')!);
    if (index === -1) return;
    this.moveTo(index);
    this.toggle();
  };

  private readonly pressed = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (move) this.moveTo(this.cursor + move);
    else if (event.key === 'Enter' || event.key === ' ') this.toggle();
    else return;
    event.preventDefault();
    this.elements[this.cursor]!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
}
