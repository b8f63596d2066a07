/** One result: its words, its literals and its two trees. Pointing at any of them lights what belongs with it. */
import type { Sketch } from '../../../explain/steps-sketch.ts';
import type { Analysed } from '../../tasks/results.ts';
import { type Child, classes, html } from '../dom.ts';
import { TreeFigure } from '../drawing/figure.ts';
import { colourOf } from '../drawing/tree.ts';
import type { Part } from '../remote.ts';
import { facts } from '../widgets.ts';

export function analysis({ derived, derivation, literals }: Analysed, sentence: string, actions: Child): Part {
  const figures = [new TreeFigure('Derived tree', derived), new TreeFigure('Derivation tree', derivation, 'Traces')];
  const light = ({ target }: Event): void => lightUp(element, sourcesOf((target as Element).closest('[data-from]')));
  const dim = (): void => lightUp(element, []);
  const element = html(
    'article',
    { class: 'analysis', onpointerover: light, onfocusin: light, onpointerleave: dim, onfocusout: dim },
    html('div', { class: 'headline' }, html('h2', {}, sentence), actions),
    facts([
      ['Words', wordsOf(derived).map(({ label, from }) => chip('word', label, [from!]))],
      ['Literals', literals.map(({ text, from }) => chip('literal', text, from))],
    ]),
    html(
      'div',
      { class: 'figures' },
      figures.map(({ element }) => element),
    ),
  );
  return { element, update: () => figures.forEach((figure) => figure.update()) };
}

function wordsOf(sketch: Sketch): Sketch[] {
  return sketch.kind === 'word' ? [sketch] : sketch.children.flatMap(wordsOf);
}

function chip(kind: string, text: string, from: readonly number[]): HTMLElement {
  return html(
    'span',
    { class: classes('chip', kind, colourOf(from[0])), 'data-from': from.join(' '), tabindex: 0 },
    text,
  );
}

/** The elementary trees that an element stands for. */
function sourcesOf(element: Element | null): string[] {
  return element?.getAttribute('data-from')?.match(/\d+/g) ?? [];
}

function lightUp(within: Element, sources: readonly string[]): void {
  for (const element of within.querySelectorAll('[data-from]'))
    element.classList.toggle(
      'lit',
      sourcesOf(element).some((source) => sources.includes(source)),
    );
}
