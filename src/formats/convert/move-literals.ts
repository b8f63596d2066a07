/**
 * GenI's entries own their literals, but in TuLiPA only trees do. So a family whose trees have none gets literals
 * made of variables, which each entry binds through the interface. If its entries differ in the number of their
 * literals or arguments, the family is copied: `noun`, `noun-2`, …
 */
import type { LexicalEntry } from '../../tag/lexicon.ts';
import { groupBy } from '../../tag/multimap.ts';
import type { Literal } from '../../tag/semantics.ts';
import { hasAnchor, type TreeSchema } from '../../tag/trees.ts';
import { ANYTHING, type Value, variable } from '../../tag/values.ts';
import type { GrammarParts } from '../nested.ts';

export function moveLiteralsToTrees({ trees, entries, forms }: GrammarParts): GrammarParts {
  const families = groupBy(trees, ({ family }) => family);
  const taken = new Set([...trees, ...entries].map(({ family }) => family));
  const moved = new Map<LexicalEntry, LexicalEntry>();
  const copies = new Map<string, TreeSchema[]>();
  for (const [family, members] of groupBy(entries, (entry) => entry.family)) {
    const own = families.get(family);
    if (!own?.every((tree) => tree.semantics.length === 0 && hasAnchor(tree.root))) continue;
    const byArities = groupBy(members, ({ semantics }) => semantics.map(({ args }) => args.length).join());
    const made = [...byArities.values()].flatMap((alike, index) => {
      const name = index === 0 ? family : freshName(family, taken);
      for (const entry of alike) moved.set(entry, withoutLiterals(entry, name));
      return own.map((tree) => withLiterals(tree, name, alike[0]!.semantics));
    });
    copies.set(family, made);
  }
  return {
    trees: [...families].flatMap(([family, own]) => copies.get(family) ?? own),
    entries: entries.map((entry) => moved.get(entry) ?? entry),
    forms,
  };
}

function freshName(family: string, taken: Set<string>): string {
  let number = 2;
  while (taken.has(`${family}-${number}`)) number++;
  taken.add(`${family}-${number}`);
  return `${family}-${number}`;
}

/** The parts of a literal, each under its attribute in the interface. */
function slotsOf({ handle, predicate, args }: Literal, index: number): [attribute: string, value: Value][] {
  const prefix = `sem${index + 1}`;
  return [
    [`${prefix}-label`, handle],
    [`${prefix}-rel`, predicate],
    ...args.map((arg, i): [string, Value] => [`${prefix}-arg${i + 1}`, arg]),
  ];
}

function withoutLiterals(entry: LexicalEntry, family: string): LexicalEntry {
  const slots = entry.semantics.flatMap(slotsOf).filter(([, value]) => value !== ANYTHING);
  return { ...entry, family, interface: new Map([...entry.interface, ...slots]), semantics: [] };
}

function withLiterals(tree: TreeSchema, family: string, like: readonly Literal[]): TreeSchema {
  const exposed = new Map(tree.interface);
  const semantics = like.map((literal, index): Literal => {
    const [handle, predicate, ...args] = slotsOf(literal, index).map(([attribute]) => {
      exposed.set(attribute, variable(`<${attribute}>`));
      return exposed.get(attribute)!;
    });
    return { handle: handle!, predicate: predicate!, args };
  });
  return { ...tree, family, interface: exposed, semantics };
}
