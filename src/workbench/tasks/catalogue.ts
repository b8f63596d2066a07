/** The grammar itself, for the page: its predicates, suites, families and trees. */
import { basename, resolve } from 'node:path';
import { labelOf, saying, showEach, type Sketch } from '../../explain/steps-sketch.ts';
import { showFeatures, showLiteral, showValue, showWord } from '../../formats/geni/show.ts';
import type { Grammar } from '../../tag/grammar.ts';
import type { LexicalEntry } from '../../tag/lexicon.ts';
import { groupBy } from '../../tag/multimap.ts';
import type { Place } from '../../tag/place.ts';
import type { Literal } from '../../tag/semantics.ts';
import { nodesOf, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import { symbolsOf, type Value } from '../../tag/values.ts';
import { readOfferedSuite } from '../suites.ts';
import { task, TEXT } from './request.ts';

export interface ShownEntry {
  readonly lemma: string;
  readonly family: string;
  readonly semantics: string;
  readonly place?: Place;
}

const MOST_ENTRIES_SHOWN = 40;
const MOST_TREES_LISTED = 500;

export const overview = task({}, {}, (_, { grammar, settings }) => {
  const { grammar: name, trees = 'english' } = settings.grammar;
  const examples: Literal[] = [];
  const suites = settings.suites.map((path) => readOfferedSuite(path, examples));
  return {
    name: name === undefined ? trees : basename(resolve(name)),
    trees: grammar.parts.trees.length,
    entries: grammar.parts.entries?.length ?? 0,
    root: showFeatures(grammar.parts.root ?? new Map()),
    builder: settings.options.builder ?? 'earley',
    polarity: settings.options.polarity !== false,
    warnings: grammar.warnings,
    predicates: predicatesOf(grammar, examples),
    suites,
  };
});

/** Each word of the query must be in a tree's family, name, trace or fixed words, or be a lemma of its family. */
export const families = task({ query: TEXT }, {}, ({ query }, { grammar }) => {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const unlisted = words.flatMap((word) => grammar.parts.vocabulary?.entriesOf(word, false) ?? []);
  const entries = groupBy([...grammar.entries, ...unlisted.filter(({ guessed }) => !guessed)], ({ family }) => family);
  const sorted = [...familiesOf(grammar)].sort(([a], [b]) => a.localeCompare(b, 'en'));
  return sorted.flatMap(([family, all]) => {
    const lemmas = new Set(entries.get(family)?.flatMap(({ lemmas }) => lemmas.map((lemma) => lemma.toLowerCase())));
    const wanted = words.filter((word) => !lemmas.has(word));
    const found = all.filter((tree) => wanted.every((word) => searchTextOf(tree).includes(word)));
    const trees = found
      .slice(0, MOST_TREES_LISTED)
      .map((tree) => ({ id: idOf(grammar, tree), name: tree.name || family }));
    return found.length > 0 ? [{ family, count: found.length, trees }] : [];
  });
});

export const schema = task({ id: TEXT }, {}, ({ id }, { grammar }) => {
  const [, family = '', number] = /^(.*)\/(\d+)$/s.exec(id) ?? [];
  const tree = familiesOf(grammar).get(family)?.[Number(number) - 1];
  if (!tree) return { tree };
  const entries = grammar.entries.filter((entry) => entry.family === family && entry.lemmas.length > 0);
  return {
    tree: {
      family,
      name: tree.name,
      auxiliary: tree.auxiliary,
      place: tree.place,
      parameters: tree.parameters.map(showValue),
      interface: showEach(tree.interface),
      semantics: tree.semantics.map(showLiteral),
      trace: tree.trace,
      sketch: sketchOfNode(tree.root),
      entries: entries.slice(0, MOST_ENTRIES_SHOWN).map(showEntry),
      entryCount: entries.length,
    },
  };
});

/** A tree's family and its number there: names need not be unique, and this outlasts edits to other families. */
export function idOf(grammar: Grammar, tree: TreeSchema): string {
  return `${tree.family}/${(familiesOf(grammar).get(tree.family)?.indexOf(tree) ?? -1) + 1}`;
}

function showEntry({ lemmas, family, semantics, place }: LexicalEntry): ShownEntry {
  const literals = semantics.map(showLiteral).join(' ');
  return { lemma: lemmas.join('|'), family, semantics: literals, place };
}

const knownFamilies = new WeakMap<Grammar, Map<string, TreeSchema[]>>();

/** Unlike the grammar's own index, this has the trees without an anchor too. */
function familiesOf(grammar: Grammar): Map<string, TreeSchema[]> {
  if (!knownFamilies.has(grammar))
    knownFamilies.set(
      grammar,
      groupBy(grammar.parts.trees, ({ family }) => family),
    );
  return knownFamilies.get(grammar)!;
}

function searchTextOf({ family, name, trace, root }: TreeSchema): string {
  return [family, name, ...trace, ...nodesOf(root).flatMap(({ words }) => words)].join(' ').toLowerCase();
}

/** Each predicate as an input has it, with its arguments. An open vocabulary has no list, so the suites add theirs. */
function predicatesOf(
  { entries, parts, predicateIndex }: Grammar,
  examples: readonly Literal[],
): [predicate: string, args: string][] {
  const known = new Map([...predicateIndex.predicates, ...(parts.morphInfo?.keys() ?? [])].map((name) => [name, '']));
  const written = [...entries, ...parts.trees].flatMap(({ semantics }) => semantics);
  for (const { predicate, args } of [...examples, ...written]) {
    for (const name of symbolsOf(predicate) ?? [])
      known.set(name, known.get(name) || `(${args.map(showArgument).join(' ')})`);
  }
  return [...known].map(([name, args]) => [showWord(name), args]);
}

/** A compiler's names for variables say nothing. */
function showArgument(value: Value): string {
  return typeof value === 'string' ? showWord(value) : '_';
}

export function sketchOfNode({ name, kind, noAdjunction, words, top, bottom, children }: TreeNode): Sketch {
  const node: Sketch = {
    label: labelOf(name, [top.get('cat'), bottom.get('cat')]),
    kind,
    note: name,
    noAdjunction,
    top: showEach(top),
    bottom: showEach(bottom),
    children: children.map(sketchOfNode),
  };
  return saying(node, words.join('|'), true);
}
