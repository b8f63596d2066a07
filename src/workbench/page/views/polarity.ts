/** The polarity filter: a row for each key, and the automata before and after the one that is picked. */
import type { Interval } from '../../../polarity/charges.ts';
import { groupBy } from '../../../tag/multimap.ts';
import type { ShownStage } from '../../tasks/automata.ts';
import type { AnswerOf } from '../../tasks/perform.ts';
import { chosenInput } from '../client.ts';
import { type Child, fill, html } from '../dom.ts';
import { drawAutomaton, type Labelling } from '../drawing/automaton.ts';
import { figure } from '../drawing/figure.ts';
import type { Line } from '../drawing/text.ts';
import { Listbox, option } from '../listbox.ts';
import { type Part, remote } from '../remote.ts';
import { change, state } from '../state.ts';
import { code, count, hint, muted, NO_INPUT, notice, showNumber, split, table } from '../widgets.ts';

type Automata = AnswerOf<'automata'>;

const MOST_NAMES = 16;
const LEGEND =
  'A path is one choice of trees for the whole input. An arc has a lemma, the number of its trees, and ' +
  'their charge for this key. Only paths on which the charges cancel are kept; what is on none is struck out.';

export function polarityView(): Part {
  return remote({ route: 'automata', request: () => chosenInput({}), hint: NO_INPUT, draw: drawn });
}

function drawn(automata: Automata): Part {
  const { stages, skipped, freeTrees } = automata;
  if (stages.length === 0)
    return { element: hint('Even the first automaton would be too large, so nothing was filtered.') };
  const rows = stages.map((stage, i) => option(i, stageRow(stage, stages[0]!)));
  const list = new Listbox('Keys', rows, (value) => change({ stage: Number(value) }));
  const notes = [
    skipped.length > 0 && `Too large, and skipped: ${skipped.join(', ')}.`,
    freeTrees > 0 &&
      `Trees without a literal (${freeTrees} here) are on no path. Any number of them may be used, so they can make up a charge.`,
  ].map((note) => note && html('p', { class: 'summary muted' }, note));
  const firstToCut = Math.max(
    0,
    stages.findIndex(({ paths }) => paths !== stages[0]!.paths),
  );
  const detail = html('article');
  let shown: number | undefined;
  return {
    element: split([list.element, notes], detail),
    update() {
      const picked = stages[state.stage] ? state.stage : firstToCut;
      list.show(picked);
      if (picked !== shown) fill(detail, comparison(automata, (shown = picked)));
    },
  };
}

function stageRow({ key, paths, trees }: ShownStage, seed: ShownStage): HTMLElement {
  // The counts span many powers of ten, and may be beyond a float.
  const logarithm = (digits: string): number =>
    Math.log10(Number(digits.slice(0, 15)) + 1) + Math.max(0, digits.length - 15);
  return html(
    'div',
    { class: 'stage' },
    key ? code(key) : html('span', {}, 'Before any key'),
    muted(`${count(paths, 'path')}, ${count(trees, 'tree')}`),
    html('div', { class: 'bar', style: `--share: ${logarithm(paths) / (logarithm(seed.paths) || 1)}` }),
  );
}

function comparison(automata: Automata, picked: number): Child {
  const [before, after] = [automata.stages[picked - 1], automata.stages[picked]!];
  const labelling = labellingFor(automata, picked);
  const title = before
    ? `${after.key}: from ${showNumber(before.paths)} to ${count(after.paths, 'path')}`
    : count(after.paths, 'path');
  return [
    html('h2', {}, title),
    html('p', { class: 'muted' }, automata.isOn ? LEGEND : 'The polarity filter is off, so no key is applied.'),
    html(
      'div',
      { class: 'figures' },
      before && shownStage(`Before ${after.key}`, before, automata, labelling),
      shownStage(before ? `After ${after.key}` : 'Every choice of trees', after, automata, labelling),
    ),
  ];
}

function shownStage(title: string, stage: ShownStage, { columns }: Automata, labelling: Labelling): HTMLElement {
  const { automaton, states, transitions, profile, key } = stage;
  const size = muted(count(states, 'state'));
  if (states === 0)
    return notice(
      'warning',
      'No path is left',
      html('p', {}, key ? `No choice of trees balances ${key}.` : 'No choice of trees expresses each literal once.'),
    );
  if (automaton) return figure(title, html('div', { tabindex: 0 }, drawAutomaton(automaton, labelling)), size);
  const rows = profile.map(({ states, trees }, column) => [
    code(columns[column]!),
    showNumber(states),
    showNumber(trees),
  ]);
  return html(
    'figure',
    { 'aria-label': title },
    html('figcaption', {}, html('h3', {}, title), size),
    html('p', { class: 'summary muted' }, `With ${count(transitions, 'transition')}, it is too large to draw.`),
    table(['Next literal', 'States', 'Trees'], rows),
  );
}

function labellingFor({ choices, stages }: Automata, picked: number): Labelling {
  const kept = new Set(stages[picked]!.choices);
  // Choices that only other keys tell apart share a line.
  const linesOf = (parallel: readonly number[]): Line[] => {
    const shown = parallel.map((choice) => {
      const { lemmas, trees, charges } = choices[choice]!;
      const name = lemmas.slice(0, 2).join(', ') + (lemmas.length > 2 ? ', …' : '');
      return { name, trees, charge: showCharge(charges[picked]), isKept: kept.has(choice) };
    });
    return [...groupBy(shown, ({ name, charge, isKept }) => [name, charge, isKept].join()).values()].map((alike) => {
      const { name, charge, isKept } = alike[0]!;
      const trees = alike.reduce((sum, { trees }) => sum + trees, 0);
      const text = [name, trees > 1 && `×${trees}`, charge].filter(Boolean).join(' ');
      return { text, style: 'arc', class: isKept ? undefined : 'removed' };
    });
  };
  return (parallel) => {
    const names = parallel.flatMap((choice) => choices[choice]!.examples).slice(0, MOST_NAMES);
    const more = parallel.reduce((sum, choice) => sum + choices[choice]!.trees, 0) - names.length;
    return { lines: linesOf(parallel), details: [...names, ...(more > 0 ? [`and ${more} more`] : [])].join('\n') };
  };
}

function showCharge(charge: Interval | null | undefined): string | undefined {
  if (!charge || (charge.low === 0 && charge.high === 0)) return undefined;
  const signed = (value: number): string => (value > 0 ? `+${value}` : String(value).replace('-', '−'));
  return charge.low === charge.high ? `(${signed(charge.low)})` : `(${signed(charge.low)} to ${signed(charge.high)})`;
}
