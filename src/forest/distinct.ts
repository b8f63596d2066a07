/**
 * Lists the distinct values of a forest lazily: its sentences, or its readings.
 *
 * Each finished node keeps the distinct values found for it so far, and all its parents share them. A node that
 * needs one more from a child asks for it by yielding, so nothing recurses, however deep the derivation.
 */
import type { Deadline } from '../tag/limits.ts';
import { type Derivation, type Expansion, expansionOf } from './derivations.ts';
import type { Edge, ForestNode } from './forest.ts';

/** A value, with the first derivation that had it. */
export interface Found<T> extends Derivation {
  readonly value: T;
  readonly children: readonly Found<T>[];
}

export interface Algebra<T> {
  /** How to make a value from those of the fillers. It is called once, and its result many times. */
  combiner(expansion: Expansion): (children: readonly Found<T>[]) => T;
  /** Values with one key count as one. */
  key(value: T): string;
}

export type EdgesOf = (node: ForestNode) => readonly Edge[];

interface List<T> {
  readonly found: Found<T>[];
  /** Yields a list that must grow first, or nothing when it has added a value. Gone when the list is complete. */
  producer: Iterator<List<T> | undefined> | undefined;
}

export class Distinct<T> {
  private readonly lists = new Map<ForestNode, List<T>>();

  constructor(
    private readonly algebra: Algebra<T>,
    private readonly deadline: Deadline,
    private readonly edgesOf: EdgesOf = ({ edges }) => edges,
  ) {}

  /** The value of a node with this number, or undefined if it has no more. */
  at(node: ForestNode, index: number): Found<T> | undefined {
    const list = this.listOf(node);
    while (index >= list.found.length && list.producer) this.grow(list);
    return list.found[index];
  }

  *all(node: ForestNode): Generator<Found<T>> {
    for (let index = 0, found; (found = this.at(node, index)); index++) yield found;
  }

  private listOf(node: ForestNode): List<T> {
    let list = this.lists.get(node);
    if (!list) {
      const found: Found<T>[] = [];
      this.lists.set(node, (list = { found, producer: this.produce(node, found) }));
    }
    return list;
  }

  private grow(first: List<T>): void {
    const waiting = [first];
    try {
      while (waiting.length > 0) {
        const list = waiting[waiting.length - 1]!;
        const step = list.producer!.next();
        if (step.done) list.producer = undefined;
        if (step.value) waiting.push(step.value as List<T>);
        else waiting.pop();
      }
    } catch (error) {
      // A generator that has thrown looks complete, and a later reader must not take a cut list for the whole.
      waiting[waiting.length - 1]!.producer = {
        next: () => {
          throw error;
        },
      };
      throw error;
    }
  }

  private *produce(node: ForestNode, found: Found<T>[]): Generator<List<T> | undefined> {
    const seen = new Set<string>();
    const path: Edge[] = [];
    const choices: number[] = [];
    while (this.nextPath(node, path, choices)) {
      const expansion = expansionOf(path);
      const { tree, words, sites } = expansion;
      const lists = expansion.fillers.map((filler) => this.listOf(filler));
      for (const list of lists) if (list.found.length === 0 && list.producer) yield list;
      const combine = this.algebra.combiner(expansion);
      const children = lists.map((list) => list.found[0]!);
      const indexes = lists.map(() => 0);

      // An odometer over the values of the fillers.
      for (let wheel = 0; wheel >= 0;) {
        this.deadline.tick();
        const value = combine(children);
        const before = seen.size;
        if (seen.add(this.algebra.key(value)).size > before) {
          found.push({ tree, words, sites, children: children.slice(), value });
          yield undefined;
        }
        for (wheel = lists.length - 1; wheel >= 0; wheel--) {
          const list = lists[wheel]!;
          const next = indexes[wheel]! + 1;
          if (next === list.found.length && list.producer) yield list;
          const index = (indexes[wheel] = next < list.found.length ? next : 0);
          children[wheel] = list.found[index]!;
          if (index > 0) break;
        }
      }
    }
  }

  /** Moves on to the next path along `rest` from the node; an empty `path` starts. False when there is none. */
  private nextPath(node: ForestNode, path: Edge[], choices: number[]): boolean {
    let choice = 0;
    let edges = this.edgesOf(node);
    while (path.length > 0) {
      path.pop();
      choice = choices.pop()! + 1;
      edges = this.edgesOf(path.length > 0 ? path[path.length - 1]!.rest! : node);
      if (choice < edges.length) break;
    }
    if (choice >= edges.length) return false;
    for (;;) {
      const edge = edges[choice]!;
      path.push(edge);
      choices.push(choice);
      if (!edge.rest) return true;
      edges = this.edgesOf(edge.rest);
      choice = 0;
    }
  }
}
