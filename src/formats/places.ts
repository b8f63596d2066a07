import type { Place } from '../tag/place.ts';
import type { Source } from './diagnostics.ts';

/** Turns offsets into places. They must be asked for in rising order, so that the text is scanned once. */
export function placesIn({ name, text, firstLine = 1 }: Source): (offset: number) => Place {
  let line = firstLine;
  let start = 0;
  let end = text.indexOf('\n');
  return (offset) => {
    while (end !== -1 && end < offset) {
      line++;
      start = end + 1;
      end = text.indexOf('\n', start);
    }
    return { file: name, line, column: offset - start + 1 };
  };
}
