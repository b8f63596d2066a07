/** What the leaves of an anchored tree say. Inflected forms keep their features, which unify in the chart. */
import { type AnchoredTree, withFeatures } from './anchoring.ts';
import { Bindings } from './bindings.ts';
import type { Compiler, Pattern } from './compiler.ts';
import type { WordForm } from './lexicon.ts';
import { type FeatureList, FIRST_SET, FREE, type Term, termAt } from './terms.ts';

/** One thing that a leaf can say. The text may be several words, or none. */
export interface Word extends Pattern {
  readonly text: string;
  readonly lemma: string;
}

export interface Leaf {
  readonly node: number;
  /** What the features of its words unify with. */
  readonly features: FeatureList;
  readonly words: readonly Word[];
  /** Set if its word is a feature that has no value yet. `words` then says what it is if it never gets one. */
  readonly late: boolean;
}

export interface WordedTree extends AnchoredTree {
  /** The leaves that speak, from left to right. */
  readonly leaves: readonly Leaf[];
  /** Its place among the trees chosen for one input. */
  readonly id: number;
}

export interface Inflector {
  /** The forms to consider for a lemma, or undefined if it has none at all and stands for itself. */
  formsOf(lemma: string, category: string | undefined): readonly WordForm[] | undefined;
  /** Narrows the anchor's words. */
  choose?(words: readonly Word[], tree: AnchoredTree, bindings: Bindings): readonly Word[];
}

/** The features that give a leaf its word when nothing else does, in order. */
export const WORD_FEATURES = ['lex', 'phon', 'cat'];

const NOTHING: readonly number[] = [];

function plainWord(text: string, features = NOTHING): Word {
  return { text, lemma: text, features, cells: NOTHING };
}

/** Finds the words of each leaf. A tree with a leaf that can say nothing is left out, and reported. */
export function wordTrees(
  trees: readonly AnchoredTree[],
  compiler: Compiler,
  inflector: Inflector | undefined,
  speechless?: (tree: AnchoredTree) => void,
): WordedTree[] {
  const bindings = new Bindings(compiler.symbols);
  const worded: WordedTree[] = [];
  for (const tree of trees) {
    bindings.reset(tree.cells);
    const draft = { nodes: tree.nodes, leaves: [] as Leaf[] };
    tree.nodes.forEach(({ kind, children }, node) => {
      if (children.length > 0 || kind === 'subst' || kind === 'foot' || kind === 'empty') return;
      const leaf = bareLeaf(tree, node, bindings);
      draft.leaves.push(inflector ? inflect(leaf, tree, draft, { compiler, inflector, bindings }) : leaf);
    });
    if (draft.leaves.some(({ words }) => words.length === 0)) {
      speechless?.(tree);
      continue;
    }
    const { entry, schema, coanchors, covers, literals } = tree;
    const cells = inflector ? bindings.snapshot() : tree.cells;
    worded.push({
      entry,
      schema,
      nodes: draft.nodes,
      cells,
      coanchors,
      covers,
      literals,
      leaves: draft.leaves,
      id: worded.length,
    });
  }
  return worded;
}

function bareLeaf(tree: AnchoredTree, node: number, bindings: Bindings): Leaf {
  const { kind, source, top, bottom } = tree.nodes[node]!;
  const openWord = tree.openWords?.get(node);
  if (openWord !== undefined) {
    return {
      node,
      features: [bindings.symbols.constant('lex'), openWord],
      words: [plainWord(source.name)],
      late: true,
    };
  }
  const given = tree.coanchors?.get(node) ?? (kind === 'anchor' ? tree.entry.lemmas : source.words);
  if (given.length > 0) return { node, features: NOTHING, words: given.map((text) => plainWord(text)), late: false };

  const { symbols } = bindings;
  let open: FeatureList | undefined;
  for (const name of WORD_FEATURES) {
    const attribute = symbols.constant(name);
    const terms = [termAt(top, attribute), termAt(bottom, attribute)].filter((term) => term !== undefined);
    const term = terms.find((term) => bindings.atomOf(term) !== FREE);
    if (term === undefined) {
      if (terms.length > 0) open ??= [attribute, terms[0]!];
      continue;
    }
    const atom = bindings.atomOf(term);
    // Other trees may still narrow a disjunction, so each of its words binds the feature.
    const binds = !open && atom >= FIRST_SET;
    const words = symbols
      .textsOf(atom)
      .map((text) => plainWord(text, binds ? [attribute, symbols.constant(text)] : NOTHING));
    return { node, features: open ?? (binds ? [attribute, term] : NOTHING), words, late: open !== undefined };
  }
  return { node, features: open ?? NOTHING, words: [plainWord(source.name)], late: open !== undefined };
}

function inflect(
  leaf: Leaf,
  tree: AnchoredTree,
  draft: { nodes: AnchoredTree['nodes'] },
  { compiler, inflector, bindings }: { compiler: Compiler; inflector: Inflector; bindings: Bindings },
): Leaf {
  const { kind, parent } = tree.nodes[leaf.node]!;
  const strict = tree.entry.dialect === 'tulipa';
  const isAnchor = kind === 'anchor' && tree.entry.lemmas.length > 0;
  if (leaf.features.length > 0 || (strict && !isAnchor)) return leaf;
  // A fixed word that is an only child has its features on its parent, as in preselected trees.
  const host = kind === 'lex' && tree.nodes[parent]?.children.length === 1 ? parent : leaf.node;
  const { bottom } = draft.nodes[host]!;

  let words: readonly Word[] = leaf.words.flatMap((bare) => {
    const forms = inflector.formsOf(bare.lemma, isAnchor ? tree.entry.category : undefined);
    if (!forms) return strict ? [] : [bare];
    const fitting = forms
      .map(({ form, features }) => ({ text: form, lemma: bare.lemma, ...compiler.pattern(features) }))
      .filter(({ features, cells }) => bindings.admits(bottom, features, cells));
    return fitting.length > 0 || isAnchor ? fitting : [bare];
  });
  if (isAnchor && inflector.choose) words = inflector.choose(words, tree, bindings);

  // The node gains a variable for each attribute that only the forms have, to pass their values on.
  for (const { features } of words) {
    for (let i = 0; i < features.length; i += 2) {
      if (termAt(draft.nodes[host]!.bottom, features[i]!) !== undefined) continue;
      const slot: Term = bindings.fresh();
      draft.nodes = withFeatures(draft.nodes, host, 'bottom', [features[i]!, slot]);
    }
  }
  return { node: leaf.node, features: draft.nodes[host]!.bottom, words, late: false };
}
