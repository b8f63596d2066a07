/** Runs inputs as GenI's flags ask, against one clock. */
import { showLiteral } from '../../formats/geni/show.ts';
import { type DumpedResult, dumpedFragment, dumpedResults, listedDerivations } from '../../harness/geni-dump.ts';
import { runMorphCommand } from '../../load/morph-command.ts';
import type { Observer } from '../../realise/builders/observer.ts';
import type { RealiseOptions } from '../../realise/options.ts';
import { realisationOf } from '../../realise/realise.ts';
import { Run } from '../../realise/run.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { LimitError } from '../../tag/limits.ts';
import type { Input } from '../../tag/semantics.ts';
import { engineOptionsOf } from '../options.ts';
import { tell } from '../output.ts';
import { BUILDERS, type GeniFlags } from './flags.ts';
import { dumpText, rankedText } from './layout.ts';
import { showMetrics } from './metrics.ts';

/** What one input gave. The texts are lazy, and may throw a `LimitError`. */
export interface Answer {
  readonly count: number;
  readonly warnings: readonly string[];
  responses(): Iterable<string>;
  derivations(): Iterable<string>;
  /** Undefined unless metrics were asked for. */
  statistics(): string | undefined;
}

export class Session {
  private readonly options: RealiseOptions;
  private readonly end: number;

  constructor(
    private readonly grammar: Grammar,
    private readonly flags: GeniFlags,
    private readonly traces: ReadonlySet<string> | undefined,
  ) {
    const { opts = [], builder, metrics, maxsteps, maxresults, timeout = Infinity } = flags;
    // The filter changes no result, so it is left off only for those who look at the work done.
    const watched = builder !== undefined || metrics !== undefined || maxsteps !== undefined;
    const polarity = flags.polarity && (opts.includes('pol') || opts.includes('p') || !watched);
    this.options = engineOptionsOf({
      ...flags,
      polarity,
      builder: builder && BUILDERS[builder],
      maxResults: maxresults,
    });
    this.end = performance.now() + timeout * 1000;
  }

  get timedOut(): boolean {
    return performance.now() >= this.end;
  }

  answer(input: Input): Answer {
    const { flags } = this;
    const run = new Run(this.grammar, input, { ...this.options, timeout: this.secondsLeft() });
    run.complete(flags.maxsteps === undefined ? undefined : stepLimit(flags.maxsteps));
    if (flags.verbose) tellProgress(run);

    const fragments = run.derivations === 0n && flags.partial ? realisationOf(run).fragments() : undefined;
    const count = Math.min(fragments?.length ?? Number(run.derivations), flags.maxresults ?? Infinity);
    let listed = fragments?.slice(0, count).map(dumpedFragment);
    if (flags.morphcmd !== undefined) listed = this.inflected(listed ?? [...this.inTime(dumpedResults(run))]);

    const results = (): Iterable<DumpedResult> => this.withChosenTraces(listed ?? this.inTime(dumpedResults(run)));
    const derivations = (): Iterable<string> => dumpText(results());
    const responses = (): Iterable<string> => {
      if (flags.dump) return derivations();
      if (this.grammar.parts.ranking?.length) return rankedText(results());
      if (listed) return listed.flatMap(({ realisations }) => realisations.map((sentence) => `${sentence}\n`));
      return lines(this.inTime(listedDerivations(run)));
    };
    const metrics = flags.metrics ?? (flags.statsfile === undefined ? undefined : ['default' as const]);
    return {
      count,
      warnings: [...new Set([...warningsOf(run), ...(listed?.flatMap(({ warnings }) => warnings) ?? [])])],
      responses,
      derivations,
      statistics: () => metrics && showMetrics(metrics, run.stats),
    };
  }

  private secondsLeft(): number | undefined {
    if (this.end === Infinity) return undefined;
    if (this.timedOut) throw new LimitError('the time is up');
    return (this.end - performance.now()) / 1000;
  }

  /** A run's own clock stops while its results are written out; GenI's does not. */
  private *inTime<T>(results: Iterable<T>): Generator<T> {
    for (const result of results) {
      this.secondsLeft();
      yield result;
    }
  }

  private inflected(results: readonly DumpedResult[]): DumpedResult[] {
    const sentences = results.map(({ raw }) => raw);
    const answers = runMorphCommand(this.flags.morphcmd!, sentences, this.secondsLeft());
    return results.map((result, i) => ({ ...result, ...answers[i] }));
  }

  private *withChosenTraces(results: Iterable<DumpedResult>): Generator<DumpedResult> {
    const { traces } = this;
    if (!traces) return yield* results;
    for (const result of results) {
      const trees = result['lexical-selection'];
      const chosen = trees.map((tree) => ({ ...tree, trace: tree.trace.filter((name) => traces.has(name)) }));
      yield { ...result, 'lexical-selection': chosen };
    }
  }
}

function* lines(results: Iterable<{ readonly sentence: string }>): Generator<string> {
  for (const { sentence } of results) yield `${sentence}\n`;
}

function stepLimit(most: number): Observer {
  let steps = 0;
  return {
    made() {},
    refused: () => undefined,
    taken() {
      if (++steps > most) throw new LimitError(`the builder needs more than ${most} steps (--maxsteps)`);
    },
  };
}

function warningsOf(run: Run): string[] {
  const missing = run.uncovered(run.selection.trees).flatMap((column) => run.goal.literals[column] ?? []);
  const gap = missing.length > 0 ? [`no lexical entry was selected for ${missing.map(showLiteral).join(' ')}`] : [];
  return [...gap, ...run.warnings];
}

function tellProgress({ stats, derivations }: Run): void {
  tell(`Selected ${stats.treesBefore} trees for ${stats.literals} literals, and built with ${stats.treesAfter}.`);
  tell(`Made ${stats.chartSize} items in ${stats.iterations} steps: ${derivations} derivations.`);
}
