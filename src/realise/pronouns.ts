/**
 * Pronouns, by index polarities. An index that the input's literals need more often than they supply it gets
 * virtual literals. An entry without semantics covers one; a control verb covers those that it does without.
 */
import { type AnchoredTree, withFeatures } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { Compiler } from '../tag/compiler.ts';
import type { Deadline } from '../tag/limits.ts';
import type { Atom } from '../tag/terms.ts';
import type { Goal } from './goal.ts';

/** By input literal: an entry's charges for the handle, then for each argument. */
export type Charges = ReadonlyMap<number, readonly number[] | undefined>;

export function licensePronouns(
  selected: readonly AnchoredTree[],
  charges: ReadonlyMap<AnchoredTree, Charges>,
  { goal, compiler, deadline }: { goal: Goal; compiler: Compiler; deadline: Deadline },
): { trees: AnchoredTree[]; width: number; pronouns: string[] } {
  const indexesOf = (literal: number): Atom[] => goal.atoms[literal]!.toSpliced(1, 1);
  const literalsOf = (tree: AnchoredTree): number[] => tree.covers.filter((column) => column < goal.atoms.length);
  const chargeAt = (tree: AnchoredTree, literal: number, i: number): number =>
    charges.get(tree)?.get(literal)?.[i] ?? 0;
  const needsLicence = ({ entry, covers }: AnchoredTree): boolean =>
    entry.dialect === 'geni' && !(covers[0]! < goal.atoms.length);

  const first = goal.atoms.length + goal.constraints.length;
  if (charges.size === 0) return { trees: selected.filter((tree) => !needsLicence(tree)), width: first, pronouns: [] };

  const lowest = new Map<number, number[]>();
  for (const tree of selected) {
    for (const literal of literalsOf(tree)) {
      lowest.set(
        literal,
        indexesOf(literal).map((_, i) => Math.min(chargeAt(tree, literal, i), lowest.get(literal)?.[i] ?? Infinity)),
      );
    }
  }
  const totals = new Map<Atom, number>();
  for (const [literal, least] of lowest)
    indexesOf(literal).forEach((index, i) => totals.set(index, (totals.get(index) ?? 0) + least[i]!));
  const virtual = [...totals].flatMap(([index, total]) => Array<Atom>(Math.max(0, -total)).fill(index));

  const trees = selected.flatMap((tree) => {
    if (needsLicence(tree)) return virtual.flatMap((index, i) => asPronoun(tree, index, first + i, compiler) ?? []);
    const excess = new Map<Atom, number>();
    for (const literal of literalsOf(tree)) {
      indexesOf(literal).forEach((index, i) =>
        excess.set(index, (excess.get(index) ?? 0) + chargeAt(tree, literal, i) - lowest.get(literal)![i]!),
      );
    }
    let copies = [tree];
    for (const [index, count] of excess) {
      const columns = count > 0 ? virtual.flatMap((other, i) => (other === index ? [first + i] : [])) : [];
      const ways = subsets(columns, Math.min(count, columns.length), deadline);
      copies = copies.flatMap((copy) =>
        ways.map((way) => ({ ...copy, covers: [...copy.covers, ...way].sort((a, b) => a - b) })),
      );
    }
    return copies;
  });
  return {
    trees,
    width: first + virtual.length,
    pronouns: virtual.map((index) => compiler.symbols.textsOf(index).join('|')),
  };
}

function asPronoun(tree: AnchoredTree, index: Atom, column: number, { symbols }: Compiler): AnchoredTree | undefined {
  const bindings = new Bindings(symbols).reset(tree.cells);
  const idx = [symbols.constant('idx'), bindings.fresh(index)];
  if (!bindings.unifyFeatures(tree.nodes[0]!.top, idx)) return undefined;
  return {
    ...tree,
    nodes: withFeatures(tree.nodes, 0, 'top', idx),
    cells: bindings.snapshot(),
    covers: [...tree.covers, column],
  };
}

function subsets(columns: readonly number[], size: number, deadline: Deadline): number[][] {
  deadline.tick();
  if (size === 0) return [[]];
  return columns.flatMap((column, i) =>
    subsets(columns.slice(i + 1), size - 1, deadline).map((rest) => [column, ...rest]),
  );
}
