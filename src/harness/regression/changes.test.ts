import { expect, test } from 'vitest';
import { describeChange, findChanges, verdictsOfChange } from './changes.ts';

const saved = (earley, outputs) => [{ suite: 's', name: 'a', columns: { earley }, outputs }];
const PASSED = saved({ verdict: 'pass', chartSize: 100 }, ['x']);
const changesTo = (run) =>
  findChanges(PASSED, run, true).map((each) => [describeChange(each, 9), verdictsOfChange(each)]);

test('a large change in work is told, and is no failure', () => {
  expect(changesTo(saved({ verdict: 'pass', chartSize: 140 }, ['x']))).toEqual([]);
  expect(changesTo(saved({ verdict: 'pass', chartSize: 300 }, ['x']))).toEqual([
    [['earley: chart size 100 → 300'], []],
  ]);
});

test('a gained sentence is a failure even if the case still passes', () => {
  expect(changesTo(saved({ verdict: 'pass', chartSize: 100 }, ['x', 'y']))).toEqual([[['+ y'], ['fail']]]);
});

test('a case that died has lost no sentence', () => {
  expect(changesTo(saved({ verdict: 'died' }))).toEqual([[['earley: pass → DIED'], ['fail', 'died']]]);
});
