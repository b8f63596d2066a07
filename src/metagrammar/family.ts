/** The trees of one valued class: derive each description, solve it, and keep each distinct entry. */
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { LimitError } from '../tag/limits.ts';
import { Budget } from './budget.ts';
import type { Class } from './classes/program.ts';
import { derive } from './derive.ts';
import type { Description } from './description.ts';
import { contentOf, type EntryContent } from './entries.ts';
import { Failures } from './failures.ts';
import { fingerprint } from './fingerprint.ts';
import type { Constrain } from './principles/index.ts';
import type { Run } from './run.ts';
import { placeOf } from './sites.ts';
import type { Model } from './solver/order.ts';
import { type Problem, problemOf, showConstraint } from './solver/problem.ts';
import { solve } from './solver/solve.ts';
import { Store } from './store.ts';

/** Messages are slow to make, and the first thousands of dead ends tell the story. */
const EXPLANATION_STEPS = 5_000_000;
const STEPS_PER_ENTRY = 50;
/** The solver and the writers recurse over nodes. Real descriptions have a few dozen. */
const MAX_NODES = 500;

export interface Family {
  readonly name: string;
  readonly entries: readonly XmgEntry[];
  /** How many trees were dropped as repeats of these. */
  readonly repeats: number;
}

export interface Task {
  readonly valued: Class;
  readonly principles: readonly Constrain[];
  readonly maxSteps: number;
}

/** `onTree` is told the size of each entry that is kept, as the steps that it took to copy. */
export function compileFamily(task: Task, onTree: (size: number) => void): Family {
  const { name, origin } = task.valued;
  const entries: XmgEntry[] = [];
  const seen = new Set<string>();
  let made = 0;
  eachTree(task, undefined, (content, { trace }, size) => {
    made++;
    if (seen.add(fingerprint(content)).size === entries.length) return;
    onTree(size);
    const classes = [...new Set(trace.map((used) => used.name))].reverse();
    entries.push({
      name: `${name}_${entries.length}`,
      family: name,
      trace: classes,
      ...content,
      place: placeOf(origin),
    });
  });
  return { name, entries, repeats: made - entries.length };
}

/** Runs a class that gave no tree once more, this time noting the dead ends. */
export function explainBarren(task: Task): string {
  const failures = new Failures();
  let extent = '';
  try {
    eachTree({ ...task, maxSteps: EXPLANATION_STEPS }, failures, () => undefined);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    failures.endCombination();
    extent = '; of its first combinations';
  }
  return `class ${task.valued.name} gives no tree${extent}:${failures.summary()}`;
}

function eachTree(
  { valued, principles, maxSteps }: Task,
  failures: Failures | undefined,
  found: (content: EntryContent, description: Description, size: number) => void,
): void {
  const budget = new Budget(valued.name, maxSteps);
  const run: Run = { budget, store: new Store(budget), failures };
  derive(valued, run, (description) => {
    const problem = problemOf(description);
    if (problem.nodes.length > MAX_NODES) budget.exceed(`describes a tree of more than ${MAX_NODES} nodes`);
    budget.spend(description.size + problem.nodes.length * principles.length);
    const finish = (model?: Model): void => {
      const before = budget.spent;
      budget.spend(STEPS_PER_ENTRY + description.trace.length);
      const content = contentOf(description, problem, model, budget);
      if (content) found(content, description, budget.spent - before);
      else failures?.note('a feature structure would contain itself', Infinity);
    };
    if (problem.nodes.length === 0) finish();
    else if (hasDistinctEnds(problem, run) && principles.every((constrain) => constrain(problem, run))) {
      solve(problem, run, finish);
    }
  });
}

/** As in XMG-2, only the solver may merge the ends of `->*` and `>>*`; an equation may not. */
function hasDistinctEnds({ constraints }: Problem, { failures }: Run): boolean {
  const loop = constraints.find(({ left, right }) => left === right);
  if (loop) failures?.note(`the two ends of ${showConstraint(loop)} are one node`);
  return !loop;
}
