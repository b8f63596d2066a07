/** Positions in the sources, and the messages that point at them. */
import { errorAt, type GeniError, type Source } from '../formats/diagnostics.ts';
import { nearest } from '../tag/nearest.ts';
import type { Place } from '../tag/place.ts';

export interface Site {
  readonly source: Source;
  readonly offset: number;
}

/** A site within a class. */
export interface Origin extends Site {
  readonly owner: string;
  /** The variable that names what is written there. */
  readonly variable?: string;
}

export type WarnAt = (site: Site, message: string) => void;

export function faultAt({ source, offset }: Site, message: string): GeniError {
  return errorAt(source, offset, message);
}

const lineStarts = new WeakMap<Source, number[]>();

/** Many sites are placed, in no order, so each source's lines are found once. */
export function placeOf({ source, offset }: Site): Place {
  if (!lineStarts.has(source)) {
    lineStarts.set(source, [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }
  const starts = lineStarts.get(source)!;
  let low = 0;
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return { file: source.name, line: low + (source.firstLine ?? 1), column: offset - starts[low]! + 1 };
}

export function showSite(site: Site): string {
  const { file, line } = placeOf(site);
  return `${file}:${line}`;
}

export function showOrigin(origin: Origin): string {
  return `class ${origin.owner} (${showSite(origin)})`;
}

/** The end of a message about an unknown name: the nearest known ones, or else `advice`. */
export function suggestion(name: string, known: Iterable<string>, advice = ''): string {
  const near = nearest(name, known);
  if (near.length > 0) return `; did you mean ${near.join(' or ')}?`;
  return advice && `; ${advice}`;
}
