/** Compiled terms to XMG's values: dotted attributes become structures again. */
import { Bindings } from '../../tag/bindings.ts';
import type { CompiledLiteral } from '../../tag/compiler.ts';
import { addTo } from '../../tag/multimap.ts';
import { type Cells, type FeatureList, FREE, type Symbols, type Term } from '../../tag/terms.ts';
import { STRUCTURE } from '../dotted.ts';
import type { XmgDominance, XmgLiteral, XmgStructure, XmgValue } from './entry.ts';
import { NEGATION, SCOPE_PREDICATE } from './flatten.ts';

export type XmgPair = readonly [attribute: string, value: XmgValue];

/** Serves one tree, entry or word form. Terms are used, since compiling them settles what each variable may be. */
export class Unflattener {
  readonly bindings: Bindings;
  /** The variables that have become the coref of a structure. XML spells each out only once. */
  private readonly spelled = new Set<string>();

  constructor(symbols: Symbols, cells: Cells) {
    this.bindings = new Bindings(symbols).reset(cells);
  }

  value(term: Term): XmgValue {
    const { bindings } = this;
    const atom = bindings.atomOf(term);
    const name = `@V${~bindings.resolve(term) + 1}`;
    if (atom === FREE) return { kind: 'variable', name };
    const atoms = bindings.symbols.textsOf(atom);
    return atoms.length === 1 ? atoms[0]! : { kind: 'alternatives', coref: name, atoms };
  }

  /** In alphabetical order. */
  pairs(features: FeatureList): XmgPair[] {
    const pairs: XmgPair[] = [];
    for (let i = 0; i < features.length; i += 2) {
      pairs.push([this.bindings.symbols.text(features[i]!), this.value(features[i + 1]!)]);
    }
    return pairs.sort(([a], [b]) => (a < b ? -1 : 1));
  }

  structure(pairs: readonly XmgPair[], coref?: string): XmgStructure {
    const features = new Map<string, XmgValue>();
    const below = new Map<string, XmgPair[]>();
    for (const [path, value] of pairs) {
      const dot = path.indexOf('.', 1);
      if (dot === -1) features.set(path, value === STRUCTURE ? this.structure([]) : value);
      else addTo(below, path.slice(0, dot), [path.slice(dot + 1), value]);
    }
    for (const [attribute, inner] of below) {
      const whole = features.get(attribute);
      if (whole === undefined || (typeof whole === 'object' && whole.kind === 'structure')) {
        features.set(attribute, this.structure(inner));
      } else if (typeof whole === 'object' && whole.kind === 'variable' && !this.spelled.has(whole.name)) {
        this.spelled.add(whole.name);
        features.set(attribute, this.structure(inner, whole.name));
      } else for (const [path, value] of inner) features.set(`${attribute}.${path}`, value);
    }
    return { kind: 'structure', ...(coref && { coref }), features };
  }

  formula(literal: CompiledLiteral): XmgLiteral | XmgDominance {
    const [label, predicate, ...args] = literal.map((term) => this.value(term)) as [XmgValue, XmgValue, ...XmgValue[]];
    if (predicate === SCOPE_PREDICATE && args.length === 2) return { kind: 'dominance', args: [args[0]!, args[1]!] };
    if (predicate === NEGATION && typeof args[0] === 'object') {
      return { kind: 'literal', negated: true, label, predicate: args[0], args: args.slice(1) };
    }
    const negated = typeof predicate === 'string' && predicate !== NEGATION && predicate.startsWith(NEGATION);
    return { kind: 'literal', negated, label, predicate: negated ? predicate.slice(NEGATION.length) : predicate, args };
  }
}
