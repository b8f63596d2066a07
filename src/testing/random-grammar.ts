/** Random small grammars, each grown around one intended derivation, so that most of their inputs have a result. */
import fc from 'fast-check';

export type Features = Record<string, string>;

export interface Node {
  kind: 'inner' | 'anchor' | 'subst' | 'foot' | 'lex';
  noadj: boolean;
  words: string[];
  top: Features;
  bottom: Features;
  children: Node[];
}

/** One entry, with a family of one tree. `?I` is its parameter, and the argument of its literals. */
export interface Item {
  lemmas: string[];
  predicates: string[];
  auxiliary: boolean;
  root: Node;
}

export interface RandomCase {
  items: Item[];
  /** Predicates and their arguments. */
  input: [string, string][];
  root: Features;
}

const CATEGORIES = ['s', 'n', 'v'];
const VALUES = ['a', 'a', 'b', 'a|b', 'b|c', '?X', '?X', '?Y', '?Y/a|b', '_'];

/** With `plain`, no literal repeats and no feature depends on an argument. */
export function randomCases(plain = false): fc.Arbitrary<RandomCase> {
  return fc.noShrink(
    fc.infiniteStream(fc.noBias(fc.nat(999))).map((numbers) => grow(() => numbers.next().value / 1000, plain)),
  );
}

function grow(random: () => number, plain: boolean): RandomCase {
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)]!;
  const features = (cat: string, chance: number): Features => ({
    ...(random() < 0.93 && { cat: random() < 0.88 ? cat : pick([`${cat}|${pick(CATEGORIES)}x`, `${cat}|n|v`, '_']) }),
    ...(random() < chance && { f: pick(VALUES) }),
    ...(random() < chance && { g: pick(plain ? VALUES : [...VALUES, '?I', '?I']) }),
  });
  const node = (kind: Node['kind'], cat: string, children: Node[] = []): Node => ({
    kind,
    noadj: random() < 0.3,
    words: kind === 'lex' ? pick([['x'], ['x', 'y'], ['']]) : [],
    top: features(cat, 0.4),
    bottom: random() < 0.5 ? features(cat, 0.4) : {},
    children,
  });

  const adjoinable: string[] = [];
  function tree(cat: string, auxiliary: boolean, sites: string[]): Node {
    const parts = [node('anchor', pick(CATEGORIES)), ...sites.map((site) => node('subst', site))];
    if (auxiliary) parts.push(node('foot', cat));
    if (random() < 0.3) parts.push(node('lex', 'w'));
    for (let i = parts.length - 1; i > 0; i--) parts.push(...parts.splice(Math.floor(random() * (i + 1)), 1));
    for (let groups = pick([0, 1, 1, 2]); groups > 0; groups--) {
      const [from, inner] = [Math.floor(random() * parts.length), pick(CATEGORIES)];
      parts.splice(from, 0, node('inner', inner, parts.splice(from, pick([1, 2]))));
      adjoinable.push(inner);
    }
    adjoinable.push(cat);
    return parts.length === 1 && parts[0]!.kind === 'anchor' && random() < 0.5
      ? node('anchor', cat)
      : node('inner', cat, parts);
  }

  const items: Item[] = [];
  const input: RandomCase['input'] = [];
  const add = (predicates: string[], cat: string, auxiliary: boolean, sites: string[]) => {
    const lemmas = random() < 0.2 ? [`w${items.length}`, `v${items.length}`] : [`w${items.length}`];
    items.push({ lemmas, predicates, auxiliary, root: tree(cat, auxiliary, sites) });
  };
  const wanted = ['s'];
  for (let modifiers = pick([0, 1, 1, 2, 2]); wanted.length + modifiers > 0;) {
    const auxiliary = wanted.length === 0 && modifiers-- > 0;
    const cat = wanted.pop() ?? pick(adjoinable);
    const room = Math.max(0, 3 - input.length - wanted.length - modifiers);
    const sites = Array.from({ length: Math.min(room, pick(auxiliary ? [0, 0, 1] : [0, 1, 1, 2])) }, () =>
      pick(CATEGORIES),
    );
    const predicate = `p${input.length}`;
    input.push([predicate, pick(['a', 'a', 'b'])]);
    wanted.push(...sites);
    add([predicate], cat, auxiliary, sites);
    if (random() < 0.4) add([predicate], cat, auxiliary, sites);
    if (random() < 0.2) add([predicate], pick(CATEGORIES), random() < 0.5, random() < 0.5 ? [] : [pick(CATEGORIES)]);
    if (random() < 0.3 && input.length > 1) add([input.at(-2)![0], predicate], pick(CATEGORIES), random() < 0.3, []);
    if (!plain && auxiliary && sites.length === 0 && input.length < 5 && random() < 0.3)
      input.push([predicate, pick(['a', 'b'])]);
  }
  return { items, input, root: pick([{ cat: 's' }, { cat: 's' }, {}, { cat: 's|n', f: 'a' }] as Features[]) };
}

export function showFeatures(features: Features) {
  return `[${Object.entries(features)
    .map((pair) => pair.join(':'))
    .join(' ')}]`;
}

function showNode({ kind, noadj, words, top, bottom, children }: Node): string {
  const head = `n ${kind === 'inner' ? '' : `type:${kind}`} ${words.map((word) => `"${word}"`).join('|')} ${noadj ? 'aconstr:noadj' : ''}`;
  return `${head} ${showFeatures(top)}!${showFeatures(bottom)} { ${children.map(showNode).join('  ')} }`;
}

/** The case as GenI's files would have it. */
export function textsOf({ items, input }: RandomCase) {
  return {
    trees: items
      .map(({ auxiliary, root }, i) => `t${i}(?I) ${auxiliary ? 'auxiliary' : 'initial'} ${showNode(root)}`)
      .join('\n'),
    lexicon: items
      .map(
        ({ lemmas, predicates }, i) =>
          `${lemmas.join('|')} t${i}(?I) semantics:[${predicates.map((p) => `${p}(?I)`).join(' ')}]`,
      )
      .join('\n'),
    input: `semantics:[${input.map(([predicate, arg]) => `${predicate}(${arg})`).join(' ')}]`,
  };
}
