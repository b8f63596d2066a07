/**
 * The builders of the paper, whose items are derived trees. They are the readable reference for `earley`, and the
 * baseline for what polarity filtering and delayed adjunction buy.
 */
import { type ForestNode, unionOf } from '../../forest/forest.ts';
import type { Builder } from './builder.ts';
import { isAuxiliary, type SimpleItem, SimpleOperations, toForest } from './simple-items.ts';

/** Delayed adjunction: all the substitutions first, so that modifiers multiply only whole sentences. */
export const simple: Builder = (task) => {
  const operations = new SimpleOperations(task);
  const substitutionsFirst = operations.elementary().map((item) => ({
    ...item,
    sites: [
      ...item.sites.filter(({ kind }) => kind === 'subst'),
      ...item.sites.filter(({ kind }) => kind === 'adjoin'),
    ],
  }));
  const complete = saturate(operations, substitutionsFirst, (item) => item.sites[0]?.kind !== 'subst');
  const modifiers = complete.filter(isAuxiliary);

  // Only auxiliary trees are added from here on, so they must be able to cover what a tree lacks.
  const canFinish = ({ coverage }: SimpleItem): boolean =>
    modifiers.reduce((all, other) => ((other.coverage & coverage) === 0n ? all | other.coverage : all), coverage) ===
    operations.full;
  const agenda = complete
    .filter((item) => (task.deadline.check(), operations.fitsRoot(item) && canFinish(item)))
    .reverse();

  const results: ForestNode[] = [];
  for (let item; (item = operations.take(agenda));) {
    if (operations.isResult(item)) results.push(toForest(item));
    if (item.sites.length === 0) continue;
    for (const modifier of modifiers) push(agenda, operations.attach(item, modifier));
    push(agenda, operations.close(item));
  }
  return unionOf(results);
};

/** One phase: a tree is finished, modifiers and all, before it goes into another. */
export const simpleOnePhase: Builder = (task) => {
  const operations = new SimpleOperations(task);
  const finished = saturate(operations, operations.elementary(), (item) => item.sites.length === 0);
  return unionOf(finished.filter((item) => operations.isResult(item)).map(toForest));
};

/** Works through the agenda, filling the first site of each item with each that is ready. Returns those. */
function saturate(
  operations: SimpleOperations,
  start: readonly SimpleItem[],
  isReady: (item: SimpleItem) => boolean,
): SimpleItem[] {
  const agenda = start.toReversed();
  const ready: SimpleItem[] = [];
  const waiting: SimpleItem[] = [];
  for (let item; (item = operations.take(agenda));) {
    if (isReady(item)) {
      ready.push(item);
      for (const host of waiting) push(agenda, operations.attach(host, item));
    } else {
      waiting.push(item);
      for (const filler of ready) push(agenda, operations.attach(item, filler));
      if (item.sites[0]!.kind === 'adjoin') push(agenda, operations.close(item));
    }
  }
  return ready;
}

function push(agenda: SimpleItem[], item: SimpleItem | undefined): void {
  if (item) agenda.push(item);
}
