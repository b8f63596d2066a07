/** One sentence's way through the parser: tokenise, look up, filter, build, count. */
import { findAttachments } from '../chart/attachment.ts';
import { countDerivations, ForestNode, unionOf } from '../forest/forest.ts';
import { normaliseText } from '../formats/decode.ts';
import { GeniError } from '../formats/diagnostics.ts';
import { rootOf } from '../formats/geni/read-root.ts';
import { type Candidate, PolarityFilter } from '../polarity/filter.ts';
import { treeName } from '../tag/anchoring.ts';
import type { Compiler, Pattern } from '../tag/compiler.ts';
import type { Grammar } from '../tag/grammar.ts';
import type { Token } from '../tag/language.ts';
import { Deadline, DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import { Stopwatch } from '../tag/stopwatch.ts';
import type { WordedTree } from '../tag/words.ts';
import { ParseChart, type ParseTask } from './chart.ts';
import { breakCycles } from './cycles.ts';
import { type Lookup, lookUp, type Span } from './lookup.ts';
import type { ParseOptions, ParseStats } from './options.ts';
import { tokenise } from './tokenise.ts';
import { wordIndexOf } from './word-index.ts';

/** Word order already prunes a parse, so a large automaton costs more than it saves. */
const STATES_FOR_A_KEY = 300;

export class ParseRun {
  readonly compiler: Compiler;
  readonly root: Pattern;
  readonly deadline: Deadline;
  readonly stopwatch: Stopwatch;
  readonly warnings: string[] = [];
  tokens: readonly Token[] = [];
  lookup: Lookup = { spans: new Map(), trees: [], unknown: [] };
  trees: readonly WordedTree[] = [];
  /** If the derivations are infinite, it holds those that repeat no empty tree. */
  forest = new ForestNode([]);
  derivations: bigint | 'infinite' | undefined;
  private chart: ParseChart | undefined;

  constructor(
    readonly grammar: Grammar,
    readonly sentence: string,
    readonly options: ParseOptions,
    /** Of the larger work that this is a part of, whose clock is running. */
    outer?: Deadline,
  ) {
    if (typeof sentence !== 'string') throw new GeniError('the sentence must be a string');
    this.deadline = outer ?? new Deadline(options.timeout);
    this.stopwatch = new Stopwatch(outer ? new Deadline() : this.deadline);
    this.compiler = grammar.compiler();
    this.root = this.compiler.pattern(rootOf(grammar, options.root));
  }

  /** Throws a `LimitError` if a limit stops it. */
  complete(): this {
    this.stopwatch.time('select', () => this.select());
    this.trees = this.stopwatch.time('filter', () => renumbered(this.survivors()));
    this.stopwatch.time('build', () => this.build());
    return this;
  }

  task(hosts: ParseTask['hosts']): ParseTask {
    const { maxChart = DEFAULT_LIMITS.maxChart } = this.options;
    return {
      hosts,
      spans: this.lookup.spans,
      length: this.tokens.length,
      symbols: this.compiler.symbols,
      deadline: this.deadline,
      maxChart,
    };
  }

  textOf({ start, end }: Span): string {
    return this.tokens
      .slice(start, end)
      .map(({ text }) => text)
      .join(' ');
  }

  get stats(): ParseStats {
    return {
      ...this.stopwatch.times,
      words: this.tokens.length,
      treesBefore: this.lookup.trees.length,
      treesAfter: this.trees.length,
      chartSize: this.chart?.items.length ?? 0,
    };
  }

  private select(): void {
    const { grammar, options } = this;
    const { maxWords = DEFAULT_LIMITS.maxWords } = options;
    const text = normaliseText(this.sentence);
    this.tokens = grammar.parts.orthography?.tokenise(text) ?? tokenise(text, wordIndexOf(grammar).tokens);
    if (this.tokens.length > maxWords) {
      throw new LimitError(
        `the sentence has ${this.tokens.length} words, and the limit is ${maxWords}; --max-words raises it`,
      );
    }
    this.deadline.check();
    this.lookup = lookUp(grammar, this.tokens, this.compiler, this.deadline, options.strict ?? false);
  }

  /** The columns are the tokens: each anchors a tree, or is a fixed word of one, which costs nothing. */
  private survivors(): readonly WordedTree[] {
    const { polarity = true } = this.options;
    const { trees, spans } = this.lookup;
    if (!polarity) return trees;
    const columns = ({ start, end }: Span): number[] => Array.from({ length: end - start }, (_, i) => start + i);
    const fixed = new Set<string>();
    const candidates: Candidate[] = trees.flatMap((tree) => {
      const anchor = tree.leaves.find(({ node }) => node === tree.schema.anchor);
      for (const leaf of tree.leaves) if (leaf !== anchor) for (const { text } of leaf.words) fixed.add(text);
      const places = [...new Set(anchor?.words.map(({ text }) => text))].flatMap((text) => spans.get(text)!);
      return anchor ? places.map((span) => ({ tree, covers: columns(span) })) : [{ tree, covers: [] }];
    });
    for (const text of fixed) for (const span of spans.get(text)!) candidates.push({ covers: columns(span) });
    const keys = polarity === true ? (this.grammar.parts.polarityKeys ?? ['cat']) : polarity;
    const task = {
      candidates,
      width: this.tokens.length,
      keys,
      root: this.root,
      symbols: this.compiler.symbols,
      deadline: this.deadline,
      budget: STATES_FOR_A_KEY,
    };
    return new PolarityFilter(task).survivors() as WordedTree[];
  }

  private build(): void {
    const { hosts } = findAttachments(this.trees, this.root, this.compiler.symbols, this.deadline);
    const chart = (this.chart = new ParseChart(this.task(hosts)));
    chart.fill();
    const whole = chart.items.filter(
      ({ state, size }) => state.finished && size === this.tokens.length && chart.states.admits(state, this.root),
    );
    const count = countDerivations((this.forest = unionOf(whole)), this.deadline);
    this.derivations = typeof count === 'bigint' ? count : 'infinite';
    if (typeof count === 'bigint') return;

    const silent = count.loop.filter(({ leaves }) =>
      leaves.every(({ words }) => words.some(({ text }) => text === '')),
    );
    const names = [...new Set((silent.length > 0 ? silent : count.loop).map(treeName))].join(', ');
    this.warnings.push(
      `the derivations are infinite: ${names} says nothing, and can be added again and again; results that repeat it are left out`,
    );
    breakCycles(chart.items, this.deadline);
    countDerivations((this.forest = unionOf(whole)), this.deadline);
  }
}

export function renumbered(trees: readonly WordedTree[]): WordedTree[] {
  return trees.map((tree, id) => ({ ...tree, id }));
}
