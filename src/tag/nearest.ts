import { distance } from 'fastest-levenshtein';

/** The known names that `name` could be a slip for, closest first. */
export function nearest(name: string, known: Iterable<string>, most = 3): string[] {
  const wanted = name.toLowerCase();
  const reach = Math.max(1, Math.floor(wanted.length / 3));
  return [...new Set(known)]
    .filter((other) => other !== name && Math.abs(other.length - name.length) <= reach)
    .map((other) => ({ other, edits: editsBetween(wanted, other.toLowerCase()) }))
    .filter(({ edits }) => edits <= reach)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, most)
    .map(({ other }) => other);
}

/** Two swapped letters are one slip of the fingers, though two edits. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join('') === [...b].sort().join('') ? 1 : edits;
}
