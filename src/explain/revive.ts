/** The trees that selection dropped, anchored again without what dropped them. */
import type { Rejection, Run } from '../realise/run.ts';
import { select } from '../realise/selection.ts';
import type { AnchoredTree, Misfit } from '../tag/anchoring.ts';
import { Grammar } from '../tag/grammar.ts';
import type { LexicalEntry } from '../tag/lexicon.ts';
import { describeMisfit } from '../tag/misfits.ts';
import { groupBy } from '../tag/multimap.ts';
import type { Goal } from '../realise/goal.ts';
import type { Literal } from '../tag/semantics.ts';
import type { TreeNode } from '../tag/trees.ts';
import { ANYTHING, type Features, symbolsOf } from '../tag/values.ts';

export interface Revived {
  readonly tree: AnchoredTree;
  readonly misfits: readonly Misfit[];
  /** The tree's own literals that the input lacks. */
  readonly unasked?: readonly Literal[];
}

/** A tree that fails in more ways than this was not meant for the entry. */
const MOST_MISFITS = 2;

/** An entry and an input, less some of their demands. */
interface Eased {
  readonly entry: LexicalEntry;
  readonly goal: Goal;
}

export function revive(run: Run): Revived[] {
  const dropped = run.rejections.filter(({ kept }) => !kept);
  return [...groupBy(dropped, ({ entry }) => entry)].flatMap(([entry, rejections]) =>
    retry(run, { entry, goal: run.goal }, rejections, []).map(({ tree, misfits }) => ({
      tree: { ...tree, entry },
      misfits,
    })),
  );
}

/** The trees that mean more than the input says, as one for a plural may, anchored without that. */
export function reviveUnasked(run: Run): Revived[] {
  const { compiler, goal, deadline } = run;
  const isLacking = ({ predicate }: Literal): boolean =>
    symbolsOf(predicate)?.every((name) => !goal.byPredicate.has(compiler.symbols.constant(name))) ?? false;
  const listed = new Set(run.grammar.parts.vocabulary ? run.grammar.entries : run.selection.matched);
  const dropped = run.rejections.flatMap(({ entry, tree, misfit }) => {
    if (entry.lemmas.length === 0) return [];
    // A vocabulary fits its entries to the input, so it would have made another one for a fuller input.
    if (misfit.step === 'interface' && !listed.has(entry))
      return [{ entry: ease({ entry, goal }, misfit)!.entry, tree }];
    return misfit.step === 'semantics' ? [{ entry, tree }] : [];
  });
  return [...dropped, ...silentTrees(run.grammar)].flatMap(({ entry, tree: source }) => {
    const unasked = source.semantics.filter(isLacking);
    if (unasked.length === 0) return [];
    const lesser = { ...source, semantics: source.semantics.filter((literal) => !isLacking(literal)) };
    const entries = entry.lemmas.length > 0 ? [entry] : [];
    const grammar = new Grammar({ trees: [lesser], entries, dialect: entry.dialect });
    const { trees } = select({ grammar, compiler, goal, deadline, listener: () => {} });
    const misfits = [{ step: 'semantics' } as const];
    return trees.filter((tree) => coversInputOnly(run, tree)).map((tree) => ({ tree, misfits, unasked }));
  });
}

/** Trees that add a meaning and no word, as one for a tense may. Selection never tries them without their literals. */
function silentTrees(grammar: Grammar): Pick<Rejection, 'entry' | 'tree'>[] {
  const isSilent = ({ kind, children }: TreeNode): boolean =>
    children.length > 0 ? children.every(isSilent) : kind === 'foot' || kind === 'empty';
  return grammar.entries.flatMap((entry) => {
    const [tree] = entry.lemmas.length === 0 ? grammar.treesOf(entry) : [];
    return tree && isSilent(tree.root) ? [{ entry, tree }] : [];
  });
}

/** An entry alone would number the columns of pronouns in its own way. */
function coversInputOnly({ goal }: Run, { covers }: AnchoredTree): boolean {
  return covers.every((column) => column < goal.literals.length + goal.constraints.length);
}

function retry(run: Run, before: Eased, rejections: readonly Rejection[], earlier: readonly Misfit[]): Revived[] {
  return [...groupBy(rejections, ({ misfit }) => describeMisfit(misfit)).values()].flatMap((group) => {
    const eased = ease(before, group[0]!.misfit);
    if (!eased) return [];
    const misfits = [...earlier, group[0]!.misfit];
    const again: Rejection[] = [];
    const { trees } = select({
      grammar: new Grammar({ trees: [...new Set(group.map(({ tree }) => tree))], entries: [eased.entry] }),
      compiler: run.compiler,
      goal: eased.goal,
      deadline: run.deadline,
      listener: (entry, tree, misfit, kept) => void (kept || again.push({ entry, tree, misfit, kept })),
    });
    return [
      ...trees.filter((tree) => coversInputOnly(run, tree)).map((tree) => ({ tree, misfits })),
      ...(misfits.length < MOST_MISFITS ? retry(run, eased, again, misfits) : []),
    ];
  });
}

function ease({ entry, goal }: Eased, misfit: Misfit): Eased | undefined {
  const withEntry = (changes: Partial<LexicalEntry>): Eased => ({ entry: { ...entry, ...changes }, goal });
  switch (misfit.step) {
    case 'filter':
    case 'interface': {
      const { attribute } = misfit.clash;
      const without = (features: Features): Features => new Map([...features].filter(([name]) => name !== attribute));
      const equations = entry.equations.filter((each) => each.target !== 'interface' || each.attribute !== attribute);
      return withEntry({ filters: without(entry.filters), interface: without(entry.interface), equations });
    }
    case 'equation':
      return withEntry({ equations: entry.equations.filter((each) => each !== misfit.equation) });
    case 'category':
      return withEntry({ category: undefined });
    case 'parameters':
      return withEntry({ parameters: entry.parameters.with(Number(/\d+/.exec(misfit.clash.attribute)) - 1, ANYTHING) });
    case 'morphinfo':
      return { entry, goal: { ...goal, inflections: new Map() } };
    case 'trace':
      return { entry, goal: { ...goal, literals: goal.literals.map((literal) => ({ ...literal, traces: [] })) } };
    default:
      return undefined;
  }
}
