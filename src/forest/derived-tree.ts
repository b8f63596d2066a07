/** Derived trees, with substitution and adjunction as the textbook has them. */
import { takesAdjunction } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { Pattern } from '../tag/compiler.ts';
import { type FeatureList, FREE, mergeFeatures, shiftFeatures, type Symbols, termAt } from '../tag/terms.ts';
import { type Word, WORD_FEATURES, type WordedTree } from '../tag/words.ts';
import type { Derivation } from './derivations.ts';

export interface DerivedNode {
  /** The elementary tree that it comes from, and its number there. */
  readonly instance: number;
  readonly node: number;
  readonly top: FeatureList;
  readonly bottom: FeatureList;
  readonly children: readonly number[];
}

/** One use of an elementary tree. Together the instances are the derivation tree. */
export interface Instance {
  readonly tree: WordedTree;
  readonly words: readonly Word[];
  /** The instance that it attaches to, and the node there; −1 for the first. */
  readonly parent: number;
  readonly site: number;
  /** Where its variables start. */
  readonly offset: number;
}

/** Node 0 is the root. An operation that fails leaves the tree unusable, so `clone` first to try one. */
export class DerivedTree {
  private constructor(
    readonly nodes: DerivedNode[],
    readonly instances: Instance[],
    readonly bindings: Bindings,
    /** −1 in an initial tree. */
    readonly foot: number,
  ) {}

  /** An elementary tree that says these words, with the nodes closed where nothing may adjoin. */
  static of(tree: WordedTree, words: readonly Word[], symbols: Symbols): DerivedTree | undefined {
    const nodes = tree.nodes.map(({ top, bottom, children }, node) => ({ instance: 0, node, top, bottom, children }));
    const bindings = new Bindings(symbols).reset(tree.cells);
    const derived = new DerivedTree(
      nodes,
      [{ tree, words, parent: -1, site: -1, offset: 0 }],
      bindings,
      tree.schema.foot,
    );
    const sound =
      tree.leaves.every(({ features }, i) =>
        bindings.unifyFeatures(features, words[i]!.features, bindings.load(words[i]!.cells)),
      ) && tree.nodes.every((node, i) => takesAdjunction(node) || derived.close(i));
    return sound ? derived : undefined;
  }

  /** The tree of a derivation from a forest, which is known to unify. */
  static replay(derivation: Derivation, root: Pattern | undefined, symbols: Symbols): DerivedTree {
    const derived = DerivedTree.of(derivation.tree, derivation.words, symbols)!;
    const pending = [{ derivation, root: 0, base: 0 }];
    for (const { derivation, root, base } of pending) {
      const order = [...derivation.sites.keys()].sort((a, b) => derivation.sites[a]! - derivation.sites[b]!);
      for (const i of order) {
        const [node, child] = [derivation.sites[i]!, derivation.children[i]!];
        const site = node === 0 ? root : base + node;
        pending.push({ derivation: child, root: site, base: derived.nodes.length - 1 });
        derived.attach(site, DerivedTree.of(child.tree, child.words, symbols)!);
      }
    }
    derived.nodes.forEach((_, node) => derived.close(node));
    if (root) derived.unifyRoot(root);
    return derived;
  }

  clone(): DerivedTree {
    const bindings = new Bindings(this.bindings.symbols).reset(this.bindings.snapshot());
    return new DerivedTree(this.nodes.slice(), this.instances.slice(), bindings, this.foot);
  }

  /** Nothing adjoins here, so top and bottom unify. */
  close(index: number): boolean {
    const node = this.nodes[index]!;
    const features = mergeFeatures(node.top, node.bottom);
    this.nodes[index] = { ...node, top: features, bottom: features };
    return this.bindings.unifyFeatures(node.top, node.bottom);
  }

  unifyRoot({ features, cells }: Pattern): boolean {
    return this.bindings.unifyFeatures(this.nodes[0]!.top, features, this.bindings.load(cells));
  }

  /** A cheap test before `clone` and `attach`: false if constants clash. */
  mayAttach(site: number, other: DerivedTree): boolean {
    const { top, bottom } = this.nodes[site]!;
    return (
      this.agree(top, other.nodes[0]!.top, other) &&
      (other.foot === -1 || this.agree(bottom, other.nodes[other.foot]!.bottom, other))
    );
  }

  /**
   * Substitutes or adjoins `other`. Its root takes the number `site`, and its node `n` the number `size − 1 + n`,
   * where `size` is how many nodes there were. In adjunction, what was under the site moves to the foot.
   */
  attach(site: number, other: DerivedTree): boolean {
    const old = this.nodes[site]!;
    const offset = this.bindings.load(other.bindings.snapshot());
    const [base, firstInstance] = [this.nodes.length - 1, this.instances.length];
    const added = other.nodes.map(({ instance, node, top, bottom, children }) => ({
      instance: firstInstance + instance,
      node,
      top: shiftFeatures(top, offset),
      bottom: shiftFeatures(bottom, offset),
      children: children.map((child) => base + child),
    }));
    const root = added.shift()!;

    this.nodes[site] = { ...root, top: mergeFeatures(old.top, root.top) };
    for (const node of added) this.nodes.push(node);
    for (const instance of other.instances) {
      const isFirst = instance.parent === -1;
      this.instances.push({
        ...instance,
        offset: offset + instance.offset,
        parent: isFirst ? old.instance : firstInstance + instance.parent,
        site: isFirst ? old.node : instance.site,
      });
    }
    if (!this.bindings.unifyFeatures(old.top, root.top)) return false;
    if (other.foot === -1) return true;

    const at = other.foot === 0 ? site : base + other.foot;
    const foot = this.nodes[at]!.top;
    const features = mergeFeatures(foot, old.bottom);
    this.nodes[at] = { ...old, top: features, bottom: features };
    return this.bindings.unifyFeatures(foot, old.bottom);
  }

  /** What a node says: nothing unless it is a leaf, and several alternatives only if a feature gives its word. */
  wordsAt(index: number): readonly Word[] {
    const { instance, node, top } = this.nodes[index]!;
    const { tree, words } = this.instances[instance]!;
    const leaf = tree.leaves.findIndex((each) => each.node === node);
    if (leaf === -1 || this.nodes[index]!.children.length > 0) return [];
    const { symbols } = this.bindings;
    // The parser has read the word of a late leaf, and given it as a feature.
    const unread = tree.leaves[leaf]!.late && words[leaf]!.features.length === 0;
    for (const name of unread ? WORD_FEATURES : []) {
      const atom = this.bindings.atomOf(termAt(top, symbols.constant(name)) ?? FREE);
      if (atom !== FREE) return symbols.textsOf(atom).map((text) => ({ ...words[leaf]!, text, lemma: text }));
    }
    return [words[leaf]!];
  }

  /** The nodes in document order, each with its parent. */
  walk(): { index: number; parent: number }[] {
    const order: { index: number; parent: number }[] = [];
    const pending = [{ index: 0, parent: -1 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      order.push(next);
      for (const index of this.nodes[next.index]!.children.toReversed()) pending.push({ index, parent: next.index });
    }
    return order;
  }

  private agree(own: FeatureList, theirs: FeatureList, other: DerivedTree): boolean {
    for (let i = 0, j = 0; i < own.length && j < theirs.length;) {
      const order = own[i]! - theirs[j]!;
      if (order === 0) {
        const a = this.bindings.atomOf(own[i + 1]!);
        const b = other.bindings.atomOf(theirs[j + 1]!);
        if (a !== FREE && b !== FREE && this.bindings.symbols.meet(a, b) === FREE) return false;
      }
      if (order <= 0) i += 2;
      if (order >= 0) j += 2;
    }
    return true;
  }
}
