/** The grammar's families and trees, with a search. */
import type { AnswerOf } from '../../tasks/perform.ts';
import { html } from '../dom.ts';
import { TreeFigure } from '../drawing/figure.ts';
import { Listbox, option } from '../listbox.ts';
import { type Part, remote } from '../remote.ts';
import { change, state } from '../state.ts';
import { code, count, facts, hint, link, muted, place, showNumber, split, sync, table } from '../widgets.ts';

export function grammarView(): Part {
  const search = html('input', {
    id: 'search',
    type: 'search',
    'aria-label': 'Search the grammar',
    placeholder: 'Family, tree, class or lemma',
    oninput: () => change({ query: search.value }),
  });
  let firstFound: string | undefined;
  const picked = (): string | undefined => state.tree || firstFound;
  const detail = remote({
    route: 'schema',
    request: () => (picked() ? { id: picked()! } : undefined),
    draw: drawSchema,
  });
  const found = remote({
    route: 'families',
    request: () => ({ query: state.query }),
    draw(families) {
      firstFound = families[0]?.trees[0]?.id;
      const list = familyList(families);
      const trees = families.reduce((sum, { count }) => sum + count, 0);
      const summary = html(
        'p',
        { class: 'summary muted' },
        `${count(trees, 'tree')} in ${count(families.length, 'family', 'families')}`,
      );
      return {
        element: html('div', { class: 'stack' }, summary, list.element),
        update: () => (list.show(picked() ?? ''), detail.update()),
      };
    },
  });
  return {
    element: split([search, found.element], detail.element),
    update: () => (sync(search, state.query), found.update()),
  };
}

function familyList(families: AnswerOf<'families'>): Listbox {
  const groups = families.map(({ family, count, trees }) =>
    html(
      'details',
      { open: families.length === 1 },
      html('summary', {}, html('span', {}, family), html('span', { class: 'badge' }, showNumber(count))),
      trees.map(({ id, name }) => option(id, html('span', {}, name))),
      count > trees.length &&
        html('p', { class: 'summary muted' }, `Search to find the other ${showNumber(count - trees.length)}.`),
    ),
  );
  return new Listbox('Trees', groups, (tree) => change({ tree }));
}

function drawSchema({ tree }: AnswerOf<'schema'>): Part {
  if (!tree) return { element: hint('The grammar has no such tree.') };
  const { family, name, entries, entryCount } = tree;
  const figure = new TreeFigure(tree.auxiliary ? 'Auxiliary tree' : 'Initial tree', tree.sketch);
  const listed = (texts: readonly string[]): HTMLElement | false => texts.length > 0 && code(texts.join(' '));
  const rows = entries.map((entry) => [entry.lemma, code(entry.semantics), place(entry.place)]);
  const element = html(
    'article',
    {},
    html('div', { class: 'headline' }, html('h2', {}, family, ' ', muted(name)), place(tree.place)),
    facts([
      ['Parameters', listed(tree.parameters)],
      ['Interface', listed(tree.interface)],
      ['Semantics', listed(tree.semantics)],
      ['Trace', tree.trace.map((query) => [link({ query }, query), ' '])],
    ]),
    figure.element,
    entryCount > 0 && [
      html(
        'h3',
        {},
        `${count(entryCount, 'entry', 'entries')} of this family`,
        entryCount > entries.length && muted(`, the first ${entries.length}`),
      ),
      table(['Lemma', 'Semantics', 'Written at'], rows),
    ],
  );
  return { element, update: () => figure.update() };
}
