/**
 * The engines' form of values: small integers.
 *
 * An *atom* is positive: a constant, or a set of constants. A *term* is a constant, or the variable `~term`.
 * Each variable has a *cell*, which is `FREE`, an atom that restricts it, or the variable that it equals.
 */
export type Atom = number;
export type Term = number;
export type Cells = readonly number[];

/** `[attribute, term, attribute, term, …]`, by rising attribute. */
export type FeatureList = readonly number[];

export const FREE = 0;
/** Atoms from here on are sets. */
export const FIRST_SET = 1 << 28;

/** The term of a structure whose variables were moved up by `offset`. */
export function shift(term: Term, offset: number): Term {
  return term < 0 ? term - offset : term;
}

export function shiftFeatures(features: FeatureList, offset: number): FeatureList {
  // Attributes are positive, so they stay.
  return offset === 0 ? features : features.map((term) => shift(term, offset));
}

export function termAt(features: FeatureList, attribute: Atom): Term | undefined {
  for (let i = 0; i < features.length; i += 2) if (features[i] === attribute) return features[i + 1];
  return undefined;
}

/** All the attributes of two lists that have been unified. The variables of `b` move up by `offset`. */
export function mergeFeatures(a: FeatureList, b: FeatureList, offset = 0): FeatureList {
  if (b.length === 0) return a;
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (j === b.length || (i < a.length && a[i]! <= b[j]!)) {
      if (j < b.length && a[i] === b[j]) j += 2;
      merged.push(a[i++]!, a[i++]!);
    } else {
      merged.push(b[j++]!, shift(b[j++]!, offset));
    }
  }
  return merged;
}

/** Gives each text, and each set of texts, one atom. */
export class Symbols {
  private readonly atoms = new Map<string, Atom>();
  private readonly texts: string[] = [''];
  private readonly setAtoms = new Map<string, Atom>();
  private readonly sets: (readonly Atom[])[] = [];

  get size(): number {
    return this.texts.length + this.sets.length;
  }

  constant(text: string): Atom {
    let atom = this.atoms.get(text);
    if (atom === undefined) this.atoms.set(text, (atom = this.texts.push(text) - 1));
    return atom;
  }

  text(constant: Atom): string {
    return this.texts[constant]!;
  }

  /** The atom for any of these constants; `FREE` if there are none. */
  setOf(constants: readonly Atom[]): Atom {
    const members = [...new Set(constants)].sort((a, b) => a - b);
    if (members.length < 2) return members[0] ?? FREE;
    const key = members.join();
    let atom = this.setAtoms.get(key);
    if (atom === undefined) this.setAtoms.set(key, (atom = FIRST_SET + this.sets.push(members) - 1));
    return atom;
  }

  oneOf(texts: readonly string[]): Atom {
    return this.setOf(texts.map((text) => this.constant(text)));
  }

  members(atom: Atom): readonly Atom[] {
    return atom < FIRST_SET ? [atom] : this.sets[atom - FIRST_SET]!;
  }

  /** In alphabetical order, since the order of atoms depends on what was read before. */
  textsOf(atom: Atom): string[] {
    return this.members(atom)
      .map((member) => this.text(member))
      .sort();
  }

  /** The intersection, or `FREE` if it is empty. */
  meet(a: Atom, b: Atom): Atom {
    if (a === b) return a;
    if (a < FIRST_SET) return b >= FIRST_SET && this.members(b).includes(a) ? a : FREE;
    if (b < FIRST_SET) return this.members(a).includes(b) ? b : FREE;
    const others = this.members(b);
    return this.setOf(this.members(a).filter((member) => others.includes(member)));
  }
}
