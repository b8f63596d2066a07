/**
 * Charges. For a key such as `cat:np`, the root of an initial tree supplies one and a substitution node takes one.
 *
 * Only a root's top counts, since adjunction can replace its bottom. Where a value is open or disjunctive the
 * charge is an interval, which is what keeps the filter sound.
 */
import type { AnchoredTree } from '../tag/anchoring.ts';
import type { Pattern } from '../tag/compiler.ts';
import { type Atom, type Cells, type FeatureList, FREE, type Symbols, termAt } from '../tag/terms.ts';

export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** One of `--detect-pols`: an attribute, perhaps only on the nodes of one category. */
export interface Detector {
  readonly name: string;
  readonly attribute: Atom;
  readonly category: Atom | undefined;
}

export interface Key {
  readonly name: string;
  readonly detector: number;
  readonly value: Atom;
}

/** What the detectors see of a tree: `[detector, sign, value, sure, …]`, where `sure` says that the category fits. */
export type Profile = readonly number[];

const NOTHING: FeatureList = [];

export class Detectors {
  private readonly detectors: readonly Detector[];
  private readonly cat: Atom;

  constructor(
    names: readonly string[],
    private readonly symbols: Symbols,
  ) {
    this.cat = symbols.constant('cat');
    this.detectors = names.map((name) => {
      const dot = name.indexOf('.');
      const category = dot > 0 ? symbols.constant(name.slice(0, dot)) : undefined;
      return { name, attribute: symbols.constant(name.slice(dot + 1)), category };
    });
  }

  profileOf({ nodes, cells, schema }: AnchoredTree): Profile {
    const profile: number[] = [];
    if (schema.foot === -1) this.detect(profile, +1, nodes[0]!.top, NOTHING, cells);
    for (let i = 0; i < schema.substitutions.length; i++) {
      const { kind, top, bottom } = nodes[schema.substitutions[i]!]!;
      if (kind === 'subst') this.detect(profile, -1, top, bottom, cells);
    }
    return profile;
  }

  /** The root feature takes the one root that is left over, as a substitution node would. */
  profileOfRoot({ features, cells }: Pattern): Profile {
    const profile: number[] = [];
    this.detect(profile, -1, features, NOTHING, cells);
    return profile;
  }

  /** A key for each value that some profile names. */
  keysOf(profiles: readonly Profile[]): Key[] {
    const values = this.detectors.map(() => new Set<Atom>());
    for (const profile of profiles) {
      for (let i = 0; i < profile.length; i += 4) {
        if (profile[i + 2] !== FREE)
          for (const value of this.symbols.members(profile[i + 2]!)) values[profile[i]!]!.add(value);
      }
    }
    return this.detectors.flatMap(({ name }, detector) =>
      [...values[detector]!]
        .map((value) => ({ name: `${name}:${this.symbols.text(value)}`, detector, value }))
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
    );
  }

  chargeOf(profile: Profile, { detector, value }: Key): Interval {
    let low = 0;
    let high = 0;
    for (let i = 0; i < profile.length; i += 4) {
      const sign = profile[i + 1]!;
      const atom = profile[i + 2]!;
      if (profile[i] !== detector || (atom !== FREE && this.symbols.meet(atom, value) === FREE)) continue;
      const certain = atom === value && profile[i + 3] === 1;
      if (certain || sign < 0) low += sign;
      if (certain || sign > 0) high += sign;
    }
    return { low, high };
  }

  private detect(profile: number[], sign: number, top: FeatureList, bottom: FeatureList, cells: Cells): void {
    for (let index = 0; index < this.detectors.length; index++) {
      const { attribute, category } = this.detectors[index]!;
      const cat = category === undefined ? FREE : atomAt(top, cells, this.cat) || atomAt(bottom, cells, this.cat);
      if (cat !== FREE && this.symbols.meet(cat, category!) === FREE) continue;
      const sure = category === undefined || cat === category;
      profile.push(index, sign, atomAt(top, cells, attribute) || atomAt(bottom, cells, attribute), +sure);
    }
  }
}

function atomAt(features: FeatureList, cells: Cells, attribute: Atom): Atom {
  let term = termAt(features, attribute) ?? FREE;
  while (term < 0) term = cells[~term]!;
  return term;
}
