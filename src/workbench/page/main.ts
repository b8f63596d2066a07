/** The workbench's page: the inputs at the side, and one view of what the grammar makes of them. */
import { served } from './client.ts';
import { byId, fill, html } from './dom.ts';
import { watchGrammar } from './grammar-watch.ts';
import { editor, updateInputs } from './inputs.ts';
import { change, go, notify, onChange, state } from './state.ts';
import { restoreTheme, switchTheme } from './theme.ts';
import { grammarView } from './views/grammar.ts';
import { polarityView } from './views/polarity.ts';
import { readingsView, sentencesView } from './views/results.ts';
import { selectionView } from './views/selection.ts';
import { stepsView } from './views/steps.ts';
import { whyView } from './views/why.ts';

const VIEWS = [
  { name: 'sentences', title: 'Sentences', part: sentencesView() },
  { name: 'why', title: 'Why?', part: whyView() },
  { name: 'selection', title: 'Selection', part: selectionView() },
  { name: 'polarity', title: 'Polarity', part: polarityView() },
  { name: 'steps', title: 'Steps', part: stepsView() },
  { name: 'readings', title: 'Readings', part: readingsView() },
  { name: 'grammar', title: 'Grammar', part: grammarView() },
];

const KEYS: Readonly<Record<string, () => void>> = {
  ...Object.fromEntries(VIEWS.map(({ name }, i) => [i + 1, () => go({ view: name })])),
  e: () => editor.focus(),
  s: () => byId('sentence').focus(),
  '/': () => (go({ view: 'grammar' }), byId('search').focus()),
  f: () => change({ features: !state.features }),
  t: switchTheme,
  '?': () => byId('keys').togglePopover(),
};

const tabs = VIEWS.map(({ name, title }, i) =>
  html('button', { role: 'tab', id: `tab-${name}`, title: `Key ${i + 1}`, onclick: () => go({ view: name }) }, title),
);

function currentView(): number {
  return Math.max(
    0,
    VIEWS.findIndex(({ name }) => name === state.view),
  );
}

function updateView(): void {
  const current = currentView();
  const { part } = VIEWS[current]!;
  tabs.forEach((tab, i) =>
    Object.assign(tab, { ariaSelected: String(i === current), tabIndex: i === current ? 0 : -1 }),
  );
  if (!part.element.isConnected) fill(byId('view'), part.element).setAttribute('aria-labelledby', tabs[current]!.id);
  if (served.overview) part.update?.();
}

function moveAmongTabs(event: KeyboardEvent): void {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!move || event.altKey) return;
  event.preventDefault();
  const next = tabs.at((currentView() + move) % tabs.length)!;
  next.click();
  next.focus();
}

/** A view gives a key to one of its buttons with `aria-keyshortcuts`. */
function pressed(event: KeyboardEvent): void {
  const { key, target, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  if (defaultPrevented || ctrlKey || metaKey || altKey) return;
  const box = (target as Element).closest<HTMLElement>('input:not([type=checkbox]), select, [contenteditable]');
  if (box) return key === 'Escape' ? box.blur() : undefined;
  const button = byId('view').querySelector<HTMLElement>(`[aria-keyshortcuts="${CSS.escape(key)}"]`);
  const action = button ? () => button.click() : KEYS[key];
  if (action) event.preventDefault();
  action?.();
}

restoreTheme();
byId('theme').onclick = switchTheme;
fill(byId('tabs'), tabs).onkeydown = moveAmongTabs;
document.addEventListener('keydown', pressed);
onChange(updateInputs);
onChange(updateView);
notify();
await watchGrammar();
const example = served.overview?.suites.flatMap(({ cases }) => cases)[0];
if (example && !state.semantics && !editor.text) change({ semantics: example.text });
