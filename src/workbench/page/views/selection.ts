/** Lexical selection: for each literal its entries, and for each entry what became of its trees. */
import type {
  Explanation,
  Selected,
  SelectedEntry,
  SelectedTree,
  TreeReference,
} from '../../../explain/explanation.ts';
import { chosenInput } from '../client.ts';
import { type Child, html } from '../dom.ts';
import { TreeFigure } from '../drawing/figure.ts';
import { Listbox, option } from '../listbox.ts';
import { type Part, remote } from '../remote.ts';
import { change, state } from '../state.ts';
import { code, count, facts, hint, limitNotice, link, muted, NO_INPUT, place, split } from '../widgets.ts';

type Fate = SelectedTree['fate'] | 'dropped';

interface Row {
  readonly column: number;
  readonly entry: SelectedEntry;
  readonly tree: TreeReference;
  readonly fate: Fate;
  readonly why: string;
}

/** In the order in which they are listed. */
const FATES: Readonly<Record<Fate, string>> = {
  used: 'It is in a result.',
  unused: 'It reached the chart, and is in no result.',
  unknown: 'The work stopped before its fate was known.',
  filtered: 'No choice of trees with it expresses each literal once.',
  dropped: 'It was dropped',
};
const MOST_ROWS_FOR_AN_ENTRY = 300;

export function selectionView(): Part {
  return remote({
    route: 'explanation',
    request: () => chosenInput({}),
    hint: NO_INPUT,
    draw: ({ explanation }) => drawn(explanation),
  });
}

function drawn({ selection, message }: Explanation): Part {
  const rows: Row[] = [];
  const groups = selection.map((selected, column) => [
    heading(selected),
    selected.entries.map((entry) => {
      const own = rowsOf(entry, column);
      const options = own.slice(0, MOST_ROWS_FOR_AN_ENTRY).map((row) => treeOption(row, rows.push(row) - 1));
      return html('details', {}, entrySummary(entry, own), options);
    }),
  ]);
  const picked = (): number => (rows[state.selected] ? state.selected : 0);
  const list = new Listbox('Selected trees', groups, (value) => change({ selected: Number(value) }));
  const detail = remote({
    route: 'anchored',
    request: () => rows[picked()] && chosenInput(addressOf(rows[picked()]!)),
    hint: 'No tree was selected.',
    draw: ({ id, sketch }) => {
      if (!sketch) return { element: hint('The grammar no longer has this tree.') };
      const row = rows[picked()]!;
      const figure = new TreeFigure(row.fate === 'dropped' ? 'Tree schema' : 'Anchored tree', sketch);
      return { element: html('article', {}, described(row, id), figure.element), update: () => figure.update() };
    },
  });
  return {
    element: split(list.element, [limitNotice(message), detail.element]),
    update: () => (list.show(state.selected), detail.update()),
  };
}

function rowsOf(entry: SelectedEntry, column: number): Row[] {
  const order = Object.keys(FATES);
  const kept = entry.trees.map(({ fate, key, ...tree }): Row => {
    const why = key ? `The polarity filter removed it: no choice of trees with it balances ${key}.` : FATES[fate];
    return { column, entry, tree, fate, why };
  });
  const dropped = entry.dropped.flatMap(({ reason, trees }) =>
    trees.map((tree): Row => ({ column, entry, tree, fate: 'dropped', why: `${FATES.dropped}: ${reason}.` })),
  );
  return [...kept.sort((a, b) => order.indexOf(a.fate) - order.indexOf(b.fate)), ...dropped];
}

function addressOf({ column, entry, tree }: Row): {
  column: number;
  lemma: string;
  tree: string;
  line?: number;
  entryLine?: number;
} {
  return {
    column,
    lemma: entry.lemmas.join('|'),
    tree: tree.name,
    line: tree.place?.line,
    entryLine: entry.place?.line,
  };
}

function heading({ kind, text, entries }: Selected): Child {
  const title = { literal: text, constraint: text, pronoun: `a pronoun for ${text}`, free: 'without a literal' }[kind];
  return html(
    'h3',
    { class: 'group' },
    code(title),
    entries.length === 0 && html('span', { class: 'badge dropped' }, 'no entry'),
  );
}

function entrySummary({ lemmas, family }: SelectedEntry, rows: readonly Row[]): HTMLElement {
  const used = rows.filter(({ fate }) => fate === 'used').length;
  const tally = html(
    'span',
    { class: `badge ${used > 0 ? 'used' : ''}`, title: `${count(rows.length, 'tree')}, ${used} in a result` },
    `${used} of ${rows.length}`,
  );
  return html('summary', {}, html('span', {}, html('b', {}, lemmas.join('|')), ' ', muted(family)), tally);
}

function treeOption({ tree, entry, fate, why }: Row, index: number): HTMLElement {
  const name = tree.name.slice(entry.family.length + 1) || tree.name;
  return option(index, html('span', {}, name), html('span', { class: `badge ${fate}`, title: why }, fate));
}

function described({ entry, tree, why }: Row, id: string): Child {
  return [
    html(
      'div',
      { class: 'headline' },
      html('h2', {}, entry.lemmas.join('|'), ' ', muted(tree.name)),
      link({ view: 'grammar', tree: id, query: '' }, 'In the grammar'),
    ),
    facts([
      ['Fate', why],
      ['Entry', place(entry.place)],
      ['Tree', place(tree.place)],
    ]),
  ];
}
