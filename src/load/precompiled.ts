/**
 * The trees of the bundled metagrammars, compiled when the package is built so that no user waits for them.
 * They are stored with the text that they came from, and are ignored once that has been edited.
 */
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { TreeNode, TreeSchema } from '../tag/trees.ts';
import type { Features, Value } from '../tag/values.ts';
import { inPackage } from './package-root.ts';

/** Feature structures repeat from tree to tree, so each is stored once, and then named by its number. */
interface Stored {
  readonly sources: readonly (readonly [name: string, text: string])[];
  readonly values: readonly Value[];
  /** Attributes and values in turn, by their numbers. */
  readonly structures: readonly (readonly number[])[];
  readonly trees: readonly (Omit<TreeSchema, 'root' | 'interface'> & { root: StoredNode; interface: number })[];
}

type StoredNode = [TreeNode['name'], TreeNode['kind'], boolean, TreeNode['words'], number, number, StoredNode[]];

export function precompiledPath(metagrammar: string): string {
  return inPackage('dist', 'grammars', `${basename(dirname(metagrammar))}-${basename(metagrammar)}.json`);
}

export function storeTrees(metagrammar: string, trees: readonly TreeSchema[], files: readonly string[]): string {
  const nameOf = (file: string): string => relative(dirname(metagrammar), file).replaceAll('\\', '/');
  const [values, structures] = [new Table<Value>(), new Table<number[]>()];
  const features = (map: Features): number =>
    structures.numberOf([...map].flat().map((value) => values.numberOf(value)));
  const node = ({ name, kind, noAdjunction, words, top, bottom, children }: TreeNode): StoredNode => [
    name,
    kind,
    noAdjunction,
    words,
    features(top),
    features(bottom),
    children.map(node),
  ];
  const stored: Stored = {
    sources: files.map((file) => [nameOf(file), readFileSync(file, 'utf8')]),
    trees: trees.map((tree) => ({
      ...tree,
      root: node(tree.root),
      interface: features(tree.interface),
      place: tree.place && { ...tree.place, file: nameOf(tree.place.file) },
    })),
    values: values.items,
    structures: structures.items,
  };
  return JSON.stringify(stored);
}

/** Undefined unless this is a bundled metagrammar, as it was when the package was built. */
export function precompiledTrees(metagrammar: string): { trees: TreeSchema[]; files: string[] } | undefined {
  const folder = dirname(metagrammar);
  if (dirname(folder) !== inPackage('grammars')) return undefined;
  let stored: Stored;
  try {
    stored = JSON.parse(readFileSync(precompiledPath(metagrammar), 'utf8')) as Stored;
    if (stored.sources.some(([name, text]) => readFileSync(join(folder, name), 'utf8') !== text)) return undefined;
  } catch {
    return undefined;
  }

  const structures = stored.structures.map((numbers) => {
    const features = new Map<string, Value>();
    for (let i = 0; i < numbers.length; i += 2)
      features.set(stored.values[numbers[i]!] as string, stored.values[numbers[i + 1]!]!);
    return features;
  });
  const paths = new Map(stored.sources.map(([name]) => [name, join(folder, name)]));
  const node = ([name, kind, noAdjunction, words, top, bottom, children]: StoredNode): TreeNode => ({
    name,
    kind,
    noAdjunction,
    words,
    top: structures[top]!,
    bottom: structures[bottom]!,
    children: children.map(node),
  });
  const trees = stored.trees.map((tree) => ({
    ...tree,
    root: node(tree.root),
    interface: structures[tree.interface]!,
    place: tree.place && { ...tree.place, file: paths.get(tree.place.file)! },
  }));
  return { trees, files: [...paths.values()] };
}

class Table<T> {
  readonly items: T[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(item: T): number {
    const key = JSON.stringify(item);
    if (!this.numbers.has(key)) this.numbers.set(key, this.items.push(item) - 1);
    return this.numbers.get(key)!;
  }
}
