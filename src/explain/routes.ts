/** The steps that each tree takes in a search, from left to right, and which trees may fill each. */
import { type Attachments, findAttachments, type Host, type Site } from '../chart/attachment.ts';
import { makePlan, passStep, type Plan, siteStep, type Step, wordStep } from '../chart/plan.ts';
import type { Run } from '../realise/run.ts';
import { Bindings } from '../tag/bindings.ts';
import { type Atom, type FeatureList, mergeFeatures } from '../tag/terms.ts';
import type { WordedTree } from '../tag/words.ts';
import { keepFeatures } from './leniency.ts';

/** The `at` of the pass that stands for the foot. Any other pass opens the node that a later step adjoins at. */
export const FOOT = -1;

/** Which tree may attach to which, by the attributes that `mustAgree` alone. */
export function attachmentsBy(
  run: Run,
  trees: readonly WordedTree[],
  mustAgree: (attribute: Atom) => boolean,
  fromRoot: boolean,
): Attachments {
  const bare = (features: FeatureList): FeatureList => keepFeatures(features, mustAgree);
  const skeletons = trees.map((tree) => ({
    ...tree,
    nodes: tree.nodes.map((node) => ({ ...node, top: bare(node.top), bottom: bare(node.bottom) })),
    leaves: [],
  }));
  const root = fromRoot ? { ...run.root, features: bare(run.root.features) } : undefined;
  return findAttachments(skeletons, root, run.compiler.symbols, run.deadline);
}

/** `skeleton` is what `attachmentsBy` made of the tree. Passes are only of use where words are `followed`. */
export function planOf(tree: WordedTree, skeleton: Host, followed: boolean): Plan {
  const bindings = new Bindings(skeleton.bindings.symbols).reset(tree.cells);
  const merged = (node: number): FeatureList => mergeFeatures(tree.nodes[node]!.top, tree.nodes[node]!.bottom);
  const sites = skeleton.sites.map((site): Site => {
    const { top, bottom } = tree.nodes[site.node]!;
    return site.kind === 'subst' ? { ...site, top: merged(site.node) } : { ...site, top, bottom };
  });

  const steps: Step[] = [];
  const visit = (node: number): void => {
    const { kind, top, bottom, children } = tree.nodes[node]!;
    const site = sites.find((each) => each.node === node);
    const leaf = tree.leaves.findIndex((each) => each.node === node);
    const mark = bindings.mark();
    if (site?.kind !== 'adjoin' && !bindings.unifyFeatures(top, bottom)) {
      // The clash becomes a step, where the search can put a price on it.
      bindings.undo(mark);
      steps.push({ kind: 'adjoin', at: node, top, bottom, site: undefined });
    }
    if (followed && kind === 'foot') steps.push(passStep(FOOT));
    if (followed && site?.kind === 'adjoin' && node > 0) steps.push(passStep(node));
    if (leaf !== -1) steps.push(wordStep(tree, leaf));
    children.forEach(visit);
    if (site && (site.kind === 'subst' || node > 0)) steps.push(siteStep(site));
  };
  visit(0);
  const foot = tree.schema.foot === -1 ? undefined : merged(tree.schema.foot);
  return makePlan({ tree, bindings, sites, root: merged(0), foot, attachable: skeleton.attachable }, steps);
}
