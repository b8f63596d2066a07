import fc from 'fast-check';
import { expect, test } from 'vitest';
import { realise } from '../../index.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { quickGrammar } from '../../testing/grammars.ts';
import { randomCases, showFeatures, textsOf } from '../../testing/random-grammar.ts';
import { BUILDER_NAMES } from '../options.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);

test('every builder, with the filter on and off, finds just what brute force finds', () => {
  let withResult = 0;
  const agrees = fc.property(randomCases(), (random) => {
    const { trees, lexicon, input } = textsOf(random);
    const grammar = quickGrammar(trees, lexicon);
    // Brute force is slow, so the most ambiguous grammars are passed over.
    fc.pre(realise(grammar, input).derivations <= 100n);
    const expected = bruteForce(random).sort();
    withResult += +(expected.length > 0);
    for (const builder of BUILDER_NAMES) {
      for (const polarity of [false, true, ['cat', 'f', 'g', 'n.f']]) {
        const result = realise(grammar, input, { builder, polarity, root: showFeatures(random.root) });
        const context = `${builder} ${polarity}\n${trees}\n${lexicon}\n${input}`;
        expect(result.derivations, context).toBe(BigInt(expected.length));
        expect([...result].sort(), context).toEqual([...new Set(expected)]);
        if (polarity === true)
          expect(Array.from(result.everyDerivation(), ({ sentence }) => sentence).sort(), context).toEqual(expected);
      }
    }
  });
  fc.assert(agrees, { seed: 2006, numRuns: RUNS });
  expect(withResult).toBeGreaterThan(0.6 * RUNS);
});
