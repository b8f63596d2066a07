/**
 * Nothing attaches inside a finished item. So each literal that it lacks must be covered by a tree that some root
 * leads to without passing through a literal that it has. This is what stops the exponential waste on phrases that
 * left a modifier behind. It follows the attachment graph, which holds every real attachment, so it is sound.
 */
import type { Attachments } from '../../chart/attachment.ts';
import { type Bitset, hasBit, lowestBit } from '../../tag/bitset.ts';
import type { Coverages } from './coverage.ts';

/** The elements of a bitset that are not zero: `[position, element, …]`. */
type Sparse = readonly number[];

export class Reachability {
  private readonly known = new Map<number, boolean>();
  private readonly attachable: readonly Sparse[];
  private readonly covering: readonly Sparse[];
  private readonly roots: Sparse;
  private readonly alive: Bitset;

  constructor(
    { hosts, roots, covering }: Attachments,
    private readonly coverages: Coverages,
    width: number,
  ) {
    this.attachable = hosts.map((host) => sparse(host?.attachable));
    this.covering = Array.from({ length: width }, (_, column) => sparse(covering[column]));
    this.roots = sparse(roots);
    this.alive = roots.map(() => 0);
    hosts.forEach((host, id) => (this.alive[id >> 5]! |= host ? 1 << id : 0));
  }

  /** Whether a finished item with this coverage can still be part of a result. */
  completable(coverage: number): boolean {
    let answer = this.known.get(coverage);
    if (answer === undefined) this.known.set(coverage, (answer = this.search(this.coverages.bits(coverage))));
    return answer;
  }

  private search(covered: Readonly<Bitset>): boolean {
    const usable = this.alive.slice();
    for (let column = 0; column < this.covering.length; column++) {
      const trees = this.covering[column]!;
      if (hasBit(covered, column)) for (let i = 0; i < trees.length; i += 2) usable[trees[i]!]! &= ~trees[i + 1]!;
    }

    const unreached = usable.slice();
    const pending = [this.roots];
    for (let trees = pending.pop(); trees; trees = pending.pop()) {
      for (let i = 0; i < trees.length; i += 2) {
        const position = trees[i]!;
        let fresh = trees[i + 1]! & unreached[position]!;
        unreached[position]! &= ~fresh;
        for (; fresh !== 0; fresh &= fresh - 1) pending.push(this.attachable[32 * position + lowestBit(fresh)]!);
      }
    }

    for (let column = 0; column < this.covering.length; column++) {
      const trees = this.covering[column]!;
      let reached = hasBit(covered, column);
      for (let i = 0; !reached && i < trees.length; i += 2)
        reached = (trees[i + 1]! & usable[trees[i]!]! & ~unreached[trees[i]!]!) !== 0;
      if (!reached) return false;
    }
    return true;
  }
}

function sparse(bits: Readonly<Bitset> = []): Sparse {
  const pairs: number[] = [];
  for (let position = 0; position < bits.length; position++)
    if (bits[position] !== 0) pairs.push(position, bits[position]!);
  return pairs;
}
