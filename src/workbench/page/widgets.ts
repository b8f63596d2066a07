/** Small pieces that several views use. */
import { type Place, showPlace } from '../../tag/place.ts';
import { type Child, html } from './dom.ts';
import { go, hrefOf, type State } from './state.ts';

export const NO_INPUT = 'Write a meaning under Semantics, or pick a case.';

export function hint(text: string): HTMLElement {
  return html('p', { class: 'hint' }, text);
}

export function notice(kind: 'error' | 'warning' | 'good', title: string, ...body: Child[]): HTMLElement {
  return html('div', { class: `notice ${kind}` }, html('strong', {}, title), body);
}

export function limitNotice(message: string | undefined, ...more: Child[]): Child {
  return message && notice('warning', 'A limit stopped the work', html('p', {}, message), more);
}

export function bullets(lines: readonly Child[]): Child {
  return (
    lines.length > 0 &&
    html(
      'ul',
      {},
      lines.map((line) => html('li', {}, line)),
    )
  );
}

export function muted(...text: Child[]): HTMLElement {
  return html('span', { class: 'muted' }, text);
}

export function code(text: string): HTMLElement {
  return html('code', {}, text);
}

export function link(changes: Partial<State>, ...text: Child[]): HTMLElement {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(changes);
  };
  return html('a', { href: hrefOf(changes), onclick: follow }, text);
}

/** The file's own name, with its whole path on hover. */
export function place(where: Place | undefined): Child {
  return (
    where &&
    html('span', { class: 'place', title: showPlace(where) }, `${where.file.split(/[\\/]/).at(-1)}:${where.line}`)
  );
}

/** A whole number, which may be a decimal string too long to read. */
export function showNumber(value: number | string): string {
  const digits = String(value);
  if (!/^\d+$/.test(digits)) return digits;
  return digits.length > 15
    ? `${digits[0]}.${digits.slice(1, 3)} × 10^${digits.length - 1}`
    : BigInt(digits).toLocaleString('en');
}

export function count(value: number | string, one: string, many = `${one}s`): string {
  return `${showNumber(value)} ${String(value) === '1' ? one : many}`;
}

export function facts(rows: readonly (readonly [name: string, value: Child])[]): HTMLElement {
  const given = rows.filter(([, value]) => value && !(Array.isArray(value) && value.length === 0));
  return html(
    'dl',
    { class: 'facts' },
    given.map(([name, value]) => [html('dt', {}, name), html('dd', {}, value)]),
  );
}

/** A list on the left, and what is picked in it on the right. */
export function split(list: Child, detail: Child): HTMLElement {
  return html(
    'div',
    { class: 'split' },
    html('div', { class: 'master' }, list),
    html('div', { class: 'detail' }, detail),
  );
}

/** Sets the text of a box when its part of the state changes, and otherwise leaves what is being typed. */
export function sync(input: HTMLInputElement, value: string): void {
  if (input.dataset.synced !== value && input.value !== value) input.value = value;
  input.dataset.synced = value;
}

export function table(headings: readonly string[], rows: readonly (readonly Child[])[]): HTMLElement {
  const row = (tag: 'th' | 'td', cells: readonly Child[]): HTMLElement =>
    html(
      'tr',
      {},
      cells.map((cell) => html(tag, {}, cell)),
    );
  return html(
    'table',
    {},
    html('thead', {}, row('th', headings)),
    html(
      'tbody',
      {},
      rows.map((cells) => row('td', cells)),
    ),
  );
}
