/** A feature or a value that one tree, entry or form has, and that is a slip away from one that several have. */
import type { Grammar } from '../../tag/grammar.ts';
import { nearest } from '../../tag/nearest.ts';
import type { Place } from '../../tag/place.ts';
import { nodesOf } from '../../tag/trees.ts';
import { symbolsOf, type Value } from '../../tag/values.ts';
import type { Report } from './findings.ts';

interface Owner {
  readonly place?: Place;
}
type Pair = readonly [attribute: string, value: Value];
/** By name, those that use it. */
type Uses = Map<string, Set<Owner>>;

/** Their values are words, which may well be alike. */
const WORDS = new Set(['lex', 'phon', 'lemanchor', 'lemma', 'rel', 'family']);

export function checkTypos(grammar: Grammar, report: Report): void {
  const attributes: Uses = new Map();
  const values = new Map<string, Uses>();
  const use = (uses: Uses, name: string, owner: Owner): void =>
    void uses.set(name, (uses.get(name) ?? new Set()).add(owner));
  for (const [owner, pairs] of ownersIn(grammar)) {
    for (const [attribute, value] of pairs) {
      use(attributes, attribute, owner);
      if (!values.has(attribute)) values.set(attribute, new Map());
      for (const symbol of WORDS.has(attribute) ? [] : (symbolsOf(value) ?? []))
        use(values.get(attribute)!, symbol, owner);
    }
  }
  for (const [name, meant, place] of slipsIn(attributes))
    report('typo', place, `the feature '${name}' is used only here; did you mean '${meant}'?`);
  for (const [attribute, uses] of values) {
    for (const [name, meant, place] of slipsIn(uses))
      report('typo', place, `the value '${name}' of ${attribute} is used only here; did you mean '${meant}'?`);
  }
}

function* slipsIn(uses: Uses): Generator<[name: string, meant: string, place: Place]> {
  const common = [...uses.keys()].filter((name) => uses.get(name)!.size > 1);
  const stem = (name: string): string => name.replace(/\d+/g, '');
  for (const [name, owners] of uses) {
    const [{ place } = {}] = owners;
    if (owners.size > 1 || !place) continue;
    // Numbered names are a series, and very short ones are all alike, unless they have the same letters.
    const isSlip = (other: string): boolean =>
      stem(other) !== stem(name) && (name.length > 2 || lettersOf(other) === lettersOf(name));
    const meant = nearest(name, common).find(isSlip);
    if (meant) yield [name, meant, place];
  }
}

function lettersOf(name: string): string {
  return [...name.toLowerCase()].sort().join('');
}

function* ownersIn(grammar: Grammar): Generator<[Owner, Iterable<Pair>]> {
  const { trees, entries = [], forms = [], morphInfo, defaults, root, vocabulary } = grammar.parts;
  for (const tree of trees) {
    yield [tree, tree.interface];
    for (const node of nodesOf(tree.root)) {
      const pairs = [...node.top, ...node.bottom];
      // A word's own category has to match nothing, so a rare one is no slip.
      const isWord = node !== tree.root && node.children.length === 0 && node.kind !== 'subst' && node.kind !== 'foot';
      yield [tree, pairs.filter(([attribute]) => !isWord || attribute !== 'cat')];
      if (isWord) yield [{}, pairs.filter(([attribute]) => attribute === 'cat')];
    }
  }
  for (const entry of entries) {
    const equations = entry.equations.flatMap((each): Pair[] =>
      each.target === 'lex' ? [] : [[each.attribute, each.value]],
    );
    // What an entry gives to the interface is often its own predicate.
    const predicates = new Set(entry.semantics.map(({ predicate }) => predicate));
    yield [entry, [...entry.interface, ...entry.filters, ...equations].filter(([, value]) => !predicates.has(value))];
    if (entry.category) yield [entry, [['cat', entry.category]]];
    for (const lemma of vocabulary ? entry.lemmas : [])
      for (const { features } of vocabulary!.formsOf(lemma, entry.category)) yield [{}, features];
  }
  for (const form of forms) yield [form, form.features];
  for (const features of [...(morphInfo?.values() ?? []), ...(defaults?.values() ?? []), root ?? []])
    yield [{}, features];
}
