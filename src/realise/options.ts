import { readInput } from '../formats/geni/read-suite.ts';
import { normaliseText } from '../formats/decode.ts';
import { GeniError } from '../formats/diagnostics.ts';
import type { Ranking } from '../tag/ranking.ts';
import type { Input } from '../tag/semantics.ts';
import { ANYTHING } from '../tag/values.ts';

export const BUILDER_NAMES = ['earley', 'simple', 'simple-1p'] as const;
export type BuilderName = (typeof BUILDER_NAMES)[number];

/** A literal, for a program that would rather not write text. Every string is a constant. */
export interface LiteralObject {
  readonly predicate: string;
  readonly args?: readonly string[];
  readonly handle?: string;
  /** The tree that expresses it must have all of these in its trace. */
  readonly traces?: readonly string[];
}

/** What to say: text such as `semantics:[sleep(e x) cat(x)]`, or the same as objects. */
export type Semantics =
  | string
  | readonly LiteralObject[]
  | { readonly literals: readonly LiteralObject[]; readonly constraints?: Readonly<Record<string, string>> };

export interface RealiseOptions {
  /** The features that the root must have, such as `[cat:s]`. By default, the grammar's. */
  readonly root?: string;
  /** `earley` by default. The builders differ in speed alone. */
  readonly builder?: BuilderName;
  /** `false` turns the polarity filter off, and a list names its keys. It changes no result. */
  readonly polarity?: boolean | readonly string[];
  /** By default, the grammar's. */
  readonly ranking?: Ranking;
  /** Refuses a predicate that no lexicon has, where the grammar would guess its word. */
  readonly strict?: boolean;
  /** Lists at most this many results. */
  readonly maxResults?: number;
  /** Seconds of work, listing included. This and the limits below throw a `LimitError`. */
  readonly timeout?: number;
  /** Literals in the input. */
  readonly maxLiterals?: number;
  /** Words in a sentence that is parsed. */
  readonly maxWords?: number;
  /** Items and links in the chart. */
  readonly maxChart?: number;
  /** Sentences listed when `maxResults` is not given. */
  readonly maxListed?: number;
}

/** @internal */
export function toInput(semantics: Semantics): Input {
  if (typeof semantics === 'string') return readInput({ name: '<input>', text: normaliseText(semantics) });
  const { literals, constraints = {} } = Array.isArray(semantics)
    ? { literals: semantics as LiteralObject[] }
    : ((semantics ?? {}) as Exclude<Semantics, string | readonly LiteralObject[]>);
  if (!Array.isArray(literals)) throw new GeniError('the input must be text, a list of literals, or { literals }');
  const constant = (value: unknown, position: number): string => {
    if (typeof value === 'string' || typeof value === 'number') return String(value).normalize();
    throw new GeniError(`literal ${position + 1} needs a predicate and arguments that are strings`);
  };
  return {
    literals: literals.map((literal: LiteralObject | undefined, i) => ({
      handle: literal?.handle === undefined ? ANYTHING : constant(literal.handle, i),
      predicate: constant(literal?.predicate, i),
      args: (Array.isArray(literal?.args ?? []) ? (literal?.args ?? []) : [undefined]).map((arg) => constant(arg, i)),
      traces: literal?.traces,
    })),
    constraints: Object.entries(constraints),
  };
}
