/** Calls to the server. Their types are those of its tasks. */
import type { BuilderName } from '../../realise/options.ts';
import type { PAGE_ROUTES } from '../routes.ts';
import type { AnswerOf, Failure, RequestOf } from '../tasks/perform.ts';
import { state } from './state.ts';

export type Route = (typeof PAGE_ROUTES)[number];
export type Overview = AnswerOf<'overview'>;

/** What is known of the grammar that the server now has. */
export const served: { loadedAt?: string; overview?: Overview } = {};

export class Refused extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export async function ask<Name extends Route>(
  route: Name,
  request: RequestOf<Name>,
  signal?: AbortSignal,
): Promise<AnswerOf<Name>> {
  const response = await fetch(`page/${route}`, { method: 'POST', body: JSON.stringify(request), signal });
  const answer: unknown = await response.json();
  if (!response.ok) throw new Refused(answer as Failure);
  return answer as AnswerOf<Name>;
}

interface Options {
  readonly builder?: BuilderName;
  readonly root?: string;
  readonly polarity?: boolean;
}

export function chosenOptions(): Options {
  const { builder, root, polarity } = state;
  return {
    builder: (builder as BuilderName) || undefined,
    root: root || undefined,
    polarity: polarity ? polarity === 'on' : undefined,
  };
}

/** A request about the semantics, with these further fields; or none, if there is no semantics yet. */
export function chosenInput<Fields>(fields: Fields): (Options & Fields & { semantics: string }) | undefined {
  return state.semantics.trim() ? { semantics: state.semantics, ...chosenOptions(), ...fields } : undefined;
}
