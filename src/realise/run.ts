/** One input's way through the realiser: select, filter, build, count. Each stage is kept, for those who ask why. */
import { GeniError } from '../formats/diagnostics.ts';
import { rootOf } from '../formats/geni/read-root.ts';
import { countDerivations, ForestNode } from '../forest/forest.ts';
import { PolarityFilter } from '../polarity/filter.ts';
import { type AnchoredTree, type Misfit, treeName } from '../tag/anchoring.ts';
import type { Compiler, Pattern } from '../tag/compiler.ts';
import type { Grammar } from '../tag/grammar.ts';
import type { LexicalEntry } from '../tag/lexicon.ts';
import { Deadline, DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import { describeEntry, describeMisfit } from '../tag/misfits.ts';
import type { Input } from '../tag/semantics.ts';
import { Stopwatch } from '../tag/stopwatch.ts';
import type { TreeSchema } from '../tag/trees.ts';
import { type WordedTree, wordTrees } from '../tag/words.ts';
import type { Builder, BuildTask, Work } from './builders/builder.ts';
import { earley } from './builders/earley.ts';
import type { Observer } from './builders/observer.ts';
import { simple, simpleOnePhase } from './builders/simple.ts';
import { type Goal, showCovered, toGoal } from './goal.ts';
import { inflectorFor } from './inflector.ts';
import { BUILDER_NAMES, type BuilderName, type RealiseOptions } from './options.ts';
import { select, type Selection } from './selection.ts';
import type { RealiseStats } from './stats.ts';

const BUILDERS: Readonly<Record<BuilderName, Builder>> = { earley, simple, 'simple-1p': simpleOnePhase };

/** An entry that did not fit a tree, or an equation that was skipped (`kept`). */
export interface Rejection {
  readonly entry: LexicalEntry;
  readonly tree: TreeSchema;
  readonly misfit: Misfit;
  readonly kept: boolean;
}

export class Run {
  readonly compiler: Compiler;
  readonly goal: Goal;
  readonly root: Pattern;
  readonly deadline: Deadline;
  readonly stopwatch: Stopwatch;
  readonly rejections: Rejection[] = [];
  readonly work: Work = { chartSize: 0, iterations: 0, comparisons: 0 };
  selection: Selection = { trees: [], width: 0, pronouns: [], matched: [] };
  filter: PolarityFilter | undefined;
  /** What the builder was given. */
  trees: readonly WordedTree[] = [];
  forest = new ForestNode([]);
  /** Undefined until they are counted. */
  derivations: bigint | undefined;
  private worded: readonly WordedTree[] | undefined;

  constructor(
    readonly grammar: Grammar,
    readonly input: Input,
    readonly options: RealiseOptions,
    /** For a debugger, which must show even the trees that the grammar can never complete. */
    private readonly keepUnfillable = false,
  ) {
    this.deadline = new Deadline(options.timeout);
    this.stopwatch = new Stopwatch(this.deadline);
    this.compiler = grammar.compiler();
    this.root = this.compiler.pattern(rootOf(grammar, options.root));
    this.goal = toGoal(input, grammar.parts.morphInfo, this.compiler.symbols);
  }

  /** Throws a `LimitError` if a limit stops it; what was done until then stays to be seen. */
  complete(observer?: Observer): this {
    const { builder = 'earley', maxChart = DEFAULT_LIMITS.maxChart } = this.options;
    if (!BUILDER_NAMES.includes(builder)) throw new GeniError(`the builder must be one of ${BUILDER_NAMES.join(', ')}`);
    this.stopwatch.time('select', () => this.select());
    const survivors = this.stopwatch.time('filter', () => this.applyFilter());
    this.stopwatch.time('build', () => {
      this.trees = this.word(survivors, true);
      if (this.uncovered(this.trees).length === 0 && this.selection.width > 0)
        this.forest = BUILDERS[builder](this.task(this.trees, this.work, maxChart, observer));
      this.derivations = this.count(this.forest);
    });
    return this;
  }

  /** The columns that none of these trees covers. */
  uncovered(trees: readonly AnchoredTree[]): number[] {
    const missing = new Set(Array(this.selection.width).keys());
    for (const { covers } of trees) for (const column of covers) missing.delete(column);
    return [...missing];
  }

  /** Every selected tree with its words, also those that the filter removed. */
  get wordedSelection(): readonly WordedTree[] {
    return (this.worded ??= this.word(this.selection.trees));
  }

  word(trees: readonly AnchoredTree[], report = false): WordedTree[] {
    const { grammar, compiler, goal } = this;
    const inflector = grammar.hasMorphology ? inflectorFor(grammar, compiler, goal) : undefined;
    return wordTrees(trees, compiler, inflector, ({ entry, schema }) => {
      if (report) this.rejections.push({ entry, tree: schema.source, misfit: { step: 'forms' }, kept: false });
    });
  }

  task(trees: readonly WordedTree[], work: Work, maxChart: number, observer?: Observer): BuildTask {
    return {
      trees,
      width: this.selection.width,
      root: this.root,
      symbols: this.compiler.symbols,
      pathBits: () => (this.filter && this.options.polarity !== false ? this.filter.pathBits() : () => -1n),
      deadline: this.deadline,
      maxChart,
      work,
      observer,
    };
  }

  count(forest: ForestNode): bigint {
    const count = countDerivations(forest, this.deadline);
    if (typeof count === 'bigint') return count;
    const names = new Set(count.loop.filter(({ covers }) => covers.length === 0).map(treeName));
    throw new LimitError(
      `there is no end of derivations: ${[...names].join(', ')} can be added again and again, and expresses no literal`,
    );
  }

  get warnings(): string[] {
    const warnings = new Set<string>();
    let last: Rejection | undefined;
    this.rejections.forEach((rejection) => {
      const { entry, misfit, kept } = rejection;
      // One fault comes up with each tree of a family in turn.
      if ((!kept && misfit.step !== 'arity') || (last && isSameFault(last, rejection))) return;
      last = rejection;
      warnings.add(`${describeEntry(entry)}: ${describeMisfit(misfit)}${kept ? ', so it is skipped there' : ''}`);
    });
    for (const literal of this.guessedLiterals()) warnings.add(`no lexicon has ${literal}, so its word is guessed`);
    return [...warnings];
  }

  get stats(): RealiseStats {
    const { trees } = this.selection;
    const paths = (stage: number): string | undefined =>
      this.filter?.stages.at(stage) && String(this.filter.pathsOf(this.filter.stages.at(stage)!));
    const { ms, phases } = this.stopwatch.times;
    return {
      ms,
      phases,
      literals: this.input.literals.length,
      treesBefore: trees.length,
      treesAfter: this.trees.length,
      pathsBefore: paths(0),
      pathsAfter: paths(-1),
      footNodes: trees.filter(({ schema }) => schema.foot !== -1).length,
      substitutionNodes: trees.reduce((sum, { schema }) => sum + schema.substitutions.length, 0),
      ...this.work,
    };
  }

  private select(): void {
    const { grammar, compiler, goal, deadline, input } = this;
    const { maxLiterals = DEFAULT_LIMITS.maxLiterals, strict } = this.options;
    if (input.literals.length > maxLiterals) {
      throw new LimitError(
        `the input has ${input.literals.length} literals, and the limit is ${maxLiterals}; --max-literals raises it`,
      );
    }
    deadline.check();
    const listener = (entry: LexicalEntry, tree: TreeSchema, misfit: Misfit, kept: boolean): void =>
      void this.rejections.push({ entry, tree, misfit, kept });
    // The simple builders are the baseline for what the filter does on its own.
    const dropUnfillable = !this.keepUnfillable && (this.options.builder ?? 'earley') === 'earley';
    this.selection = select({ grammar, compiler, goal, deadline, listener, dropUnfillable });
    const guessed = strict ? this.guessedLiterals() : [];
    if (guessed.length > 0) throw new GeniError(`no lexicon has ${guessed.join(', ')}, and --strict forbids a guess`);
  }

  /** The literals that only guessed entries express. */
  private guessedLiterals(): string[] {
    const { trees } = this.selection;
    if (!trees.some(({ entry }) => entry.guessed)) return [];
    const unknown = new Set(this.uncovered(trees.filter(({ entry }) => !entry.guessed)));
    for (const column of this.uncovered(trees)) unknown.delete(column);
    return showCovered(this.goal, [...unknown]);
  }

  /** With the filter off the seed is still built, since it gives the number of lexical combinations. */
  private applyFilter(): readonly AnchoredTree[] {
    const { polarity = true } = this.options;
    const { trees, width } = this.selection;
    const keys = polarity === true ? (this.grammar.parts.polarityKeys ?? ['cat']) : polarity || [];
    const candidates = trees.map((tree) => ({ tree, covers: tree.covers }));
    this.filter = new PolarityFilter({
      candidates,
      width,
      keys,
      root: this.root,
      symbols: this.compiler.symbols,
      deadline: this.deadline,
    });
    return polarity ? this.filter.survivors() : trees;
  }
}

function isSameFault({ entry, misfit }: Rejection, other: Rejection): boolean {
  if (entry !== other.entry || misfit.step !== other.misfit.step) return false;
  return misfit.step !== 'equation' || (other.misfit.step === 'equation' && misfit.equation === other.misfit.equation);
}
