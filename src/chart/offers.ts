import type { Bindings } from '../tag/bindings.ts';
import { addBit, type Bitset, emptyBitset } from '../tag/bitset.ts';
import { type Atom, type FeatureList, FIRST_SET, FREE } from '../tag/terms.ts';

interface Column {
  /** The trees that restrict the attribute. */
  readonly restricted: Bitset;
  readonly byConstant: Map<Atom, Bitset>;
}

/** An index of one feature structure of each tree. It finds the trees whose constants do not clash with a site's. */
export class Offers {
  private readonly columns = new Map<Atom, Column>();

  constructor(private readonly size: number) {}

  add(tree: number, features: FeatureList, bindings: Bindings): void {
    for (let i = 0; i < features.length; i += 2) {
      const atom = bindings.atomOf(features[i + 1]!);
      if (atom === FREE) continue;
      let column = this.columns.get(features[i]!);
      if (!column)
        this.columns.set(features[i]!, (column = { restricted: emptyBitset(this.size), byConstant: new Map() }));
      addBit(column.restricted, tree);
      if (atom < FIRST_SET) this.file(tree, column, atom);
      else for (const constant of bindings.symbols.members(atom)) this.file(tree, column, constant);
    }
  }

  /** Takes from `trees` those that clash with the features; says whether any are left. */
  narrow(trees: Bitset, features: FeatureList, bindings: Bindings): boolean {
    for (let i = 0; i < features.length; i += 2) {
      const atom = bindings.atomOf(features[i + 1]!);
      const column = atom === FREE ? undefined : this.columns.get(features[i]!);
      if (!column) continue;
      const fitting =
        atom < FIRST_SET ? column.byConstant.get(atom) : this.fittingAny(column, bindings.symbols.members(atom));
      let left = 0;
      for (let j = 0; j < trees.length; j++) left |= trees[j]! &= ~column.restricted[j]! | (fitting ? fitting[j]! : 0);
      if (left === 0) return false;
    }
    return true;
  }

  private file(tree: number, { byConstant }: Column, constant: Atom): void {
    let trees = byConstant.get(constant);
    if (!trees) byConstant.set(constant, (trees = emptyBitset(this.size)));
    addBit(trees, tree);
  }

  private fittingAny({ byConstant }: Column, constants: readonly Atom[]): Bitset {
    const trees = emptyBitset(this.size);
    for (const constant of constants) byConstant.get(constant)?.forEach((element, i) => (trees[i]! |= element));
    return trees;
  }
}
