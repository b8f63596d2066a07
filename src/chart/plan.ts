/**
 * A plan is a tree as a chart sees it: a list of steps, of which the last is adjunction at the root.
 *
 * Its variables are renumbered by their last use, latest first. So those still live at any step are a prefix,
 * and a state is just that many cells.
 */
import { type Cells, type FeatureList, FREE } from '../tag/terms.ts';
import type { WordedTree } from '../tag/words.ts';
import type { Host, Site } from './attachment.ts';

export interface Step {
  /** At a `word` or a `subst` step a filler must unify with `top`. A `pass` unifies nothing. */
  readonly kind: 'word' | 'subst' | 'adjoin' | 'pass';
  /** The number of the node; at a `word` step, of the leaf. */
  readonly at: number;
  readonly top: FeatureList;
  readonly bottom: FeatureList;
  /** Absent where no tree can attach. */
  readonly site: Site | undefined;
}

export interface Plan {
  readonly tree: WordedTree;
  readonly steps: readonly Step[];
  /** By step: how many variables are live before it. */
  readonly live: readonly number[];
  readonly foot: FeatureList | undefined;
  readonly cells: Cells;
}

const NOTHING: FeatureList = [];

export function siteStep(site: Site): Step {
  return { kind: site.kind, at: site.node, top: site.top, bottom: site.bottom, site };
}

export function wordStep(tree: WordedTree, leaf: number): Step {
  return { kind: 'word', at: leaf, top: tree.leaves[leaf]!.features, bottom: NOTHING, site: undefined };
}

export function passStep(node: number): Step {
  return { kind: 'pass', at: node, top: NOTHING, bottom: NOTHING, site: undefined };
}

/** `inner` are all the steps but the one at the root. */
export function makePlan(host: Host, inner: readonly Step[]): Plan {
  const rootSite = host.sites.find(({ node, kind }) => node === 0 && kind === 'adjoin');
  const last: Step = rootSite
    ? siteStep(rootSite)
    : { kind: 'adjoin', at: 0, top: host.root, bottom: NOTHING, site: undefined };
  const steps = [...inner, last];

  const renaming = new Renaming(host.bindings);
  renaming.count(host.foot ?? NOTHING);
  for (const { top, bottom } of steps) renaming.count(top).count(bottom);

  const foot = host.foot && renaming.apply(host.foot);
  const live = steps.map(() => 0);
  for (let i = steps.length - 1; i >= 0; i--) {
    const { kind, at, top, bottom, site } = steps[i]!;
    steps[i] = { kind, at, top: renaming.apply(top), bottom: renaming.apply(bottom), site };
    live[i] = renaming.cells.length;
  }
  return { tree: host.tree, steps, live, foot, cells: renaming.cells };
}

/** Numbers variables in the order met. A free variable that occurs once says nothing, so its feature is left out. */
export class Renaming {
  readonly cells: number[] = [];
  private readonly occurrences: number[] = [];
  private readonly renamed: number[] = [];

  constructor(private readonly bindings: Host['bindings']) {}

  count(features: FeatureList): this {
    for (let i = 1; i < features.length; i += 2) this.countTerm(features[i]!);
    return this;
  }

  countTerm(term: number): void {
    const variable = ~this.bindings.resolve(term);
    if (variable < 0) return;
    while (this.occurrences.length <= variable) {
      this.occurrences.push(0);
      this.renamed.push(FREE);
    }
    this.occurrences[variable]!++;
  }

  apply(features: FeatureList): FeatureList {
    const result: number[] = [];
    for (let i = 0; i < features.length; i += 2) {
      const term = this.bindings.resolve(features[i + 1]!);
      if (term < 0 && this.occurrences[~term] === 1 && this.bindings.atomOf(term) === FREE) continue;
      result.push(features[i]!, this.rename(term));
    }
    return result;
  }

  /** The term must have been counted, and be resolved. */
  rename(term: number): number {
    return term > 0 ? term : (this.renamed[~term] ||= ~(this.cells.push(this.bindings.atomOf(term)) - 1));
  }
}
