/** Puts a grammar into GenI's terms, so that GenI's rules give what TuLiPA's gave. */
import { ANCHOR, type Equation, type LexicalEntry } from '../../tag/lexicon.ts';
import type { TreeNode } from '../../tag/trees.ts';
import { ANYTHING } from '../../tag/values.ts';
import type { Warn } from '../diagnostics.ts';
import { Losses } from '../losses.ts';
import { expandNested, type GrammarParts } from '../nested.ts';
import { anchorOf, inflectableWords, mapNodes, noteEntry } from './common.ts';
import { EntryFitter, type Fit } from './entry-fitter.ts';

const ANCHOR_NAMES = ['anc', 'anchor'];

export function toGeni(grammar: GrammarParts, warn: Warn): GrammarParts {
  const losses = new Losses();
  const { trees, entries, forms } = expandNested(grammar, warn);
  const fitter = new EntryFitter(trees, (tree) => ({ ...tree, root: mapNodes(tree.root, renamed) }), losses);
  const converted = entries.flatMap((entry) =>
    entry.dialect === 'geni' ? [entry] : fitter.convert(entry, (fit) => toGeniEntry(entry, fit)),
  );
  const silent =
    trees.length > 0
      ? 'GenI takes an entry without semantics for a pronoun, so these need "dialect": "tulipa" in a grammar.json'
      : 'these entries take their semantics from their trees; convert both files together, or GenI will not use them';
  if (entries.some(({ dialect }) => dialect === 'tulipa')) {
    for (const entry of converted) if (entry.semantics.length === 0) noteEntry(losses, silent, entry);
    if (forms.length > 0) noteUninflected({ trees, entries, forms }, losses);
    for (const word of inflectableWords({ trees, entries, forms }))
      losses.note('GenI will inflect these fixed words', word);
  }
  losses.report(warn);
  return { trees: fitter.trees(), entries: converted, forms };
}

function toGeniEntry({ category, ...entry }: LexicalEntry, fit: Fit | undefined): LexicalEntry {
  const anchor = fit && anchorOf(fit.tree);
  const isAnchor = (name: string): boolean => name === ANCHOR || (anchor ? name === anchor.name : name === 'anc');
  const equations = entry.equations.map((equation): Equation => {
    if (equation.target === 'interface') return equation;
    return { ...equation, node: isAnchor(equation.node) ? ANCHOR : safeName(equation.node) };
  });
  if (category !== undefined) equations.unshift({ target: 'bottom', node: ANCHOR, attribute: 'cat', value: category });
  return {
    ...entry,
    parameters: fit?.tree.parameters.map(() => ANYTHING) ?? [],
    equations,
    semantics: entry.semantics.length > 0 || !fit ? entry.semantics : fit.literals(),
    dialect: 'geni',
  };
}

function renamed(node: TreeNode): TreeNode {
  return node.kind === 'anchor' ? node : { ...node, name: safeName(node.name) };
}

/** A name that the path of an equation can begin with. */
function safeName(name: string): string {
  return name === 'interface' || ANCHOR_NAMES.includes(name) ? `${name}-node` : name.replaceAll('.', '-');
}

function noteUninflected({ entries, forms }: GrammarParts, losses: Losses): void {
  const inflected = new Set(forms.map(({ lemma }) => lemma));
  for (const entry of entries) {
    if (entry.lemmas.some((lemma) => inflected.has(lemma))) continue;
    noteEntry(losses, 'these lemmas have no forms, so TuLiPA never used them, but GenI will', entry);
  }
}
