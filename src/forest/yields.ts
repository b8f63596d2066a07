/** The words of derivations, put together without building derived trees. */
import { type Derivation, type Filled, partsOf } from './derivations.ts';
import type { Algebra } from './distinct.ts';

/** The words to the left and to the right of the foot, each with a space before it. Without a foot, all are left. */
export interface Yield {
  readonly left: string;
  readonly right: string;
}

/** Fixed text, the foot, or a side of a filler: `2i` for the left of filler `i`, and `2i + 1` for its right. */
type Part = string | typeof FOOT | number;
const FOOT = null;

export const YIELDS: Algebra<Yield> = {
  combiner,
  key: ({ left, right }) => (right === '' ? left : `${left}\n${right}`),
};

function combiner(filled: Filled): (children: readonly { readonly value: Yield }[]) => Yield {
  const parts = layOut(filled);
  return (children) => {
    let left: string | undefined;
    let text = '';
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i] as Part;
      if (typeof part === 'string') text += part;
      else if (part !== FOOT) text += part & 1 ? children[part >> 1]!.value.right : children[part >> 1]!.value.left;
      else {
        left = text;
        text = '';
      }
    }
    return left === undefined ? { left: text, right: '' } : { left, right: text };
  };
}

export function textOf({ left, right }: Yield): string {
  return (left + right).slice(1);
}

/** The words of one derivation. */
export function yieldOf(derivation: Derivation): Yield {
  const yields = new Map<Derivation, { value: Yield }>();
  for (const part of partsOf(derivation).reverse()) {
    yields.set(part, { value: combiner(part)(part.children.map((child) => yields.get(child)!)) });
  }
  return yields.get(derivation)!.value;
}

function layOut({ tree: { nodes, leaves }, words, sites }: Filled): Part[] {
  const parts: Part[] = [];
  let leaf = 0;
  const visit = (node: number): void => {
    const { kind, children } = nodes[node]!;
    const filler = sites.indexOf(node);
    if (filler !== -1) parts.push(2 * filler);
    if (kind === 'foot') parts.push(FOOT);
    const text = leaves[leaf]?.node === node ? words[leaf++]!.text : '';
    if (text !== '') parts.push(typeof parts.at(-1) === 'string' ? `${parts.pop()} ${text}` : ` ${text}`);
    children.forEach(visit);
    if (filler !== -1 && kind !== 'subst') parts.push(2 * filler + 1);
  };
  visit(0);
  return parts;
}
