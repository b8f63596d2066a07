/** What both directions of conversion need. */
import type { LexicalEntry } from '../../tag/lexicon.ts';
import { nodesOf, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import { symbolsOf } from '../../tag/values.ts';
import type { Losses } from '../losses.ts';
import type { GrammarParts } from '../nested.ts';

export function noteEntry(losses: Losses, kind: string, { lemmas, family, place }: LexicalEntry): void {
  losses.note(kind, `${lemmas.join('|')} (${family})`, place);
}

export function mapNodes(node: TreeNode, change: (node: TreeNode) => TreeNode): TreeNode {
  return change({ ...node, children: node.children.map((child) => mapNodes(child, change)) });
}

export function anchorOf({ root }: TreeSchema): TreeNode | undefined {
  return nodesOf(root).find(({ kind }) => kind === 'anchor');
}

/** The fixed words and co-anchors that have other forms. GenI inflects them, and TuLiPA does not. */
export function inflectableWords({ trees, entries, forms }: GrammarParts): string[] {
  const inflected = new Set(forms.filter(({ form, lemma }) => form !== lemma).map(({ lemma }) => lemma));
  const coanchors = entries.flatMap(({ equations }) => equations.filter(({ target }) => target === 'lex'));
  return [
    ...trees.flatMap(({ root }) => nodesOf(root).flatMap(({ words }) => words)),
    ...coanchors.flatMap(({ value }) => symbolsOf(value) ?? []),
  ].filter((word) => inflected.has(word));
}
