/** Finds the entries that an input may select, without scanning the lexicon. */
import type { LexicalEntry } from './lexicon.ts';
import { addTo } from './multimap.ts';
import type { TreeSchema } from './trees.ts';
import { symbolsOf, type Value } from './values.ts';

/** What one literal asks of the input: one of these predicates. */
type Need = readonly string[];

export class PredicateIndex {
  private readonly byPredicate = new Map<string, number[]>();
  /** Entries that ask for no predicate in particular. */
  private readonly always: number[] = [];
  private readonly known = new Set<string>();

  constructor(
    private readonly entries: readonly LexicalEntry[],
    treesOf: (entry: LexicalEntry) => readonly TreeSchema[],
  ) {
    const samples = new Map<readonly TreeSchema[], TreeSchema[]>();
    const ways = entries.map((entry): Need[][] => {
      if (entry.semantics.length > 0) return [needsOf(entry.semantics.map(({ predicate }) => predicate))];
      const trees = treesOf(entry);
      if (!samples.has(trees)) samples.set(trees, oneOfEachSemantics(trees));
      return samples
        .get(trees)!
        .map((tree) => needsOf(tree.semantics.map(({ predicate }) => givenBy(entry, tree, predicate))));
    });

    // Each entry is filed under its rarest predicate, so that `agent` does not bring up every verb.
    const frequency = new Map<string, number>();
    const count = (predicate: string): unknown => frequency.set(predicate, (frequency.get(predicate) ?? 0) + 1);
    ways.forEach((alternatives) => alternatives.forEach((needs) => needs.forEach((need) => need.forEach(count))));
    const commonness = (need: Need): number => need.reduce((sum, predicate) => sum + frequency.get(predicate)!, 0);
    ways.forEach((alternatives, index) => {
      for (const needs of alternatives) {
        if (needs.length === 0) this.always.push(index);
        else
          for (const key of needs.reduce((a, b) => (commonness(b) < commonness(a) ? b : a)))
            addTo(this.byPredicate, key, index);
      }
    });
    for (const predicate of frequency.keys()) this.known.add(predicate);
  }

  /** Every predicate that some entry names. */
  get predicates(): ReadonlySet<string> {
    return this.known;
  }

  /** In the lexicon's order. */
  entriesFor(predicates: Iterable<string>): LexicalEntry[] {
    const found = new Set(this.always);
    for (const predicate of predicates) this.byPredicate.get(predicate)?.forEach((index) => found.add(index));
    return [...found].sort((a, b) => a - b).map((index) => this.entries[index]!);
  }
}

function needsOf(predicates: readonly Value[]): Need[] {
  return predicates.map(symbolsOf).filter((need) => need !== undefined);
}

function nameOf(value: Value): string | undefined {
  return typeof value !== 'string' && value.kind === 'variable' ? value.name : undefined;
}

/** The parameter positions and interface attributes through which an entry can bind a variable of a tree. */
function inlets(tree: TreeSchema, value: Value): (number | string)[] {
  const name = nameOf(value);
  if (name === undefined) return [];
  return [...tree.parameters.entries(), ...tree.interface]
    .filter(([, other]) => nameOf(other) === name)
    .map(([key]) => key);
}

/** The trees of a family mostly mean the same, so an entry need not be tried with each. */
function oneOfEachSemantics(trees: readonly TreeSchema[]): TreeSchema[] {
  const keyOf = (tree: TreeSchema): string =>
    JSON.stringify(tree.semantics.map(({ predicate }) => symbolsOf(predicate) ?? inlets(tree, predicate)));
  return [...new Map(trees.map((tree) => [keyOf(tree), tree])).values()];
}

/** The value that an entry gives to a predicate of its tree. */
export function givenBy(entry: LexicalEntry, tree: TreeSchema, predicate: Value): Value {
  const given = inlets(tree, predicate).flatMap((inlet) => {
    if (typeof inlet === 'number') return [entry.parameters[inlet]];
    const equations = entry.equations.filter((each) => each.target === 'interface' && each.attribute === inlet);
    return [entry.interface.get(inlet), entry.filters.get(inlet), ...equations.map(({ value }) => value)];
  });
  return given.find(symbolsOf) ?? predicate;
}
