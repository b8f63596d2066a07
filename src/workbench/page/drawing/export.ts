import { html } from '../dom.ts';

const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'text-decoration-line'];

/** Saves a drawing as a file that stands alone: in light colours, with its styles written into its elements. */
export function saveSvg(drawing: SVGSVGElement, title: string): void {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  copy.removeAttribute('style');
  for (const lit of copy.querySelectorAll('.lit')) lit.classList.remove('lit');
  const stage = document.body.appendChild(html('div', { class: 'sheet export' }, copy));
  for (const element of copy.querySelectorAll('text, rect, path, circle')) {
    const style = getComputedStyle(element);
    for (const name of PAINT) element.setAttribute(name.replace('-line', ''), style.getPropertyValue(name));
  }
  stage.remove();

  const href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' }));
  html('a', { href, download: `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-')}.svg` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
