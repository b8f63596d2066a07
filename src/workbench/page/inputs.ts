/** The side of the page: the semantics, the suites' cases, the sentence and the options. */
import { BUILDER_NAMES } from '../../realise/options.ts';
import { type Overview, served } from './client.ts';
import { byId, fill, html } from './dom.ts';
import { Editor } from './editor.ts';
import { change, go, state } from './state.ts';
import { sync } from './widgets.ts';

const cases = byId<HTMLSelectElement>('cases');
const sentence = byId<HTMLInputElement>('sentence');
const builder = byId<HTMLSelectElement>('builder');
const root = byId<HTMLInputElement>('root');
const polarity = byId<HTMLInputElement>('polarity');

/** The state's semantics when it was last seen. The editor is ahead of it while its text has a fault. */
let semantics = '';
let offered: Overview | undefined;

export const editor = new Editor(byId('editor'), {
  paused(text, fault) {
    fill(byId('editor-fault'), fault);
    if (!fault && text !== semantics) change({ semantics: (semantics = text) });
  },
  submitted: () => realise(editor.text),
});

fill(
  builder,
  BUILDER_NAMES.map((name) => html('option', {}, name)),
);
byId('realise').onclick = () => realise(editor.text);
cases.onchange = () => realise((editor.text = cases.value));
builder.onchange = () => go({ builder: builder.value });
root.onchange = () => go({ root: root.value.trim() });
polarity.onchange = () => go({ polarity: polarity.checked ? 'on' : 'off' });
byId('parse').onsubmit = (event) => {
  event.preventDefault();
  go({ sentence: sentence.value, view: 'readings' });
};

export function updateInputs(): void {
  const { overview } = served;
  if (overview && overview !== offered) offer((offered = overview));
  if (state.semantics !== semantics) editor.text = semantics = state.semantics;
  if (cases.value !== semantics) cases.value = semantics;
  if (cases.selectedIndex === -1) cases.selectedIndex = 0;
  sync(sentence, state.sentence);
  sync(root, state.root);
  builder.value = state.builder || (overview?.builder ?? '');
  polarity.checked = state.polarity ? state.polarity === 'on' : (overview?.polarity ?? true);
}

function realise(text: string): void {
  const showsSemantics = !['readings', 'grammar'].includes(state.view);
  go({ semantics: text, view: showsSemantics ? state.view : 'sentences' });
}

function offer({ suites, root: usualRoot }: Overview): void {
  const groups = suites.map(({ name, cases }) =>
    html(
      'optgroup',
      { label: name },
      cases.map(({ name, text }, i) => html('option', { value: text }, name || `case ${i + 1}`)),
    ),
  );
  fill(cases, html('option', { value: '', disabled: true }, 'Pick a case…'), groups);
  cases.hidden = suites.length === 0;
  root.placeholder = usualRoot;
}
