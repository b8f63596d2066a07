/** That the two directions agree. One time limit covers all the parsing and realising of a case. */
import { parse } from '../../parse/parse.ts';
import type { RealiseOptions } from '../../realise/options.ts';
import { realisationOf, realise } from '../../realise/realise.ts';
import { Run } from '../../realise/run.ts';
import { parsesBack } from '../../reversible/parse-back.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { LimitError } from '../../tag/limits.ts';
import type { Input } from '../../tag/semantics.ts';
import { roundMs } from '../../tag/stopwatch.ts';
import { stoppedBy } from '../records.ts';
import { atMost, type Outcome } from '../results.ts';
import { stoppedOutcome } from './stopped.ts';

const MOST_NOTES = 10;

/** Each sentence must parse to a reading that subsumes the input. */
export function inputRoundTrip(grammar: Grammar, input: Input, options: RealiseOptions): Outcome | undefined {
  return checkEach(
    () => realisationOf(new Run(grammar, input, options).complete()),
    (sentence, rest) => parsesBack(grammar, input, sentence, rest),
    'does not parse back',
    options,
  );
}

/** Each reading must realise the sentence. */
export function sentenceRoundTrip(grammar: Grammar, sentence: string, options: RealiseOptions): Outcome | undefined {
  const isSame = sameWordsAs(grammar, sentence);
  const realisesIt = (reading: string, rest: RealiseOptions): boolean => {
    for (const each of realise(grammar, reading, rest)) if (isSame(each)) return true;
    return false;
  };
  return checkEach(() => parse(grammar, sentence, options), realisesIt, 'does not realise the sentence', options);
}

/** Undefined if there is nothing to check. */
function checkEach(
  outputs: () => Iterable<string>,
  holds: (output: string, options: RealiseOptions) => boolean,
  fault: string,
  options: RealiseOptions,
): Outcome | undefined {
  const { timeout = Infinity } = options;
  const began = performance.now();
  const spent = (): number => performance.now() - began;
  const notes: string[] = [];
  let checked = 0;
  try {
    for (const output of outputs()) {
      const left = timeout - spent() / 1000;
      if (left <= 0) throw new LimitError('no time is left');
      if (!holds(output, { ...options, maxResults: undefined, timeout: left })) notes.push(`${fault}: ${output}`);
      checked++;
    }
  } catch (error) {
    const stopped = stoppedBy(error);
    if (spent() >= timeout * 1000)
      stopped.message = `the time limit of ${timeout} s was reached, with ${checked} checked; --max-results checks fewer`;
    const outcome = stoppedOutcome(stopped);
    return { ...outcome, notes: [...atMost(notes, MOST_NOTES), ...outcome.notes!] };
  }
  const metrics = { ms: roundMs(spent()) };
  if (notes.length > 0) return { verdict: 'fail', notes: atMost(notes, MOST_NOTES), metrics };
  return checked > 0 ? { verdict: 'pass', metrics } : undefined;
}

/** Case and punctuation aside. A realiser need not contract, so two spellings of one token are the same too. */
function sameWordsAs({ parts: { orthography } }: Grammar, sentence: string): (other: string) => boolean {
  const wordsOf = (text: string): string => (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
  const words = wordsOf(sentence);
  const tokens = orthography?.tokenise(sentence).filter(({ text }) => wordsOf(text) !== '');
  return (other) => {
    if (wordsOf(other) === words) return true;
    if (!tokens || !/['’]|cannot/i.test(sentence + other)) return false;
    const others = orthography!.tokenise(other).filter(({ text }) => wordsOf(text) !== '');
    return (
      others.length === tokens.length &&
      tokens.every(({ spellings }, i) => spellings.some((spelling) => others[i]!.spellings.includes(spelling)))
    );
  };
}
