/** The second stage: of the nodes without a parent, one becomes the root, and each other is given a parent. */
import { NO_NODE } from './forest.ts';
import { showConstraint } from './problem.ts';
import { fits, PROGRESS, type Search, showMisfit } from './search.ts';

/** Calls `attached` with the root, whenever the forest is one tree that has all the dominances. */
export function eachAttachment(search: Search, attached: (root: number) => void): void {
  const { forest, run } = search;
  const orphans: number[] = [];
  for (let node = 0; node < forest.size; node++) {
    if (forest.isLeader(node) && forest.parentOf(node) === NO_NODE) orphans.push(node);
  }

  const attachFrom = (index: number, root: number): void => {
    const orphan = orphans[index];
    if (orphan === undefined) return attached(root);
    if (root === NO_NODE) {
      if (canBeRoot(search, orphan) && dominanceIsOpen(search, orphan)) attachFrom(index + 1, orphan);
      if (index === orphans.length - 1) return;
    }
    const mark = forest.mark();
    for (let parent = 0; parent < forest.size; parent++) {
      run.budget.spend(1);
      if (!forest.isLeader(parent) || forest.topOf(parent) === orphan) continue;
      forest.attach(orphan, parent);
      if (canGrow(search, root)) attachFrom(index + 1, root);
      forest.undo(mark);
    }
  };
  if (canGrow(search, NO_NODE)) attachFrom(0, NO_NODE);
}

function canGrow(search: Search, root: number): boolean {
  if (fits(search)) return dominanceIsOpen(search, root);
  search.run.failures?.note(showMisfit(search), PROGRESS.attaching);
  return false;
}

/** The root has nothing beside it. */
function canBeRoot({ forest, loose, run }: Search, root: number): boolean {
  const beside = loose.find(({ relation, left, right }) => {
    const a = forest.leaderOf(left);
    const b = forest.leaderOf(right);
    return a !== b && (a === root || b === root) && relation.startsWith('>>');
  });
  if (!beside) return true;
  run.failures?.note(`${showConstraint(beside)} needs a node above both its ends, and has none`, PROGRESS.attaching);
  return false;
}

/** A node can only come to dominate another if the other's tree may yet be attached below it. */
function dominanceIsOpen({ forest, loose, run }: Search, root: number): boolean {
  for (const constraint of loose) {
    if (constraint.relation !== '->+' && constraint.relation !== '->*') continue;
    run.budget.spend(forest.size);
    const upper = forest.leaderOf(constraint.left);
    const lower = forest.leaderOf(constraint.right);
    const top = forest.topOf(lower);
    if (forest.dominates(upper, lower) || (top !== root && top !== forest.topOf(upper))) continue;
    run.failures?.note(`${showConstraint(constraint)} cannot hold in any tree`, PROGRESS.attaching);
    return false;
  }
  return true;
}
