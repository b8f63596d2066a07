/** Anchors each entry with each tree of its family, as selection would, and reports what can never work. */
import { Anchoring, type Misfit } from '../../tag/anchoring.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { ANCHOR, type LexicalEntry } from '../../tag/lexicon.ts';
import { describeMisfit } from '../../tag/misfits.ts';
import { groupBy } from '../../tag/multimap.ts';
import { nodesOf, schemaName, type TreeSchema } from '../../tag/trees.ts';
import { counted } from '../phrases.ts';
import { didYouMean, type Report, type Rule } from './findings.ts';
import { entryKey } from './names.ts';

/** What is wrong with an entry, to follow its name. */
type Flaw = readonly [rule: Rule, message: string, cause?: string];

export function checkEntries(grammar: Grammar, report: Report): void {
  const listed = (grammar.parts.entries ?? []).filter((entry) => grammar.treesOf(entry).length > 0);
  // Most entries differ from others only in their word and its meaning, and one of each kind is enough to anchor.
  for (const alike of groupBy(listed, (entry) => entryKey({ ...entry, lemmas: [], semantics: [] })).values()) {
    for (const [rule, message, cause = message] of flawsOf(grammar, alike[0]!))
      for (const { lemmas, place } of alike) report(rule, place, `'${lemmas.join('|')}' ${message}`, cause);
  }
  checkLicences(grammar, report);
  for (const { dialect, lemmas, category, place } of grammar.hasMorphology ? listed : []) {
    if (dialect === 'tulipa' && !lemmas.some((lemma) => grammar.formsOf(lemma, category)))
      report(
        'no-forms',
        place,
        `the morphology has no form of '${lemmas.join('|')}'${category ? ` as ${category}` : ''}`,
      );
  }
}

function flawsOf(grammar: Grammar, entry: LexicalEntry): Flaw[] {
  const trees = grammar.treesOf(entry);
  const faults = [...wrongParameters(entry, trees), ...missingNodes(entry, trees)];
  return [...(faults.length > 0 ? faults : misfitsOf(grammar, entry, trees)), ...idleFilters(entry, trees)];
}

function wrongParameters({ dialect, parameters, family }: LexicalEntry, trees: readonly TreeSchema[]): Flaw[] {
  const tree = trees.find((each) => each.parameters.length !== parameters.length);
  if (!tree || (dialect === 'tulipa' && parameters.length === 0)) return [];
  const message = `gives ${counted(parameters.length, 'parameter')}, and ${schemaName(tree)} takes ${tree.parameters.length}`;
  return [['parameters', message, `${family} ${parameters.length}`]];
}

/** A node that only some trees have is a way to choose among them, so it is no fault. */
function missingNodes({ equations, family }: LexicalEntry, trees: readonly TreeSchema[]): Flaw[] {
  const wanted = new Set(equations.flatMap((each) => ('node' in each && each.node !== ANCHOR ? each.node : [])));
  const names = new Set(wanted.size > 0 ? trees.flatMap(({ root }) => nodesOf(root).map(({ name }) => name)) : []);
  return [...wanted]
    .filter((node) => !names.has(node))
    .map((node) => [
      'missing-node',
      `has an equation on '${node}', and no tree of ${family} has that node${didYouMean(node, names)}`,
    ]);
}

function misfitsOf(grammar: Grammar, entry: LexicalEntry, trees: readonly TreeSchema[]): Flaw[] {
  const compiler = grammar.compiler();
  const [dropped, skipped]: [Misfit[], Misfit[]] = [[], []];
  const anchoring = new Anchoring(compiler, (_entry, _tree, misfit, kept) => (kept ? skipped : dropped).push(misfit));
  const compiled = compiler.entry(entry);
  const fitting = trees.filter((tree) => anchoring.begin(compiled, compiled.cells, compiler.schema(tree))).length;
  if (fitting === 0) return [['no-tree', `fits no tree of ${entry.family}: ${describeMisfit(dropped[0]!)}`]];
  return [...groupBy(skipped, (misfit) => misfit.step === 'equation' && misfit.equation).values()]
    .filter(({ length }) => length >= fitting)
    .map(([misfit]) => [
      'idle-equation',
      `has an equation that every tree of ${entry.family} skips: ${describeMisfit(misfit!)}`,
    ]);
}

/** GenI's converted lexicons repeat the family as a filter, which is harmless. */
function idleFilters({ filters, family }: LexicalEntry, trees: readonly TreeSchema[]): Flaw[] {
  return [...filters.keys()]
    .filter((name) => name !== 'family' && !trees.some((tree) => tree.interface.has(name)))
    .map((name) => {
      const hint = didYouMean(
        name,
        trees.flatMap((tree) => [...tree.interface.keys()]),
      );
      return ['idle-filter', `filters on '${name}', which no tree of ${family} has in its interface${hint}`];
    });
}

/** By GenI's rules a tree without semantics is used only as a pronoun, which a negative index polarity calls for. */
function checkLicences(grammar: Grammar, report: Report): void {
  const needsPronoun = ({ semantics }: LexicalEntry): boolean => semantics.some(({ charges }) => charges?.includes(-1));
  if (grammar.entries.some(needsPronoun)) return;
  for (const entry of grammar.entries) {
    const trees = grammar.treesOf(entry);
    if (entry.dialect !== 'geni' || entry.semantics.length > 0 || trees.length === 0) continue;
    if (trees.some(({ semantics }) => semantics.length > 0)) continue;
    const name = entry.lemmas.length > 0 ? `'${entry.lemmas.join('|')}'` : schemaName(trees[0]!);
    const message = `${name} has no semantics, and no entry has an index polarity (-?X) to license it, so it is never said`;
    report('unlicensed', entry.place, message, entry.family);
  }
}
