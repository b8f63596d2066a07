/**
 * Lexical selection: the anchored trees that express some of the input.
 *
 * What a tree must cover is numbered in *columns*: the input's literals, then its index constraints, then the
 * virtual literals that license pronouns. So no result depends on the polarity filter being on.
 */
import { type AnchoredTree, Anchoring, type MisfitListener, withFeatures } from '../tag/anchoring.ts';
import { Bindings } from '../tag/bindings.ts';
import type { CompiledEntry, CompiledLiteral, CompiledSchema, Compiler } from '../tag/compiler.ts';
import type { Grammar } from '../tag/grammar.ts';
import { countsOnce, type LexicalEntry } from '../tag/lexicon.ts';
import type { Deadline } from '../tag/limits.ts';
import { type Cells, FIRST_SET, FREE, shiftFeatures } from '../tag/terms.ts';
import { givesLemanchor } from '../tag/unfillable.ts';
import { type Goal, inflectionsOf } from './goal.ts';
import { type Charges, licensePronouns } from './pronouns.ts';

export interface Selection {
  readonly trees: readonly AnchoredTree[];
  readonly width: number;
  /** The index of each virtual literal, in the order of their columns. */
  readonly pronouns: readonly string[];
  /** The entries whose semantics matched, whether or not they anchored a tree. */
  readonly matched: readonly LexicalEntry[];
}

export interface SelectionTask {
  readonly grammar: Grammar;
  readonly compiler: Compiler;
  readonly goal: Goal;
  readonly deadline: Deadline;
  readonly listener: MisfitListener;
  /** Leaves out the trees with a site that no tree of the grammar can fill. */
  readonly dropUnfillable?: boolean;
}

export function select(task: SelectionTask): Selection {
  const { grammar, goal, compiler } = task;
  const { symbols } = compiler;
  const selector = new Selector(task);
  const predicates = [...goal.byPredicate.keys()].map((predicate) => symbols.text(predicate));
  for (const entry of grammar.predicateIndex.entriesFor(predicates)) selector.add(entry, countsOnce(entry));

  const { vocabulary } = grammar.parts;
  if (vocabulary) {
    const listed = new Set(selector.trees.flatMap(({ covers }) => covers));
    const facts = goal.atoms.map(([, ...atoms]) => {
      const [predicate, ...args] = atoms.map((atom) => symbols.textsOf(atom)[0]!);
      return { predicate: predicate!, args };
    });
    const entries = facts.flatMap((fact, i) => vocabulary.entriesFor(fact, facts, listed.has(i)));
    for (const entry of new Set(entries)) selector.add(entry, true);
  }
  return { matched: [...selector.matched], ...licensePronouns(selector.trees, selector.charges, task) };
}

/** An entry, with its variables bound by the input literals that it matches. */
interface Match {
  readonly cells: Cells;
  /** For each of the entry's literals, the input's. */
  readonly literals: readonly number[];
}

class Selector {
  readonly trees: AnchoredTree[] = [];
  readonly charges = new Map<AnchoredTree, Charges>();
  readonly matched = new Set<LexicalEntry>();
  private readonly anchoring: Anchoring;
  private readonly bindings: Bindings;
  private readonly seen = new Set<string>();
  private readonly everyLiteral: readonly number[];

  constructor(private readonly task: SelectionTask) {
    this.anchoring = new Anchoring(task.compiler, task.listener);
    this.bindings = new Bindings(task.compiler.symbols);
    this.everyLiteral = [...task.goal.atoms.keys()];
  }

  /** With `once`, an entry that comes to the same as an earlier one is left out. */
  add(source: LexicalEntry, once: boolean): void {
    const { bindings, task } = this;
    const entry = task.compiler.entry(source);
    const seen = once ? this.seen : new Set<string>();
    const matches: Match[] = [];
    const literals: number[] = [];
    this.match(bindings.reset(entry.cells), entry.literals, literals, () => {
      const charges = source.semantics.flatMap(({ charges }, i) =>
        charges ? [`${literals[i]}:${charges.join()}`] : [],
      );
      const key = `${entry.signature} ${outcomeKey(bindings, entry.firstSemanticOnly, literals)} ${charges.sort().join()}`;
      if (!seen.has(key)) matches.push({ cells: bindings.snapshot(), literals: literals.slice() });
      seen.add(key);
    });
    if (matches.length > 0) this.matched.add(source);
    for (const match of matches) this.anchorAll(entry, match);
  }

  /** Calls `found` for each way to match the patterns with input literals that are not in `used`, which it extends. */
  private match(
    bindings: Bindings,
    patterns: readonly CompiledLiteral[],
    used: number[],
    found: () => void,
    next = 0,
  ): void {
    const pattern = patterns[next];
    if (!pattern) return found();
    const { goal, deadline } = this.task;
    const predicate = bindings.atomOf(pattern[1]!);
    const candidates =
      predicate === FREE || predicate >= FIRST_SET ? this.everyLiteral : goal.byPredicate.get(predicate);
    for (const literal of candidates ?? []) {
      deadline.tick();
      const atoms = goal.atoms[literal]!;
      if (atoms.length !== pattern.length || used.includes(literal)) continue;
      const mark = bindings.mark();
      if (bindings.restrictAll(pattern, atoms)) {
        used.push(literal);
        this.match(bindings, patterns, used, found, next + 1);
        used.pop();
      }
      bindings.undo(mark);
    }
  }

  private anchorAll(entry: CompiledEntry, match: Match): void {
    const { anchoring, task, trees } = this;
    const used = match.literals.slice();
    const covers = used.toSorted(rising);
    const { semantics } = entry.source;
    const charges =
      semantics.some(({ charges }) => charges) && new Map(used.map((literal, i) => [literal, semantics[i]!.charges]));

    // Each entry's charges count in licensing pronouns, whether or not its trees are of use.
    const keepAll = !task.dropUnfillable || givesLemanchor(entry.source) || task.grammar.hasCharges;
    const unfillable = keepAll ? undefined : task.grammar.unfillable;

    let schema: CompiledSchema;
    let first = 0;
    let matched = false;
    const found = (): void => {
      matched = true;
      const mark = anchoring.bindings.mark();
      const tree = this.finish(used.length === covers.length ? covers : used.toSorted(rising), schema.source.trace);
      anchoring.bindings.undo(mark);
      if (!tree || (trees.length > first && this.isRepeat(tree, trees.slice(first)))) return;
      trees.push(tree);
      if (charges) this.charges.set(tree, charges);
    };
    const matchRest = (unmerged: readonly CompiledLiteral[]): void => {
      task.deadline.tick();
      this.match(anchoring.bindings, unmerged, used, found);
    };

    for (const source of task.grammar.treesOf(entry.source)) {
      task.deadline.tick();
      const category = unfillable?.categoryIn(source);
      if (category !== undefined) {
        task.listener(entry.source, source, { step: 'unfillable', category }, false);
        continue;
      }
      schema = task.compiler.schema(source);
      if (!anchoring.begin(entry, match.cells, schema)) continue;
      first = trees.length;
      matched = false;
      anchoring.unite(matchRest);
      if (!matched) anchoring.drop({ step: 'semantics' });
    }
  }

  /** Two like literals can pair off in two ways that give one and the same tree. */
  private isRepeat(tree: AnchoredTree, earlier: readonly AnchoredTree[]): boolean {
    const keyOf = ({ cells, covers, schema }: AnchoredTree): string =>
      outcomeKey(this.bindings.reset(cells), schema.firstSemanticOnly, covers);
    const rivals = earlier.filter(({ covers }) => covers.every((column, i) => column === tree.covers[i]));
    return rivals.some((other) => keyOf(other) === keyOf(tree));
  }

  private finish(literals: readonly number[], trace: readonly string[]): AnchoredTree | undefined {
    const { anchoring } = this;
    const { goal } = this.task;
    for (let i = 0; i < literals.length; i++) {
      const { traces } = goal.literals[literals[i]!]!;
      if (traces && !includesAll(trace, traces)) return void anchoring.drop({ step: 'trace' });
    }
    let covers = literals;
    for (let i = 0; i < goal.constraints.length; i++) {
      if (anchoring.hasInInterface(...goal.constraints[i]!)) covers = [...covers, goal.literals.length + i];
    }
    const tree = anchoring.finish(covers);
    return tree && goal.inflections.size > 0 ? this.inflect(tree) : tree;
  }

  /** Puts what the input's inflecting literals say on the top of the anchor. */
  private inflect(tree: AnchoredTree): AnchoredTree | undefined {
    const { anchor } = tree.schema;
    const bindings = this.bindings.reset(tree.cells);
    let { nodes } = tree;
    for (const given of anchor === -1 ? [] : inflectionsOf(tree, this.task.goal)) {
      const { features, cells } = this.task.compiler.pattern(given);
      const added = shiftFeatures(features, bindings.load(cells));
      if (!bindings.unifyFeatures(nodes[anchor]!.top, added))
        return void this.anchoring.drop({ step: 'morphinfo', clash: bindings.clash });
      nodes = withFeatures(nodes, anchor, 'top', added);
    }
    return { ...tree, nodes, cells: bindings.snapshot() };
  }
}

function includesAll(names: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((name) => names.includes(name));
}

function rising(a: number, b: number): number {
  return a - b;
}

/** Equal for two matches of the same literals that bind the first `variables` alike. */
function outcomeKey(bindings: Bindings, variables: number, literals: readonly number[]): string {
  return `${literals.toSorted(rising).join()} ${Array.from({ length: variables }, (_, variable) => bindings.canonicalCell(variable)).join()}`;
}
