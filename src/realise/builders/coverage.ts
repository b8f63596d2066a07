/** Sets of columns as single integers, so that an item is found by a look-up, whatever the size of the input. */
import { Interner } from '../../tag/interner.ts';
import { type Bitset, bitsetOf, intersects, membersOf } from '../../tag/bitset.ts';

export interface Coverages {
  of(columns: Iterable<number>): number;
  disjoint(a: number, b: number): boolean;
  union(a: number, b: number): number;
  bits(coverage: number): Readonly<Bitset>;
}

export function coveragesFor(width: number): Coverages {
  return width <= 32 ? new Narrow() : new Wide(width);
}

export function columnsOf(coverages: Coverages, coverage: number): number[] {
  return membersOf(coverages.bits(coverage));
}

/** The integer is the set. */
class Narrow implements Coverages {
  of(columns: Iterable<number>): number {
    return bitsetOf(32, columns)[0]!;
  }

  disjoint(a: number, b: number): boolean {
    return (a & b) === 0;
  }

  union(a: number, b: number): number {
    return a | b;
  }

  bits(coverage: number): Bitset {
    return [coverage];
  }
}

/** The integer is the number of an interned set. */
class Wide implements Coverages {
  private readonly sets: Bitset[] = [];
  private readonly numbers = new Interner<number>();

  constructor(private readonly width: number) {}

  of(columns: Iterable<number>): number {
    return this.intern(bitsetOf(this.width, columns));
  }

  disjoint(a: number, b: number): boolean {
    return !intersects(this.sets[a]!, this.sets[b]!);
  }

  union(a: number, b: number): number {
    const other = this.sets[b]!;
    return this.intern(this.sets[a]!.map((element, i) => element | other[i]!));
  }

  bits(coverage: number): Bitset {
    return this.sets[coverage]!;
  }

  private intern(bits: Bitset): number {
    return this.numbers.get(bits) ?? this.numbers.add(bits, this.sets.push(bits) - 1);
  }
}
