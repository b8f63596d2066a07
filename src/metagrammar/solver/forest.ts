/** The state of the search: which nodes are merged, and whose child each is. Every change can be undone. */
import type { ProblemNode } from './problem.ts';

export const NO_NODE = -1;

export class Forest {
  readonly size: number;
  /** Three rows: each node's leader, each leader's parent, and whether a leader is settled. */
  private readonly state: number[];
  /** Pairs of an index of `state` and its former value. */
  private readonly trail: number[] = [];

  constructor(private readonly nodes: readonly ProblemNode[]) {
    const size = (this.size = nodes.length);
    this.state = new Array<number>(3 * size);
    for (let node = 0; node < size; node++) {
      const { role } = nodes[node]!;
      this.state[node] = node;
      this.state[size + node] = NO_NODE;
      this.state[2 * size + node] = role === 'host' || role === 'loner' ? 1 : 0;
    }
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    const { trail, state } = this;
    while (trail.length > mark) {
      const former = trail.pop()!;
      state[trail.pop()!] = former;
    }
  }

  /** The node that stands for all those merged with this one. */
  leaderOf(node: number): number {
    let leader = node;
    while (this.state[leader] !== leader) leader = this.state[leader]!;
    return leader;
  }

  isLeader(node: number): boolean {
    return this.state[node] === node;
  }

  parentOf(leader: number): number {
    const parent = this.state[this.size + leader]!;
    return parent === NO_NODE ? NO_NODE : this.leaderOf(parent);
  }

  /** A settled node is a node of the model: it never merges with another that is settled, and stays a leader. */
  isSettled(node: number): boolean {
    return this.state[2 * this.size + node] === 1;
  }

  settle(leader: number): void {
    this.set(2 * this.size + leader, 1);
  }

  attach(leader: number, parent: number): void {
    this.set(this.size + leader, parent);
  }

  /**
   * Merges two nodes, and so their parents, and theirs. Each pair that merges is added to `pairs`.
   * On failure, the last pair is the one that has to stay apart.
   */
  merge(first: number, second: number, pairs: number[]): boolean {
    let a = this.leaderOf(first);
    let b = this.leaderOf(second);
    while (a !== b) {
      pairs.push(a, b);
      if (this.isSettled(a) && this.isSettled(b)) return false;
      if (this.nodes[a]!.role === 'loner' || this.nodes[b]!.role === 'loner') return false;
      const kept = this.isSettled(b) ? b : a;
      const gone = kept === a ? b : a;
      this.set(gone, kept);
      a = this.parentOf(kept);
      b = this.parentOf(gone);
      if (b === NO_NODE) break;
      if (a === NO_NODE) this.attach(kept, (a = b));
    }
    return true;
  }

  /** The top of a leader's tree. The forest must have no cycle. */
  topOf(leader: number): number {
    let top = leader;
    for (let above = top; above !== NO_NODE; above = this.parentOf(top)) top = above;
    return top;
  }

  /** Whether `upper` is `lower` or above it. The forest must have no cycle. */
  dominates(upper: number, lower: number): boolean {
    let node = lower;
    while (node !== NO_NODE && node !== upper) node = this.parentOf(node);
    return node === upper;
  }

  private set(index: number, value: number): void {
    this.trail.push(index, this.state[index]!);
    this.state[index] = value;
  }
}
