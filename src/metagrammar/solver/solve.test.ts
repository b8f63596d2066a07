/** The solver against a search that tries every ordered tree and every way of putting the nodes on it. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { XmgNode } from '../../formats/xmg/entry.ts';
import { compile } from '../../testing/metagrammar.ts';
import { RELATIONS } from '../syntax/ast.ts';

const maybe = <T>(...values: T[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const rarely = <T>(...values: T[]) => fc.constantFrom(undefined, undefined, undefined, ...values);

const descriptions = fc.integer({ min: 2, max: 5 }).chain((size) => {
  const node = fc.record({
    cat: maybe('x', 'y'),
    num: rarely('sg', 'pl', '?N'),
    color: fc.constantFrom('black', 'black', 'black', 'white', 'white', 'red'),
    ranked: rarely(true),
    role: rarely('agent', 'theme'),
  });
  const index = fc.nat(size - 1);
  const link = fc.tuple(index, fc.constantFrom('->', ...RELATIONS), index).filter(([a, , b]) => a !== b);
  return fc.record({
    nodes: fc.array(node, { minLength: size, maxLength: size }),
    links: fc.array(link, { maxLength: size }),
    uses: fc.subarray(['color', 'rank', 'unicity', 'precedes']),
  });
});
type Description = typeof descriptions extends fc.Arbitrary<infer T> ? T : never;

const CONDITIONS = { color: '', rank: '', unicity: 'role=agent', precedes: 'role=agent, role=theme' };

/** Node i has the feature n<i>, so an entry tells which nodes each of its own stands for. */
function sourceOf({ nodes, links, uses }: Description) {
  const pairs = (values: object) =>
    Object.entries(values).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
  const statements = [
    ...nodes.map(({ cat, num, color, ranked, role }, i) => {
      const properties = pairs({ color: uses.includes('color') && color, rank: ranked && i + 1, role });
      return `node ?X${i} (${properties}) [${pairs({ cat, num, [`n${i}`]: '+' })}]`;
    }),
    ...links.map(([a, relation, b]) => `?X${a} ${relation} ?X${b}`),
  ];
  return `${uses.map((name) => `use ${name} with (${CONDITIONS[name]}) dims (syn)`).join(' ')}
    class A declare ?N ${nodes.map((_, i) => `?X${i}`).join(' ')} { <syn>{ ${statements.join(' ; ')} } } value A`;
}

function showSolved({ features, children }: XmgNode): string {
  const members = [...features.features.keys()].flatMap((name) => /^n(\d)$/.exec(name)?.[1] ?? []);
  return `${members.sort().join('')}(${children.map(showSolved).join(' ')})`;
}

/** An ordered tree is the list of its nodes' parents, in preorder. */
function shapes(size: number): number[][] {
  if (size === 1) return [[-1]];
  return shapes(size - 1).flatMap((parents) => ancestors(parents, size - 2).map((parent) => [...parents, parent]));
}

function ancestors(parents: number[], node: number): number[] {
  return node === -1 ? [] : [node, ...ancestors(parents, parents[node])];
}

function placings(count: number, size: number): number[][] {
  const all = Array.from({ length: size ** count }, (_, n) =>
    Array.from({ length: count }, (_, i) => Math.floor(n / size ** i) % size),
  );
  return all.filter((places) => new Set(places).size === size);
}

function holds(parents: number[], a: number, relation: string, b: number): boolean {
  const above = (x: number, y: number) => ancestors(parents, y).includes(x);
  const before = (x: number, y: number) => x < y && !above(x, y);
  const tests = {
    '->': () => parents[b] === a,
    '->+': () => a !== b && above(a, b),
    '->*': () => above(a, b),
    '-L>': () => parents.indexOf(a) === b,
    '-R>': () => parents.lastIndexOf(a) === b,
    '>>': () => before(a, b) && !parents.some((_, x) => before(a, x) && before(x, b)),
    '>>+': () => before(a, b),
    '>>*': () => a === b || before(a, b),
  };
  return tests[relation]();
}

function mayMerge({ nodes, uses }: Description, places: number[]): boolean {
  const groups = [...new Set(places)].map((place) => nodes.filter((_, i) => places[i] === place));
  const agree = (values: unknown[]) => new Set(values.filter((value) => value && value !== '?N')).size <= 1;
  const coloured = (colours: string[]) => /^(red|black(,white)*)$/.test(colours.sort().join());
  const sharing = groups.filter((group) => group.some(({ num }) => num === '?N')).flat();
  return (
    agree(sharing.map(({ num }) => num)) &&
    groups.every(
      (group) =>
        ['cat', 'num', 'role'].every((name) => agree(group.map((node) => node[name]))) &&
        group.filter(({ ranked }) => ranked).length <= 1 &&
        (!uses.includes('color') || coloured(group.map(({ color }) => color))),
    )
  );
}

function obeysPrinciples({ nodes, uses }: Description, places: number[], parents: number[]): boolean {
  return nodes.every((first, i) =>
    nodes.every((second, j) => {
      const [a, b] = [places[i], places[j]];
      const roles = `${first.role} ${second.role}`;
      if (uses.includes('unicity') && roles === 'agent agent' && a !== b) return false;
      if (uses.includes('precedes') && roles === 'agent theme' && !holds(parents, a, '>>+', b)) return false;
      return !(uses.includes('rank') && first.ranked && second.ranked && i < j && parents[a] === parents[b] && a > b);
    }),
  );
}

function bruteForce(description: Description): string[] {
  const { nodes, links } = description;
  const models: string[] = [];
  for (let size = 1; size <= nodes.length; size++) {
    const trees = shapes(size);
    for (const places of placings(nodes.length, size).filter((each) => mayMerge(description, each))) {
      for (const parents of trees) {
        if (!links.every(([a, relation, b]) => holds(parents, places[a], relation, places[b]))) continue;
        const show = (at: number): string =>
          `${places.flatMap((place, i) => (place === at ? i : [])).join('')}` +
          `(${parents.flatMap((parent, child) => (parent === at ? show(child) : [])).join(' ')})`;
        if (obeysPrinciples(description, places, parents)) models.push(show(0));
      }
    }
  }
  return models;
}

test('the solver finds each model that brute force does, once', { timeout: 120_000 }, () => {
  let solvable = 0;
  const property = fc.property(descriptions, (description) => {
    const { entries, families, warnings } = compile(sourceOf(description));
    expect(entries.map(({ root }) => showSolved(root!)).sort()).toEqual(bruteForce(description).sort());
    expect(families[0].repeats).toBe(0);
    if (entries.length > 0) solvable++;
    else expect(warnings[0]).toMatch(/gives no tree: \S/);
  });
  fc.assert(property, { seed: 5, numRuns: 600 });
  expect(solvable).toBeGreaterThan(150);
});
