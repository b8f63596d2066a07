/**
 * The packed builder: a bottom-up chart that never builds a derived tree.
 *
 * A tree takes its steps in a fixed order: substitutions, words, inner adjunctions, and last the root. That order
 * is delayed adjunction. An item is a state and a set of columns, and equal items merge. Features do not depend on
 * coverage, so each pair of states is unified once; combining two items is a disjointness test and a look-up.
 */
import { findAttachments, type Host } from '../../chart/attachment.ts';
import { makePlan, type Plan, siteStep, wordStep } from '../../chart/plan.ts';
import { type Active, type Passive, type State, States } from '../../chart/states.ts';
import { type Edge, edge, ForestNode, unionOf } from '../../forest/forest.ts';
import { membersOf } from '../../tag/bitset.ts';
import { chartTooLarge } from '../../tag/limits.ts';
import type { Word } from '../../tag/words.ts';
import type { Builder, BuildTask } from './builder.ts';
import { columnsOf, type Coverages, coveragesFor } from './coverage.ts';
import { Reachability } from './reachability.ts';

class Item extends ForestNode {
  constructor(
    readonly group: Group,
    readonly coverage: number,
    first: Edge,
  ) {
    super([first]);
  }
}

/** A site of one tree: where the states that wait there meet the finished states that may fit. */
interface Meeting {
  readonly waiting: Group[];
  readonly offered: Group[];
}

/** The items of one state. */
class Group {
  /** Those that have left the agenda. */
  readonly items: Item[] = [];
  readonly byCoverage = new Map<number, Item>();
  /** If active: the group after each filler or word, by its number; `null` after a clash. */
  readonly after: (Group | null | undefined)[] = [];
  unadjoined: Group | null | undefined = undefined;
  /** If active, where it waits. If finished, where it is offered, and its number at each. */
  readonly meetings: Meeting[] = [];
  readonly numbers: number[] = [];

  constructor(readonly state: State) {}
}

/** A finished item. */
export interface Piece {
  readonly node: ForestNode;
  readonly covers: readonly number[];
  readonly auxiliary: boolean;
}

export const earley: Builder = (task) => {
  const chart = new Chart(task, true);
  chart.fill();
  return chart.results();
};

export class Chart {
  private readonly states: States;
  private readonly coverages: Coverages;
  private readonly full: number;
  private readonly reachability: Reachability | undefined;
  private readonly groups: Group[] = [];
  private readonly agenda: Item[] = [];
  /** By tree: the meeting at each of its steps, and the meetings where it may attach. */
  private readonly meetingsIn: (Meeting | undefined)[][];
  private readonly meetingsFor: Meeting[][];
  private size = 0;

  /** Without `prune`, it also builds what can lead to no whole result. */
  constructor(
    private readonly task: BuildTask,
    prune: boolean,
  ) {
    const { trees, width, root, symbols, deadline } = task;
    this.states = new States(symbols);
    this.coverages = coveragesFor(width);
    this.full = this.coverages.of(Array(width).keys());
    this.meetingsIn = trees.map(() => []);
    this.meetingsFor = trees.map(() => []);

    const attachments = findAttachments(trees, prune ? root : undefined, symbols, deadline);
    this.reachability = prune ? new Reachability(attachments, this.coverages, width) : undefined;
    if (this.reachability?.completable(this.coverages.of([])) === false) return;
    for (const host of attachments.hosts) if (host) this.start(planOf(host));
  }

  fill(): void {
    // First in, first out, so that a chart that is cut short has pieces of every tree.
    for (const item of this.agenda) {
      this.task.deadline.tick();
      this.task.work.iterations++;
      this.task.observer?.taken(item);
      const { group } = item;
      if (group.items.push(item) === 1) this.introduce(group);
      if (group.state.finished) this.offer(item);
      else this.advance(item, group.state);
    }
  }

  results(): ForestNode {
    const whole = this.groups.flatMap(({ state, byCoverage }) => {
      const item = state.finished ? byCoverage.get(this.full) : undefined;
      return item && this.states.admits(state as Passive, this.task.root) ? [item] : [];
    });
    return unionOf(whole);
  }

  pieces(): Piece[] {
    return this.agenda.flatMap((node) => {
      const { state } = node.group;
      return state.finished
        ? [{ node, covers: columnsOf(this.coverages, node.coverage), auxiliary: !!state.foot }]
        : [];
    });
  }

  private start(plan: Plan): void {
    const { tree } = plan;
    this.task.deadline.tick();
    this.meetingsIn[tree.id] = plan.steps.map(({ site }) => {
      if (!site) return undefined;
      const meeting = { waiting: [], offered: [] };
      for (const filler of membersOf(site.fillers)) this.meetingsFor[filler]!.push(meeting);
      return meeting;
    });
    this.add(this.groupOf(this.states.start(plan))!, this.coverages.of(tree.covers), edge(tree));
  }

  /** A state joins its meetings when its first item leaves the agenda. */
  private introduce(group: Group): void {
    const { state } = group;
    if (state.finished) {
      for (const meeting of this.meetingsFor[state.plan.tree.id]!) {
        group.meetings.push(meeting);
        group.numbers.push(meeting.offered.push(group) - 1);
      }
      return;
    }
    const meeting = this.meetingsIn[state.plan.tree.id]![state.dot];
    meeting?.waiting.push(group);
    if (meeting) group.meetings.push(meeting);
  }

  private advance(item: Item, state: Active): void {
    const { group, coverage } = item;
    const { tree } = state.plan;
    const { kind, at } = state.plan.steps[state.dot]!;
    if (kind === 'word') {
      tree.leaves[at]!.words.forEach((word, number) => {
        if (group.after[number] === undefined)
          group.after[number] = this.groupOf(this.states.advance(state, word) ?? this.clashed(item, word));
        const next = group.after[number];
        if (next) this.add(next, coverage, edge(tree, item, at, undefined, word));
      });
    } else if (kind === 'adjoin') {
      if (group.unadjoined === undefined)
        group.unadjoined = this.groupOf(this.states.advance(state) ?? this.clashed(item));
      if (group.unadjoined) this.add(group.unadjoined, coverage, edge(tree, item));
    }

    const offered = group.meetings[0]?.offered ?? [];
    for (let number = 0; number < offered.length; number++) {
      const fillers = offered[number]!.items;
      for (let i = 0; i < fillers.length && group.after[number] !== null; i++) this.combine(item, fillers[i]!, number);
    }
  }

  private offer(filler: Item): void {
    const { meetings, numbers } = filler.group;
    for (let m = 0; m < meetings.length; m++) {
      const number = numbers[m]!;
      const { waiting } = meetings[m]!;
      for (let w = 0; w < waiting.length; w++) {
        const { items, after } = waiting[w]!;
        for (let i = 0; i < items.length && after[number] !== null; i++) this.combine(items[i]!, filler, number);
      }
    }
  }

  private combine(item: Item, filler: Item, number: number): void {
    if ((++this.task.work.comparisons & 0xffff) === 0) this.task.deadline.check();
    if (!this.coverages.disjoint(item.coverage, filler.coverage)) return;
    const { after } = item.group;
    const state = item.group.state as Active;
    const coverage = this.coverages.union(item.coverage, filler.coverage);
    if (state.dot === state.plan.steps.length - 1 && this.reachability?.completable(coverage) === false)
      return this.task.observer?.refused('unreachable', item, filler);
    while (after.length <= number) after.push(undefined);
    const next = (after[number] ??= this.groupOf(
      this.states.advance(state, filler.group.state as Passive) ?? this.clashed(item, filler),
    ));
    if (next) this.add(next, coverage, edge(state.plan.tree, item, state.plan.steps[state.dot]!.at, filler));
  }

  private clashed(item: Item, filler?: Item | Word): undefined {
    return this.task.observer?.refused(this.states.clash, item, filler);
  }

  private groupOf(state: State | undefined): Group | null {
    return state ? (this.groups[state.id] ??= new Group(state)) : null;
  }

  private add(group: Group, coverage: number, edge: Edge): void {
    const known = group.byCoverage.get(coverage);
    if (known) known.edges.push(edge);
    else {
      if (group.state.finished && this.reachability?.completable(coverage) === false)
        return this.task.observer?.refused('unreachable', edge.rest!, edge.filler ?? edge.word);
      const item = new Item(group, coverage, edge);
      group.byCoverage.set(coverage, item);
      this.agenda.push(item);
      this.task.work.chartSize++;
      this.size++;
    }
    this.task.observer?.made(group.byCoverage.get(coverage)!, edge.rest, edge.filler ?? edge.word);
    this.task.deadline.tick();
    if (++this.size > this.task.maxChart) throw chartTooLarge(this.task.maxChart);
  }
}

function planOf(host: Host): Plan {
  const { tree, sites } = host;
  return makePlan(host, [
    ...sites.filter(({ kind }) => kind === 'subst').map(siteStep),
    ...tree.leaves.flatMap(({ words }, leaf) => (words.length > 1 ? [wordStep(tree, leaf)] : [])),
    ...sites.filter(({ kind, node }) => kind === 'adjoin' && node > 0).map(siteStep),
  ]);
}
