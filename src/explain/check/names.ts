/** Families that are missing or of no use, and names that are given twice. */
import type { Grammar } from '../../tag/grammar.ts';
import type { LexicalEntry } from '../../tag/lexicon.ts';
import { groupBy } from '../../tag/multimap.ts';
import { type Place, showPlace } from '../../tag/place.ts';
import { nodesOf, schemaName } from '../../tag/trees.ts';
import { counted } from '../phrases.ts';
import { didYouMean, type Report } from './findings.ts';

export function checkNames(grammar: Grammar, report: Report): void {
  checkFamilies(grammar, report);
  checkDuplicates(grammar, report);
}

/** Equal for entries that are written alike. */
export function entryKey(entry: LexicalEntry): string {
  return JSON.stringify({ ...entry, place: undefined }, (_, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
}

function checkFamilies({ families, parts }: Grammar, report: Report): void {
  const named = groupBy(parts.entries ?? [], ({ family }) => family);
  const defined = new Set(parts.trees.map(({ family }) => family));
  for (const [family, entries] of named) {
    if (families.has(family)) continue;
    const why = defined.has(family) ? 'has no tree with an anchor' : `is not defined${didYouMean(family, defined)}`;
    for (const { lemmas, place } of entries)
      report('undefined-family', place, `the family '${family}' of '${lemmas.join('|')}' ${why}`, family);
  }
  // An open vocabulary makes its entries on demand, for any family.
  for (const [family, trees] of parts.vocabulary ? [] : families) {
    if (!named.has(family))
      report(
        'unused-family',
        trees[0]!.place,
        `no entry names the family '${family}' (${counted(trees.length, 'tree')})`,
      );
  }
}

function checkDuplicates({ parts }: Grammar, report: Report): void {
  const reportLater = ([first, ...later]: readonly { readonly place?: Place }[], message: string): void => {
    const where = first!.place ? ` at ${showPlace(first!.place)}` : '';
    for (const { place } of later) report('duplicate', place, message + where);
  };
  const named = parts.trees.filter(({ name }) => name !== '');
  for (const [name, trees] of groupBy(named, schemaName)) reportLater(trees, `the tree ${name} is already defined`);
  for (const entries of groupBy(parts.entries ?? [], entryKey).values())
    reportLater(entries, `the entry '${entries[0]!.lemmas.join('|')}' repeats the one`);

  // In a metagrammar a node's name is local to its class, so it matters only if an equation uses it.
  const addressed = new Set(
    parts.entries?.flatMap(({ family, equations }) =>
      equations.flatMap((each) => ('node' in each ? `${family} ${each.node}` : [])),
    ),
  );
  for (const tree of parts.trees) {
    for (const [name, { length }] of groupBy(nodesOf(tree.root), ({ name }) => name)) {
      const cause = `${tree.family} ${name}`;
      if (length > 1 && (parts.dialect !== 'tulipa' || addressed.has(cause)))
        report('duplicate', tree.place, `${schemaName(tree)} has ${length} nodes named '${name}'`, cause);
    }
  }
}
