/** The readings of a parse forest, listed lazily. */
import { type Analysis, analyseDerived } from '../forest/analysis.ts';
import { type Derivation, derivationAt, derivationsOf } from '../forest/derivations.ts';
import { DerivedTree } from '../forest/derived-tree.ts';
import { Distinct } from '../forest/distinct.ts';
import { showLiteral, showSemantics } from '../formats/geni/show.ts';
import type { Pattern } from '../tag/compiler.ts';
import type { Symbols } from '../tag/terms.ts';
import { closeMeaning, type Meaning, meanings } from './meanings.ts';
import { namedLiterals } from './naming.ts';
import type { ParseRun } from './run.ts';

/** One meaning of a sentence. */
export interface Reading {
  /** Such as `semantics:[see(e1 x1 x2) ana(x1) bo(x2)]`: an input for `realise`. */
  readonly semantics: string;
  /** Its derivation tree and its derived tree, made on demand. */
  analyse(): Analysis;
}

/** Each meaning once, up to the order of literals and the names of variables, with a derivation that has it. @internal */
export function* distinctMeanings(run: ParseRun): Generator<[Meaning, Derivation]> {
  const { forest, root } = run;
  const { symbols } = run.compiler;
  if (forest.edges.length === 0) return;
  if (run.lookup.trees.every(({ literals }) => literals.length === 0)) {
    return yield [{ features: [], foot: [], cells: [], literals: [], key: '' }, derivationAt(forest, 0n)];
  }
  const seen = new Set<string>();
  for (const found of new Distinct(meanings(symbols, run.deadline), run.deadline).all(forest)) {
    const meaning = closeMeaning(found.value, root, symbols, run.deadline);
    if (seen.size < seen.add(meaning.key).size) yield [meaning, found];
  }
}

/** @internal */
export function* distinctReadings(run: ParseRun): Generator<Reading> {
  for (const [, derivation] of distinctMeanings(run)) {
    run.deadline.check();
    yield readingOf(derivation, run.root, run.compiler.symbols);
  }
}

/** @internal */
export function* everyReading(run: ParseRun): Generator<Reading> {
  for (const derivation of derivationsOf(run.forest)) {
    run.deadline.check();
    yield readingOf(derivation, run.root, run.compiler.symbols);
  }
}

/** @internal */
export function readingOf(derivation: Derivation, root: Pattern | undefined, symbols: Symbols): Reading {
  const derived = DerivedTree.replay(derivation, root, symbols);
  const literals = namedLiterals(derived);
  return {
    semantics: showSemantics([...literals.values()].flat()),
    analyse: () => analyseDerived(derived, (instance) => literals.get(instance)!.map(showLiteral)),
  };
}
