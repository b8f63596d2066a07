/** The stepper's items and attempts, in words. */
import type { Attempt, RecordedItem } from '../../../explain/steps.ts';
import { chosenInput } from '../client.ts';
import { type Child, classes, fill, html } from '../dom.ts';
import { TreeFigure } from '../drawing/figure.ts';
import { type Part, remote } from '../remote.ts';
import { change } from '../state.ts';
import { code, facts, hint, muted, showNumber } from '../widgets.ts';
import type { Dated, Timeline } from './timeline.ts';

const MOST_ATTEMPTS = 40;
const WAITS = {
  subst: 'a substitution at',
  adjoin: 'an adjunction, or none, at',
  word: 'a word for',
  pass: 'nothing at',
};

export function itemRow({ recording }: Timeline, number: number): Child {
  const { text, tree, result } = recording.items[number]!;
  return [
    html('span', { class: 'rank' }, String(number)),
    html('span', { title: tree }, text || muted(tree)),
    result === true && html('span', { class: 'badge used' }, 'result'),
  ];
}

/** For a list, where items with the same words must be told apart. */
export function itemProgress({ recording }: Timeline, number: number): Child {
  const { next, result } = recording.items[number]!;
  return result !== true && html('span', { class: 'badge' }, next ? `at ${next.node}` : 'finished');
}

export function itemLink(timeline: Timeline, item: number): HTMLElement {
  return html('button', { class: 'item', onclick: () => change({ item }) }, itemRow(timeline, item));
}

export function attemptList(timeline: Timeline, attempts: readonly (Attempt | Dated)[]): Child {
  if (attempts.length === 0) return undefined;
  const rows = attempts
    .slice(0, MOST_ATTEMPTS)
    .map((attempt) =>
      html(
        'li',
        { class: classes(attempt.failure !== undefined && 'failed') },
        html('div', {}, outcomeOf(timeline, attempt), 'step' in attempt && [' ', stepLink(attempt.step)]),
        html('div', { class: 'muted' }, operationOf(timeline, attempt)),
      ),
    );
  const more = attempts.length - MOST_ATTEMPTS;
  return html(
    'ul',
    { class: 'attempts' },
    rows,
    more > 0 && html('li', { class: 'muted' }, `and ${showNumber(more)} more`),
  );
}

/** An item's tree, its parents and its failures. */
export function itemDetail(timeline: Timeline, columns: readonly string[], picked: () => number): Required<Part> {
  const story = html('div', { class: 'scroll' });
  const tree = remote({
    route: 'item',
    request: () => chosenInput({ item: picked() }),
    draw: ({ sketch }) =>
      sketch ? new TreeFigure('Item tree', sketch) : { element: hint('A limit came before this item.') },
  });
  let shown: number | undefined;
  return {
    element: html('section', { class: 'item-detail', 'aria-label': 'Item' }, story, tree.element),
    update() {
      if (shown !== (shown = picked())) fill(story, storyOf(timeline, columns, shown)).scrollTop = 0;
      tree.update();
    },
  };
}

function storyOf(timeline: Timeline, columns: readonly string[], number: number): Child {
  const item = timeline.recording.items[number]!;
  const isWhole = timeline.recording.steps.every(({ omitted }) => omitted === 0);
  const parents = timeline.attemptsWhere(({ made }) => made === number);
  const failures = timeline.attemptsWhere(
    ({ failure, host, filler }) => !!failure && (host === number || filler === number),
  );
  return [
    html('h2', {}, muted(`Item ${number}`), ' ', item.text),
    facts([
      ['Tree', item.tree],
      ['Covers', code(item.covers.map((column) => columns[column]).join(' ') || 'nothing')],
      ['State', stateOf(item)],
      ['Parents', attemptList(timeline, parents)],
      [
        'Failures',
        [
          attemptList(timeline, failures),
          muted(isWhole ? failures.length === 0 && 'none' : 'This run is long, so repeated failures are left out.'),
        ],
      ],
    ]),
  ];
}

function stateOf({ next, result }: RecordedItem): string {
  if (next) return `waits for ${WAITS[next.kind]} ${next.node}`;
  if (result === undefined) return 'finished';
  return result === true ? 'a result' : `finished, but at the root ${result}`;
}

function stepLink(step: number): HTMLElement {
  return html('button', { class: 'item when', onclick: () => change({ step }) }, `step ${showNumber(step)}`);
}

/** A dated attempt is told in the story of one item, which need not be named again. */
function outcomeOf(timeline: Timeline, attempt: Attempt | Dated): Child {
  const { made, packed, failure } = attempt;
  if (made !== undefined && 'step' in attempt) return packed ? 'Made again in' : 'Made in';
  return made === undefined ? html('b', {}, failure) : [packed ? 'Also makes ' : 'Makes ', itemLink(timeline, made)];
}

function operationOf(timeline: Timeline, { host, filler, made }: Attempt): Child {
  if (host === undefined) return `from the tree ${timeline.recording.items[made!]!.tree}`;
  const next = timeline.recording.items[host]!.next;
  const where = [` at ${next?.node} of `, itemLink(timeline, host)];
  if (filler === undefined) return ['no adjunction', where];
  if (typeof filler === 'string') return [`the word “${filler}”`, where];
  return [next?.kind === 'subst' ? 'substituting ' : 'adjoining ', itemLink(timeline, filler), where];
}
