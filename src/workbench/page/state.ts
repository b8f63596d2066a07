/** All that the page shows follows from this state, which lives in the URL's fragment. */

const BLANK = {
  view: 'sentences',
  semantics: '',
  sentence: '',
  /** Empty for the server's own. */
  builder: '',
  root: '',
  polarity: '',
  features: false,
  /** What is picked in each view. */
  result: 0,
  reading: 0,
  selected: -1,
  stage: -1,
  step: 0,
  item: -1,
  asked: '',
  query: '',
  tree: '',
};

export type State = Readonly<typeof BLANK>;

/** These are picks among the results of one input, and mean nothing for the next. */
const PICKS = ['result', 'selected', 'stage', 'step', 'item'] as const;
const STALE_AFTER: Partial<Record<keyof State, readonly (keyof State)[]>> = {
  semantics: PICKS,
  root: [...PICKS, 'reading'],
  sentence: ['reading'],
  builder: ['step', 'item'],
  polarity: ['step', 'item'],
};

/** Browsers refuse a page that writes its URL as often as a held key repeats. */
const WRITE_AFTER_MS = 100;

export let state = fromFragment(location.hash);
const listeners: (() => void)[] = [];
let writing: number | undefined;

export function onChange(listener: () => void): void {
  listeners.push(listener);
}

export function notify(): void {
  for (const listener of listeners) listener();
}

/** A small change, which the Back button skips. */
export function change(changes: Partial<State>): void {
  state = withChanges(changes);
  writing ??= window.setTimeout(writeUrl, WRITE_AFTER_MS);
  notify();
}

/** A change that the Back button undoes. */
export function go(changes: Partial<State>): void {
  writeUrl();
  state = withChanges(changes);
  if (toFragment(state) !== location.hash) history.pushState(null, '', toFragment(state));
  notify();
}

/** A link that makes these changes. */
export function hrefOf(changes: Partial<State>): string {
  return toFragment(withChanges(changes));
}

window.addEventListener('popstate', () => {
  state = fromFragment(location.hash);
  notify();
});

function writeUrl(): void {
  clearTimeout(writing);
  writing = undefined;
  history.replaceState(null, '', toFragment(state));
}

function withChanges(changes: Partial<State>): State {
  const changed = (Object.keys(changes) as (keyof State)[]).filter((name) => changes[name] !== state[name]);
  const stale = changed.flatMap((name) => STALE_AFTER[name] ?? []).map((name) => [name, BLANK[name]]);
  return { ...state, ...Object.fromEntries(stale), ...changes };
}

function toFragment(values: State): string {
  const given = Object.entries(values).filter(([name, value]) => value !== BLANK[name as keyof State]);
  return `#${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

function fromFragment(fragment: string): State {
  const given = new URLSearchParams(fragment.slice(1));
  const entries = Object.entries(BLANK).map(([name, blank]) => {
    const text = given.get(name);
    if (text === null) return [name, blank];
    if (typeof blank === 'number') return [name, /^\d{1,9}$/.test(text) ? Number(text) : blank];
    return [name, typeof blank === 'boolean' ? text === 'true' : text];
  });
  return Object.fromEntries(entries) as State;
}
