import { type Atom, type Cells, type FeatureList, FIRST_SET, FREE, shift, type Symbols, type Term } from './terms.ts';
import { oneOf, type Value } from './values.ts';

/** A unification that failed, for people. */
export interface Clash {
  readonly attribute: string;
  readonly left: string;
  readonly right: string;
}

/**
 * Unification, in place. Structures bring their cells with `load`, and are then addressed by an offset,
 * so that nothing is copied to rename variables apart.
 */
export class Bindings {
  private readonly cells: number[] = [];
  private size = 0;
  /** Pairs of a variable and the cell that it had, for `undo`. */
  private readonly trail: number[] = [];
  private changes = 0;
  private clashAttribute: Atom = FREE;
  private clashLeft: Atom = FREE;
  private clashRight: Atom = FREE;

  constructor(readonly symbols: Symbols) {}

  /** Forgets everything, and loads these cells at offset 0. */
  reset(cells: Cells): this {
    this.size = this.changes = 0;
    this.load(cells);
    return this;
  }

  /** Adds variables; returns their offset. */
  load(cells: Cells): number {
    const offset = this.size;
    const own = this.cells;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i]!;
      own[offset + i] = cell < 0 ? cell - offset : cell;
    }
    this.size += cells.length;
    return offset;
  }

  fresh(atom: Atom = FREE): Term {
    this.cells[this.size] = atom;
    return ~this.size++;
  }

  snapshot(): number[] {
    return this.cells.slice(0, this.size);
  }

  mark(): number {
    return this.changes;
  }

  undo(mark: number): void {
    while (this.changes > mark) {
      this.changes -= 2;
      this.cells[this.trail[this.changes]!] = this.trail[this.changes + 1]!;
    }
  }

  /** A constant, or the lowest variable that the term equals. */
  resolve(term: Term): Term {
    while (term < 0) {
      const cell = this.cells[~term]!;
      if (cell === FREE || cell >= FIRST_SET) break;
      term = cell;
    }
    return term;
  }

  /** What the term may be: an atom, or `FREE`. */
  atomOf(term: Term): Atom {
    while (term < 0) term = this.cells[~term]!;
    return term;
  }

  /** A variable's cell in a form that does not depend on the order of the unifications. */
  canonicalCell(variable: number): number {
    const term = this.resolve(~variable);
    return term === ~variable ? this.cells[variable]! : term;
  }

  /** Narrows a term to an atom. */
  restrict(term: Term, atom: Atom): boolean {
    term = this.resolve(term);
    const had = term < 0 ? this.cells[~term]! : term;
    const met = had === FREE ? atom : this.symbols.meet(had, atom);
    if (met === FREE) {
      this.clashAttribute = FREE;
      this.clashLeft = had;
      this.clashRight = atom;
      return false;
    }
    if (met !== had) this.set(term, met);
    return true;
  }

  restrictAll(terms: readonly Term[], atoms: readonly Atom[]): boolean {
    for (let i = 0; i < terms.length; i++) if (!this.restrict(terms[i]!, atoms[i]!)) return false;
    return true;
  }

  unify(a: Term, b: Term): boolean {
    a = this.resolve(a);
    b = this.resolve(b);
    if (a === b) return true;
    const atom = b < 0 ? this.cells[~b]! : b;
    if (atom !== FREE && !this.restrict(a, atom)) return false;
    if (b > 0) return true;
    if (a > 0) this.set(b, a);
    else if (a < b) {
      // The lowest variable stands for its class, which `canonicalCell` relies on.
      this.set(b, this.cells[~a]!);
      this.set(a, b);
    } else this.set(b, a);
    return true;
  }

  /** Unifies the attributes that both lists have. The variables of `b` are at `offset`. */
  unifyFeatures(a: FeatureList, b: FeatureList, offset = 0): boolean {
    for (let i = 0, j = 0; i < a.length && j < b.length;) {
      const order = a[i]! - b[j]!;
      if (order === 0 && !this.unify(a[i + 1]!, shift(b[j + 1]!, offset))) {
        this.clashAttribute = a[i]!;
        return false;
      }
      if (order <= 0) i += 2;
      if (order >= 0) j += 2;
    }
    return true;
  }

  /** Whether the lists would unify; binds nothing. `b` brings its own cells. */
  admits(a: FeatureList, b: FeatureList, cells: Cells): boolean {
    const [mark, size] = [this.changes, this.size];
    const unifies = this.unifyFeatures(a, b, this.load(cells));
    this.undo(mark);
    this.size = size;
    return unifies;
  }

  /** Why the last failed unification failed. */
  get clash(): Clash {
    const show = (atom: Atom): string => this.symbols.textsOf(atom).join('|');
    const attribute = this.symbols.text(this.clashAttribute);
    return { attribute, left: show(this.clashLeft), right: show(this.clashRight) };
  }

  /** A term as a grammar would write it. */
  valueOf(term: Term): Value {
    const resolved = this.resolve(term);
    const atom = this.atomOf(resolved);
    return atom === FREE ? { kind: 'variable', name: `V${~resolved}` } : oneOf(this.symbols.textsOf(atom));
  }

  /** Features as a grammar would write them, in alphabetical order. */
  featuresOf(features: FeatureList): Map<string, Value> {
    const pairs: [string, Value][] = [];
    for (let i = 0; i < features.length; i += 2)
      pairs.push([this.symbols.text(features[i]!), this.valueOf(features[i + 1]!)]);
    return new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  private set(variable: Term, cell: number): void {
    this.trail[this.changes++] = ~variable;
    this.trail[this.changes++] = this.cells[~variable]!;
    this.cells[~variable] = cell;
  }
}
