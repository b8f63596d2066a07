import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { filesOf, TOY, withModifiers } from '../../testing/grammars.ts';
import { inBatches } from './batches.ts';
import { Death, Pool } from './pool.ts';

test('results come in order however batches end, and the stream is read only a little ahead', async () => {
  let [read, turn, ahead] = [0, 0, 0];
  async function* numbers() {
    while (read < 20_000) yield read++;
    throw new Error('the stream broke');
  }
  const run = async (items, deliver) => {
    await sleep(turn++ % 3);
    for (const [place, item] of items.entries()) if (turn % 5 !== 0 || place % 3 === 1) deliver(2 * item, place);
  };
  const results = [];
  const readAll = async () => {
    for await (const [, result] of inBatches(numbers(), { lanes: 3, run, weigh: () => 5000 }))
      ahead = Math.max(ahead, read - results.push(result));
  };
  await expect(readAll()).rejects.toThrow('the stream broke');
  expect(results).toEqual(Array.from({ length: 20_000 }, (_, i) => 2 * i));
  expect(ahead).toBeLessThan(2500);
});

test('a task that does not stop itself costs its worker, and no other task', async () => {
  const slow = withModifiers(16);
  const pool = new Pool({ grammar: filesOf({ ...TOY, ...slow.texts }), jobs: 1, timeout: 0.01 });
  onTestFinished(() => pool.close());
  // Enough for the slow one to come in the midst of a batch.
  const quick = Array(100).fill('kim(k)');
  async function* items() {
    yield* [...quick, slow.input, 'lee(l)'];
  }
  const work = { job: 'realise', settings: { builder: 'simple', count: true, maxChart: Infinity }, items: items() };
  const results = [];
  for await (const [, result] of pool.map({ ...work, taskOf: (text) => ({ name: '', text }), weigh: () => 0 }))
    results.push(result instanceof Death ? result.message : result.record.derivations);
  expect(results).toEqual([...quick.map(() => '1'), 'the time limit of 0.01 s was reached', '1']);
});
