/** A derivation as plain data, for users. */
import { showValue, showWord } from '../formats/geni/show.ts';
import { treeName } from '../tag/anchoring.ts';
import type { DerivedTree } from './derived-tree.ts';

/** One elementary tree of a derivation, with those that attach to it. */
export interface DerivationNode {
  /** Its number in this derivation, which the nodes of the derived tree refer to. */
  readonly id: number;
  /** `lemma:family:tree` */
  readonly name: string;
  /** The word at its anchor, if it has one. */
  readonly word?: string;
  readonly trace: readonly string[];
  /** The literals that it expresses. */
  readonly literals: readonly string[];
  /** How it attaches to its parent, and the name of the node there. Absent at the root. */
  readonly operation?: 'substitution' | 'adjunction';
  readonly site?: string;
  readonly children: readonly DerivationNode[];
}

/** A node of a derived tree. */
export interface SyntaxNode {
  /** Its category, or else its name. */
  readonly label: string;
  /** The `id` of the elementary tree that it comes from. */
  readonly from: number;
  /** Those with a value, in GenI's notation. */
  readonly features: Readonly<Record<string, string>>;
  /** At a leaf that speaks. */
  readonly word?: string;
  readonly lemma?: string;
  /** Set if the word is written in the tree, and not chosen from the lexicon. */
  readonly fixed?: true;
  readonly children: readonly SyntaxNode[];
}

/** How a sentence is built. */
export interface Analysis {
  readonly derivation: DerivationNode;
  readonly tree: SyntaxNode;
}

/** `literalsOf` gives the literals of one instance, ready to show. @internal */
export function analyseDerived(derived: DerivedTree, literalsOf: (instance: number) => string[]): Analysis {
  return { derivation: derivationTree(derived, literalsOf), tree: syntaxTree(derived) };
}

function derivationTree(derived: DerivedTree, literalsOf: (instance: number) => string[]): DerivationNode {
  const children: DerivationNode[][] = derived.instances.map(() => []);
  const nodes = derived.instances.map(({ tree, words, parent, site }, id): DerivationNode => {
    const word = words[tree.leaves.findIndex(({ node }) => node === tree.schema.anchor)]?.text;
    const host = derived.instances[parent]?.tree.nodes[site];
    const node: DerivationNode = {
      id,
      name: treeName(tree),
      ...(word !== undefined && { word }),
      trace: tree.schema.source.trace,
      literals: literalsOf(id),
      ...(host && { operation: host.kind === 'subst' ? 'substitution' : 'adjunction', site: host.source.name }),
      children: children[id]!,
    };
    children[parent]?.push(node);
    return node;
  });
  return nodes[0]!;
}

/** For the root of each derived tree, the attributes that its top had before it met its bottom. */
const rootTops = new WeakMap<SyntaxNode, ReadonlySet<string>>();

function syntaxTree(derived: DerivedTree): SyntaxNode {
  const children: SyntaxNode[][] = derived.nodes.map(() => []);
  const nodes = derived.walk().map(({ index, parent }): SyntaxNode => {
    const { instance, node, top, bottom } = derived.nodes[index]!;
    const bound = [...derived.bindings.featuresOf(bottom), ...derived.bindings.featuresOf(top)].filter(
      ([, value]) => typeof value === 'string' || value.kind !== 'variable' || value.symbols,
    );
    const features = Object.fromEntries(bound.map(([attribute, value]) => [attribute, showValue(value)]));
    const [word] = derived.wordsAt(index);
    const { kind, source, top: ownTop } = derived.instances[instance]!.tree.nodes[node]!;
    const syntax: SyntaxNode = {
      label: features.cat ?? source.name,
      from: instance,
      features,
      ...(word && { word: word.text, lemma: word.lemma }),
      ...(word && kind === 'lex' && { fixed: true }),
      children: children[index]!,
    };
    if (children[parent]) children[parent].push(syntax);
    else
      rootTops.set(
        syntax,
        new Set(ownTop.flatMap((term, i) => (i % 2 === 0 ? [derived.bindings.symbols.text(term)] : []))),
      );
    return syntax;
  });
  return nodes[0]!;
}

/** A word before inflection, as GenI gives it to a morphological generator. @internal */
export interface LemmaWithFeatures {
  readonly lemma: string;
  readonly 'lemma-features': string;
}

/**
 * The lemmas, from left to right. As in GenI, a fixed word has the features of its parent, and of the root only the top.
 * @internal
 */
export function lemmasOf(tree: SyntaxNode): LemmaWithFeatures[] {
  const lemmas: LemmaWithFeatures[] = [];
  const pending = [{ node: tree, parent: tree }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, parent } = next;
    const top = node.fixed && rootTops.get(parent);
    const pairs = Object.entries((node.fixed ? parent : node).features)
      .filter(([attribute]) => top?.has(attribute) ?? true)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const features = pairs.map(([attribute, value]) => `${showWord(attribute)}:${value}`).join(' ');
    if (node.lemma) lemmas.push({ lemma: node.lemma, 'lemma-features': `[${features}]` });
    for (const child of node.children.toReversed()) pending.push({ node: child, parent: node });
  }
  return lemmas;
}
