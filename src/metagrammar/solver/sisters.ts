import type { Budget } from '../budget.ts';
import type { Constraint } from './problem.ts';

const NOBODY = -1;
/** Each order is kept in memory. */
const STEPS_PER_ORDER = 100;

/** The children of one node, and what is known of their order. Within, a child is its index among them. */
export class Sisters {
  readonly causes: Constraint[] = [];
  isRanked = false;
  /** For each child, those that must come after it, and how many must come before it. */
  private readonly later: number[][];
  private readonly waiting: number[];
  /** For each child, the one that must come directly after it. */
  private readonly neighbour: number[];
  private contradictory = false;

  constructor(
    private readonly members: readonly number[],
    private readonly ranks: readonly (number | undefined)[] = [],
  ) {
    this.later = members.map(() => []);
    this.waiting = members.map(() => 0);
    this.neighbour = members.map(() => NOBODY);
    ranks.forEach((low, a) => {
      if (low === undefined) return;
      ranks.forEach((high, b) => {
        if (high === undefined || a === b) return;
        this.isRanked = true;
        if (low < high) this.order(a, b);
      });
    });
  }

  before(left: number, right: number, immediately: boolean, cause: Constraint): void {
    const a = this.members.indexOf(left);
    const b = this.members.indexOf(right);
    this.causes.push(cause);
    this.order(a, b);
    if (!immediately || this.neighbour[a] === b) return;
    if (this.neighbour[a] !== NOBODY || this.neighbour.includes(b)) this.contradictory = true;
    this.neighbour[a] = b;
  }

  first(node: number, cause: Constraint): void {
    for (const other of this.members) if (other !== node) this.before(node, other, false, cause);
  }

  last(node: number, cause: Constraint): void {
    for (const other of this.members) if (other !== node) this.before(other, node, false, cause);
  }

  /** Every allowed order; but of those that differ only by sisters of equal rank, the first. */
  orders(budget: Budget): number[][] {
    const { members, later, waiting, neighbour } = this;
    const found: number[][] = [];
    const placed: number[] = [];
    // Returns whether there was an order. Placing a ready child never spoils one, unless it has a neighbour.
    const extend = (forced: number): boolean => {
      budget.spend(members.length);
      if (placed.length === members.length) {
        budget.spend(STEPS_PER_ORDER);
        return found.push([...placed]) > 0;
      }
      let any = false;
      for (let child = 0; child < members.length; child++) {
        if (waiting[child] !== 0 || (forced !== NOBODY && child !== forced)) continue;
        placed.push(child);
        waiting[child] = -1;
        for (const other of later[child]!) waiting[other]!--;
        any = extend(neighbour[child]!) || any;
        for (const other of later[child]!) waiting[other]!++;
        waiting[child] = 0;
        placed.pop();
        if (!any && neighbour[child] === NOBODY) break;
      }
      return any;
    };
    if (!this.contradictory) extend(NOBODY);
    return (this.isRanked ? this.withoutTies(found) : found).map((order) => order.map((child) => members[child]!));
  }

  private order(a: number, b: number): void {
    this.later[a]!.push(b);
    this.waiting[b]!++;
  }

  private withoutTies(orders: number[][]): number[][] {
    const seen = new Set<string>();
    return orders.filter((order) => {
      const pattern = order.map((child) => this.ranks[child] ?? `#${child}`).join();
      return !seen.has(pattern) && seen.add(pattern);
    });
  }
}
