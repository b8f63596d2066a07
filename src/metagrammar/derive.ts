/**
 * Runs a class as a logic program: depth first, backtracking to the latest disjunction. Combinations that begin
 * alike share that work, and a clash or a mutex cuts off every combination that would follow from it.
 * Calls and choices are kept in lists of our own, so no grammar can exhaust the stack.
 */
import { type Cell, current, newNode, newStructure, newSymbol, newVariable, restricted } from './cells.ts';
import type { CallGoal, Class, Goal, Term } from './classes/program.ts';
import { type Checkpoint, Description } from './description.ts';
import type { Run } from './run.ts';
import { faultAt, type Origin, showOrigin, suggestion } from './sites.ts';
import type { InterfaceOperator } from './syntax/ast.ts';

/** Bounds the memory of one combination, which doubles with each class that calls another twice. */
const MAX_SIZE = 200_000;
const MAX_TRAIL = 2_000_000;

type Frame = readonly Cell[];

/** The goals that remain: those of `goals` from `index` on, and then the `rest`. */
interface Continuation {
  readonly goals: readonly Goal[];
  readonly index: number;
  readonly frame: Frame;
  readonly rest: Continuation | undefined;
}

interface ChoicePoint {
  readonly branches: readonly (readonly Goal[])[];
  tried: number;
  readonly after: Continuation;
  readonly mark: number;
  readonly checkpoint: Checkpoint;
}

/** Calls `found` on each description of a class. A description is only good during that call. */
export function derive(valued: Class, run: Run, found: (description: Description) => void): void {
  const machine = new Machine(run);
  const start: Goal = { kind: 'call', origin: valued.origin, callee: valued, bindings: [] };
  let next: Continuation | undefined = { goals: [start], index: 0, frame: [], rest: undefined };
  for (; next; next = machine.nextBranch()) {
    if (machine.advance(next)) found(machine.description);
    run.failures?.endCombination();
  }
}

class Machine {
  readonly description = new Description();
  private readonly choices: ChoicePoint[] = [];

  constructor(private readonly run: Run) {}

  /** Runs until all goals are met (true), or until one fails or offers a choice. */
  advance(start: Continuation): boolean {
    const { store, budget } = this.run;
    let { goals, index, frame, rest } = start;
    for (;;) {
      budget.spend(1);
      if (index === goals.length) {
        if (!rest) return true;
        ({ goals, index, frame, rest } = rest);
        continue;
      }
      const goal = goals[index++]!;
      if (goal.kind === 'choice') {
        const after = { goals, index, frame, rest };
        const checkpoint = this.description.checkpoint();
        this.choices.push({ branches: goal.branches, tried: 0, after, mark: store.mark(), checkpoint });
        return false;
      }
      if (goal.kind === 'call') {
        const inner = this.enter(goal, frame);
        if (!inner) return false;
        if (index < goals.length) rest = { goals, index, frame, rest };
        goals = goal.callee.goals;
        index = 0;
        frame = inner;
      } else if (!this.meet(goal, frame)) return false;
    }
  }

  nextBranch(): Continuation | undefined {
    const choice = this.choices.at(-1);
    if (!choice) return undefined;
    this.run.store.undo(choice.mark);
    this.description.restore(choice.checkpoint);
    const goals = choice.branches[choice.tried++]!;
    if (choice.tried === choice.branches.length) this.choices.pop();
    return { goals, index: 0, frame: choice.after.frame, rest: choice.after };
  }

  private enter({ callee, bindings, result, origin }: CallGoal, outer: Frame): Frame | undefined {
    const { budget, store, failures } = this.run;
    const conflict = this.description.enter(callee);
    if (conflict) {
      failures?.note(
        `mutex ${conflict.mutex} forbids class ${callee.name} together with class ${conflict.holder.name}`,
      );
      return undefined;
    }
    if (this.description.size + this.choices.length > MAX_SIZE || store.mark() > MAX_TRAIL) {
      budget.exceed('has a combination that is too large: do its classes call each other twice over?');
    }
    budget.spend(callee.slots);
    const frame = new Array<Cell>(callee.slots);
    for (const { slot, term } of bindings) {
      const value = this.build(term, outer);
      if (frame[slot] === undefined) frame[slot] = value;
      else if (!this.unify(frame[slot], value, origin)) return undefined;
    }
    for (let slot = 0; slot < frame.length; slot++) frame[slot] ??= newVariable();
    return !result || this.unify(this.build(result, outer), recordOf(callee, frame), origin) ? frame : undefined;
  }

  private meet(goal: Exclude<Goal, { kind: 'choice' | 'call' }>, frame: Frame): boolean {
    const { description } = this;
    const { origin } = goal;
    switch (goal.kind) {
      case 'node': {
        const cell = current(this.build(goal.node, frame));
        const node = newNode(origin, this.build(goal.properties, frame), this.build(goal.features, frame));
        if (cell.kind !== 'node') description.nodes.push(node);
        return this.unify(cell, node, origin);
      }
      case 'relation': {
        const left = this.build(goal.left, frame);
        const right = this.build(goal.right, frame);
        description.links.push({ relation: goal.relation, left, right, origin });
        return this.makeNode(left, origin) && this.makeNode(right, origin);
      }
      case 'unify':
        return this.unify(this.build(goal.left, frame), this.build(goal.right, frame), origin);
      case 'select':
        return this.select(goal, frame);
      case 'interface':
        return this.extendInterface(goal.operator, current(this.build(goal.value, frame)), origin);
      case 'scope':
        description.formulas.push({ kind: 'scope', parts: this.buildAll([goal.left, goal.right], frame) });
        return true;
      case 'literal':
        description.formulas.push({
          kind: goal.negated ? 'negation' : 'literal',
          parts: this.buildAll(goal.parts, frame),
        });
        return true;
    }
  }

  /** A variable in a relation is a node, even if no `node` statement says so. */
  private makeNode(cell: Cell, origin: Origin): boolean {
    if (current(cell).kind === 'node') return true;
    const node = newNode(origin, newStructure(), newStructure());
    this.description.nodes.push(node);
    return this.unify(cell, node, origin);
  }

  private select({ from, key, result, origin }: Extract<Goal, { kind: 'select' }>, frame: Frame): boolean {
    const base = current(this.build(from, frame));
    if (base.kind === 'record' && !base.keys.includes(key)) {
      const exported = base.keys.map(({ name }) => name);
      throw faultAt(
        origin,
        `class ${base.origin!.owner} does not export ?${key.name}${suggestion(key.name, exported)}`,
      );
    }
    const wanted = newStructure(origin, [key], [this.build(result, frame)]);
    return this.unify(base.kind === 'node' ? base.values[1]! : base, wanted, origin);
  }

  private extendInterface(operator: InterfaceOperator, value: Cell, origin: Origin): boolean {
    const { description } = this;
    if (operator === '-=') {
      description.interface = restricted(description.interface, (key) => !value.keys.includes(key));
      return true;
    }
    if (operator === ':=') description.interface = newStructure(origin);
    const repeated = operator === '+=' && current(description.interface).keys.find((key) => value.keys.includes(key));
    if (!repeated) return this.unify(description.interface, value, origin);
    this.run.failures?.note(`"+=" in ${showOrigin(origin)} adds ${repeated.name}, which the interface has already`);
    return false;
  }

  private unify(left: Cell, right: Cell, origin: Origin): boolean {
    const { store, failures } = this.run;
    if (store.unify(left, right)) return true;
    failures?.note(`a unification fails in ${showOrigin(origin)}: ${store.showClash()}`);
    return false;
  }

  private build(term: Term, frame: Frame): Cell {
    switch (term.kind) {
      case 'slot':
        return frame[term.slot]!;
      case 'atom':
        return term.cell;
      case 'alternatives':
        return newSymbol(term.atoms, term.origin);
      case 'structure':
        return newStructure(term.origin, term.keys, this.buildAll(term.values, frame));
    }
  }

  private buildAll(terms: readonly Term[], frame: Frame): Cell[] {
    this.run.budget.spend(terms.length);
    const cells = new Array<Cell>(terms.length);
    for (let index = 0; index < terms.length; index++) cells[index] = this.build(terms[index]!, frame);
    return cells;
  }
}

function recordOf({ exports, origin }: Class, frame: Frame): Cell {
  const keys = exports.map(({ key }) => key);
  const values = exports.map(({ slot }) => frame[slot]!);
  return newStructure(origin, keys, values, 'record');
}
