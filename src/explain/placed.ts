/** Derivations as plain data, with the file and line of each entry and tree. */
import { type Derivation, partsOf } from '../forest/derivations.ts';
import { textOf, yieldOf } from '../forest/yields.ts';
import { showCovered } from '../realise/goal.ts';
import type { Run } from '../realise/run.ts';
import { treeName } from '../tag/anchoring.ts';
import type { PlacedTree } from './explanation.ts';

export function placedTree(run: Run, derivation: Derivation): PlacedTree {
  const placed = new Map<Derivation, PlacedTree>();
  for (const part of partsOf(derivation).reverse()) {
    const { tree, words, sites } = part;
    const children = [...sites.keys()]
      .sort((a, b) => sites[a]! - sites[b]!)
      .map((i): PlacedTree => {
        const { kind, source } = tree.nodes[sites[i]!]!;
        const operation = kind === 'subst' ? 'substitution' : 'adjunction';
        return { ...placed.get(part.children[i]!)!, operation, site: source.name };
      });
    placed.set(part, {
      name: treeName(tree),
      word: words[tree.leaves.findIndex(({ node }) => node === tree.schema.anchor)]?.text,
      literals: showCovered(run.goal, tree.covers),
      entry: tree.entry.lemmas.length > 0 ? tree.entry.place : undefined,
      tree: tree.schema.source.place,
      children,
    });
  }
  return placed.get(derivation)!;
}

/** What a derivation says, as the grammar would write it. */
export function writtenText({ grammar }: Run, derivation: Derivation): string {
  const words = textOf(yieldOf(derivation));
  return grammar.parts.orthography?.write(words) ?? words;
}
