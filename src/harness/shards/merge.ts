/**
 * Joins shards, in memory that does not grow with them. A first pass checks that they are one whole run, and copies
 * them to a scratch file, since they may come through a pipe or share a file. The second deals the cases out in turn.
 */
import { appendFileSync, closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GeniError } from '../../formats/diagnostics.ts';
import { fileError, sourceName } from '../../load/files.ts';
import { atMost } from '../results.ts';
import { faultAt, readStamped } from './read-stamped.ts';
import type { Stamp } from './stamp.ts';

export interface Merged {
  readonly output: Stamp['output'];
  /** What the unsharded command writes for the case. */
  readonly body: string;
  readonly status: string;
}

interface Part {
  readonly source: string;
  last: Stamp;
  /** Where its cases are in the scratch file. */
  readonly stretches: { start: number; end: number }[];
}

const MOST_NAMED = 50;

/** Nothing is given unless every shard is there, once and whole. */
export async function* mergeShards(paths: readonly string[]): AsyncGenerator<Merged> {
  const scratch = new Scratch();
  try {
    const { parts, first, total } = await gather(paths, scratch);
    for (let place = 0; place < total; place++) {
      const { stretches } = parts.get((place % first.of) + 1)!;
      const [text, next] = scratch.read(stretches[0]!.start);
      if ((stretches[0]!.start = next) === stretches[0]!.end) stretches.shift();
      const space = text.indexOf(' ');
      yield { output: first.output, status: text.slice(0, space), body: text.slice(space + 1) };
    }
  } finally {
    scratch.close();
  }
}

async function gather(
  paths: readonly string[],
  scratch: Scratch,
): Promise<{ parts: Map<number, Part>; first: Stamp; total: number }> {
  const parts = new Map<number, Part>();
  const repeats = new Set<string>();
  let first: Stamp | undefined;
  let total: number | undefined;
  for (const path of paths) {
    for await (const { stamp, body, fields, line } of readStamped(path)) {
      first ??= stamp;
      total ??= stamp.total;
      const name = `shard ${stamp.part}/${stamp.of}`;
      const other = (why: string): GeniError =>
        faultAt(path, line, `${name} is not of the same run as ${parts.get(first!.part)!.source}: ${why}`);
      if (stamp.of !== first.of) throw other(`that is one of ${first.of} shards`);
      if (stamp.run !== first.run || stamp.output !== first.output || (stamp.total ?? total) !== total)
        throw other('the grammar, the suite or the options differ');

      const known = parts.get(stamp.part);
      const expected = known ? known.last.case + stamp.of : stamp.part;
      if (stamp.case > expected) throw faultAt(path, line, `${name} lacks case ${expected}, which should be here`);
      if (stamp.case < expected) {
        repeats.add(`${name} is repeated, in ${known!.source} and in ${sourceName(path)}`);
        continue;
      }
      const part = known ?? { source: sourceName(path), last: stamp, stretches: [] };
      parts.set(stamp.part, part);
      part.last = stamp;
      const stretch = scratch.append(`${fields.status ?? '-'} ${body}`);
      if (part.stretches.at(-1)?.end === stretch.start) part.stretches.at(-1)!.end = stretch.end;
      else part.stretches.push(stretch);
    }
  }
  if (!first) throw new GeniError('there is nothing to merge: the shards are empty');
  const faults = [...repeats, ...absences(parts, first.of, total)];
  if (faults.length > 0)
    throw new GeniError(`the shards do not make a whole:\n  ${atMost(faults, MOST_NAMED).join('\n  ')}`);
  return { parts, first, total: total! };
}

/** With more shards than cases, the last shards are rightly empty. */
function* absences(parts: ReadonlyMap<number, Part>, of: number, total = of): Generator<string> {
  for (let i = 1, named = 0; i <= Math.min(of, total) && named < 1e4; i++) {
    const part = parts.get(i);
    if (part?.last.total !== undefined) continue;
    named++;
    yield `shard ${i}/${of} is ${part ? `unfinished: ${part.source} ends at case ${part.last.case}` : 'missing'}`;
  }
}

/** Texts, each after its length. */
class Scratch {
  private readonly file: number;
  private readonly folder: string;
  private size = 0;

  constructor() {
    try {
      this.folder = mkdtempSync(join(tmpdir(), 'geni-merge-'));
      this.file = openSync(join(this.folder, 'shards'), 'w+');
    } catch (error) {
      throw fileError('write in', tmpdir(), error);
    }
    // An open file outlives its name, so even a killed process leaves nothing behind.
    if (process.platform !== 'win32') rmSync(this.folder, { recursive: true });
  }

  append(text: string): { start: number; end: number } {
    const bytes = Buffer.from(`    ${text}`);
    bytes.writeUInt32LE(bytes.length - 4);
    try {
      appendFileSync(this.file, bytes);
    } catch (error) {
      throw fileError('write in', tmpdir(), error);
    }
    return { start: this.size, end: (this.size += bytes.length) };
  }

  read(start: number): [text: string, end: number] {
    const bytesAt = (position: number, length: number): Buffer => {
      const bytes = Buffer.allocUnsafe(length);
      readSync(this.file, bytes, 0, length, position);
      return bytes;
    };
    const length = bytesAt(start, 4).readUInt32LE();
    return [bytesAt(start + 4, length).toString(), start + 4 + length];
  }

  close(): void {
    closeSync(this.file);
    rmSync(this.folder, { recursive: true, force: true });
  }
}
