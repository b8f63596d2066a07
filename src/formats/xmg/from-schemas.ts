/** The inverse of `to-schemas.ts`. `convert/to-tulipa.ts` first moves parameters to the interface. */
import { type CompiledNode, type CompiledSchema, Compiler } from '../../tag/compiler.ts';
import { mergeFeatures } from '../../tag/terms.ts';
import { nodesOf, schemaName, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import type { Warn } from '../diagnostics.ts';
import { Losses } from '../losses.ts';
import type { XmgEntry, XmgNode, XmgValue } from './entry.ts';
import { Unflattener, type XmgPair } from './unflatten.ts';

export function fromSchemas(trees: readonly TreeSchema[], warn: Warn): XmgEntry[] {
  const losses = new Losses();
  const compiler = new Compiler();
  const categoriesChange = trees.some(changesCategory);
  const entries = trees.flatMap((tree, index): XmgEntry[] => {
    const note = (kind: string): void => losses.note(kind, schemaName(tree), tree.place);
    const schema = compiler.schema(tree);
    const values = new Unflattener(compiler.symbols, schema.cells);
    // TuLiPA drops the bottom of a substitution node, so it moves to the top.
    const sites = schema.nodes.filter(({ kind }) => kind === 'subst');
    if (!schema.consistent || !sites.every(({ top, bottom }) => values.bindings.unifyFeatures(top, bottom))) {
      note('these trees contradict themselves, and are left out');
      return [];
    }
    if (schema.unions.length > 0) note('XML has no unions such as ?X;?Y, so they become free variables in');
    if (sites.some(({ source }) => source.top.has('lemanchor')))
      note('TuLiPA does not know lemanchor, so only geni will use it in');
    return [
      {
        name: tree.name || `${tree.family}_${index}`,
        family: tree.family,
        trace: tree.trace,
        root: new NodeWriter(schema, values, categoriesChange).node(0),
        semantics: schema.literals.map((literal) => values.formula(literal)),
        interface: values.structure(values.pairs(schema.interface)),
      },
    ];
  });
  losses.report(warn);
  return entries;
}

/** Whether adjoining the tree may leave a node with one category above and another below. */
function changesCategory({ root }: TreeSchema): boolean {
  const foot = nodesOf(root).find(({ kind }) => kind === 'foot');
  const categoryOf = ({ top, bottom }: TreeNode): string => JSON.stringify(top.get('cat') ?? bottom.get('cat') ?? null);
  return foot !== undefined && (categoryOf(foot) !== categoryOf(root) || categoryOf(root) === 'null');
}

class NodeWriter {
  constructor(
    private readonly schema: CompiledSchema,
    private readonly values: Unflattener,
    private readonly categoriesChange: boolean,
  ) {}

  node(index: number): XmgNode {
    const node = this.schema.nodes[index]!;
    const { values } = this;
    const isSite = node.kind === 'subst';
    const top = values.pairs(isSite ? mergeFeatures(node.top, node.bottom) : node.top);
    const bottom = isSite ? [] : values.pairs(node.bottom);
    const features = new Map<string, XmgValue>();

    // TuLiPA looks for the category outside top and bottom, and copies it into a side that has none.
    const category = [...top, ...bottom].find(([attribute]) => attribute === 'cat')?.[1];
    if (category !== undefined) features.set('cat', category);
    const word = wordOf(node.source);
    if (word !== undefined) features.set('lex', word);
    for (const [name, pairs] of [['top', top] as const, ['bot', bottom] as const]) {
      const own = pairs.filter((pair) => !isCategory(pair, category));
      const staysOpen = this.categoriesChange && !isSite && !pairs.some(([attribute]) => attribute === 'cat');
      if (category !== undefined && staysOpen) own.unshift(['cat', values.value(values.bindings.fresh())]);
      if (own.length > 0) features.set(name, values.structure(own));
    }
    const children = node.children.map((child) => this.node(child));
    return { type: typeOf(node), name: node.source.name, features: { kind: 'structure', features }, children };
  }
}

function isCategory([attribute, value]: XmgPair, category: XmgValue | undefined): boolean {
  return attribute === 'cat' && JSON.stringify(value) === JSON.stringify(category);
}

function wordOf({ words }: TreeNode): XmgValue | undefined {
  return words.length > 1 ? { kind: 'alternatives', atoms: words } : words[0];
}

/** A leaf that speaks, but has no word of its own, is a co-anchor that the lexicon may leave unfilled. */
function typeOf({ kind, children, source: { noAdjunction, words, top, bottom } }: CompiledNode): string {
  if (kind === 'subst' || kind === 'foot') return kind;
  if (kind === 'anchor') return noAdjunction ? 'nadjanc' : 'anchor';
  if (kind === 'lex') return words.length > 0 ? 'lex' : 'nadjcoanc';
  if (kind !== 'empty' && children.length === 0) return noAdjunction ? 'nadjcoanc' : 'coanchor';
  const hasWordFeature = [top, bottom].some((side) => side.has('lex') || side.has('cat'));
  if (kind === 'empty' && noAdjunction && !hasWordFeature) return 'lex';
  return noAdjunction ? 'nadj' : 'std';
}
