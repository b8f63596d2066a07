/**
 * Which tree may attach to which, judged by their constants, before any chart is built.
 *
 * A tree goes when nothing can fill one of its substitution sites, or when no possible root leads to it. A node
 * where nothing can adjoin is closed: its top and bottom unify. Each of these enables more, so they are repeated.
 */
import { takesAdjunction } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import { addAll, addBit, type Bitset, emptyBitset, membersOf } from '../tag/bitset.ts';
import type { Pattern } from '../tag/compiler.ts';
import type { Deadline } from '../tag/limits.ts';
import { type FeatureList, mergeFeatures, type Symbols, termAt } from '../tag/terms.ts';
import type { WordedTree } from '../tag/words.ts';
import { Offers } from './offers.ts';

export interface Site {
  readonly node: number;
  readonly kind: 'subst' | 'adjoin';
  readonly top: FeatureList;
  /** Empty at a substitution site, whose `top` holds both. */
  readonly bottom: FeatureList;
  /** The trees, by id, whose features may fit here. */
  fillers: Bitset;
}

/** A tree, with what has been settled about it. */
export interface Host {
  readonly tree: WordedTree;
  readonly bindings: Bindings;
  /** The sites that are still open, in document order. */
  sites: Site[];
  /** What its root is sure to have, whatever adjoins there. */
  root: FeatureList;
  readonly foot: FeatureList | undefined;
  /** The trees that may attach to it, and cover none of its literals. */
  attachable: Bitset;
}

export interface Attachments {
  /** By tree id; undefined for a tree that is of no use. */
  readonly hosts: readonly (Host | undefined)[];
  /** The trees that a result may start from. */
  readonly roots: Bitset;
  /** By literal, the trees that cover it. */
  readonly covering: readonly Bitset[];
}

/** Later rounds gain little, and a long chain could need one for each tree. Stopping early only prunes less. */
const MOST_ROUNDS = 6;
const NOTHING: FeatureList = [];

/** With no `root`, trees are kept even if they lead to no result, as fragments need. */
export function findAttachments(
  trees: readonly WordedTree[],
  root: Pattern | undefined,
  symbols: Symbols,
  deadline: Deadline,
): Attachments {
  const hosts = trees.map((tree) => (deadline.tick(), toHost(tree, symbols)));
  const covering: Bitset[] = [];
  for (const { id, covers } of trees)
    for (const literal of covers) addBit((covering[literal] ??= emptyBitset(trees.length)), id);

  for (let round = 1; ; round++) {
    const market = new Market(hosts);
    let changed = false;
    for (const host of hosts) {
      if (!host) continue;
      deadline.tick();
      const open = host.sites.length;
      if (!review(host, market, covering)) hosts[host.tree.id] = undefined;
      changed ||= !hosts[host.tree.id] || host.sites.length < open;
    }
    const roots = market.initialFitting(root?.features ?? NOTHING, new Bindings(symbols).reset(root?.cells ?? []));
    if (root && dropUnreachable(hosts, roots)) changed = true;
    if (!changed || round === MOST_ROUNDS) return { hosts, roots, covering };
  }
}

/** Every attachment that categories allow, with nothing closed or dropped, so that a chart meets the clashes. */
export function attachmentsByCategory(trees: readonly WordedTree[], symbols: Symbols): (Host | undefined)[] {
  const cat = symbols.constant('cat');
  const category = (features: FeatureList): FeatureList => {
    const term = termAt(features, cat);
    return term === undefined ? NOTHING : [cat, term];
  };
  const hosts = trees.map((tree) => toHost(tree, symbols));
  const market = new Market(hosts);
  for (const host of hosts) {
    for (const site of host?.sites ?? [])
      site.fillers = market.fitting(
        { ...site, top: category(site.top), bottom: category(site.bottom) },
        host!.bindings,
      );
  }
  return hosts;
}

function toHost(tree: WordedTree, symbols: Symbols): Host | undefined {
  const bindings = new Bindings(symbols).reset(tree.cells);
  const sites: Site[] = [];
  for (let node = 0; node < tree.nodes.length; node++) {
    const compiled = tree.nodes[node]!;
    const { kind, top, bottom } = compiled;
    if (takesAdjunction(compiled)) sites.push({ node, kind: 'adjoin', top, bottom, fillers: [] });
    else if (!bindings.unifyFeatures(top, bottom)) return undefined;
    if (kind === 'subst') sites.push({ node, kind, top: mergeFeatures(top, bottom), bottom: NOTHING, fillers: [] });
  }
  for (const { features, words } of tree.leaves) {
    const only = words.length === 1 && words[0]!.features.length > 0 ? words[0] : undefined;
    if (only && !bindings.unifyFeatures(features, only.features, bindings.load(only.cells))) return undefined;
  }
  const [root, foot] = [tree.nodes[0]!, tree.nodes[tree.schema.foot]];
  return {
    tree,
    bindings,
    sites,
    root: takesAdjunction(root) ? root.top : mergeFeatures(root.top, root.bottom),
    foot: foot && mergeFeatures(foot.top, foot.bottom),
    attachable: [],
  };
}

/** What the trees offer in one round. */
class Market {
  private readonly initial: Bitset;
  private readonly auxiliary: Bitset;
  private readonly roots: Offers;
  private readonly feet: Offers;

  constructor(hosts: readonly (Host | undefined)[]) {
    this.initial = emptyBitset(hosts.length);
    this.auxiliary = emptyBitset(hosts.length);
    this.roots = new Offers(hosts.length);
    this.feet = new Offers(hosts.length);
    for (const host of hosts) {
      if (!host) continue;
      addBit(host.foot ? this.auxiliary : this.initial, host.tree.id);
      this.roots.add(host.tree.id, host.root, host.bindings);
      if (host.foot) this.feet.add(host.tree.id, host.foot, host.bindings);
    }
  }

  none(): Bitset {
    return this.initial.map(() => 0);
  }

  initialFitting(top: FeatureList, bindings: Bindings): Bitset {
    const trees = this.initial.slice();
    this.roots.narrow(trees, top, bindings);
    return trees;
  }

  fitting({ kind, top, bottom }: Site, bindings: Bindings): Bitset {
    if (kind === 'subst') return this.initialFitting(top, bindings);
    const trees = this.auxiliary.slice();
    if (this.roots.narrow(trees, top, bindings)) this.feet.narrow(trees, bottom, bindings);
    return trees;
  }
}

/** Finds the fillers of each site, and closes the sites without any. False if the tree is of no use. */
function review(host: Host, market: Market, covering: readonly Bitset[]): boolean {
  const rivals = market.none();
  for (const literal of host.tree.covers) addAll(rivals, covering[literal]!);
  const attachable = market.none();
  const open: Site[] = [];
  for (const site of host.sites) {
    const fillers = (site.fillers = market.fitting(site, host.bindings));
    let usable = 0;
    for (let i = 0; i < fillers.length; i++) {
      usable |= fillers[i]! & ~rivals[i]!;
      attachable[i]! |= fillers[i]! & ~rivals[i]!;
    }
    if (usable !== 0) open.push(site);
    else if (site.kind === 'subst' || !host.bindings.unifyFeatures(site.top, site.bottom)) return false;
    else if (site.node === 0) host.root = mergeFeatures(site.top, site.bottom);
  }
  host.sites = open;
  host.attachable = attachable;
  return true;
}

function dropUnreachable(hosts: (Host | undefined)[], roots: Bitset): boolean {
  const reached = roots.slice();
  const pending = membersOf(roots);
  for (const id of pending) {
    const attachable = hosts[id]?.attachable;
    if (!attachable?.some((element, i) => (element & ~reached[i]!) !== 0)) continue;
    for (const next of membersOf(attachable.map((element, i) => element & ~reached[i]!))) pending.push(next);
    addAll(reached, attachable);
  }
  const kept = new Set(pending);
  const lost = hosts.filter((host) => host && !kept.has(host.tree.id));
  for (const host of lost) hosts[host!.tree.id] = undefined;
  return lost.length > 0;
}
