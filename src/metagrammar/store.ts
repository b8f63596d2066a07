/** Destructive unification, with a trail to undo it. It loops over an agenda, so depth and cycles do no harm. */
import type { Budget } from './budget.ts';
import { type Cell, type Key, newStructure, newSymbol, showCell } from './cells.ts';
import { showOrigin } from './sites.ts';

export class Store {
  private readonly trail: Cell[] = [];
  /** Pairs of cells still to unify, and the key under which each pair was found. */
  private readonly agenda: Cell[] = [];
  private readonly agendaKeys: (Key | undefined)[] = [];
  private clashKey: Key | undefined;
  private clashLeft: Cell | undefined;
  private clashRight: Cell | undefined;

  constructor(private readonly budget: Budget) {}

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    const { trail } = this;
    while (trail.length > mark) trail.pop()!.forward = undefined;
  }

  /** After a failure, the caller undoes to a mark. */
  unify(first: Cell, second: Cell): boolean {
    const { agenda, agendaKeys } = this;
    let left = this.follow(first);
    let right = this.follow(second);
    let key: Key | undefined;
    while (left === right || this.join(left, right)) {
      if (agenda.length === 0) return true;
      right = this.follow(agenda.pop()!);
      left = this.follow(agenda.pop()!);
      key = agendaKeys.pop();
    }
    agenda.length = agendaKeys.length = 0;
    this.clashKey = key;
    this.clashLeft = left;
    this.clashRight = right;
    return false;
  }

  /** Why the last unification failed. */
  showClash(): string {
    const [left, right] = [this.clashLeft!, this.clashRight!].map(
      (cell) => `${showCell(cell)}${cell.origin ? ` from ${showOrigin(cell.origin)}` : ''}`,
    );
    return `${this.clashKey?.name || 'one value'} cannot be both ${left} and ${right}`;
  }

  /** As `current`, but a long chain is paid for. */
  private follow(cell: Cell): Cell {
    let last = cell;
    for (; last.forward !== undefined; last = last.forward) this.budget.spend(1);
    return last;
  }

  private forward(from: Cell, to: Cell): true {
    // Atoms are constants of the program, shared by all derivations.
    if (from === to || from.kind === 'atom') return true;
    from.forward = to;
    this.trail.push(from);
    return true;
  }

  private join(left: Cell, right: Cell): boolean {
    if (right.kind === 'variable') return this.forward(right, left);
    if (left.kind === 'variable') return this.forward(left, right);
    if (left.kind === 'atom' && right.kind === 'atom') return left.atoms[0] === right.atoms[0];
    if (left.atoms.length > 0 || right.atoms.length > 0) return this.intersect(left, right);
    if ((left.kind === 'node') !== (right.kind === 'node')) return false;
    return this.combine(left, right);
  }

  private intersect(left: Cell, right: Cell): boolean {
    this.budget.spend(1 + ((left.atoms.length * right.atoms.length) >> 4));
    const atoms = left.atoms.filter((atom) => right.atoms.includes(atom));
    if (atoms.length === 0) return false;
    let both = left;
    if (atoms.length < left.atoms.length) {
      both = atoms.length === right.atoms.length ? right : newSymbol(atoms, right.origin);
    }
    return this.forward(left, both) && this.forward(right, both);
  }

  private combine(left: Cell, right: Cell): boolean {
    const size = left.keys.length + right.keys.length - this.scheduleShared(left, right);
    this.budget.spend(1 + size);
    const leftHasAll = left.keys.length === size;
    const rightHasAll = right.keys.length === size;
    if (left.kind === 'record') return leftHasAll && this.forward(right, left);
    if (right.kind === 'record') return rightHasAll && this.forward(left, right);
    const both = leftHasAll ? left : rightHasAll ? right : union(left, right);
    return this.forward(left, both) && this.forward(right, both);
  }

  /** Returns how many keys the two share. It goes backwards, so that `cat` is on top of the agenda. */
  private scheduleShared(left: Cell, right: Cell): number {
    let shared = 0;
    for (let i = left.keys.length - 1, j = right.keys.length - 1; i >= 0 && j >= 0;) {
      const key = left.keys[i]!;
      const lead = key.order - right.keys[j]!.order;
      if (lead === 0) {
        shared++;
        this.agenda.push(left.values[i]!, right.values[j]!);
        this.agendaKeys.push(key);
      }
      if (lead >= 0) i--;
      if (lead <= 0) j--;
    }
    return shared;
  }
}

function union(left: Cell, right: Cell): Cell {
  const keys: Key[] = [];
  const values: Cell[] = [];
  for (let i = 0, j = 0; i < left.keys.length || j < right.keys.length;) {
    const lead = i === left.keys.length ? 1 : j === right.keys.length ? -1 : left.keys[i]!.order - right.keys[j]!.order;
    keys.push(lead <= 0 ? left.keys[i]! : right.keys[j]!);
    values.push(lead <= 0 ? left.values[i]! : right.values[j]!);
    if (lead <= 0) i++;
    if (lead >= 0) j++;
  }
  return newStructure(left.origin, keys, values);
}
