/**
 * Shard i of n has the cases i, i + n, i + 2n… Each of its results carries a stamp that places it in the whole,
 * so that shards may be joined in any order, and in any files.
 */
import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { fileError } from '../../load/files.ts';

export const STAMP_VERSION = 1;

export interface Shard {
  readonly part: number;
  readonly of: number;
}

export const WHOLE: Shard = { part: 1, of: 1 };

export interface Numbered<T> {
  /** Its place among all the cases, from 1. */
  readonly case: number;
  /** On the last of a shard: how many cases all the shards have. */
  readonly total?: number;
  readonly value: T;
}

export interface Stamp extends Shard, Omit<Numbered<unknown>, 'value'> {
  readonly version: number;
  /** What was written: the text or the JSON of `geni realise`, or the rows of `geni test`. */
  readonly output: 'text' | 'json' | 'test';
  /** The fingerprint of the grammar, the suites and the options. */
  readonly run: string;
}

export type Stamper = (numbered: Numbered<unknown>) => Stamp;

export function stamper(output: Stamp['output'], run: string, { part, of }: Shard): Stamper {
  return ({ case: place, total }) => ({ version: STAMP_VERSION, output, run, part, of, case: place, total });
}

/** The stamp is the last field of a JSON line, so that taking it off gives the line back as it was. */
export const STAMP_FIELD = ',"shard":';

export function stampJson(json: string, stamp: Stamp): string {
  return `${json.slice(0, -1)}${STAMP_FIELD}${JSON.stringify(stamp)}}`;
}

/** In text, the stamp is a comment under each case. */
export const TEXT_STAMP = '% {"status":';

export function stampText(status: string, stamp: Stamp): string {
  return `${TEXT_STAMP}"${status}"${STAMP_FIELD}${JSON.stringify(stamp)}}`;
}

/** The items of one shard that come after case `after`. Each is held until it is known whether it is the last. */
export async function* shardOf<T>(
  items: AsyncIterable<T>,
  { part, of }: Shard,
  after = 0,
): AsyncGenerator<Numbered<T>> {
  let count = 0;
  let held: Numbered<T> | undefined;
  try {
    for await (const value of items) {
      if (count++ % of !== part - 1 || count <= after) continue;
      if (held) yield held;
      held = { case: count, value };
    }
  } catch (error) {
    if (held) yield held;
    throw error;
  }
  if (held) yield { ...held, total: count };
}

/** By content, since machines keep files in different places. A pipe cannot be read twice, and is left out. */
export async function fingerprint(files: readonly string[], settings: unknown): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const file of files) {
    try {
      if (file !== '-' && statSync(file).isFile()) for await (const chunk of createReadStream(file)) hash.update(chunk);
    } catch (error) {
      throw fileError('read', file, error);
    }
  }
  return hash.digest('hex').slice(0, 12);
}
