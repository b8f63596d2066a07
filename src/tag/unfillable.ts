import type { LexicalEntry } from './lexicon.ts';
import type { TreeNode, TreeSchema } from './trees.ts';
import { symbolsOf } from './values.ts';

/** Finds the trees with a substitution site whose category no tree of the grammar has: they are in no result. */
export class Unfillable {
  /** Undefined if some root may have any category. */
  private readonly offered: ReadonlySet<string> | undefined;
  private readonly known = new Map<TreeSchema, string | undefined>();

  constructor(trees: readonly TreeSchema[]) {
    const roots = trees.filter(({ auxiliary }) => !auxiliary).map(({ root }) => symbolsOf(root.top.get('cat')));
    this.offered = roots.includes(undefined) ? undefined : new Set(roots.flat() as string[]);
  }

  /** The category of such a site, if the tree has one. */
  categoryIn(tree: TreeSchema): string | undefined {
    if (this.offered && !this.known.has(tree)) this.known.set(tree, this.search(tree.root));
    return this.known.get(tree);
  }

  private search({ kind, top, children }: TreeNode): string | undefined {
    const wanted = kind === 'subst' && !top.has('lemanchor') ? symbolsOf(top.get('cat')) : undefined;
    if (wanted && !wanted.some((category) => this.offered!.has(category))) return wanted.join('|');
    let found: string | undefined;
    for (let i = 0; kind === 'inner' && i < children.length; i++) found ??= this.search(children[i]!);
    return found;
  }
}

/** An equation can turn a substitution site into a word. */
export function givesLemanchor({ equations }: LexicalEntry): boolean {
  return equations.some((equation) => equation.target === 'top' && equation.attribute === 'lemanchor');
}
