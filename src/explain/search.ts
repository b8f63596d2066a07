/**
 * The search for the cheapest derivation: a packed chart like the realiser's, in which faults have a price.
 *
 * Items leave the agenda cheapest first (Knuth's generalisation of Dijkstra's algorithm), so the first whole one
 * has the fewest faults. With a sentence to follow, an item also holds what it has said so far: a stack, with a
 * level for each open node where something may still adjoin. With no leniency it finds that sentence's derivations.
 */
import type { Plan } from '../chart/plan.ts';
import type { Active, Passive, State } from '../chart/states.ts';
import { type Edge, edge, ForestNode } from '../forest/forest.ts';
import { columnsOf, type Coverages, coveragesFor } from '../realise/builders/coverage.ts';
import { Reachability } from '../realise/builders/reachability.ts';
import type { Run } from '../realise/run.ts';
import { membersOf } from '../tag/bitset.ts';
import { chartTooLarge } from '../tag/limits.ts';
import type { Atom } from '../tag/terms.ts';
import { type Candidate, costOfTree, costOfWord, narrowed, stretchOf } from './candidates.ts';
import { type ClashKind, COST, type Leniency } from './leniency.ts';
import { LenientStates, type Move } from './lenient-states.ts';
import { attachmentsBy, FOOT, planOf } from './routes.ts';
import type { Said, Wording } from './wording.ts';

export interface SearchTask {
  readonly run: Run;
  readonly candidates: readonly Candidate[];
  readonly kindOf: (attribute: Atom) => ClashKind;
  readonly leniency: Leniency;
  /** Without it, any words will do, and no literal may be left over. */
  readonly wording?: Wording;
  /** In items and links. A pair of items that is tried counts as a small part of one. */
  readonly maxChart: number;
}

export class Item extends ForestNode {
  done = false;

  constructor(
    readonly state: State,
    readonly coverage: number,
    readonly said: readonly Said[],
    public cost: number,
    first: Edge,
  ) {
    super([first]);
  }
}

/** A derivation of the whole, with all that it costs. */
export interface Whole {
  readonly item: Item;
  readonly cost: number;
  readonly leftOver: readonly number[];
}

interface Meeting {
  readonly waiting: Item[];
  readonly offered: Item[];
}

const PAIRS_PER_ITEM = 100;
/** Each derivation of a sentence counts, but a few ways to build an item are enough for an attempt. */
const WAYS_PER_ATTEMPT = 4;

export class Search {
  readonly finished: Item[] = [];
  private readonly states: LenientStates;
  private readonly coverages: Coverages;
  private readonly reachability: Reachability | undefined;
  private readonly items = new Map<string, Item>();
  /** By cost. */
  private readonly agenda: Item[][];
  /** By tree: the meeting at each of its steps, and the meetings where it may attach. */
  private readonly meetingsIn: (Meeting | undefined)[][] = [];
  private readonly meetingsFor: Meeting[][];
  private size = 0;

  constructor(private readonly task: SearchTask) {
    const { run, leniency, kindOf, wording } = task;
    const { width } = run.selection;
    const trees = narrowed(run, task.candidates, wording, leniency.overlooks.includes('omission'));
    const attachments = attachmentsBy(run, trees, (each) => !leniency.overlooks.includes(kindOf(each)), !wording);
    this.states = new LenientStates(run.compiler.symbols, leniency, kindOf);
    this.coverages = coveragesFor(width);
    this.reachability = wording ? undefined : new Reachability(attachments, this.coverages, width);
    this.agenda = Array.from({ length: leniency.budget + 1 }, () => []);
    this.meetingsFor = trees.map(() => []);
    if (this.reachability?.completable(this.coverages.of([])) === false) return;
    attachments.hosts.forEach((host, id) => host && this.start(planOf(trees[id]!, host, wording !== undefined)));
  }

  /** The cheapest derivations, those that leave the least over first. Throws a `LimitError` at a limit. */
  cheapest(): Whole[] {
    const wholes: Whole[] = [];
    for (const [cost, items] of this.agenda.entries()) {
      for (const item of items) {
        if (item.done) continue;
        item.done = true;
        if (!item.state.finished) this.advance(item, item.state);
        else wholes.push(...this.offer(item, item.state));
      }
      const found = wholes.filter((whole) => whole.cost <= cost);
      if (found.length > 0) return found.sort((a, b) => a.leftOver.length - b.leftOver.length);
    }
    return [];
  }

  private start(plan: Plan): void {
    const tree = plan.tree as Candidate;
    this.meetingsIn[tree.id] = plan.steps.map(({ site }) => {
      if (!site) return undefined;
      const meeting = { waiting: [], offered: [] };
      for (const filler of membersOf(site.fillers)) this.meetingsFor[filler]!.push(meeting);
      return meeting;
    });
    const { wording } = this.task;
    const move = { state: this.states.strict.start(plan), cost: costOfTree(tree) };
    this.add(move, 0, this.coverages.of(tree.covers), wording ? [[wording.silence]] : [], edge(tree));
  }

  private advance(item: Item, state: Active): void {
    const { wording } = this.task;
    const tree = state.plan.tree as Candidate;
    const { kind, at } = state.plan.steps[state.dot]!;
    if (kind === 'word') {
      for (const word of tree.leaves[at]!.words) {
        const said = this.after(item, wording && [stretchOf(word, wording)!]);
        const move = said && this.states.advance(state, word);
        if (move)
          this.add(move, item.cost + costOfWord(word), item.coverage, said, edge(tree, item, at, undefined, word));
      }
    } else if (kind !== 'subst') {
      const said = this.after(item, undefined);
      const move = said && this.states.advance(state);
      if (move) this.add(move, item.cost, item.coverage, said, edge(tree, item));
    }
    const meeting = this.meetingsIn[tree.id]![state.dot];
    meeting?.waiting.push(item);
    for (const filler of meeting?.offered ?? []) this.combine(item, filler);
  }

  /** Offers a finished tree to the sites that wait for it, and returns it if it can be the whole. */
  private offer(filler: Item, state: Passive): Whole[] {
    this.finished.push(filler);
    for (const { waiting, offered } of this.meetingsFor[filler.edges[0]!.tree.id]!) {
      offered.push(filler);
      for (const item of waiting) this.combine(item, filler);
    }
    const { run, wording } = this.task;
    if (state.foot || wording?.isWhole(filler.said[0]!) === false) return [];
    const covered = new Set(columnsOf(this.coverages, filler.coverage));
    if (!wording && covered.size < run.selection.width) return [];
    const leftOver = [...Array(run.selection.width).keys()].filter((column) => !covered.has(column));
    const cost = filler.cost + this.states.costAsRoot(state, run.root) + (leftOver.length > 0 ? COST.leftOver : 0);
    return [{ item: filler, cost, leftOver }];
  }

  private combine(item: Item, filler: Item): void {
    this.spend(1 / PAIRS_PER_ITEM);
    const cost = item.cost + filler.cost;
    if (cost >= this.agenda.length || !this.coverages.disjoint(item.coverage, filler.coverage)) return;
    const state = item.state as Active;
    const move = this.states.advance(state, filler.state as Passive);
    const said = move && this.after(item, filler.said[0]);
    if (!said) return;
    const coverage = this.coverages.union(item.coverage, filler.coverage);
    this.add(move, cost, coverage, said, edge(state.plan.tree, item, state.plan.steps[state.dot]!.at, filler));
  }

  /** What an item has said once its next step has added these words; undefined if the sentence does not say so. */
  private after({ state, said }: Item, words: Said | undefined): readonly Said[] | undefined {
    const { wording } = this.task;
    if (!wording) return said;
    const { plan, dot } = state as Active;
    const { kind, at, site } = plan.steps[dot]!;
    const { silence } = wording;
    if (kind === 'pass' && at !== FOOT) return [...said, [silence]];
    if (kind === 'adjoin' && !site) return said;

    const stack = said.slice();
    let added = kind === 'pass' ? [silence, silence] : words;
    if (kind === 'adjoin') added = words ? wording.wrap(words, stack.pop()!) : stack.pop();
    const top = added && wording.append(stack.pop() ?? [silence], added);
    return top && stack.push(top) && wording.hasInOrder(stack) ? stack : undefined;
  }

  private add(move: Move, before: number, coverage: number, said: readonly Said[], edge: Edge): void {
    const { state } = move;
    const cost = before + move.cost;
    if (cost >= this.agenda.length || (state.finished && this.reachability?.completable(coverage) === false)) return;
    const key = `${state.id} ${coverage} ${said.map((part) => part.map(({ id }) => id).join()).join(' ')}`;
    const known = this.items.get(key);
    const hasEnough = known?.cost === cost && this.task.leniency.budget > 0 && known.edges.length >= WAYS_PER_ATTEMPT;
    if (hasEnough || (known && known.cost < cost)) return this.spend(10 / PAIRS_PER_ITEM);
    this.spend(1);
    if (known?.cost === cost) return void known.edges.push(edge);
    const item = known ? Object.assign(known, { cost, edges: [edge] }) : new Item(state, coverage, said, cost, edge);
    this.items.set(key, item);
    this.agenda[cost]!.push(item);
  }

  private spend(amount: number): void {
    this.task.run.deadline.tick();
    if ((this.size += amount) > this.task.maxChart) throw chartTooLarge(this.task.maxChart);
  }
}
