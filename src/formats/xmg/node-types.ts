import type { NodeKind } from '../../tag/trees.ts';

export interface NodeType {
  readonly kind: NodeKind;
  readonly noAdjunction: boolean;
}

/** What the `type` of an XMG node means. */
export const NODE_TYPES: ReadonlyMap<string, NodeType> = new Map([
  ['std', { kind: 'inner', noAdjunction: false }],
  ['nadj', { kind: 'inner', noAdjunction: true }],
  ['subst', { kind: 'subst', noAdjunction: false }],
  ['foot', { kind: 'foot', noAdjunction: false }],
  ['anchor', { kind: 'anchor', noAdjunction: false }],
  ['nadjanc', { kind: 'anchor', noAdjunction: true }],
  ['coanchor', { kind: 'coanchor', noAdjunction: false }],
  ['nadjcoanc', { kind: 'coanchor', noAdjunction: true }],
  ['lex', { kind: 'lex', noAdjunction: false }],
  ['flex', { kind: 'lex', noAdjunction: false }],
]);
