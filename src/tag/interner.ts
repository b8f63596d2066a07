interface Entry<T> {
  readonly key: readonly number[];
  readonly value: T;
  readonly next: Entry<T> | undefined;
}

/** A map whose keys are lists of integers, compared by content. It makes no strings. */
export class Interner<T> {
  private readonly buckets = new Map<number, Entry<T>>();

  get(key: readonly number[]): T | undefined {
    let entry = this.buckets.get(hashOf(key));
    while (entry && !equal(entry.key, key)) entry = entry.next;
    return entry?.value;
  }

  /** The key is kept, and must not change afterwards. */
  add(key: readonly number[], value: T): T {
    const hash = hashOf(key);
    this.buckets.set(hash, { key, value, next: this.buckets.get(hash) });
    return value;
  }
}

function hashOf(key: readonly number[]): number {
  let hash = key.length;
  for (let i = 0; i < key.length; i++) {
    hash = Math.imul(hash ^ key[i]!, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash & 0x3fffffff;
}

function equal(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
