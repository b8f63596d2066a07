/** The trees of one valued class: derive each description, solve it, and keep each distinct entry. */
import type { XmgEntry } from '../formats/xmg/entry.ts';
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

/** `onTree` is told of each entry that is kept. */
export function compileFamily(task: Task, onTree: () => void): Family {
  const { name, origin } = task.valued;
  const entries: XmgEntry[] = [];
  const seen = new Set<string>();
  let made = 0;
  eachTree(task, undefined, (content, { trace }) => {
    made++;
    if (seen.add(fingerprint(content)).size === entries.length) return;
    onTree();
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
  eachTree(task, failures, () => undefined);
  return `class ${task.valued.name} gives no tree:${failures.summary()}`;
}

function eachTree(
  { valued, principles, maxSteps }: Task,
  failures: Failures | undefined,
  found: (content: EntryContent, description: Description) => void,
): void {
  const budget = new Budget(valued.name, maxSteps);
  const run: Run = { budget, store: new Store(budget), failures };
  derive(valued, run, (description) => {
    const problem = problemOf(description);
    budget.spend(description.size + problem.nodes.length * principles.length);
    const finish = (model?: Model): void => {
      budget.spend(description.trace.length);
      const content = contentOf(description, problem, model, budget);
      if (content) found(content, description);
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
