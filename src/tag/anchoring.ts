/**
 * Anchoring: an entry and a tree of its family become an anchored tree. The realiser and the parser share it.
 *
 * The tree's variables are at offset 0, so its nodes are shared by all its anchored copies, but for those that
 * an equation extends. What a copy owns is mostly its cells.
 */
import { Bindings, type Clash } from './bindings.ts';
import type { CompiledEntry, CompiledLiteral, CompiledNode, CompiledSchema, Compiler } from './compiler.ts';
import { ANCHOR, type Equation, type LexicalEntry } from './lexicon.ts';
import { type Atom, type Cells, type FeatureList, FREE, mergeFeatures, shift, type Term, termAt } from './terms.ts';
import { schemaName, type TreeSchema } from './trees.ts';

export interface AnchoredTree {
  readonly entry: LexicalEntry;
  readonly schema: CompiledSchema;
  readonly nodes: readonly CompiledNode[];
  readonly cells: Cells;
  /** The words that equations and `lemanchor` gave to leaves, by node. */
  readonly coanchors: ReadonlyMap<number, readonly string[]> | undefined;
  /** When parsing: the leaves whose word is a variable that an input would have bound. */
  readonly openWords?: ReadonlyMap<number, Term>;
  /** The numbers of the input literals that it expresses, in rising order. Empty when parsing. */
  readonly covers: readonly number[];
  /** When parsing: what it means. */
  readonly literals: readonly CompiledLiteral[];
}

/** Why an entry does not fit a tree. */
export type Misfit =
  | { readonly step: 'contradiction' | 'arity' | 'union' | 'semantics' | 'trace' | 'forms' }
  | { readonly step: 'parameters' | 'category' | 'interface' | 'filter' | 'morphinfo'; readonly clash: Clash }
  | { readonly step: 'unfillable'; readonly category: string }
  | { readonly step: 'equation'; readonly equation: Equation; readonly clash?: Clash };

/** Hears of each misfit; `kept` is true for an equation that GenI's rules skip with a warning. */
export type MisfitListener = (entry: LexicalEntry, tree: TreeSchema, misfit: Misfit, kept: boolean) => void;

export function treeName({ entry, schema }: Pick<AnchoredTree, 'entry' | 'schema'>): string {
  return [...(entry.lemmas.length > 0 ? [entry.lemmas.join('|')] : []), schemaName(schema.source)].join(':');
}

export function takesAdjunction({ kind, source }: CompiledNode): boolean {
  return !source.noAdjunction && kind !== 'subst' && kind !== 'foot' && kind !== 'lex';
}

/** The nodes, with features added to one side of one of them. They must have been unified with that side. */
export function withFeatures(
  nodes: readonly CompiledNode[],
  index: number,
  side: 'top' | 'bottom',
  features: FeatureList,
): readonly CompiledNode[] {
  const { source, kind, top, bottom, parent, children } = nodes[index]!;
  const merged = mergeFeatures(side === 'top' ? top : bottom, features);
  const node = {
    source,
    kind,
    top: side === 'top' ? merged : top,
    bottom: side === 'top' ? bottom : merged,
    parent,
    children,
  };
  return nodes.with(index, node);
}

const NONE: readonly never[] = [];

/** One anchoring at a time: `begin`, then `unite` the semantics, then `finish` for each way that succeeds. */
export class Anchoring {
  readonly bindings: Bindings;
  private entry!: CompiledEntry;
  private schema!: CompiledSchema;
  /** Where the entry's variables start. */
  private offset = 0;
  private nodes: readonly CompiledNode[] = [];
  private lexEquations: [node: number, word: Term][] = [];
  /** While uniting: the literals of the tree and of the entry that have been merged. */
  private readonly ownMerged: number[] = [];
  private readonly givenMerged: number[] = [];
  private readonly lemanchor: Atom;

  constructor(
    compiler: Compiler,
    private readonly listener: MisfitListener,
  ) {
    this.bindings = new Bindings(compiler.symbols);
    this.lemanchor = compiler.symbols.constant('lemanchor');
  }

  /** Applies parameters, interface, filters and equations. `cells` are the entry's, perhaps bound by an input. */
  begin(entry: CompiledEntry, cells: Cells, schema: CompiledSchema): boolean {
    const { bindings } = this;
    this.entry = entry;
    this.schema = schema;
    this.nodes = schema.nodes;
    this.offset = bindings.reset(schema.cells).load(cells);
    if (this.lexEquations.length > 0) this.lexEquations = [];

    if (!entry.consistent || !schema.consistent) return this.drop({ step: 'contradiction' });
    if (!this.unifyParameters()) return false;
    if (!bindings.unifyFeatures(schema.interface, entry.interface, this.offset)) {
      const { clash } = bindings;
      return this.drop({ step: entry.source.filters.has(clash.attribute) ? 'filter' : 'interface', clash });
    }
    if (!this.unifyCategory()) return false;
    for (let i = 0; i < entry.equations.length; i++) {
      const misfit = this.apply(entry.equations[i]!);
      if (misfit && entry.source.dialect === 'tulipa') return this.drop(misfit);
      if (misfit) this.listener(entry.source, schema.source, misfit, true);
    }
    return true;
  }

  /**
   * Merges the literals of the tree with those of the entry that they unify with, and calls `found` with the
   * tree's other literals, for each way to do so. As in GenI, each literal of the shorter list merges if it can.
   */
  unite(found: (unmerged: readonly CompiledLiteral[]) => void, first = 0): void {
    const { ownMerged, givenMerged, bindings } = this;
    const own = this.schema.literals;
    const given = this.entry.literals;
    const ownFirst = own.length < given.length;
    if (first === (ownFirst ? own : given).length) {
      return found(ownMerged.length === own.length ? NONE : own.filter((_, i) => !ownMerged.includes(i)));
    }
    let merged = false;
    for (let other = 0; other < (ownFirst ? given : own).length; other++) {
      const i = ownFirst ? first : other;
      const j = ownFirst ? other : first;
      if (own[i]!.length !== given[j]!.length || ownMerged.includes(i) || givenMerged.includes(j)) continue;
      const mark = bindings.mark();
      if (this.unifyLiterals(own[i]!, given[j]!)) {
        merged = true;
        ownMerged.push(i);
        givenMerged.push(j);
        this.unite(found, first + 1);
        ownMerged.pop();
        givenMerged.pop();
      }
      bindings.undo(mark);
    }
    if (!merged) this.unite(found, first + 1);
  }

  /** Whether the interface, with what the entry added to it, has this very value. */
  hasInInterface(attribute: number, constant: number): boolean {
    const term = termAt(mergeFeatures(this.schema.interface, this.entry.interface, this.offset), attribute);
    return term !== undefined && this.bindings.resolve(term) === constant;
  }

  /** Settles what depends on the input, which has bound the semantics: unions, and the words of co-anchors. */
  finish(covers: readonly number[]): AnchoredTree | undefined {
    if (this.schema.unions.length > 0 && !this.settleUnions()) return void this.drop({ step: 'union' });
    return this.anchored(covers, NONE, undefined);
  }

  /** The same for the parser, which has no input. What one could have bound is left open. */
  finishOpen(unmerged: readonly CompiledLiteral[]): AnchoredTree | undefined {
    const literals = [
      ...this.entry.literals.map((literal) => literal.map((term) => shift(term, this.offset))),
      ...unmerged,
    ];
    const open = new Set(literals.flat().map((term) => this.bindings.resolve(term)));
    return this.settleUnions(open) ? this.anchored(NONE, literals, open) : undefined;
  }

  drop(misfit: Misfit): false {
    this.listener(this.entry.source, this.schema.source, misfit, false);
    return false;
  }

  private anchored(
    covers: readonly number[],
    literals: readonly CompiledLiteral[],
    open: ReadonlySet<Term> | undefined,
  ): AnchoredTree {
    const { bindings, schema } = this;
    let { nodes, lexEquations: givenWords } = this;
    for (let i = 0; i < schema.substitutions.length; i++) {
      const node = schema.substitutions[i]!;
      const word = termAt(nodes[node]!.top, this.lemanchor);
      if (word === undefined || (bindings.atomOf(word) === FREE && !open?.has(bindings.resolve(word)))) continue;
      nodes = nodes.with(node, { ...nodes[node]!, kind: 'coanchor' });
      givenWords = [...givenWords, [node, word]];
    }
    let coanchors: Map<number, string[]> | undefined;
    let openWords: Map<number, Term> | undefined;
    for (let i = 0; i < givenWords.length; i++) {
      const [node, word] = givenWords[i]!;
      const atom = bindings.atomOf(word);
      if (open?.has(bindings.resolve(word)) && atom === FREE) (openWords ??= new Map()).set(node, word);
      else if (atom !== FREE) (coanchors ??= new Map()).set(node, bindings.symbols.textsOf(atom));
    }
    return {
      entry: this.entry.source,
      schema,
      nodes,
      cells: bindings.snapshot(),
      coanchors,
      openWords,
      covers,
      literals,
    };
  }

  private settleUnions(open?: ReadonlySet<Term>): boolean {
    const { bindings } = this;
    const { symbols } = bindings;
    return this.schema.unions.every(({ result, parts }) => {
      const free = parts.filter((part) => bindings.atomOf(part) === FREE);
      if (free.length > 0) return free.every((part) => open?.has(bindings.resolve(part)));
      return bindings.restrict(result, symbols.setOf(parts.flatMap((part) => symbols.members(bindings.atomOf(part)))));
    });
  }

  private unifyParameters(): boolean {
    const own = this.schema.parameters;
    const given = this.entry.parameters;
    // TuLiPA's entries have no parameters to give.
    if (given.length === 0 && this.entry.source.dialect === 'tulipa') return true;
    if (own.length !== given.length && this.schema.anchor !== -1) return this.drop({ step: 'arity' });
    for (let i = 0; i < given.length; i++) {
      if (!this.bindings.unify(own[i]!, shift(given[i]!, this.offset))) {
        return this.drop({ step: 'parameters', clash: { ...this.bindings.clash, attribute: `parameter ${i + 1}` } });
      }
    }
    return true;
  }

  private unifyCategory(): boolean {
    const { category } = this.entry.source;
    const anchor = this.nodes[this.schema.anchor];
    if (category === undefined || !anchor) return true;
    const { symbols } = this.bindings;
    const cat = [symbols.constant('cat'), symbols.constant(category)];
    const fits = this.bindings.unifyFeatures(anchor.top, cat) && this.bindings.unifyFeatures(anchor.bottom, cat);
    return fits || this.drop({ step: 'category', clash: this.bindings.clash });
  }

  private apply({ source: equation, attribute, value: term }: CompiledEntry['equations'][number]): Misfit | undefined {
    const value = shift(term, this.offset);
    const onAnchor = equation.node === ANCHOR;
    let found = false;
    for (let i = onAnchor ? this.schema.anchor : 0; i >= 0 && i < this.nodes.length && !(onAnchor && found); i++) {
      const node = this.nodes[i]!;
      if (!onAnchor && node.source.name !== equation.node) continue;
      found = true;
      if (equation.target === 'lex') {
        this.lexEquations.push([i, value]);
        continue;
      }
      // TuLiPA never looks at the bottom of a substitution node.
      if (node.kind === 'subst' && equation.target === 'bottom' && this.entry.source.dialect === 'tulipa') continue;
      const feature = [attribute, value];
      const side = node[equation.target];
      if (termAt(side, attribute) === undefined) this.nodes = withFeatures(this.nodes, i, equation.target, feature);
      else if (!this.bindings.unifyFeatures(side, feature))
        return { step: 'equation', equation, clash: this.bindings.clash };
    }
    return found ? undefined : { step: 'equation', equation };
  }

  private unifyLiterals(own: CompiledLiteral, given: CompiledLiteral): boolean {
    for (let i = 0; i < own.length; i++) if (!this.bindings.unify(own[i]!, shift(given[i]!, this.offset))) return false;
    return true;
  }
}
