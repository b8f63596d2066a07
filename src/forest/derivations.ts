/** Single derivations, taken out of a forest. */
import type { Word, WordedTree } from '../tag/words.ts';
import { type Edge, type ForestNode, weightOf } from './forest.ts';

/** A tree, with the word that each leaf says, and the nodes at which other trees attach. */
export interface Filled {
  readonly tree: WordedTree;
  readonly words: readonly Word[];
  readonly sites: readonly number[];
}

export interface Derivation extends Filled {
  /** One for each site. */
  readonly children: readonly Derivation[];
}

export interface Expansion extends Filled {
  /** One for each site. */
  readonly fillers: readonly ForestNode[];
}

/** What one path along `rest` says. */
export function expansionOf(path: readonly Edge[]): Expansion {
  const { tree } = path[0]!;
  const words = tree.leaves.map(({ words }) => words[0]!);
  const sites: number[] = [];
  const fillers: ForestNode[] = [];
  for (let i = 0; i < path.length; i++) {
    const { at, filler, word } = path[i]!;
    if (word) words[at] = word;
    if (!filler) continue;
    sites.push(at);
    fillers.push(filler);
  }
  return { tree, words, sites, fillers };
}

/** The derivation with this number, from 0, in a counted forest. A uniform number gives a uniform derivation. */
export function derivationAt(goal: ForestNode, index: bigint): Derivation {
  const top: Derivation[] = [];
  const pending = [{ node: goal, index, into: top }];
  for (const task of pending) {
    const path: Edge[] = [];
    const indexes: bigint[] = [];
    let left = task.index;
    for (let node: ForestNode | undefined = task.node; node; node = path.at(-1)!.rest) {
      let chosen = 0;
      for (let weight; left >= (weight = weightOf(node.edges[chosen]!)); chosen++) left -= weight;
      const edge = node.edges[chosen]!;
      path.push(edge);
      if (!edge.filler) continue;
      indexes.push(left % edge.filler.count!);
      left /= edge.filler.count!;
    }
    const { tree, words, sites, fillers } = expansionOf(path);
    const children: Derivation[] = [];
    task.into.push({ tree, words, sites, children });
    fillers.forEach((node, i) => pending.push({ node, index: indexes[i]!, into: children }));
  }
  return top[0]!;
}

export function* derivationsOf(goal: ForestNode): Generator<Derivation> {
  for (let index = 0n; index < goal.count!; index++) yield derivationAt(goal, index);
}

/** The parts of a derivation, each before those that attach to it. */
export function partsOf(derivation: Derivation): Derivation[] {
  const parts = [derivation];
  for (const { children } of parts) parts.push(...children);
  return parts;
}
