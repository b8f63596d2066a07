/**
 * Finds the minimal models of a tree description: the ordered trees that are made of its nodes alone.
 * The search has three stages, and reaches each model once:
 * 1. Merge. Each node joins a node of the model, or becomes one. Merged nodes unify, and so do their parents.
 * 2. Attach. Each node without a parent gets one, but for the root.
 * 3. Order the children of each node (`order.ts`).
 * A step is given up as soon as the constraints cannot be met (`brackets.ts`).
 */
import { valueAt } from '../cells.ts';
import type { Run } from '../run.ts';
import { bracketsFit } from './brackets.ts';
import { Forest, NO_NODE } from './forest.ts';
import { type Model, orderedTrees } from './order.ts';
import { type Constraint, type Problem, showConstraint, showNode } from './problem.ts';

/** The search and the writers recurse over nodes. Real descriptions have a few dozen. */
const MAX_NODES = 500;

/** How far a dead end got: each merge counts for more than the kind of failure, and later stages for most. */
const PROGRESS = { noPartner: 0, shape: 1, clash: 2, perNode: 3, attaching: 3 * MAX_NODES + 3 };

/** Calls `found` on each model. The merged nodes are unified only during that call. */
export function solve(problem: Problem, run: Run, found: (model: Model) => void): void {
  if (problem.nodes.length > MAX_NODES) run.budget.exceed(`describes a tree of more than ${MAX_NODES} nodes`);
  const mark = run.store.mark();
  new Search(problem, run, found).start();
  run.store.undo(mark);
}

class Search {
  private readonly forest: Forest;
  private readonly loose: Constraint[] = [];
  /** The categories that each node may have; none stands for any. */
  private readonly categories: (readonly string[])[];
  private root = NO_NODE;

  constructor(
    private readonly problem: Problem,
    private readonly run: Run,
    private readonly found: (model: Model) => void,
  ) {
    this.forest = new Forest(problem.nodes);
    this.categories = problem.nodes.map(({ features }) => valueAt(features, 'cat')?.atoms ?? []);
  }

  start(): void {
    const pairs: number[] = [];
    for (const constraint of this.problem.constraints) {
      if (this.impose(constraint, pairs)) continue;
      return this.run.failures?.note(`${showConstraint(constraint)} cannot hold: ${this.showApart(pairs)}`);
    }
    if (!this.fits()) return this.run.failures?.note(this.showMisfit());
    if (this.unify(pairs, 0)) this.mergeFrom(0);
  }

  private impose(constraint: Constraint, pairs: number[]): boolean {
    const { forest } = this;
    const { relation, left, right } = constraint;
    if (relation === '=') return forest.merge(left, right, pairs);
    if (relation === '->' || relation === '-L>' || relation === '-R>') {
      const child = forest.leaderOf(right);
      if (forest.parentOf(child) !== NO_NODE) return forest.merge(forest.parentOf(child), left, pairs);
      forest.attach(child, left);
    } else {
      this.loose.push(constraint);
    }
    return true;
  }

  private mergeFrom(first: number): void {
    const { forest, run } = this;
    let node = first;
    while (node < forest.size && forest.isSettled(forest.leaderOf(node))) node++;
    if (node === forest.size) return this.startAttaching();
    const described = this.problem.nodes[node]!;
    const progress = PROGRESS.perNode * (node + 1);
    const mark = forest.mark();
    run.budget.spend(forest.size);
    if (described.role === 'free') {
      forest.settle(forest.leaderOf(node));
      this.mergeFrom(node + 1);
      forest.undo(mark);
    }
    for (let host = 0; host < forest.size; host++) {
      if (!forest.isSettled(host) || !this.mayHost(host, node)) continue;
      const storeMark = run.store.mark();
      if (this.merge(host, node, progress)) this.mergeFrom(node + 1);
      run.store.undo(storeMark);
      forest.undo(mark);
    }
    run.failures?.note(`by its colour, ${showNode(described)} must merge with a black node, and none fits`, progress);
  }

  private mayHost(host: number, guest: number): boolean {
    if (this.problem.nodes[host]!.role === 'loner') return false;
    const offered = this.categories[host]!;
    const wanted = this.categories[guest]!;
    return offered.length === 0 || wanted.length === 0 || wanted.some((category) => offered.includes(category));
  }

  private merge(host: number, guest: number, progress: number): boolean {
    const pairs: number[] = [];
    const merged = this.forest.merge(host, guest, pairs);
    if (merged && this.fits()) return this.unify(pairs, progress + PROGRESS.clash);
    this.run.failures?.note(
      `${this.showPair(guest, host)} cannot merge: ${merged ? this.showMisfit() : this.showApart(pairs)}`,
      progress + PROGRESS.shape,
    );
    return false;
  }

  private unify(pairs: readonly number[], progress: number): boolean {
    const { store, failures } = this.run;
    for (let index = 0; index < pairs.length; index += 2) {
      const a = this.problem.nodes[pairs[index]!]!;
      const b = this.problem.nodes[pairs[index + 1]!]!;
      if (store.unify(a.properties, b.properties) && store.unify(a.features, b.features)) continue;
      failures?.note(`${this.showMerge(pairs[index]!, pairs[index + 1]!)}: ${store.showClash()}`, progress);
      return false;
    }
    return true;
  }

  private fits(): boolean {
    this.run.budget.spend(this.forest.size + this.loose.length);
    return bracketsFit(this.forest, this.loose);
  }

  private startAttaching(): void {
    const { forest } = this;
    const orphans: number[] = [];
    for (let node = 0; node < forest.size; node++) {
      if (forest.isLeader(node) && forest.parentOf(node) === NO_NODE) orphans.push(node);
    }
    if (this.canGrow()) this.attachFrom(orphans, 0);
  }

  private attachFrom(orphans: readonly number[], index: number): void {
    const { forest, run } = this;
    if (index === orphans.length) return orderedTrees(this.problem, forest, this.root, run, this.found);
    const orphan = orphans[index]!;
    if (this.root === NO_NODE) {
      this.root = orphan;
      if (this.canBeRoot() && this.dominanceIsOpen()) this.attachFrom(orphans, index + 1);
      this.root = NO_NODE;
      if (index === orphans.length - 1) return;
    }
    run.budget.spend(forest.size);
    for (let parent = 0; parent < forest.size; parent++) {
      if (!forest.isLeader(parent) || forest.topOf(parent) === orphan) continue;
      const mark = forest.mark();
      forest.attach(orphan, parent);
      if (this.canGrow()) this.attachFrom(orphans, index + 1);
      forest.undo(mark);
    }
  }

  private canGrow(): boolean {
    if (this.fits()) return this.dominanceIsOpen();
    this.run.failures?.note(this.showMisfit(), PROGRESS.attaching);
    return false;
  }

  /** The root has nothing beside it. */
  private canBeRoot(): boolean {
    const beside = this.loose.find(({ relation, left, right }) => {
      const a = this.forest.leaderOf(left);
      const b = this.forest.leaderOf(right);
      return a !== b && (a === this.root || b === this.root) && relation.startsWith('>>');
    });
    if (!beside) return true;
    const reason = `no node can be the root: ${showConstraint(beside)} needs a node above both its ends`;
    this.run.failures?.note(reason, PROGRESS.attaching);
    return false;
  }

  /** A node can only come to dominate another if the other's tree may yet be attached below it. */
  private dominanceIsOpen(): boolean {
    const { forest } = this;
    for (const constraint of this.loose) {
      if (constraint.relation !== '->+' && constraint.relation !== '->*') continue;
      this.run.budget.spend(forest.size);
      const upper = forest.leaderOf(constraint.left);
      const lower = forest.leaderOf(constraint.right);
      const top = forest.topOf(lower);
      if (forest.dominates(upper, lower) || (top !== this.root && top !== forest.topOf(upper))) continue;
      this.run.failures?.note(`${showConstraint(constraint)} cannot hold in any tree`, PROGRESS.attaching);
      return false;
    }
    return true;
  }

  private showPair(a: number, b: number): string {
    return `${showNode(this.problem.nodes[a]!)} and ${showNode(this.problem.nodes[b]!)}`;
  }

  private showMerge(a: number, b: number): string {
    const demand = this.problem.constraints.find((c) => c.relation === '=' && (c.right === a || c.right === b));
    return `${this.showPair(a, b)} cannot merge${demand ? `, as ${showConstraint(demand)} demands` : ''}`;
  }

  private showApart(pairs: readonly number[]): string {
    const [a, b] = pairs.slice(-2) as [number, number];
    const why = this.problem.nodes[a]!.role === 'free' ? 'they stay apart' : 'their colours forbid it';
    return `${this.showPair(a, b)} would be one node, and ${why}`;
  }

  /** Names the constraint that closes a cycle. */
  private showMisfit(): string {
    const { forest, loose } = this;
    const demand = this.problem.constraints.find(({ relation }) => relation === '=');
    const under = demand ? `, under ${showConstraint(demand)}` : '';
    if (!bracketsFit(forest, [])) return `a node would be above itself${under}`;
    this.run.budget.spend(loose.length * (forest.size + loose.length));
    const last = loose.find((_, index) => !bracketsFit(forest, loose.slice(0, index + 1)))!;
    return `${showConstraint(last)} contradicts the other relations${under}`;
  }
}
