/** Sets of small integers, 32 to an element. Plain arrays are much cheaper to make than typed ones. */
export type Bitset = number[];

export function emptyBitset(size: number): Bitset {
  const bits: Bitset = [];
  for (let i = 0; i < size; i += 32) bits.push(0);
  return bits;
}

export function bitsetOf(size: number, members: Iterable<number>): Bitset {
  const bits = emptyBitset(size);
  for (const member of members) addBit(bits, member);
  return bits;
}

export function addBit(bits: Bitset, member: number): void {
  bits[member >> 5]! |= 1 << member;
}

export function removeBit(bits: Bitset, member: number): void {
  bits[member >> 5]! &= ~(1 << member);
}

export function hasBit(bits: Readonly<Bitset>, member: number): boolean {
  return (bits[member >> 5]! & (1 << member)) !== 0;
}

export function addAll(bits: Bitset, other: Readonly<Bitset>): void {
  for (let i = 0; i < bits.length; i++) bits[i]! |= other[i]!;
}

export function intersects(a: Readonly<Bitset>, b: Readonly<Bitset>): boolean {
  for (let i = 0; i < a.length; i++) if ((a[i]! & b[i]!) !== 0) return true;
  return false;
}

/** The position of the lowest bit that is set in one element. */
export function lowestBit(element: number): number {
  return 31 - Math.clz32(element & -element);
}

export function membersOf(bits: Readonly<Bitset>): number[] {
  const members: number[] = [];
  for (let i = 0; i < bits.length; i++) {
    for (let rest = bits[i]!; rest !== 0; rest &= rest - 1) members.push(32 * i + lowestBit(rest));
  }
  return members;
}
