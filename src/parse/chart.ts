/**
 * The parser's chart. Its states are the realiser's, but an item covers a stretch of the sentence, not a set of
 * literals. Items meet at *junctions*, which are keyed by position, so only neighbours are ever compared.
 *
 * For a given grammar there are polynomially many items: a stretch and a gap are four positions, and each
 * adjunction that has been entered and not yet left adds two.
 */
import type { Host } from '../chart/attachment.ts';
import { type Active, type Passive, type State, States } from '../chart/states.ts';
import { type Edge, edge, ForestNode } from '../forest/forest.ts';
import type { Clash } from '../tag/bindings.ts';
import { hasBit } from '../tag/bitset.ts';
import { chartTooLarge, type Deadline } from '../tag/limits.ts';
import { addTo } from '../tag/multimap.ts';
import type { Symbols } from '../tag/terms.ts';
import type { Word } from '../tag/words.ts';
import type { Lookup } from './lookup.ts';
import { type Move, routeOf } from './route.ts';

/** The adjunctions that have been entered: where the innermost's node must end, and where its tree then ends. */
interface Entered {
  readonly node: number;
  readonly inner: number;
  readonly outer: number;
  readonly rest: Entered | undefined;
}

interface Extent {
  readonly start: number;
  readonly end: number;
  /** Both −1 until the foot is crossed. */
  readonly gapStart: number;
  readonly gapEnd: number;
  readonly entered: Entered | undefined;
}

export class Item extends ForestNode {
  constructor(
    readonly state: State,
    readonly extent: Extent,
    /** How many tokens it accounts for. */
    readonly size: number,
    readonly id: number,
    first: Edge,
  ) {
    super([first]);
  }
}

interface Junction {
  readonly waiting: Map<Active, Item[]>;
  readonly offered: Map<Passive, Item[]>;
}

export interface ParseTask {
  readonly hosts: readonly (Host | undefined)[];
  readonly spans: Lookup['spans'];
  readonly length: number;
  readonly symbols: Symbols;
  readonly deadline: Deadline;
  readonly maxChart: number;
  /** Hears of each step that fails to unify, with the filler if there is one. */
  readonly onClash?: (item: Item, filler: Item | undefined, clash: Clash) => void;
}

/** The kinds of junction. */
const [INITIAL_FROM, INITIAL_UP_TO, AUXILIARY_FROM, AUXILIARY_UP_TO, AROUND] = [0, 1, 2, 3, 4] as const;

export class ParseChart {
  /** In the order of their making. It is the agenda too. */
  readonly items: Item[] = [];
  readonly states: States;
  private readonly moves: (readonly Move[])[] = [];
  private readonly known: Map<Entered | undefined, Map<number, Item>>[] = [];
  private readonly junctions = new Map<number, Junction>();
  /** By active state: what each filler, or none, leads to. A clash is remembered as such. */
  private readonly transitions: Map<Passive | Word | undefined, State | Clash | null>[] = [];
  private readonly stacks = new Map<Entered | undefined, Map<number, Entered>>();
  private readonly base: number;
  private size = 0;

  constructor(private readonly task: ParseTask) {
    this.states = new States(task.symbols);
    this.base = task.length + 2;
  }

  fill(): void {
    for (const host of this.task.hosts) if (host) this.start(host);
    for (const item of this.items) {
      if (item.state.finished) this.offer(item, item.state);
      else this.advance(item, item.state);
    }
  }

  private start(host: Host): void {
    const { plan, moves } = routeOf(host);
    const { tree } = plan;
    this.moves[tree.id] = moves;
    const texts = moves[0]!.kind === 'word' ? tree.leaves[plan.steps[0]!.at]!.words.map(({ text }) => text) : [''];
    const state = this.states.start(plan);
    for (const start of new Set(texts.flatMap((text) => this.task.spans.get(text)!.map(({ start }) => start)))) {
      this.add(state, { start, end: start, gapStart: -1, gapEnd: -1, entered: undefined }, 0, edge(tree));
    }
  }

  private advance(item: Item, state: Active): void {
    const { tree, steps } = state.plan;
    const { kind, rightwards } = this.moves[tree.id]![state.dot]!;
    const { at, site } = steps[state.dot]!;
    const { extent } = item;
    const edgeAt = rightwards ? extent.end : extent.start;

    if (kind === 'word') return this.scan(item, state, rightwards);
    const next = kind === 'subst' ? undefined : this.next(item, undefined);
    if (next && kind === 'foot') {
      for (let far = edgeAt; far >= 0 && far <= this.task.length; far += rightwards ? 1 : -1) {
        const gap = { ...extent, gapStart: Math.min(edgeAt, far), gapEnd: Math.max(edgeAt, far) };
        this.add(next, extended(gap, rightwards, far), item.size, edge(tree, item));
      }
    } else if (next && kind === 'leave' && extent.entered?.node === at) {
      const { inner, outer, rest } = extent.entered;
      if (edgeAt === inner) this.add(next, crossed(extent, rightwards, outer, rest), item.size, edge(tree, item));
    } else if (next) this.add(next, extent, item.size, edge(tree, item));
    if (!site) return;

    const { waiting, offered } =
      kind === 'wrap'
        ? this.junction(AROUND, extent.start, extent.end)
        : this.junction(
            kind === 'subst'
              ? rightwards
                ? INITIAL_FROM
                : INITIAL_UP_TO
              : rightwards
                ? AUXILIARY_FROM
                : AUXILIARY_UP_TO,
            edgeAt,
          );
    addTo(waiting, state, item);
    offered.forEach((fillers, passive) => {
      if (hasBit(site.fillers, passive.plan.tree.id))
        for (const filler of fillers) if (!this.attach(item, filler)) break;
    });
  }

  private scan(item: Item, state: Active, rightwards: boolean): void {
    const { tree, steps } = state.plan;
    const { at } = steps[state.dot]!;
    const { extent } = item;
    for (const word of tree.leaves[at]!.words) {
      for (const { start, end } of this.task.spans.get(word.text)!) {
        const next = (rightwards ? start === extent.end : end === extent.start) && this.next(item, word);
        if (next)
          this.add(
            next,
            extended(extent, rightwards, rightwards ? end : start),
            item.size + end - start,
            edge(tree, item, at, undefined, word),
          );
      }
    }
  }

  private offer(filler: Item, state: Passive): void {
    const { start, end, gapStart, gapEnd } = filler.extent;
    const junctions = state.foot
      ? [
          this.junction(AUXILIARY_FROM, start),
          this.junction(AUXILIARY_UP_TO, end),
          this.junction(AROUND, gapStart, gapEnd),
        ]
      : [this.junction(INITIAL_FROM, start), this.junction(INITIAL_UP_TO, end)];
    for (const { waiting, offered } of junctions) {
      addTo(offered, state, filler);
      waiting.forEach((items, { plan, dot }) => {
        if (hasBit(plan.steps[dot]!.site!.fillers, state.plan.tree.id))
          for (const item of items) if (!this.attach(item, filler)) break;
      });
    }
  }

  /** False if the two states clash, so that their other items need not be tried. */
  private attach(item: Item, filler: Item): boolean {
    const next = this.next(item, filler);
    if (!next) return this.task.onClash !== undefined;
    const { plan, dot } = item.state as Active;
    const { kind, rightwards } = this.moves[plan.tree.id]![dot]!;
    const { at } = plan.steps[dot]!;
    const { start, end, gapStart, gapEnd } = filler.extent;
    let extent: Extent;
    if (kind === 'wrap') extent = extended(extended(item.extent, true, end), false, start);
    else if (kind === 'subst') extent = extended(item.extent, rightwards, rightwards ? end : start);
    else if (rightwards) extent = crossed(item.extent, true, gapStart, this.push(item.extent.entered, at, gapEnd, end));
    else extent = crossed(item.extent, false, gapEnd, this.push(item.extent.entered, at, gapStart, start));
    this.add(next, extent, item.size + filler.size, edge(plan.tree, item, at, filler));
    return true;
  }

  private next(item: Item, filler: Item | Word | undefined): State | undefined {
    const state = item.state as Active;
    const tree = filler instanceof Item ? filler : undefined;
    const key = filler instanceof Item ? (filler.state as Passive) : filler;
    const transitions = (this.transitions[state.id] ??= new Map());
    let next = transitions.get(key);
    if (next === undefined)
      transitions.set(key, (next = this.states.advance(state, key) ?? (this.task.onClash ? this.states.clash : null)));
    this.task.deadline.tick();
    if (next && 'attribute' in next) return void this.task.onClash!(item, tree, next);
    return next ?? undefined;
  }

  private push(rest: Entered | undefined, node: number, inner: number, outer: number): Entered {
    if (!this.stacks.has(rest)) this.stacks.set(rest, new Map());
    const stacks = this.stacks.get(rest)!;
    const key = (node * this.base + inner) * this.base + outer;
    if (!stacks.has(key)) stacks.set(key, { node, inner, outer, rest });
    return stacks.get(key)!;
  }

  private junction(kind: number, position: number, other = 0): Junction {
    const key = (kind * this.base + position) * this.base + other;
    let junction = this.junctions.get(key);
    if (!junction) this.junctions.set(key, (junction = { waiting: new Map(), offered: new Map() }));
    return junction;
  }

  private add(state: State, extent: Extent, size: number, edge: Edge): void {
    const { base } = this;
    const byStack = (this.known[state.id] ??= new Map());
    let items = byStack.get(extent.entered);
    if (!items) byStack.set(extent.entered, (items = new Map()));
    const key = ((extent.start * base + extent.end) * base + extent.gapStart + 1) * base + extent.gapEnd + 1;
    const known = items.get(key);
    if (known) known.edges.push(edge);
    else {
      const item = new Item(state, extent, size, this.items.length, edge);
      items.set(key, item);
      this.items.push(item);
    }
    this.size += known ? 1 : 2;
    if (this.size > this.task.maxChart) throw chartTooLarge(this.task.maxChart);
  }
}

/** The extent with one end moved. */
function extended(extent: Extent, rightwards: boolean, to: number): Extent {
  return crossed(extent, rightwards, to, extent.entered);
}

/** The extent after one half of an auxiliary tree. */
function crossed(
  { start, end, gapStart, gapEnd }: Extent,
  rightwards: boolean,
  to: number,
  entered: Entered | undefined,
): Extent {
  return { start: rightwards ? start : to, end: rightwards ? to : end, gapStart, gapEnd, entered };
}
