/**
 * The order in which the parser goes through a tree: from its head word outwards and upwards, so that what has
 * been recognised is always one stretch of the sentence, with at most one gap, for the foot.
 */
import type { Host } from '../chart/attachment.ts';
import { makePlan, passStep, type Plan, siteStep, type Step, wordStep } from '../chart/plan.ts';

/**
 * What a step does to the stretch, on its left or its right:
 * - `word`, `subst`, `foot`: extends it over a word, a finished tree, or a guessed gap.
 * - `wrap`: adjoins at a node above the head, whose span is the stretch itself.
 * - `enter`, `leave`: adjoin at any other node, crossing one half of the auxiliary tree on the way in and the
 *   other on the way out.
 */
export interface Move {
  readonly kind: 'word' | 'subst' | 'foot' | 'wrap' | 'enter' | 'leave';
  readonly rightwards: boolean;
}

export interface Route {
  readonly plan: Plan;
  /** One for each step of the plan. */
  readonly moves: readonly Move[];
}

export function routeOf(host: Host): Route {
  const { tree } = host;
  const steps: Step[] = [];
  const moves: Move[] = [];
  const add = (step: Step, kind: Move['kind'], rightwards: boolean): void => {
    steps.push(step);
    moves.push({ kind, rightwards });
  };
  const siteAt = (node: number, kind: string): Step | undefined => {
    const site = host.sites.find((each) => each.node === node && each.kind === kind);
    return site && siteStep(site);
  };

  function crossLeaf(node: number, rightwards: boolean): void {
    const leaf = tree.leaves.findIndex((each) => each.node === node);
    const subst = siteAt(node, 'subst');
    if (leaf !== -1) add(wordStep(tree, leaf), 'word', rightwards);
    else if (subst) add(subst, 'subst', rightwards);
    else if (node === tree.schema.foot) add(passStep(node), 'foot', rightwards);
  }

  function cross(node: number, rightwards: boolean): void {
    const { children } = tree.nodes[node]!;
    const adjunction = siteAt(node, 'adjoin');
    if (adjunction) add(adjunction, 'enter', rightwards);
    crossLeaf(node, rightwards);
    for (const child of rightwards ? children : children.toReversed()) cross(child, rightwards);
    if (adjunction) add(passStep(node), 'leave', rightwards);
  }

  const head = headOf(host);
  // The side with the foot comes last, since its gap is a guess.
  const sides = tree.schema.foot > head ? [false, true] : [true, false];
  crossLeaf(head, true);
  for (let node = head; node > 0; node = tree.nodes[node]!.parent) {
    const adjunction = siteAt(node, 'adjoin');
    if (adjunction) add(adjunction, 'wrap', true);
    const siblings = tree.nodes[tree.nodes[node]!.parent]!.children;
    for (const rightwards of sides) {
      const side = rightwards
        ? siblings.filter((other) => other > node)
        : siblings.filter((other) => other < node).reverse();
      for (const sibling of side) cross(sibling, rightwards);
    }
  }
  return { plan: makePlan(host, steps), moves: [...moves, { kind: 'wrap', rightwards: true }] };
}

/** The anchor; else a word, a substitution site or any leaf, in that order. */
function headOf({ tree, sites }: Host): number {
  if (tree.schema.anchor !== -1) return tree.schema.anchor;
  return (
    tree.leaves[0]?.node ??
    sites.find(({ kind }) => kind === 'subst')?.node ??
    tree.nodes.findIndex(({ children }) => children.length === 0)
  );
}
