/** Tree schemata as GenI text. */
import { hasAnchor, nodesOf, schemaName, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import { type Features, NO_FEATURES, type Value } from '../../tag/values.ts';
import type { Warn } from '../diagnostics.ts';
import { Losses } from '../losses.ts';
import { expandNested } from '../nested.ts';
import { showFeatures, showPairs, showSemantics, showValue, showWord } from './show.ts';

/** Shared structures are spelled out attribute by attribute, since GenI's features are flat. */
export function writeTrees(trees: readonly TreeSchema[], warn: Warn): string {
  const losses = new Losses();
  // Parameters can only be expanded together with the entries that give them.
  const alone = trees.every(({ parameters }) => parameters.length === 0);
  const expanded = alone ? expandNested({ trees, entries: [], forms: [] }, warn).trees : trees;
  const texts = expanded.filter((tree) => isWritable(tree, losses)).map(showTree);
  losses.report(warn);
  return texts.join('\n');
}

/** `(parameter … ! attribute:value …)` */
export function showParameters(parameters: readonly Value[], exposed: Features): string {
  return `(${[...parameters.map(showValue), ...(exposed.size > 0 ? ['!', showPairs(exposed)] : [])].join(' ')})`;
}

function isWritable(tree: TreeSchema, losses: Losses): boolean {
  const note = (kind: string): void => losses.note(kind, schemaName(tree), tree.place);
  const nodes = nodesOf(tree.root);
  const hidden = nodes.flatMap((node) => (node.kind === 'inner' ? [] : node.children.flatMap(nodesOf)));
  if (nodes.filter(({ kind }) => kind === 'anchor').length > 1) {
    note('a GenI tree has only one anchor, so these are left out');
    return false;
  }
  if (hidden.some(({ kind }) => kind === 'anchor' || kind === 'foot')) {
    note('GenI text has no anchor or foot below a marked node, so these trees are left out');
    return false;
  }
  if (hidden.length > 0) note('GenI text has no children below a marked node, so they are left out of');
  if (!hasAnchor(tree.root)) note('the original GenI cannot use a tree without an anchor, though geni can');
  return true;
}

function showTree(tree: TreeSchema): string {
  const name = showWord(tree.family) + (tree.name && `:${showWord(tree.name)}`);
  return [
    `${name}${showParameters(tree.parameters, tree.interface)} ${tree.auxiliary ? 'auxiliary' : 'initial'}\n`,
    showNode(withLeafOfItsOwn(tree.root), ''),
    `${showSemantics(tree.semantics)}\n`,
    `trace:[${tree.trace.map(showWord).join(' ')}]\n`,
  ].join('');
}

/** In GenI text, a tree with neither an anchor nor a `lex` node is taken for a slip. An empty leaf says it is none. */
function withLeafOfItsOwn(root: TreeNode): TreeNode {
  const hasOne = nodesOf(root).some(({ kind }) => kind === 'anchor' || kind === 'lex' || kind === 'empty');
  if (hasOne || root.kind !== 'inner' || root.children.length === 0) return root;
  const leaf: TreeNode = { ...root, name: `${root.name}-e`, kind: 'empty', noAdjunction: true, children: [] };
  return { ...root, children: [...root.children, { ...leaf, top: NO_FEATURES, bottom: NO_FEATURES }] };
}

function showNode(node: TreeNode, indent: string): string {
  const refuses = node.noAdjunction && node.kind !== 'empty' ? ' aconstr:noadj' : '';
  const features = `${showFeatures(node.top)}!${showFeatures(node.bottom)}`;
  const line = `${indent}${showWord(node.name)}${showKind(node)}${refuses} ${features}`;
  // Nothing adjoins at a `lex` node, so an empty leaf that takes adjunction stands above one.
  if (node.kind === 'empty' && !node.noAdjunction) return `${line} { ${showWord(`${node.name}-e`)} type:lex "" }\n`;
  if (node.kind !== 'inner' || node.children.length === 0) return `${line}\n`;
  return `${line} {\n${node.children.map((child) => showNode(child, `${indent}  `)).join('')}${indent}}\n`;
}

function showKind({ kind, words, noAdjunction }: TreeNode): string {
  switch (kind) {
    case 'inner':
    case 'coanchor':
      return '';
    case 'anchor':
      return ' anchor';
    case 'empty':
      return noAdjunction ? ' type:lex ""' : '';
    case 'lex':
      return ` type:lex ${words.map(showWord).join('|')}`.trimEnd();
    default:
      return ` type:${kind}`;
  }
}
