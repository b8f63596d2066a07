/** Trees, drawn with box characters. */
import chalk from 'chalk';
import type { DerivationNode, SyntaxNode } from '../forest/analysis.ts';
import type { Dependency } from '../forest/dependencies.ts';

export function draw<Node extends { readonly children: readonly Node[] }>(
  root: Node,
  label: (node: Node) => string,
): string[] {
  const lines: string[] = [];
  const pending = [{ node: root, branch: '', indent: '' }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, branch, indent } = next;
    lines.push(chalk.dim(branch) + label(node));
    node.children.toReversed().forEach((child, fromLast) => {
      pending.push({
        node: child,
        branch: indent + (fromLast ? '├─ ' : '└─ '),
        indent: indent + (fromLast ? '│  ' : '   '),
      });
    });
  }
  return lines;
}

export function drawDerivation(root: DerivationNode): string[] {
  return draw(root, ({ name, operation, site, literals }) => {
    const how = operation ? chalk.dim(`${operation === 'substitution' ? 'substituted' : 'adjoined'} at ${site}: `) : '';
    return `${how}${chalk.bold(name)}  ${chalk.cyan(literals.join(' '))}`.trimEnd();
  });
}

export function drawTree(root: SyntaxNode): string[] {
  return draw(root, ({ label, features, word }) => {
    const pairs = Object.entries(features).flatMap(([attribute, value]) =>
      attribute === 'cat' ? [] : [`${attribute}:${value}`],
    );
    const parts = [
      chalk.bold(label),
      word && chalk.green(JSON.stringify(word)),
      pairs.length > 0 && chalk.dim(`[${pairs.join(' ')}]`),
    ];
    return parts.filter(Boolean).join(' ');
  });
}

export function drawDependencies(dependencies: readonly Dependency[]): string[] {
  const word = (text: string, position: number | undefined): string =>
    chalk.bold(text) + chalk.dim(position ? `-${position}` : '');
  return dependencies.map(
    ({ head, headPosition, dependent, dependentPosition, operation, site }) =>
      `${word(head, headPosition)} → ${word(dependent, dependentPosition)} ${chalk.dim(`(${operation} at ${site})`)}`,
  );
}
