import { readSourceParts } from './files.ts';

/** The lines of a file that are not blank, trimmed, as they are read. The path `-` is standard input. */
export async function* readLines(path: string, maxBytes?: number): AsyncGenerator<string> {
  let pending = '';
  for await (const part of readSourceParts(path, maxBytes)) {
    const lines = part.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    yield* lines.map((line) => line.trim()).filter(Boolean);
  }
  if (pending.trim()) yield pending.trim();
}
