/**
 * A key for a bag of literals that ignores their order and the names of their variables.
 *
 * Variables are coloured by where they occur, over and over, until that tells no more of them apart. If some still
 * tie, one is singled out and the colouring goes on. The colours only order the literals, and the key is the bag
 * itself, so two different bags never share a key.
 */
import type { CompiledLiteral } from '../tag/compiler.ts';
import type { Deadline } from '../tag/limits.ts';
import type { Cells, Term } from '../tag/terms.ts';

function mix(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** The first `fixed` variables have a meaning outside the literals, and keep their numbers. */
export function canonicalKey(
  literals: readonly CompiledLiteral[],
  cells: Cells,
  fixed: number,
  deadline: Deadline,
): string {
  let colours = cells.map((cell, variable) => mix(cell, variable < fixed ? variable + 1 : 0));
  const colourOf = (literal: CompiledLiteral): number =>
    literal.reduce((hash, term) => mix(hash, term < 0 ? colours[~term]! : term), 1);

  // Each round tells one more variable apart, or singles one out so that the next does.
  for (let classes = 0, round = 0; classes < colours.length && round <= 2 * colours.length; round++) {
    const refined = colours.map((colour) => mix(colour, 1));
    for (const literal of literals) {
      deadline.tick();
      const colour = colourOf(literal);
      // A sum, since the order of the literals must not matter.
      literal.forEach(
        (term, position) => term < 0 && (refined[~term] = (refined[~term]! + mix(colour, position + 1)) | 0),
      );
    }
    colours = refined;
    const found = new Set(colours).size;
    if (found <= classes) singleOutOne(colours);
    classes = found;
  }

  const numbers = new Map<Term, string>();
  const name = (term: Term): string | number => {
    if (term > 0 || ~term < fixed) return term;
    if (!numbers.has(term)) numbers.set(term, `v${numbers.size}/${cells[~term]}`);
    return numbers.get(term)!;
  };
  const ordered = literals
    .map((literal) => ({ literal, colour: colourOf(literal) }))
    .sort((a, b) => a.colour - b.colour);
  return ordered.map(({ literal }) => literal.map(name).join()).join(' ');
}

function singleOutOne(colours: number[]): void {
  const tied = colours.toSorted((a, b) => a - b).find((colour, i, sorted) => colour === sorted[i + 1]);
  if (tied !== undefined) colours[colours.indexOf(tied)] = mix(tied, 2);
}
