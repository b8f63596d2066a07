import { Compiler } from './compiler.ts';
import type { Orthography, Vocabulary } from './language.ts';
import type { Dialect, LexicalEntry, WordForm } from './lexicon.ts';
import { groupBy } from './multimap.ts';
import { PredicateIndex } from './predicate-index.ts';
import type { Ranking } from './ranking.ts';
import type { MorphInfo } from './semantics.ts';
import { hasAnchor, type TreeSchema } from './trees.ts';
import { Unfillable } from './unfillable.ts';
import { type Features, NO_FEATURES } from './values.ts';

export interface GrammarParts {
  readonly trees: readonly TreeSchema[];
  readonly entries?: readonly LexicalEntry[];
  /** The trees are anchored already, so each stands without an entry. */
  readonly preselected?: boolean;
  /** The rules for the trees that stand without an entry. */
  readonly dialect?: Dialect;
  readonly forms?: readonly WordForm[];
  readonly morphInfo?: MorphInfo;
  /** By category: the features that a word takes where neither its tree nor the input says otherwise. */
  readonly defaults?: ReadonlyMap<string, Features>;
  readonly root?: Features;
  readonly ranking?: Ranking;
  readonly polarityKeys?: readonly string[];
  readonly vocabulary?: Vocabulary;
  readonly orthography?: Orthography;
  /** The files that it was read from, for those who watch them. */
  readonly files?: ReadonlySet<string>;
}

/** Inputs bring symbols of their own. Past this many the compiled forms are dropped, so that memory stays flat. */
const MOST_SYMBOLS = 20_000;

/** A loaded grammar, for realising and parsing alike. Its indexes are built when first used. */
export class Grammar {
  /** What was odd in its files, ready to show. */
  readonly warnings: readonly string[];
  /** @internal */
  readonly parts: GrammarParts;
  /** @internal */
  readonly families: ReadonlyMap<string, readonly TreeSchema[]>;
  /** The listed entries, and one without lemmas for each tree that stands alone. @internal */
  readonly entries: readonly LexicalEntry[];
  /** Whether any entry has index polarities. @internal */
  readonly hasCharges: boolean;
  private readonly standing = new Map<LexicalEntry, readonly TreeSchema[]>();
  private index: PredicateIndex | undefined;
  private deadEnds: Unfillable | undefined;
  private formsByLemma: Map<string, WordForm[]> | undefined;
  private compiled = new Compiler();

  /** @internal */
  constructor(parts: GrammarParts, warnings: readonly string[] = []) {
    this.parts = parts;
    this.warnings = warnings;
    const anchorable = groupBy(parts.trees, ({ root }) => !parts.preselected && hasAnchor(root));
    this.families = groupBy(anchorable.get(true) ?? [], ({ family }) => family);
    for (const tree of anchorable.get(false) ?? [])
      this.standing.set(entryWithoutLemma(tree, parts.dialect ?? 'geni'), [tree]);
    this.entries = [...(parts.entries ?? []), ...this.standing.keys()];
    this.hasCharges = this.entries.some(({ semantics }) => semantics.some(({ charges }) => charges));
  }

  /** @internal */
  get predicateIndex(): PredicateIndex {
    return (this.index ??= new PredicateIndex(this.entries, (entry) => this.treesOf(entry)));
  }

  /** @internal */
  get unfillable(): Unfillable {
    return (this.deadEnds ??= new Unfillable(this.parts.trees));
  }

  /** @internal */
  get hasMorphology(): boolean {
    return this.parts.forms !== undefined || this.parts.vocabulary !== undefined;
  }

  /** @internal */
  treesOf(entry: LexicalEntry): readonly TreeSchema[] {
    return this.standing.get(entry) ?? this.families.get(entry.family) ?? [];
  }

  /** The inflected forms of a lemma, or undefined if it has none. @internal */
  formsOf(lemma: string, category: string | undefined): readonly WordForm[] | undefined {
    this.formsByLemma ??= groupBy(this.parts.forms ?? [], ({ lemma }) => lemma);
    const listed = this.formsByLemma.get(lemma)?.filter((form) => isOfCategory(form, category));
    const forms = listed?.length ? listed : this.parts.vocabulary?.formsOf(lemma, category);
    return forms?.length ? forms : undefined;
  }

  /** The compiler to use for the whole of one input. @internal */
  compiler(): Compiler {
    if (this.compiled.symbols.size > MOST_SYMBOLS) this.compiled = new Compiler();
    return this.compiled;
  }
}

export function isOfCategory(form: WordForm, category: string | undefined): boolean {
  return category === undefined || form.category === undefined || form.category === category;
}

function entryWithoutLemma({ family, parameters, place }: TreeSchema, dialect: Dialect): LexicalEntry {
  return {
    lemmas: [],
    family,
    parameters: parameters.map(() => ({ kind: 'variable' })),
    interface: NO_FEATURES,
    filters: NO_FEATURES,
    equations: [],
    semantics: [],
    dialect,
    place,
  };
}
