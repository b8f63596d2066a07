/** Why a sentence is produced or is not, or why an input has none. */
import type { Attempt, Explanation, Fault, PlacedTree, SentenceAnswer } from '../../../explain/explanation.ts';
import { shortName } from '../../names.ts';
import { chosenInput, served } from '../client.ts';
import { type Child, fill, html } from '../dom.ts';
import { type Part, remote } from '../remote.ts';
import { go, state } from '../state.ts';
import { bullets, code, count, limitNotice, link, muted, NO_INPUT, notice, place, sync, table } from '../widgets.ts';

export function whyView(): Part {
  const input = html('input', {
    'aria-label': 'Sentence to ask about',
    placeholder: 'A sentence that you expect, or did not',
  });
  const submit = (event: Event): void => (event.preventDefault(), go({ asked: input.value.trim() }));
  const expected = html('div');
  const answer = remote({
    route: 'explanation',
    request: () => chosenInput({ sentence: state.asked || undefined }),
    hint: NO_INPUT,
    draw: ({ explanation }) => ({ element: html('div', {}, limitNotice(explanation.message), explained(explanation)) }),
  });
  const form = html('form', { class: 'row', onsubmit: submit }, input, html('button', {}, 'Explain'));
  return {
    element: html('div', { class: 'prose' }, form, answer.element, expected),
    update() {
      const testCase = served.overview?.suites
        .flatMap(({ cases }) => cases)
        .find(({ text }) => text === state.semantics);
      fill(expected, suggestions('The suite expects', testCase?.expected ?? []));
      sync(input, state.asked);
      answer.update();
    },
  };
}

function suggestions(title: string, sentences: readonly string[]): Child {
  return (
    sentences.length > 0 && [
      html('h3', {}, title),
      bullets(sentences.slice(0, 20).map((asked) => link({ asked }, asked))),
    ]
  );
}

function explained({ status, sentence, why, attempt, sentences }: Explanation): Child {
  if (status === 'limit') return undefined;
  if (sentence) return answered(sentence);
  if (status === 'none')
    return [notice('warning', 'This input has no sentence', bullets(why ?? [])), attempted(attempt)];
  return suggestions('Ask about any sentence, or one of those that this input gives', sentences);
}

function answered({ text, produced, count: total, derivations, attempt }: SentenceAnswer): Child {
  if (!produced) return [notice('warning', `“${text}” is not produced`), attempted(attempt)];
  return [
    notice('good', `“${text}” is produced, by ${count(total, 'derivation')}`),
    derivations.map(({ derivation }, i) => [html('h3', {}, `Derivation ${i + 1}`), derivationTable(derivation)]),
  ];
}

function attempted(attempt: Attempt | undefined): Child {
  if (!attempt) return undefined;
  const { text, derivation, faults } = attempt;
  return [
    faults.length > 0 && html('h3', {}, 'What stands in the way'),
    faults.map((fault) => html('div', { class: 'fault' }, html('p', {}, fault.message), evidenceOf(fault))),
    derivation && [
      html('h3', {}, text ? `The nearest attempt: “${text}”` : 'The nearest attempt'),
      derivationTable(derivation),
    ],
  ];
}

function evidenceOf(fault: Fault): Child {
  if (fault.kind === 'dropped')
    return html('p', {}, 'The entry ', place(fault.entry.place), ' and the tree ', place(fault.tree.place));
  if (fault.kind === 'site') return place(fault.tree.place);
  if (fault.kind !== 'clash') return 'place' in fault && place(fault.place);
  return table(
    ['Value', 'At', 'Written in'],
    fault.sides.map(({ what, value, origin, ...side }) => [
      code(`${fault.feature}:${value}`),
      [what, ' ', place(side.place)],
      [origin.what, ' ', place(origin.place)],
    ]),
  );
}

function derivationTable(root: PlacedTree): HTMLElement {
  const rowsOf = (
    { name, word, literals, operation, site, entry, tree, children }: PlacedTree,
    depth: number,
  ): Child[][] => [
    [
      html(
        'div',
        { class: 'indented', style: `--depth: ${depth}` },
        html('b', {}, word),
        ' ',
        muted(shortName({ name, word })),
      ),
      operation && `${operation} at ${site}`,
      code(literals.join(' ')),
      place(entry),
      place(tree),
    ],
    ...children.flatMap((child) => rowsOf(child, depth + 1)),
  ];
  return table(['Tree', 'Attached by', 'Expresses', 'Entry', 'Schema'], rowsOf(root, 0));
}
