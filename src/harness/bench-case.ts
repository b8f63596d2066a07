/** One measurement: a case, realised again and again with one builder, every sentence listed. */
import Benchmark from 'benchmark';
import { readInput } from '../formats/geni/read-suite.ts';
import type { BuilderName, RealiseOptions } from '../realise/options.ts';
import { realisationOf } from '../realise/realise.ts';
import { Run } from '../realise/run.ts';
import type { Grammar } from '../tag/grammar.ts';
import type { Input } from '../tag/semantics.ts';
import { roundMs } from '../tag/stopwatch.ts';
import { metricsOf } from './metrics.ts';
import { stoppedBy } from './records.ts';
import { stoppedOutcome } from './regression/stopped.ts';
import { type Outcome, SAMPLE_SIZE } from './results.ts';

export interface BenchTask {
  readonly text: string;
  readonly builder: BuilderName;
  readonly filter: boolean;
}

export interface BenchSettings {
  readonly engine: RealiseOptions;
  /** Seconds to sample for, once there are enough samples for a margin. */
  readonly maxTime: number;
}

/** A margin needs three samples, and a tight one more, which only a quick case can afford. */
const LEAST_SAMPLES = { quick: 10, slow: 3 };
const SLOW_MS = 100;
const WARM_UP_MS = 30;
/** A builder's first case warms up for this many times `maxTime`, or it alone would be timed in a cold engine. */
const FIRST_WARM_UP = 4;
const warmBuilders = new Set<BuilderName>();
/** Seconds. Quick cases are looped until a sample takes this long, which the clock reads to well under 1%. */
const SAMPLE_TIME = 0.005;

export function benchCase(grammar: Grammar, task: BenchTask, { engine, maxTime }: BenchSettings): Outcome {
  const input = readInput({ name: '<input>', text: task.text });
  const options = { ...engine, builder: task.builder, polarity: task.filter && (engine.polarity || true) };
  // The first run also compiles the trees that the case needs, so it is not a sample.
  const run = new Run(grammar, input, options);
  try {
    const sentences = [...realisationOf(run.complete())];
    const { stats } = run;
    const sampled = realiseAll.bind(undefined, grammar, input, options);
    const isQuick = stats.ms < SLOW_MS;
    const warmUp = WARM_UP_MS + (warmBuilders.has(task.builder) ? 0 : 1000 * FIRST_WARM_UP * maxTime);
    if (isQuick) warmBuilders.add(task.builder);
    for (const end = performance.now() + warmUp; isQuick && performance.now() < end;) sampled();
    const { mean, rme } = measure(sampled, maxTime, LEAST_SAMPLES[isQuick ? 'quick' : 'slow']);
    const measured = { ms: roundMs(mean * 1000), margin: Number(rme.toFixed(1)) };
    const metrics = metricsOf({
      ...stats,
      derivations: String(run.derivations),
      paraphrases: sentences.length,
      ...measured,
    });
    return { verdict: 'pass', outputs: sentences.slice(0, SAMPLE_SIZE), metrics };
  } catch (error) {
    const { literals, footNodes, pathsBefore, pathsAfter } = run.stats;
    return {
      ...stoppedOutcome(stoppedBy(error)),
      metrics: metricsOf({ literals, footNodes, pathsBefore, pathsAfter }),
    };
  }
}

function realiseAll(grammar: Grammar, input: Input, options: RealiseOptions): number {
  return [...realisationOf(new Run(grammar, input, options).complete())].length;
}

/** `work` is a bound function, which the package calls as it is, and does not try to recompile from its source. */
function measure(work: () => unknown, maxTime: number, minSamples: number): Benchmark.Stats {
  const benchmark = new Benchmark({ fn: work, maxTime, minTime: SAMPLE_TIME, minSamples }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats;
}
