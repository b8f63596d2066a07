import type { AnchoredTree } from '../tag/anchoring.ts';
import type { Bindings } from '../tag/bindings.ts';
import type { Compiler } from '../tag/compiler.ts';
import type { Grammar } from '../tag/grammar.ts';
import { type FeatureList, FIRST_SET, FREE, termAt } from '../tag/terms.ts';
import type { Inflector, Word } from '../tag/words.ts';
import { type Goal, inflectionsOf } from './goal.ts';

/** Chooses an anchor's forms: by what the input says of it, and else by the defaults of its category. */
export function inflectorFor(grammar: Grammar, compiler: Compiler, goal: Goal): Inflector {
  const { symbols } = compiler;

  function choose(words: readonly Word[], tree: AnchoredTree, bindings: Bindings): readonly Word[] {
    const { top, bottom } = tree.nodes[tree.schema.anchor]!;
    const fitting = (features: FeatureList): Word[] =>
      words.filter((word) => bindings.admits(features, word.features, word.cells));
    const constantAt = (attribute: number): number | undefined =>
      [top, bottom]
        .map((side) => bindings.atomOf(termAt(side, attribute) ?? FREE))
        .find((atom) => atom !== FREE && atom < FIRST_SET);

    // The input's features are on the anchor's top, and must hold of the word even if something adjoins there.
    for (const given of inflectionsOf(tree, goal)) {
      const { features } = compiler.pattern(given);
      for (let i = 0; i < features.length; i += 2) words = fitting([features[i]!, termAt(top, features[i]!)!]);
    }
    const category = tree.entry.category ?? symbols.text(constantAt(symbols.constant('cat')) ?? FREE);
    for (const [name, value] of grammar.parts.defaults?.get(category) ?? []) {
      const attribute = symbols.constant(name);
      if (typeof value !== 'string' || constantAt(attribute) !== undefined) continue;
      const usual = fitting([attribute, symbols.constant(value)]);
      if (usual.length > 0) words = usual;
    }
    return words;
  }

  return { formsOf: (lemma, category) => grammar.formsOf(lemma, category), choose };
}
