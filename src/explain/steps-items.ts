/** The items of every builder in one form: a derived tree, and what it waits for. */
import type { Step } from '../chart/plan.ts';
import { DerivedTree } from '../forest/derived-tree.ts';
import type { Edge, ForestNode } from '../forest/forest.ts';
import type { ObservedItem, PackedItem } from '../realise/builders/observer.ts';
import type { Symbols } from '../tag/terms.ts';
import type { Word, WordedTree } from '../tag/words.ts';

export interface Unpacked {
  readonly derived: DerivedTree;
  /** Absent when the item is finished. */
  readonly next?: { readonly kind: Step['kind']; readonly node: number };
}

export class Unpacker {
  private readonly known = new Map<ForestNode, Unpacked>();

  constructor(private readonly symbols: Symbols) {}

  /** An item's fillers must have been unpacked before it, as they are in the order in which a builder makes them. */
  unpack(item: ObservedItem): Unpacked {
    if ('derived' in item) return { derived: item.derived, next: item.sites[0] };
    const unpacked = this.firstTreeOf(item);
    if (!unpacked.next) this.known.set(item, unpacked);
    return unpacked;
  }

  /** A packed item stands for many derived trees. This builds the one that first made it. */
  private firstTreeOf(item: PackedItem): Unpacked {
    const path: Edge[] = [];
    for (let node: ForestNode | undefined = item; node; node = path.at(-1)!.rest) path.push(node.edges[0]!);
    const { tree } = path[0]!;
    const words = wordsSoFar(tree);
    for (const { at, word } of path) if (word) words[at] = word;

    const derived = DerivedTree.of(tree, words, this.symbols)!;
    for (const { at, filler } of path.toReversed()) if (filler) derived.attach(at, this.known.get(filler)!.derived);
    const { state } = item.group;
    if (state.finished) {
      derived.nodes.forEach((_, node) => derived.close(node));
      return { derived };
    }
    for (const { kind, at } of state.plan.steps.slice(0, state.dot)) if (kind === 'adjoin') derived.close(at);
    const { kind, at } = state.plan.steps[state.dot]!;
    return { derived, next: { kind, node: kind === 'word' ? tree.leaves[at]!.node : at } };
  }
}

/** A leaf whose word is not yet chosen shows its lemmas. */
export function wordsSoFar({ leaves }: WordedTree): Word[] {
  return leaves.map(({ words }) => {
    const lemma = [...new Set(words.map(({ lemma }) => lemma))].join('|');
    return words.length === 1 ? words[0]! : { text: lemma, lemma, features: [], cells: [] };
  });
}
