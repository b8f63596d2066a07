/** Keeps the page in step with the server's grammar, and shows what is wrong with it. */
import type { Health } from '../app.ts';
import { ask, type Overview, served } from './client.ts';
import { byId, fill, html } from './dom.ts';
import { notify } from './state.ts';
import { count, muted, notice } from './widgets.ts';

/** The page polls, because a stream of events for each tab would use up a browser's six connections. */
const POLL_MS = 700;
const MOST_WARNINGS = 200;

let trouble: string | undefined;

export async function watchGrammar(): Promise<void> {
  try {
    if (!document.hidden || !served.overview) await refresh();
  } catch {
    showTrouble('The server does not answer', 'This page goes on when `geni serve` is back.');
  }
  setTimeout(watchGrammar, POLL_MS);
}

async function refresh(): Promise<void> {
  const { grammar } = (await (await fetch('api/health')).json()) as Health;
  showTrouble("The grammar's files do not load, so the last good grammar is still in use", grammar.error);
  if (grammar.loadedAt === served.loadedAt) return;
  const overview = await ask('overview', {});
  if (served.loadedAt) fill(byId('reloaded'), `reloaded at ${new Date(grammar.loadedAt).toLocaleTimeString()}`);
  Object.assign(served, { loadedAt: grammar.loadedAt, overview });
  describe(overview);
  notify();
}

function showTrouble(title: string, text: string | undefined): void {
  if (text === trouble) return;
  trouble = text;
  fill(byId('trouble'), text && notice('error', title, html('pre', {}, text))).hidden = !text;
}

function describe({ name, trees, entries, warnings, suites }: Overview): void {
  document.title = `${name} · geni`;
  fill(byId('grammar-name'), name, ' ', muted(`${count(trees, 'tree')}, ${count(entries, 'entry', 'entries')}`));
  const all = [...warnings, ...suites.flatMap(({ name, fault }) => (fault ? `${name}: ${fault}` : []))];
  fill(byId('warnings-button'), count(all.length, 'warning')).hidden = all.length === 0;
  fill(
    byId('warnings'),
    html('h2', {}, 'Warnings'),
    all.slice(0, MOST_WARNINGS).map((text) => html('pre', {}, text)),
  );
}
