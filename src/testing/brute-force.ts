/** A realiser that tries everything, from the top down. It shares no code with the engine, which it checks. */
import type { Features, Item, Node, RandomCase } from './random-grammar.ts';

/** Every value is a variable here, which either equals another or has a list of constants, or neither. */
type Store = ReadonlyMap<string, string | string[]>;

interface State {
  words: string[];
  left: number[];
  store: Store;
}

const FOOT = '*';

/** The sentence of each derivation. */
export function bruteForce({ items, input, root }: RandomCase): string[] {
  let serial = 0;

  function rename(features: Features, scope: number, store: Map<string, string | string[]>): Features {
    const pairs = Object.entries(features).map(([attribute, value]) => {
      const [, name, constants] = /^(\?\w+|_)?\/?(.+)?$/.exec(value)!;
      const variable = name?.startsWith('?') ? `${name}${scope}` : `_${serial++}`;
      if (constants) store.set(variable, constants.split('|'));
      return [attribute, variable];
    });
    return Object.fromEntries(pairs);
  }

  /** A fresh copy of a tree for each way that an entry matches literals that are left. */
  function* copies(auxiliary: boolean, { left, store }: State): Generator<[Node, State]> {
    for (const item of items.filter((each) => each.auxiliary === auxiliary)) {
      for (const used of matches(item, left)) {
        const [scope, extended] = [serial++, new Map(store)];
        const copy = (node: Node): Node => ({
          ...node,
          words: node.kind === 'anchor' ? item.lemmas : node.words,
          top: rename(node.top, scope, extended),
          bottom: rename(node.bottom, scope, extended),
          children: node.children.map(copy),
        });
        extended.set(`?I${scope}`, [input[used[0]!]![1]]);
        yield [copy(item.root), { words: [], left: left.filter((i) => !used.includes(i)), store: extended }];
      }
    }
  }

  function matches({ predicates }: Item, left: number[]): number[][] {
    const fits = (way: number[], predicate: string, i: number) =>
      input[i]![0] === predicate && way.every((j) => j !== i && input[j]![1] === input[i]![1]);
    return predicates.reduce<number[][]>(
      (ways, p) => ways.flatMap((way) => left.filter((i) => fits(way, p, i)).map((i) => [...way, i])),
      [[]],
    );
  }

  function* substitute(site: Features, state: State): Generator<State> {
    for (const [tree, next] of copies(false, state)) {
      const store = unify(site, tree.top, next.store);
      if (store) yield* expand({ ...tree, top: { ...site, ...tree.top } }, { ...next, store });
    }
  }

  function* expand(node: Node, state: State): Generator<State> {
    const store = unify(node.top, node.bottom, state.store);
    if (store && node.kind === 'subst') yield* substitute({ ...node.top, ...node.bottom }, { ...state, store });
    else if (store) yield* below(node, { ...state, store });
    if (node.noadj || (node.kind !== 'inner' && node.kind !== 'anchor')) return;

    for (const [tree, next] of copies(true, state)) {
      const foot = footOf(tree)!;
      const store = unify(
        node.bottom,
        foot.top,
        unify(node.bottom, foot.bottom, unify(node.top, tree.top, next.store)),
      );
      for (const outer of store ? expand({ ...tree, top: { ...node.top, ...tree.top } }, { ...next, store }) : []) {
        for (const inner of below(node, outer))
          yield { ...inner, words: outer.words.flatMap((word) => (word === FOOT ? inner.words : word)) };
      }
    }
  }

  function below(node: Node, state: State): State[] {
    if (node.kind !== 'inner')
      return (node.kind === 'foot' ? [FOOT] : node.words).map((word) => ({ ...state, words: [word] }));
    return node.children.reduce<State[]>(
      (states, child) =>
        states.flatMap((before) =>
          [...expand(child, before)].map((after) => ({ ...after, words: [...before.words, ...after.words] })),
        ),
      [{ ...state, words: [] }],
    );
  }

  const store = new Map();
  const results = substitute(rename(root, serial++, store), { words: [], left: [...input.keys()], store });
  return [...results].filter(({ left }) => left.length === 0).map(({ words }) => words.filter(Boolean).join(' '));
}

function footOf(node: Node): Node | undefined {
  return node.kind === 'foot' ? node : node.children.map(footOf).find(Boolean);
}

function unify(a: Features, b: Features, before: Store | undefined): Store | undefined {
  if (!before) return undefined;
  const store = new Map(before);
  const find = (variable: string): string =>
    typeof store.get(variable) === 'string' ? find(store.get(variable) as string) : variable;
  for (const attribute of Object.keys(a).filter((each) => each in b)) {
    const [x, y] = [find(a[attribute]!), find(b[attribute]!)];
    const [xs, ys] = [store.get(x), store.get(y)] as (string[] | undefined)[];
    const both = xs && ys ? xs.filter((constant) => ys.includes(constant)) : (xs ?? ys);
    if (both?.length === 0) return undefined;
    if (x !== y) store.set(x, y);
    if (both) store.set(y, both);
  }
  return store;
}
