import type { Analysis, DerivationNode } from './analysis.ts';

/** An edge of the derivation tree, between the words that anchor its two ends. Positions count words from 1. */
export interface Dependency {
  readonly head: string;
  readonly headPosition?: number;
  readonly dependent: string;
  readonly dependentPosition?: number;
  readonly operation: 'substitution' | 'adjunction';
  /** The name of the node in the head's tree. */
  readonly site: string;
}

/** In the order of the dependents. A tree that says nothing goes by its name, and has no position. */
export function dependenciesOf({ derivation, tree }: Analysis): Dependency[] {
  const words: { from: number; word: string }[] = [];
  const pending = [tree];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.word) words.push({ from: node.from, word: node.word });
    pending.push(...node.children.toReversed());
  }
  const locate = ({ id, word, name }: DerivationNode): [text: string, position: number | undefined] => {
    const index = words.findIndex((each) => each.from === id && (word === undefined || each.word === word));
    return index === -1 ? [name, undefined] : [words[index]!.word, index + 1];
  };

  const dependencies: Dependency[] = [];
  const parts = [derivation];
  for (const parent of parts) {
    const [head, headPosition] = locate(parent);
    for (const child of parent.children) {
      const [dependent, dependentPosition] = locate(child);
      dependencies.push({
        head,
        headPosition,
        dependent,
        dependentPosition,
        operation: child.operation!,
        site: child.site!,
      });
      parts.push(child);
    }
  }
  return dependencies.sort((a, b) => (a.dependentPosition ?? 0) - (b.dependentPosition ?? 0));
}
