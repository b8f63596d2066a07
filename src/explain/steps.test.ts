import { describe, expect, test } from 'vitest';
import { loadGrammar } from '../load/grammar.ts';
import { BUILDER_NAMES, toInput } from '../realise/options.ts';
import { Run } from '../realise/run.ts';
import { folderWith } from '../testing/cli.ts';
import { CHASE, PETS, sleeper } from '../testing/pets.ts';
import { recordSteps, sketchItem } from './steps.ts';

const wordsOf = (sketch) => (sketch.kind === 'word' ? [sketch.label] : sketch.children.flatMap(wordsOf));
const failuresOf = ({ steps }) => steps.flatMap(({ attempts }) => attempts.filter(({ failure }) => failure));

describe.each(BUILDER_NAMES)('a recording of %s', (builder) => {
  const runOf = async (semantics, options = {}, files = {}) =>
    new Run(await loadGrammar(folderWith({ ...PETS, ...files })), toInput(semantics), { builder, ...options });

  test('has a step for each iteration, and changes nothing in the work', async () => {
    const [watched, plain] = [await runOf(CHASE), (await runOf(CHASE)).complete()];
    const { items, steps, stopped } = recordSteps(watched);
    expect([stopped, watched.derivations, watched.work]).toEqual([undefined, 2n, plain.work]);
    expect([items.length, steps.length - 1]).toEqual([plain.work.chartSize, plain.work.iterations]);
    expect(items.filter(({ result }) => result === true).map(({ text }) => text)).toContain('dog chase grey cat');
  });

  test('makes each item from parents that are there before it, and cover what it does', async () => {
    const { items, steps } = recordSteps(await runOf(CHASE));
    const made = steps
      .flatMap(({ attempts }) => attempts)
      .filter(({ made, host }) => made !== undefined && host !== undefined);
    expect(made.length).toBeGreaterThan(5);
    for (const { made: item, host, filler, packed } of made) {
      const parents = filler === undefined ? [host] : [host, filler];
      if (!packed) expect(Math.max(...parents)).toBeLessThan(item);
      expect(parents.flatMap((parent) => items[parent].covers).sort()).toEqual(items[item].covers);
    }
  });

  test('names the two items of a failed unification, the feature and its values', async () => {
    // Subject and object must agree, which shows only once one of them is there.
    const trees = PETS.trees.replace(/(ject type:subst \[cat:np idx:\?[XY])\]/g, '$1 num:?N]');
    const recording = recordSteps(await runOf('chase(e c m) cat(c) mice(m)', {}, { trees }));
    const told = failuresOf(recording).map(
      ({ host, filler, failure }) => `${recording.items[host].text} + ${recording.items[filler]?.text}: ${failure}`,
    );
    expect(told).toContain('cat chase np↓ + mice: num cannot be both sg and pl');
  });

  test('draws any item again', async () => {
    const { items } = recordSteps(await runOf(CHASE));
    for (const [number, { text }] of items.entries()) {
      const sketch = sketchItem(await runOf(CHASE), number);
      expect(wordsOf(sketch)).toEqual(text.split(' ').filter((word) => !/[↓*]/.test(word)));
    }
    expect(sketchItem(await runOf(CHASE), items.length)).toBeUndefined();
  });

  test('shows the word that was chosen of several', async () => {
    const lexicon = `${PETS.lexicon}sofa|couch noun(?X sg) semantics:[sofa(?X)]`;
    const { items } = recordSteps(await runOf('sleep(e x) sofa(x)', {}, { lexicon }));
    expect(items.filter(({ result }) => result).map(({ text }) => text)).toContain('sofa sleeps');
  });

  test('says what stopped it', async () => {
    const { stopped, items } = recordSteps(await runOf(sleeper(12), { maxChart: 200 }));
    expect(stopped).toContain('the chart outgrew 200');
    expect(items.length).toBeGreaterThan(12);
  });
});

test('a recording is bounded, however long the builder would go on', async () => {
  const { stopped, steps } = recordSteps(new Run(await loadGrammar(folderWith(PETS)), toInput(sleeper(30)), {}));
  expect(stopped).toBe('the recording is full');
  expect(steps.flatMap(({ attempts }) => attempts).length).toBeLessThan(200_000);
});
