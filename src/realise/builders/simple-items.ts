/** What the two simple builders share: items that are whole derived trees, and the operations on them. */
import { DerivedTree } from '../../forest/derived-tree.ts';
import { edge, ForestNode } from '../../forest/forest.ts';
import { takesAdjunction } from '../../tag/anchoring.ts';
import { chartTooLarge } from '../../tag/limits.ts';
import type { Word, WordedTree } from '../../tag/words.ts';
import type { BuildTask } from './builder.ts';

export interface OpenSite {
  readonly node: number;
  readonly kind: 'subst' | 'adjoin';
}

export interface SimpleItem {
  readonly derived: DerivedTree;
  /** Its columns, and its polarity paths, as bits. */
  readonly coverage: bigint;
  readonly paths: bigint;
  /** In the order in which they will be dealt with, so that each derivation is made once. */
  readonly sites: readonly OpenSite[];
}

export function isAuxiliary(item: SimpleItem): boolean {
  return item.derived.foot !== -1;
}

export class SimpleOperations {
  readonly full: bigint;
  private size = 0;

  constructor(private readonly task: BuildTask) {
    this.full = (1n << BigInt(task.width)) - 1n;
  }

  /** An item for each tree and each choice of its words, with the sites from the bottom up. */
  elementary(): SimpleItem[] {
    const pathsOf = this.task.pathBits();
    return this.task.trees.flatMap((tree) => {
      const coverage = tree.covers.reduce((bits, column) => bits | (1n << BigInt(column)), 0n);
      const sites = sitesUnder(tree, 0);
      return this.wordings(tree).flatMap((words) => {
        const derived = DerivedTree.of(tree, words, this.task.symbols);
        return derived ? [this.made({ derived, coverage, paths: pathsOf(tree), sites })] : [];
      });
    });
  }

  /** Counts an item that leaves an agenda. */
  take(agenda: SimpleItem[]): SimpleItem | undefined {
    this.task.deadline.tick();
    const item = agenda.pop();
    if (!item) return undefined;
    this.task.work.iterations++;
    this.task.observer?.taken(item);
    return item;
  }

  /** Substitutes or adjoins `filler` at the item's first site. The filler's own open sites come last. */
  attach(item: SimpleItem, filler: SimpleItem): SimpleItem | undefined {
    this.task.deadline.tick();
    this.task.work.comparisons++;
    const { node, kind } = item.sites[0]!;
    if (isAuxiliary(filler) !== (kind === 'adjoin') || (item.coverage & filler.coverage) !== 0n) return undefined;
    const paths = item.paths & filler.paths;
    const { observer } = this.task;
    if (paths === 0n) return observer?.refused('polarity', item, filler);
    // The cheap test does not say which feature clashes.
    if (!observer && !item.derived.mayAttach(node, filler.derived)) return undefined;

    const derived = item.derived.clone();
    const base = derived.nodes.length - 1;
    if (!derived.attach(node, filler.derived)) return observer?.refused(derived.bindings.clash, item, filler);
    const brought = filler.sites.map((site) => ({ ...site, node: site.node === 0 ? node : base + site.node }));
    const sites = [...item.sites.slice(1), ...brought];
    return this.made({ derived, coverage: item.coverage | filler.coverage, paths, sites }, item, filler);
  }

  /** Leaves the item's first site without an adjunction. */
  close(item: SimpleItem): SimpleItem | undefined {
    const derived = item.derived.clone();
    if (!derived.close(item.sites[0]!.node)) return this.task.observer?.refused(derived.bindings.clash, item);
    return this.made({ ...item, derived, sites: item.sites.slice(1) }, item);
  }

  /** Whether the root's top, as far as it is known, fits the root feature. */
  fitsRoot({ derived }: SimpleItem): boolean {
    return (
      derived.foot === -1 &&
      derived.bindings.admits(derived.nodes[0]!.top, this.task.root.features, this.task.root.cells)
    );
  }

  isResult(item: SimpleItem): boolean {
    return item.sites.length === 0 && item.coverage === this.full && this.fitsRoot(item);
  }

  private wordings({ leaves }: WordedTree): Word[][] {
    return leaves.reduce<Word[][]>(
      (ways, { words }) => ways.flatMap((way) => words.map((word) => (this.task.deadline.tick(), [...way, word]))),
      [[]],
    );
  }

  /** An item weighs as much as its elementary trees, since it shares none of them. */
  private made(item: SimpleItem, host?: SimpleItem, filler?: SimpleItem): SimpleItem {
    this.task.observer?.made(item, host, filler);
    this.task.work.chartSize++;
    // A large item is many steps' worth of time and of memory.
    for (let i = 0; i < item.derived.instances.length; i++) this.task.deadline.tick();
    this.size += item.derived.instances.length;
    if (this.size > this.task.maxChart) throw chartTooLarge(this.task.maxChart);
    return item;
  }
}

function sitesUnder(tree: WordedTree, node: number): OpenSite[] {
  const compiled = tree.nodes[node]!;
  const below = compiled.children.flatMap((child) => sitesUnder(tree, child));
  if (compiled.kind === 'subst') return [{ node, kind: 'subst' }];
  return takesAdjunction(compiled) ? [...below, { node, kind: 'adjoin' }] : below;
}

/** A forest that shares nothing: one chain of edges for each elementary tree of a result. */
export function toForest({ derived: { instances } }: SimpleItem): ForestNode {
  const nodes = instances.map(({ tree, words }) =>
    words.reduce(
      (rest, word, leaf) =>
        tree.leaves[leaf]!.words.length > 1 ? new ForestNode([edge(tree, rest, leaf, undefined, word)]) : rest,
      new ForestNode([edge(tree)]),
    ),
  );
  for (let i = instances.length - 1; i > 0; i--) {
    const { parent, site } = instances[i]!;
    nodes[parent] = new ForestNode([edge(instances[parent]!.tree, nodes[parent], site, nodes[i])]);
  }
  return nodes[0]!;
}
