import type { ParseOptions } from '../parse/options.ts';
import { parse, type Parsing } from '../parse/parse.ts';
import type { RealiseOptions } from '../realise/options.ts';
import { realise } from '../realise/realise.ts';
import type { Grammar } from '../tag/grammar.ts';
import { LimitError } from '../tag/limits.ts';

/** Other ways to say a sentence. Iterating gives each distinct sentence once, reading by reading, lazily. */
export interface Paraphrasing extends Iterable<string> {
  readonly parsing: Parsing;
  /** Each reading with its own sentences, best first. The sentence that was given is among them. */
  byReading(): Iterable<{ readonly semantics: string; readonly sentences: Iterable<string> }>;
}

/**
 * Parses a sentence, then realises each of its readings. `maxResults` counts the sentences of each reading,
 * and `timeout` is for the whole.
 */
export function paraphrase(
  grammar: Grammar,
  sentence: string,
  options: ParseOptions & RealiseOptions = {},
): Paraphrasing {
  const parsing = parse(grammar, sentence, { ...options, maxResults: undefined });

  function* byReading(): Generator<{ semantics: string; sentences: Iterable<string> }> {
    let realisingMs = 0;
    for (const semantics of parsing) {
      const timeout = options.timeout && Math.round(options.timeout * 1000 - parsing.stats.ms - realisingMs) / 1000;
      if (timeout !== undefined && timeout <= 0)
        throw new LimitError(`the time limit of ${options.timeout} s was reached`);
      const sentences = realise(grammar, semantics, { ...options, timeout });
      yield { semantics, sentences };
      realisingMs += sentences.stats.ms;
    }
  }

  return {
    parsing,
    byReading,
    *[Symbol.iterator]() {
      const seen = new Set<string>();
      for (const { sentences } of byReading())
        for (const each of sentences) if (seen.size < seen.add(each).size) yield each;
    },
  };
}
