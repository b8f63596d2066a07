/** What each stage of a run did with each tree. */
import { treesUnder } from '../forest/forest.ts';
import { showLiteral } from '../formats/geni/show.ts';
import type { Rejection, Run } from '../realise/run.ts';
import { type AnchoredTree, treeName } from '../tag/anchoring.ts';
import type { LexicalEntry } from '../tag/lexicon.ts';
import { Deadline } from '../tag/limits.ts';
import { describeMisfit } from '../tag/misfits.ts';
import { addTo, groupBy } from '../tag/multimap.ts';
import { givenBy } from '../tag/predicate-index.ts';
import type { Literal } from '../tag/semantics.ts';
import { schemaName, type TreeSchema } from '../tag/trees.ts';
import { symbolsOf, type Value } from '../tag/values.ts';
import type {
  EntryReference,
  Explanation,
  PolarityStage,
  Selected,
  SelectedEntry,
  SelectedTree,
  TreeReference,
} from './explanation.ts';

type Fate = Pick<SelectedTree, 'fate' | 'key'>;

/** An entry may anchor one tree in several ways, and the way that got furthest is shown. */
const FATES: readonly Fate['fate'][] = ['used', 'unused', 'unknown', 'filtered'];

export function entryReference({ lemmas, family, place }: LexicalEntry): EntryReference {
  return { lemmas, family, ...(place && { place }) };
}

export function treeReference(tree: TreeSchema): TreeReference {
  return { name: schemaName(tree), ...(tree.place && { place: tree.place }) };
}

export function stagesOf(run: Run): Pick<Explanation, 'selection' | 'polarity' | 'chart'> {
  const filtered = new Map<AnchoredTree, string | undefined>();
  const polarity = polarityOf(run, filtered);
  const used = run.derivations ? treesUnder(run.forest, new Deadline()) : new Set<AnchoredTree>();
  // Wording copies a tree, and keeps its schema and its list of columns.
  const usedByCovers = groupBy(used, ({ covers }) => covers);
  const fateOf = (tree: AnchoredTree): Fate => {
    const key = filtered.get(tree);
    if (filtered.has(tree)) return { fate: 'filtered', ...(key && { key }) };
    if (run.derivations === undefined) return { fate: 'unknown' };
    return { fate: usedByCovers.get(tree.covers)?.some(({ schema }) => schema === tree.schema) ? 'used' : 'unused' };
  };
  const { chartSize: items, comparisons } = run.work;
  return {
    selection: selectionOf(run, fateOf),
    polarity,
    chart: { trees: run.trees.length, used: used.size, items, comparisons },
  };
}

/** Notes in `filtered` the key that removed each tree. */
function polarityOf(run: Run, filtered: Map<AnchoredTree, string | undefined>): PolarityStage {
  const { filter } = run;
  const on = run.options.polarity !== false;
  let before = run.selection.trees;
  const steps = (filter?.stages ?? []).map((stage) => {
    const after = new Set(on ? filter!.survivors(stage) : before);
    const removed = before.filter((tree) => !after.has(tree));
    for (const tree of removed) filtered.set(tree, stage.key);
    before = [...after];
    return {
      ...(stage.key && { key: stage.key }),
      paths: String(filter!.pathsOf(stage)),
      states: stage.automaton.length,
      trees: after.size,
      removed: removed.map(treeName),
    };
  });
  return { on, steps, skipped: filter?.skipped ?? [] };
}

export type Column = Pick<Selected, 'text'> & { readonly kind: Exclude<Selected['kind'], 'free'> };

/** What a result must cover, column by column. */
export function columnsOf({ goal, selection, compiler }: Run): Column[] {
  const show = (pair: readonly number[]): string => pair.map((atom) => compiler.symbols.text(atom)).join(':');
  return [
    ...goal.literals.map((literal) => ({ kind: 'literal' as const, text: showLiteral(literal) })),
    ...goal.constraints.map((pair) => ({ kind: 'constraint' as const, text: show(pair) })),
    ...selection.pronouns.map((text) => ({ kind: 'pronoun' as const, text })),
  ];
}

function selectionOf(run: Run, fateOf: (tree: AnchoredTree) => Fate): Selected[] {
  const rejections = groupBy(
    run.rejections.filter(({ kept }) => !kept),
    ({ entry }) => entry,
  );
  const byColumn = new Map<number, AnchoredTree[]>();
  for (const tree of run.selection.trees)
    for (const column of tree.covers.length > 0 ? tree.covers : [-1]) addTo(byColumn, column, tree);
  const anchoring = new Set(run.selection.trees.map(({ entry }) => entry));
  const treeless = run.selection.matched.filter((entry) => !anchoring.has(entry));

  const entriesAt = (column: number): SelectedEntry[] => {
    const literal = run.goal.literals[column];
    const trees = groupBy(byColumn.get(column) ?? [], ({ entry }) => entry);
    for (const entry of treeless) if (literal && speaksOf(run, entry, literal)) trees.set(entry, []);
    return [...trees].map(([entry, own]) => selectedEntry(entry, own, rejections.get(entry) ?? [], fateOf));
  };
  // A run that was stopped before it selected anything has nothing to say of its literals.
  const columns = run.selection.width > 0 ? columnsOf(run) : [];
  return [
    ...columns.map((column, i) => ({ ...column, entries: entriesAt(i) })),
    ...(byColumn.has(-1) ? [{ kind: 'free' as const, text: '', entries: entriesAt(-1) }] : []),
  ];
}

function selectedEntry(
  entry: LexicalEntry,
  anchored: readonly AnchoredTree[],
  rejections: readonly Rejection[],
  fateOf: (tree: AnchoredTree) => Fate,
): SelectedEntry {
  const speechless = new Set(rejections.filter(({ misfit }) => misfit.step === 'forms').map(({ tree }) => tree));
  const trees = [...groupBy(anchored, ({ schema }) => schema.source)].flatMap(([schema, copies]) => {
    const best = copies.map(fateOf).sort((a, b) => FATES.indexOf(a.fate) - FATES.indexOf(b.fate))[0]!;
    return speechless.has(schema) && best.fate !== 'used' ? [] : [{ ...treeReference(schema), ...best }];
  });
  const dropped = [...groupBy(rejections, ({ misfit }) => describeMisfit(misfit))].map(([reason, group]) => ({
    step: group[0]!.misfit.step,
    reason,
    trees: [...new Set(group.map(({ tree }) => tree))].map(treeReference),
  }));
  return { ...entryReference(entry), trees, dropped };
}

/** Whether the entry has the literal's predicate: itself, or else through its trees. */
function speaksOf({ grammar }: Run, entry: LexicalEntry, literal: Literal): boolean {
  const wanted = symbolsOf(literal.predicate) ?? [];
  const isWanted = (predicate: Value): boolean => symbolsOf(predicate)?.some((name) => wanted.includes(name)) ?? false;
  if (entry.semantics.length > 0) return entry.semantics.some(({ predicate }) => isWanted(predicate));
  return grammar
    .treesOf(entry)
    .some((tree) => tree.semantics.some(({ predicate }) => isWanted(givenBy(entry, tree, predicate))));
}
