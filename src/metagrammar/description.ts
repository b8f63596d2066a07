/** What one way through the disjunctions of a class accumulates. It grows as goals run, and shrinks on backtracking. */
import { type Cell, newStructure } from './cells.ts';
import type { Class } from './classes/program.ts';
import type { Origin } from './sites.ts';
import type { Relation } from './syntax/ast.ts';

export interface Link {
  readonly relation: Relation;
  readonly left: Cell;
  readonly right: Cell;
  readonly origin: Origin;
}

export interface Formula {
  readonly kind: 'literal' | 'negation' | 'scope';
  /** Label, predicate and arguments; or the two sides of `<<`. */
  readonly parts: readonly Cell[];
}

export interface Checkpoint {
  readonly nodes: number;
  readonly links: number;
  readonly formulas: number;
  readonly trace: number;
  readonly claimed: number;
  readonly interface: Cell;
}

export class Description {
  /** Equations may have made several of these one node. */
  readonly nodes: Cell[] = [];
  readonly links: Link[] = [];
  readonly formulas: Formula[] = [];
  readonly trace: Class[] = [];
  interface = newStructure();
  /** The class that holds each mutex, and the order in which they were claimed. */
  private readonly holders = new Map<string, Class | undefined>();
  private readonly claimed: string[] = [];

  get size(): number {
    return this.nodes.length + this.links.length + this.formulas.length + this.trace.length;
  }

  /** Adds a class to the trace, unless another class holds one of its mutexes. */
  enter(entered: Class): { mutex: string; holder: Class } | undefined {
    for (const mutex of entered.mutexes) {
      const holder = this.holders.get(mutex);
      if (holder === entered) continue;
      if (holder) return { mutex, holder };
      this.holders.set(mutex, entered);
      this.claimed.push(mutex);
    }
    this.trace.push(entered);
    return undefined;
  }

  checkpoint(): Checkpoint {
    return {
      nodes: this.nodes.length,
      links: this.links.length,
      formulas: this.formulas.length,
      trace: this.trace.length,
      claimed: this.claimed.length,
      interface: this.interface,
    };
  }

  restore(checkpoint: Checkpoint): void {
    truncate(this.nodes, checkpoint.nodes);
    truncate(this.links, checkpoint.links);
    truncate(this.formulas, checkpoint.formulas);
    truncate(this.trace, checkpoint.trace);
    while (this.claimed.length > checkpoint.claimed) this.holders.set(this.claimed.pop()!, undefined);
    this.interface = checkpoint.interface;
  }
}

/** Popping a few items is faster than setting `length`. */
function truncate(items: unknown[], length: number): void {
  while (items.length > length) items.pop();
}
