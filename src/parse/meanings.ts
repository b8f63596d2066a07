/**
 * Semantic construction, on the forest and after parsing, so that meanings do not split the chart's items.
 * A phrase's meaning is its literals, with the features through which other trees can still bind their variables.
 */
import { Renaming } from '../chart/plan.ts';
import type { Expansion } from '../forest/derivations.ts';
import type { Algebra } from '../forest/distinct.ts';
import { Bindings } from '../tag/bindings.ts';
import type { CompiledLiteral, Pattern } from '../tag/compiler.ts';
import type { Deadline } from '../tag/limits.ts';
import { type FeatureList, mergeFeatures, shift, type Symbols } from '../tag/terms.ts';
import { canonicalKey } from './canonical.ts';

export interface Meaning extends Pattern {
  readonly foot: FeatureList;
  readonly literals: readonly CompiledLiteral[];
  /** Equal for meanings that are the same but for order and names. */
  readonly key: string;
}

export function meanings(symbols: Symbols, deadline: Deadline): Algebra<Meaning> {
  const bindings = new Bindings(symbols);

  // The chart has shown that all of these unifications succeed.
  function combiner({ tree, words, sites }: Expansion): ReturnType<Algebra<Meaning>['combiner']> {
    const { nodes, leaves, schema } = tree;
    bindings.reset(tree.cells);
    leaves.forEach(({ features }, i) =>
      bindings.unifyFeatures(features, words[i]!.features, bindings.load(words[i]!.cells)),
    );
    const tops = nodes.map(({ kind, top, bottom }, node) => {
      if (kind !== 'subst' && sites.includes(node)) return top;
      bindings.unifyFeatures(top, bottom);
      return mergeFeatures(top, bottom);
    });
    const cells = bindings.snapshot();

    return (children) => {
      bindings.reset(cells);
      let root = tops[0]!;
      const literals = [...tree.literals];
      children.forEach(({ value }, i) => {
        const node = sites[i]!;
        const offset = bindings.load(value.cells);
        bindings.unifyFeatures(tops[node]!, value.features, offset);
        bindings.unifyFeatures(nodes[node]!.bottom, value.foot, offset);
        if (node === 0) root = mergeFeatures(root, value.features, offset);
        for (const literal of value.literals) literals.push(literal.map((term) => shift(term, offset)));
      });
      return settle(bindings, root, tops[schema.foot] ?? [], literals, deadline);
    };
  }

  return { combiner, key: ({ key }) => key };
}

/** The meaning of a whole sentence: nothing is left to bind it but the root feature. */
export function closeMeaning(
  { features, cells, literals }: Meaning,
  root: Pattern | undefined,
  symbols: Symbols,
  deadline: Deadline,
): Meaning {
  const bindings = new Bindings(symbols).reset(cells);
  if (root) bindings.unifyFeatures(features, root.features, bindings.load(root.cells));
  return settle(bindings, [], [], literals, deadline);
}

function settle(
  bindings: Bindings,
  root: FeatureList,
  oldFoot: FeatureList,
  terms: readonly CompiledLiteral[],
  deadline: Deadline,
): Meaning {
  const renaming = new Renaming(bindings).count(root).count(oldFoot);
  for (const literal of terms) for (const term of literal) renaming.countTerm(term);
  const features = renaming.apply(root);
  const foot = renaming.apply(oldFoot);
  const { cells } = renaming;
  const outside = `${features.join()} ${foot.join()} ${cells.join()}`;
  const fixed = cells.length;
  const literals = terms.map((literal) => literal.map((term) => renaming.rename(bindings.resolve(term))));
  return { features, foot, cells, literals, key: `${outside} ${canonicalKey(literals, cells, fixed, deadline)}` };
}
