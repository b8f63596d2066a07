import { type Derivation, derivationAt } from './derivations.ts';
import type { ForestNode } from './forest.ts';

const MASK = (1n << 64n) - 1n;

/** Derivations of a counted forest, each as likely as any other, without repeats. One seed always gives the same. */
export function* sampleDerivations(goal: ForestNode, seed: string): Generator<Derivation> {
  const random = randomBelow(seed);
  // A Fisher–Yates shuffle of the numbers of all derivations, which stores only those that it has moved.
  const moved = new Map<bigint, bigint>();
  for (let left = goal.count!; left > 0n; left--) {
    const drawn = random(left);
    yield derivationAt(goal, moved.get(drawn) ?? drawn);
    moved.set(drawn, moved.get(left - 1n) ?? left - 1n);
  }
}

/** SplitMix64, with rejection so that any bound is met evenly. */
function randomBelow(seed: string): (bound: bigint) => bigint {
  let state = 0n;
  const next = (): bigint => {
    let z = (state = (state + 0x9e3779b97f4a7c15n) & MASK);
    z = ((z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n) & MASK;
    z = ((z ^ (z >> 27n)) * 0x94d049bb133111ebn) & MASK;
    return z ^ (z >> 31n);
  };
  for (const character of seed) state = next() ^ BigInt(character.codePointAt(0)!);
  return (bound) => {
    const bits = bound.toString(2).length;
    for (;;) {
      let drawn = 0n;
      for (let have = 0; have < bits; have += 64) drawn = (drawn << 64n) | next();
      drawn = BigInt.asUintN(bits, drawn);
      if (drawn < bound) return drawn;
    }
  };
}
