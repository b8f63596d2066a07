/** The stepper: the agenda and the chart after any step of the builder, and what that step did. */
import type { Attempt, Recording } from '../../../explain/steps.ts';
import { chosenInput } from '../client.ts';
import { type Child, fill, html } from '../dom.ts';
import { Listbox, option } from '../listbox.ts';
import { type Part, remote } from '../remote.ts';
import { change, state } from '../state.ts';
import { count, hint, limitNotice, muted, NO_INPUT, showNumber, sync } from '../widgets.ts';
import { attemptList, itemDetail, itemLink, itemProgress, itemRow } from './step-items.ts';
import { Timeline } from './timeline.ts';

const MOST_ROWS = 60;
const IDLE =
  'No item was made: it was plain beforehand that the trees cannot express the whole input. ' +
  'A simple builder, without the polarity filter, rules out less before it begins.';

export function stepsView(): Part {
  return remote({
    route: 'steps',
    request: () => chosenInput({}),
    hint: NO_INPUT,
    draw: ({ columns, ...recording }) =>
      recording.items.length > 0 ? stepper(new Timeline(recording), columns) : idle(recording),
  });
}

function idle({ stopped }: Recording): Part {
  return { element: html('div', { class: 'prose' }, limitNotice(stopped) ?? hint(IDLE)) };
}

function stepper(timeline: Timeline, columns: readonly string[]): Part {
  const { steps, items, stopped } = timeline.recording;
  const step = (): number => Math.min(state.step, timeline.last);
  const item = (): number => (items[state.item] ? state.item : (steps[step()]!.taken ?? 0));
  const controls = toolbar(timeline, step);
  const search = html('input', {
    type: 'search',
    'aria-label': 'Filter items',
    placeholder: 'Filter items',
    oninput: () => drawPanes(),
  });
  const panes = html('div', { class: 'panes' });
  const detail = itemDetail(timeline, columns, item);
  let lists: Listbox[] = [];
  let shown: number | undefined;

  function pane(title: string, all: readonly number[]): HTMLElement {
    const wanted = search.value.trim().toLowerCase();
    const found = wanted
      ? all.filter((each) => `${items[each]!.text} ${items[each]!.tree}`.toLowerCase().includes(wanted))
      : all;
    const rows = found
      .slice(0, MOST_ROWS)
      .map((each) => option(each, itemRow(timeline, each), itemProgress(timeline, each)));
    const more =
      found.length > MOST_ROWS &&
      html('p', { class: 'summary muted' }, `and ${showNumber(found.length - MOST_ROWS)} more`);
    lists.push(new Listbox(title, [rows, more], (value) => change({ item: Number(value) })));
    return html('section', {}, html('h3', {}, title, ' ', muted(count(all.length, 'item'))), lists.at(-1)!.element);
  }

  function drawPanes(): void {
    lists = [];
    fill(
      panes,
      pane('Agenda', timeline.agenda(step())),
      stepPane(timeline, step()),
      pane('Chart', timeline.chart(step())),
    );
  }

  controls.element.append(search);
  const cut =
    stopped && html('p', { class: 'cut' }, `Only the first ${count(timeline.last, 'step')} are here: ${stopped}.`);
  return {
    element: html('div', { class: 'stepper' }, controls.element, cut, panes, detail.element),
    update() {
      if (shown !== (shown = step())) drawPanes();
      for (const list of lists) list.show(item());
      controls.update();
      detail.update();
    },
  };
}

function stepPane(timeline: Timeline, step: number): HTMLElement {
  const { taken, attempts, omitted } = timeline.recording.steps[step]!;
  const isAgain = taken !== undefined && timeline.takenAt[taken]! < step;
  const what: Child =
    taken === undefined
      ? 'The elementary trees go on the agenda.'
      : [isAgain ? 'Takes again, now for adjunction, ' : 'Takes ', itemLink(timeline, taken)];
  return html(
    'section',
    { 'aria-label': 'This step' },
    html('h3', {}, `Step ${showNumber(step)}`),
    html(
      'div',
      { class: 'scroll' },
      html('p', {}, what),
      attempts.length === 0
        ? html('p', { class: 'muted' }, 'Nothing combines with it yet.')
        : attemptList(timeline, attempts),
      omitted > 0 && html('p', { class: 'muted' }, `and ${count(omitted, 'more failure')} like these`),
    ),
  );
}

function toolbar(timeline: Timeline, step: () => number): Required<Part> {
  const { last, recording } = timeline;
  const jump = (to: number, item = -1): void =>
    change({ step: Math.min(Math.max(Math.trunc(to) || 0, 0), last), item });
  const move = (text: string, name: string, to: () => number, key?: string): HTMLElement =>
    html('button', { 'aria-label': name, title: name, 'aria-keyshortcuts': key, onclick: () => jump(to()) }, text);
  const seek = (name: string, test: (attempt: Attempt) => boolean): HTMLElement => {
    const onclick = (): void => {
      const found = timeline.nextWith(step(), test)!;
      const { made, host } = recording.steps[found]!.attempts.find(test)!;
      jump(found, made ?? host);
    };
    return html('button', { disabled: timeline.nextWith(0, test) === undefined, onclick }, name);
  };
  const range = { min: 0, max: last, oninput: ({ target }: Event) => jump((target as HTMLInputElement).valueAsNumber) };
  const slider = html('input', { type: 'range', 'aria-label': 'Progress', ...range });
  const number = html('input', { type: 'number', 'aria-label': 'Step', ...range });
  const element = html(
    'div',
    { class: 'toolbar' },
    move('⇤', 'First step', () => 0),
    move('←', 'Back', () => step() - 1, 'ArrowLeft'),
    move('→', 'Forward', () => step() + 1, 'ArrowRight'),
    move('⇥', 'Last step', () => last),
    slider,
    number,
    muted(`of ${showNumber(last)}`),
    seek('Next result', ({ made }) => made !== undefined && recording.items[made]!.result === true),
    seek('Next failure', ({ failure }) => failure !== undefined),
  );
  return { element, update: () => [slider, number].forEach((input) => sync(input, String(step()))) };
}
