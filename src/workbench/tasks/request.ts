/** A request's body, checked. Only the fields here reach the engines, and none of them names a file or a command. */
import { GeniError } from '../../formats/diagnostics.ts';
import { isRecord, isStrings, readJson } from '../../formats/json.ts';
import {
  BUILDER_NAMES,
  type BuilderName,
  type RealiseOptions,
  type Semantics,
  toInput,
} from '../../realise/options.ts';
import { Run } from '../../realise/run.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { LimitError } from '../../tag/limits.ts';
import { nearest } from '../../tag/nearest.ts';
import type { WorkSettings } from '../settings.ts';

/** What a task works with. */
export interface Bench {
  readonly grammar: Grammar;
  readonly settings: WorkSettings;
}

/** A test of a value, and what to say that it must be. */
export type Field<T> = readonly [test: (value: unknown) => value is T, expected: string];
type Fields = Readonly<Record<string, Field<unknown>>>;
type Values<F extends Fields> = { readonly [Name in keyof F]: F[Name] extends Field<infer T> ? T : never };

export interface Task<Request, Answer> {
  /** @throws GeniError if the body is not such a request. */
  read(body: string): Request;
  answer(request: Request, bench: Bench): Answer | Promise<Answer>;
}

export function field<T>(test: (value: unknown) => boolean, expected: string): Field<T> {
  return [test as Field<T>[0], expected];
}

export const TEXT = field<string>((value) => typeof value === 'string', 'a string');
export const FLAG = field<boolean>((value) => typeof value === 'boolean', 'true or false');
export const NUMBER = field<number>((value) => Number.isSafeInteger(value) && Number(value) >= 0, 'a whole number');
export const POSITIVE = field<number>((value) => NUMBER[0](value) && value > 0, 'a whole number, 1 or more');
export const SEMANTICS = field<Semantics>(isSemantics, 'text such as "sleep(e x) cat(x)", or a list of literals');

export function someOf<Name extends string>(names: readonly Name[]): Field<Name[]> {
  const test = (value: unknown): boolean => isStrings(value) && value.every((name) => names.includes(name as Name));
  return field(test, `a list with some of ${names.join(', ')}`);
}

export const PARSE_OPTIONS = {
  root: TEXT,
  polarity: field<boolean | string[]>((value) => FLAG[0](value) || isStrings(value), 'true, false or a list of keys'),
  strict: FLAG,
  maxResults: POSITIVE,
  timeout: field<number>((value) => typeof value === 'number' && value > 0, 'a number of seconds, above 0'),
};

export const REALISE_OPTIONS = {
  ...PARSE_OPTIONS,
  builder: field<BuilderName>(
    (value) => BUILDER_NAMES.includes(value as BuilderName),
    `one of ${BUILDER_NAMES.join(', ')}`,
  ),
};

export function task<Required extends Fields, Optional extends Fields, Answer>(
  required: Required,
  optional: Optional,
  answer: (request: Values<Required> & Partial<Values<Optional>>, bench: Bench) => Answer | Promise<Answer>,
): Task<Values<Required> & Partial<Values<Optional>>, Answer> {
  return {
    read: (body) => readFields(body, required, optional) as Values<Required> & Partial<Values<Optional>>,
    answer,
  };
}

/** The server's options, with those of the request. A request can lower a limit, and never raise one. */
export function optionsOf(request: Partial<Values<typeof REALISE_OPTIONS>>, { settings }: Bench): RealiseOptions {
  const { options } = settings;
  const { root, maxResults, builder = options.builder, polarity = options.polarity, timeout = Infinity } = request;
  checkListed(maxResults, settings);
  const strict = options.strict || request.strict;
  return { ...options, root, maxResults, builder, polarity, strict, timeout: Math.min(timeout, options.timeout) };
}

export function checkListed(count: number | undefined, { options: { maxListed = Infinity } }: WorkSettings): void {
  if (count !== undefined && count > maxListed)
    throw new LimitError(`this server lists at most ${maxListed} results; its --max-listed raises the limit`);
}

export function runOf(request: Parameters<typeof optionsOf>[0] & { semantics: Semantics }, bench: Bench): Run {
  return new Run(bench.grammar, toInput(request.semantics), optionsOf(request, bench), true);
}

function readFields(body: string, required: Fields, optional: Fields): Record<string, unknown> {
  const json = readJson({ name: '<request>', text: body });
  if (!isRecord(json)) throw new GeniError('the request must be a JSON object');
  const fields = new Map(Object.entries({ ...required, ...optional }));
  const given = Object.entries(json).filter(([, value]) => value !== null);
  for (const [name, value] of given) {
    const known = fields.get(name);
    if (!known) throw unknownField(name, fields.keys());
    if (!known[0](value)) throw new GeniError(`"${name}" must be ${known[1]}`);
  }
  for (const [name, [, expected]] of Object.entries(required))
    if (!given.some(([each]) => each === name)) throw new GeniError(`the request needs "${name}": ${expected}`);
  return Object.fromEntries(given);
}

function unknownField(name: string, names: Iterable<string>): GeniError {
  const [near] = nearest(name, names);
  return new GeniError(`this request has no field "${name}"${near ? `; did you mean "${near}"?` : ''}`);
}

/** `toInput` checks the predicates and the arguments. */
function isSemantics(value: unknown): boolean {
  if (typeof value === 'string') return true;
  const { literals, constraints = {} } = isRecord(value) ? value : { literals: value };
  return (
    Array.isArray(literals) &&
    literals.every((literal) => isRecord(literal) && (literal.traces === undefined || isStrings(literal.traces))) &&
    isRecord(constraints) &&
    isStrings(Object.values(constraints))
  );
}
