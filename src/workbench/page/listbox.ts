/** A list of which one row is picked, by the mouse or the arrow keys. */
import { type Child, html } from './dom.ts';

const MOVES: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

let made = 0;

/** A row. Rows may lie anywhere among a listbox's content, such as under headings. */
export function option(value: string | number, ...content: Child[]): HTMLElement {
  return html('div', { role: 'option', id: `option-${made++}`, 'data-value': value }, content);
}

export class Listbox {
  readonly element: HTMLElement;
  private picked: HTMLElement | undefined;

  constructor(
    label: string,
    content: Child,
    private readonly pick: (value: string) => void,
  ) {
    const attributes = { role: 'listbox', 'aria-label': label, 'data-focus': label, tabindex: 0 };
    this.element = html('div', { ...attributes, onclick: this.clicked, onkeydown: this.pressed }, content);
  }

  /** Shows which row is picked. */
  show(value: string | number): void {
    const row = this.element.querySelector<HTMLElement>(`[data-value="${CSS.escape(String(value))}"]`) ?? undefined;
    if (row === this.picked) return;
    this.picked?.removeAttribute('aria-selected');
    this.picked = row;
    row?.setAttribute('aria-selected', 'true');
    this.element.setAttribute('aria-activedescendant', row?.id ?? '');
    row?.closest('details')?.setAttribute('open', '');
    row?.scrollIntoView({ block: 'nearest' });
  }

  private readonly clicked = ({ target }: MouseEvent): void => {
    const row = (target as Element).closest<HTMLElement>('[role=option]');
    if (row) this.pick(row.dataset.value!);
  };

  private readonly pressed = (event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    const rows = [...this.element.querySelectorAll<HTMLElement>('[role=option]')];
    if (move === undefined || rows.length === 0) return;
    event.preventDefault();
    const index = Math.min(Math.max(rows.indexOf(this.picked!) + move, 0), rows.length - 1);
    this.pick(rows[index]!.dataset.value!);
  };
}
