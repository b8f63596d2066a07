import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, realise } from '../index.ts';
import { toInput } from '../realise/options.ts';
import { groupBy } from '../tag/multimap.ts';
import { quickGrammar } from '../testing/grammars.ts';
import { randomCases, showFeatures, textsOf } from '../testing/random-grammar.ts';
import { parsesBack } from './parse-back.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 200);

/** The sentence with each pair of neighbours swapped. */
function neighbours(sentence: string) {
  const words = sentence.split(' ');
  return words.slice(1).map((word, i) =>
    words
      .with(i, word)
      .with(i + 1, words[i])
      .join(' '),
  );
}

test('parsing and realising agree on which strings are sentences, and on their derivations', () => {
  let [accepted, refused] = [0, 0];
  const agrees = fc.property(randomCases(true), fc.boolean(), (random, polarity) => {
    // One argument for all, so that the words of a sentence settle its input.
    const { trees, lexicon, input } = textsOf({
      ...random,
      input: random.input.map(([predicate]) => [predicate, 'a']),
    });
    const grammar = quickGrammar(trees, lexicon);
    const options = { root: showFeatures(random.root), polarity };
    fc.pre(realise(grammar, input).derivations <= 100n);
    const derivations = groupBy(realise(grammar, input, options).everyDerivation(), ({ sentence }) => sentence);

    for (const sentence of [...derivations.keys()].slice(0, 3).flatMap((each) => [each, ...neighbours(each)])) {
      const context = `${sentence}\n${trees}\n${lexicon}`;
      const parsing = parse(grammar, sentence, options);
      expect(parsing.derivations, context).toBe(BigInt(derivations.get(sentence)?.length ?? 0));
      expect(parsesBack(grammar, toInput(input), sentence, options), context).toBe(derivations.has(sentence));
      for (const reading of parsing) expect([...realise(grammar, reading, options)], context).toContain(sentence);
      if (derivations.has(sentence)) accepted++;
      else refused++;
    }
  });
  fc.assert(agrees, { seed: 2007, numRuns: RUNS });
  expect(Math.min(accepted, refused)).toBeGreaterThan(RUNS);
});
