/** XMG's values to the model's: structures become dotted attributes, and shared corefs become variables. */
import { LimitError } from '../../tag/limits.ts';
import { type Place, showPlace } from '../../tag/place.ts';
import type { Literal } from '../../tag/semantics.ts';
import { ANYTHING, oneOf, type Value, variable } from '../../tag/values.ts';
import { STRUCTURE } from '../dotted.ts';
import type { XmgDominance, XmgLiteral, XmgStructure, XmgValue } from './entry.ts';

/** Structures that share their parts can spell out to exponentially many paths. */
const MAX_FEATURES = 100_000;

export const SCOPE_PREDICATE = '<<';
export const NEGATION = '~';

/** Flattens the values of one entry. All of them must be shown to `notice` first. */
export class Flattener {
  /** Whether each variable or coref occurs more than once. */
  private readonly repeated = new Map<string, boolean>();
  private features = 0;
  private invented = 0;

  constructor(private readonly place: Place | undefined) {}

  notice(value: XmgValue): void {
    if (typeof value === 'string') return;
    const name = value.kind === 'variable' ? value.name : value.coref;
    if (name !== undefined) this.repeated.set(name, this.repeated.has(name));
    if (value.kind !== 'structure') return;
    if ((this.features += value.features.size) > MAX_FEATURES) {
      const where = this.place ? `${showPlace(this.place)}: ` : '';
      throw new LimitError(`${where}an entry has more than ${MAX_FEATURES} features, with its corefs spelled out`);
    }
    for (const inner of value.features.values()) this.notice(inner);
  }

  noticeFormula(formula: XmgLiteral | XmgDominance): void {
    for (const value of formula.args) this.notice(value);
    if (formula.kind === 'dominance') return;
    this.notice(formula.label);
    this.notice(formula.predicate);
  }

  /** The name of the variable that stands for this value, if something else refers to it. */
  sharedName(value: XmgValue | undefined): string | undefined {
    if (typeof value !== 'object') return undefined;
    const name = value.kind === 'variable' ? value.name : value.coref;
    return name !== undefined && this.repeated.get(name) ? withoutSigil(name) : undefined;
  }

  /** A value equal to `value` that stays one value when it is put in two places. */
  named(value: XmgValue): XmgValue {
    if (typeof value === 'string' || value.kind === 'variable') return value;
    let { coref } = value;
    while (coref === undefined) {
      if (!this.repeated.has(`@Shared${++this.invented}`)) coref = `@Shared${this.invented}`;
    }
    this.repeated.set(coref, true);
    return { ...value, coref };
  }

  flatten(structure: XmgStructure, flat = new Map<string, Value>(), prefix = ''): Map<string, Value> {
    for (const [attribute, value] of structure.features) this.put(flat, prefix + attribute, value);
    return flat;
  }

  put(flat: Map<string, Value>, path: string, value: XmgValue): void {
    const nested = typeof value !== 'string' && value.kind === 'structure';
    if (!nested || value.features.size === 0 || this.sharedName(value)) flat.set(path, this.value(value));
    if (nested) this.flatten(value, flat, `${path}.`);
  }

  value(value: XmgValue): Value {
    if (typeof value === 'string') return value;
    if (value.kind === 'variable') return variable(withoutSigil(value.name));
    const name = this.sharedName(value);
    if (value.kind === 'structure') return name ? variable(name) : STRUCTURE;
    return name ? { kind: 'variable', name, symbols: value.atoms } : oneOf(value.atoms);
  }

  literal(formula: XmgLiteral | XmgDominance): Literal {
    const args = formula.args.map((arg) => this.value(arg));
    if (formula.kind === 'dominance') return { handle: ANYTHING, predicate: SCOPE_PREDICATE, args };
    const handle = this.value(formula.label);
    const predicate = this.value(formula.predicate);
    if (!formula.negated) return { handle, predicate, args };
    // A predicate that the lexicon will fill in cannot take a prefix, so it becomes the first argument.
    return typeof predicate === 'string'
      ? { handle, predicate: NEGATION + predicate, args }
      : { handle, predicate: NEGATION, args: [predicate, ...args] };
  }
}

function withoutSigil(name: string): string {
  return name.startsWith('@') ? name.slice(1) : name;
}
