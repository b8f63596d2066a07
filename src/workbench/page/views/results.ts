/** The sentences of a meaning, and the readings of a sentence: two lists of analyses. */
import { PAGE_SIZE } from '../../routes.ts';
import type { Analysed, Results } from '../../tasks/results.ts';
import { chosenInput, chosenOptions } from '../client.ts';
import { type Child, fill, html } from '../dom.ts';
import { Listbox, option } from '../listbox.ts';
import { type Part, remote } from '../remote.ts';
import { change, state } from '../state.ts';
import { bullets, code, count, link, muted, NO_INPUT, notice, split } from '../widgets.ts';
import { analysis } from './analysis.ts';

/** How the two lists differ. */
interface Listing {
  readonly title: string;
  readonly pick: 'result' | 'reading';
  rowOf(result: Analysed): Child;
  /** Where one can go from a result, and from the lack of any. */
  next(result: Analysed): Child;
  none(why: Child): HTMLElement;
}

const SENTENCES: Listing = {
  title: 'Sentences',
  pick: 'result',
  rowOf: ({ rank, text }) => [html('span', { class: 'rank', title: 'Rank' }, String(rank)), html('span', {}, text)],
  next: ({ text }) => [
    link({ view: 'why', asked: text }, 'Where from?'),
    link({ view: 'readings', sentence: text }, 'Parse it'),
  ],
  none: (why) => notice('warning', 'No sentence', why, link({ view: 'why', asked: '' }, 'See the nearest attempt')),
};

const READINGS: Listing = {
  title: 'Readings',
  pick: 'reading',
  rowOf: ({ literals }) => code(literals.map(({ text }) => text).join(' ') || 'no literals'),
  next: ({ text }) => link({ view: 'sentences', semantics: text }, 'Realise it'),
  none: (why) => notice('warning', 'No reading', why),
};

export function sentencesView(): Part {
  return remote({
    route: 'paraphrases',
    request: () => chosenInput({ page: Math.floor(state.result / PAGE_SIZE) }),
    hint: NO_INPUT,
    draw: (results) => listed(results, SENTENCES),
  });
}

export function readingsView(): Part {
  return remote({
    route: 'readings',
    request: () =>
      state.sentence.trim()
        ? { ...chosenOptions(), sentence: state.sentence, page: Math.floor(state.reading / PAGE_SIZE) }
        : undefined,
    hint: 'Write a sentence at the side, and parse it.',
    draw: (results) => listed(results, READINGS),
  });
}

function listed(page: Results, listing: Listing): Part {
  const { first, results, derivations, ms, why } = page;
  const warnings =
    page.warnings.length > 0 && notice('warning', count(page.warnings.length, 'warning'), bullets(page.warnings));
  if (results.length === 0) return { element: html('div', { class: 'prose' }, listing.none(bullets(why)), warnings) };

  const pick = (number: number | string): void => change({ [listing.pick]: Number(number) });
  const list = new Listbox(
    listing.title,
    results.map((result, i) => option(first + i, listing.rowOf(result))),
    pick,
  );
  const summary = html('p', { class: 'summary muted', title: `${Math.ceil(ms)} ms` }, count(derivations, 'derivation'));
  const detail = html('div');
  let shown: { result: Analysed; part: Part } | undefined;
  return {
    element: split([summary, list.element, pager(page, pick)], [warnings, detail]),
    update() {
      const index = Math.min(state[listing.pick] - first, results.length - 1);
      const result = results[index]!;
      list.show(first + index);
      if (shown?.result === result) return shown.part.update?.();
      shown = {
        result,
        part: analysis(result, listing.pick === 'result' ? result.text : state.sentence, listing.next(result)),
      };
      fill(detail, shown.part.element);
    },
  };
}

function pager({ first, results, hasMore }: Results, pick: (number: number) => void): Child {
  const button = (text: string, to: number, isThere: boolean): HTMLElement =>
    html('button', { disabled: !isThere, 'data-focus': text, onclick: () => pick(to) }, text);
  const range = muted(`${first + 1} to ${first + results.length}`);
  return (
    (first > 0 || hasMore) &&
    html(
      'div',
      { class: 'pager' },
      button('Earlier', first - PAGE_SIZE, first > 0),
      range,
      button('Later', first + PAGE_SIZE, hasMore),
    )
  );
}
