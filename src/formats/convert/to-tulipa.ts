/** Puts a grammar into TuLiPA's terms, so that TuLiPA's rules give what GenI's gave. */
import { ANCHOR, type Equation, type LexicalEntry, type WordForm } from '../../tag/lexicon.ts';
import { groupBy } from '../../tag/multimap.ts';
import { nodesOf, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import { type Features, NO_FEATURES, symbolsOf, type Value } from '../../tag/values.ts';
import type { Warn } from '../diagnostics.ts';
import { excludedBy } from '../dotted.ts';
import { Losses } from '../losses.ts';
import { expandNested, type GrammarParts } from '../nested.ts';
import { anchorOf, inflectableWords, mapNodes, noteEntry } from './common.ts';
import { EntryFitter, type Fit } from './entry-fitter.ts';
import { moveLiteralsToTrees } from './move-literals.ts';

/** TuLiPA's equations know the anchor only by its name, and by custom it has this one. */
const ANCHOR_NAME = 'anc';

export function toTulipa(grammar: GrammarParts, warn: Warn): GrammarParts {
  const losses = new Losses();
  for (const entry of grammar.entries) notePolarities(entry, losses);
  const expanded = grammar.trees.some(sharesWholeSide) ? expandNested(grammar, warn) : grammar;
  const { trees, entries, forms } = moveLiteralsToTrees(expanded);
  const families = groupBy(entries, ({ family }) => family);
  const fitter = new EntryFitter(trees, (tree) => toTulipaTree(tree, families.get(tree.family) ?? []), losses);
  const converted = entries.flatMap((entry) => {
    if (entry.semantics.length > 0)
      noteEntry(losses, 'TuLiPA takes no literals from a lexicon, so only geni will use those of', entry);
    return fitter.convert(entry, (fit) => toTulipaEntry(entry, fit)).flatMap((each) => alternativesOf(each, losses));
  });
  const categories = categoriesOf(converted);
  const categorised = forms.flatMap((form) => withCategories(form, categories.get(form.lemma) ?? []));
  if (forms.length > 0 && entries.some(({ dialect }) => dialect === 'geni')) {
    categorised.push(...uninflected(forms, categories));
    for (const word of inflectableWords({ trees: fitter.trees(), entries: converted, forms }))
      losses.note('TuLiPA will not inflect these fixed words', word);
  }
  losses.report(warn);
  return { trees: fitter.trees(), entries: converted, forms: categorised };
}

function sharesWholeSide({ root }: TreeSchema): boolean {
  return nodesOf(root).some(({ top, bottom }) => [...top.keys(), ...bottom.keys()].some(excludedBy));
}

function withParameters({ parameters, interface: exposed }: TreeSchema | LexicalEntry): Features {
  return new Map([...parameters.map((value, i): [string, Value] => [`param${i + 1}`, value]), ...exposed]);
}

function toTulipaTree(tree: TreeSchema, entries: readonly LexicalEntry[]): TreeSchema {
  const filled = new Set<string>();
  for (const { equations } of entries) for (const each of equations) if (each.target === 'lex') filled.add(each.node);
  const convertNode = (node: TreeNode): TreeNode => ({
    ...(filled.has(node.name) && node.kind === 'inner' ? node : withFixedWord(node)),
    name: node.kind === 'anchor' ? ANCHOR_NAME : safeName(node.name),
  });
  return { ...tree, parameters: [], interface: withParameters(tree), root: mapNodes(tree.root, convertNode) };
}

function safeName(name: string): string {
  return name === ANCHOR_NAME ? `${name}-node` : name;
}

/** A leaf that says one of its features, and takes adjunction, becomes a node above a fixed word. */
function withFixedWord(node: TreeNode): TreeNode {
  const { kind, top, bottom } = node;
  const said =
    kind === 'subst'
      ? top.get('lemanchor')
      : (top.get('lex') ?? bottom.get('lex') ?? top.get('phon') ?? bottom.get('phon'));
  if (typeof said !== 'string' || node.children.length > 0 || (kind !== 'subst' && kind !== 'inner')) return node;
  const word: TreeNode = { ...node, name: `${node.name}-word`, kind: 'lex', words: [said] };
  return { ...node, kind: 'inner', children: [{ ...word, top: NO_FEATURES, bottom: NO_FEATURES }] };
}

function toTulipaEntry(entry: LexicalEntry, fit: Fit | undefined): LexicalEntry {
  const anchor = fit && anchorOf(fit.tree);
  const equations = (fit?.equations ?? entry.equations).map((equation): Equation => {
    if (equation.target === 'interface') return equation;
    const isAnchor = equation.node === ANCHOR || equation.node === (anchor?.name ?? ANCHOR_NAME);
    return { ...equation, node: isAnchor ? ANCHOR_NAME : safeName(equation.node) };
  });
  const category = entry.category ?? (anchor && categoryOf(anchor));
  const base = { ...entry, parameters: [], interface: withParameters(entry), equations, dialect: 'tulipa' as const };
  return { ...base, ...(category && { category }) };
}

function categoryOf({ top, bottom }: TreeNode): string | undefined {
  const categories = new Set([top.get('cat'), bottom.get('cat')].filter((value) => typeof value === 'string'));
  return categories.size === 1 ? [...categories][0] : undefined;
}

/** One entry for each lemma, and for each word of a co-anchor. */
function alternativesOf(entry: LexicalEntry, losses: Losses): LexicalEntry[] {
  let choices: Equation[][] = [[]];
  for (const equation of entry.equations) {
    const values = equation.target === 'lex' ? symbolsOf(equation.value) : [equation.value];
    if (values) choices = choices.flatMap((chosen) => values.map((value) => [...chosen, { ...equation, value }]));
    else noteEntry(losses, 'a co-anchor in lemma XML is a word, not a variable, so it is left out of', entry);
  }
  return entry.lemmas.flatMap((lemma) => choices.map((equations) => ({ ...entry, lemmas: [lemma], equations })));
}

function notePolarities(entry: LexicalEntry, losses: Losses): void {
  const note = (kind: string): void => noteEntry(losses, `lemma XML has no index polarities, so ${kind}`, entry);
  if (entry.semantics.some(({ charges }) => charges)) note('they are left out of');
  if (entry.semantics.length === 0 && entry.dialect === 'geni') note('these pronouns will be free to use');
}

function categoriesOf(entries: readonly LexicalEntry[]): Map<string, (string | undefined)[]> {
  const byLemma = groupBy(entries, ({ lemmas }) => lemmas[0]!);
  return new Map([...byLemma].map(([lemma, each]) => [lemma, [...new Set(each.map(({ category }) => category))]]));
}

/** TuLiPA finds a lemma by its name and its category. */
function withCategories(form: WordForm, ofLemma: readonly (string | undefined)[]): WordForm[] {
  if (form.category !== undefined) return [form];
  // An entry without a category would take the form once for each category.
  if (ofLemma.includes(undefined)) return [form];
  const categories = symbolsOf(form.features.get('cat')) ?? ofLemma;
  return categories.length > 0 ? categories.map((category) => ({ ...form, category })) : [form];
}

/** In GenI a lemma without forms stands for itself. */
function uninflected(
  forms: readonly WordForm[],
  categories: ReadonlyMap<string, readonly (string | undefined)[]>,
): WordForm[] {
  const inflected = new Set(forms.map(({ lemma }) => lemma));
  return [...categories]
    .filter(([lemma]) => !inflected.has(lemma))
    .flatMap(([lemma, ofLemma]) => withCategories({ form: lemma, lemma, features: NO_FEATURES }, ofLemma));
}
