/** The page is made of parts that bring themselves up to date with the state. A remote one asks the server first. */
import type { AnswerOf, RequestOf } from '../tasks/perform.ts';
import { ask, Refused, type Route, served } from './client.ts';
import { type Child, fill, html } from './dom.ts';
import { hint, limitNotice, notice } from './widgets.ts';

export interface Part {
  readonly element: HTMLElement;
  /** Called after each change of the state, while the part is shown. */
  update?(): void;
}

export interface Remote<Name extends Route> {
  readonly route: Name;
  /** What the state calls for; if nothing, the `hint` is shown. */
  request(): RequestOf<Name> | undefined;
  readonly hint?: string;
  draw(answer: AnswerOf<Name>): Part;
}

export function remote<Name extends Route>(spec: Remote<Name>): Required<Part> {
  const element = html('div', { class: 'remote' });
  let [key, shown, pending]: [string?, Part?, AbortController?] = [];

  const show = (part: Part): void => {
    shown = part;
    element.ariaBusy = null;
    fill(element, part.element);
    part.update?.();
  };

  async function load(request: RequestOf<Name>, { signal }: AbortController): Promise<void> {
    // What is there stays until the answer comes, but is no longer in step with the state.
    shown = undefined;
    element.ariaBusy = 'true';
    const part = await ask(spec.route, request, signal).then(
      (answer) => () => spec.draw(answer),
      (error: unknown) => () => ({ element: html('div', { class: 'failure' }, failureNotice(error, retry)) }),
    );
    if (!signal.aborted) show(part());
  }

  function retry(): void {
    key = undefined;
    update();
  }

  function update(): void {
    const request = spec.request();
    const wanted = JSON.stringify([served.loadedAt, request]);
    if (wanted === key) return shown?.update?.();
    key = wanted;
    // The server stops work that nobody waits for.
    pending?.abort();
    if (request) void load(request, (pending = new AbortController()));
    else show({ element: hint(spec.hint ?? '') });
  }

  return { element, update };
}

function failureNotice(error: unknown, retry: () => void): Child {
  const again = html('button', { onclick: retry }, 'Try again');
  if (!(error instanceof Refused)) return notice('error', 'The server does not answer', again);
  const { status, message } = error.failure;
  return status === 'limit'
    ? limitNotice(message, again)
    : notice('error', 'This cannot be read', html('pre', {}, message));
}
