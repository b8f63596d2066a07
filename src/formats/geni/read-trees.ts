import type { Literal } from '../../tag/semantics.ts';
import type { NodeKind, TreeNode, TreeSchema } from '../../tag/trees.ts';
import { NO_FEATURES } from '../../tag/values.ts';
import type { Source } from '../diagnostics.ts';
import { readAlternatives, readFeatures, readLiterals, readNames, readParameters } from './read-values.ts';
import { Scanner } from './scanner.ts';

/** How deeply the nodes of one elementary tree may nest, unless the caller says otherwise. */
export const DEFAULT_NESTING = 500;

const KINDS: readonly NodeKind[] = ['subst', 'anchor', 'lex', 'foot'];
const NONE: readonly never[] = [];

/** The offsets of the anchors and feet met in the tree being read. */
interface Marks {
  readonly anchor: number[];
  readonly foot: number[];
}

export function readTrees(source: Source, nesting = DEFAULT_NESTING): TreeSchema[] {
  const scanner = new Scanner(source);
  const trees: TreeSchema[] = [];
  while (!scanner.done) trees.push(readTree(scanner, nesting));
  return trees;
}

function readTree(scanner: Scanner, nesting: number): TreeSchema {
  const start = scanner.offset;
  const place = scanner.place();
  const family = scanner.expectWord('a tree, such as family:name(?X) initial');
  const name = scanner.accept(':') ? scanner.expectWord("the tree's name after ':'") : '';
  scanner.expect('(', `and the parameters of the tree '${family}'`);
  const header = readParameters(scanner, true);
  const auxiliary = scanner.acceptWord('auxiliary');
  if (!auxiliary && !scanner.acceptWord('initial')) throw scanner.expected("'initial' or 'auxiliary'");

  const marks: Marks = { anchor: [], foot: [] };
  const root = readNode(scanner, marks, nesting);
  if (marks.anchor.length > 1) throw scanner.error('a tree has one anchor, and this is a second', marks.anchor[1]);
  if (marks.foot.length > 1) throw scanner.error('a tree has one foot, and this is a second', marks.foot[1]);
  if (auxiliary && marks.foot.length === 0) throw scanner.error('an auxiliary tree needs a type:foot node', start);
  if (!auxiliary && marks.foot.length > 0) throw scanner.error('an initial tree cannot have a foot', marks.foot[0]);

  let semantics: readonly Literal[] = NONE;
  let trace: readonly string[] = NONE;
  for (;;) {
    if (semantics === NONE && scanner.acceptKeyword('semantics')) semantics = readLiterals(scanner);
    else if (trace === NONE && scanner.acceptKeyword('trace')) trace = readNames(scanner);
    else return { family, name, auxiliary, ...header, root, semantics, trace, place };
  }
}

function readNode(scanner: Scanner, marks: Marks, nesting: number): TreeNode {
  const start = scanner.offset;
  if (nesting === 0) throw scanner.error('this tree is nested too deeply; --max-nesting raises the limit');
  const name = scanner.expectWord("a node's name");
  const kind = readKind(scanner);
  if (kind === 'anchor' || kind === 'foot') marks[kind].push(start);
  const words = kind === 'lex' ? readWords(scanner) : NONE;
  const noAdjunction = scanner.acceptKeyword('aconstr');
  if (noAdjunction && !scanner.acceptWord('noadj')) throw scanner.expected("'noadj' after 'aconstr:'");

  const top = scanner.sees('[') ? readFeatures(scanner, true) : NO_FEATURES;
  const bottom = scanner.accept('!') ? readFeatures(scanner, true) : NO_FEATURES;
  if (scanner.sees('[')) throw scanner.expected("'!' between the top and the bottom features");

  const children: TreeNode[] = [];
  if (scanner.accept('{')) {
    while (!scanner.accept('}')) {
      if (scanner.done) throw scanner.expected(`'}' after the children of '${name}'`);
      if (kind !== 'inner') throw scanner.error(`the ${kind} node '${name}' cannot have children`);
      children.push(readNode(scanner, marks, nesting - 1));
    }
  }
  if (words.length === 1 && words[0] === '') {
    return { name, kind: 'empty', noAdjunction: true, words: NONE, top, bottom, children };
  }
  return { name, kind, noAdjunction, words, top, bottom, children };
}

function readKind(scanner: Scanner): NodeKind {
  if (!scanner.acceptKeyword('type')) return scanner.acceptWord('anchor') ? 'anchor' : 'inner';
  const kind = KINDS.find((kind) => scanner.acceptWord(kind));
  if (!kind) throw scanner.expected("'anchor', 'subst', 'foot' or 'lex' after 'type:'");
  return kind;
}

/** A `lex` node may leave its word to an equation or to its features. */
function readWords(scanner: Scanner): readonly string[] {
  let first: string | undefined;
  const found = scanner.attempt(() => (first = scanner.word()) !== undefined && !scanner.sees(':'));
  return found ? readAlternatives(scanner, first!) : NONE;
}
