/** Results in the shape of GenI's JSON dump: one for each derivation, best first. */
import { type DerivationNode, lemmasOf, type LemmaWithFeatures } from '../forest/analysis.ts';
import { listed } from '../forest/listing.ts';
import type { Fragment } from '../realise/fragments.ts';
import { violates } from '../realise/ranking.ts';
import type { Run } from '../realise/run.ts';
import { everyResult, type Paraphrase } from '../realise/sentences.ts';
import { DEFAULT_LIMITS, LimitError } from '../tag/limits.ts';
import type { Ranking, RankingConstraint } from '../tag/ranking.ts';

/** A substitution, an adjunction, or the initial tree that it all starts from. */
export type DumpedStep =
  | { readonly op: 's' | 'a'; readonly child: string; readonly parent: string; readonly 'parent-node': string }
  | { readonly op: 'i'; readonly child: string };

export interface DumpedTree {
  readonly 'lex-item': string;
  readonly trace: readonly string[];
}

export interface DumpedViolation {
  /** Absent for a positive constraint, which no one tree violates. */
  readonly 'lex-item'?: string;
  /** The level of the constraint, from 1. */
  readonly rank: number;
  readonly violation: RankingConstraint;
}

export interface DumpedResult {
  readonly raw: readonly LemmaWithFeatures[];
  readonly realisations: readonly string[];
  readonly derivation: readonly DumpedStep[];
  readonly 'lexical-selection': readonly DumpedTree[];
  readonly ranking: number;
  readonly violations: readonly DumpedViolation[];
  readonly 'result-type': 'complete' | 'partial';
  readonly 'chart-item': number;
  readonly warnings: readonly string[];
}

/**
 * The dump of a run, which is completed first if it is not yet.
 * @throws LimitError if a limit stops the run, or there are too many derivations to list.
 */
export function dumpOf(run: Run): DumpedResult[] {
  return [...dumpedResults(run)];
}

/** The same, lazily. */
export function* dumpedResults(run: Run): Generator<DumpedResult> {
  const ranking = run.options.ranking ?? run.grammar.parts.ranking ?? [];
  let number = 0;
  for (const result of listedDerivations(run)) yield dumped(result, ranking, ++number);
}

/** A result for each derivation. Their number is known, so too many are refused before the first is made. */
export function listedDerivations(run: Run): Iterable<Paraphrase> {
  const derivations = run.derivations ?? run.complete().derivations!;
  const { maxResults, maxListed = DEFAULT_LIMITS.maxListed } = run.options;
  if (maxResults === undefined && derivations > maxListed) {
    throw new LimitError(
      `there are ${derivations} derivations, and the limit on listing is ${maxListed}; ` +
        'take the first few with --maxresults 10',
    );
  }
  return listed(run, everyResult(run), maxResults);
}

/** A fragment is only text, so its words have no features, and it has no steps. */
export function dumpedFragment({ text }: Fragment, index: number): DumpedResult {
  return {
    raw: text.split(' ').map((lemma) => ({ lemma, 'lemma-features': '[]' })),
    realisations: [text],
    derivation: [],
    'lexical-selection': [],
    ranking: 1,
    violations: [],
    'result-type': 'partial',
    'chart-item': index + 1,
    warnings: [],
  };
}

function dumped(result: Paraphrase, ranking: Ranking, number: number): DumpedResult {
  const { derivation, tree } = result.analyse();
  const nodes = [derivation];
  for (const node of nodes) nodes.push(...node.children);
  const trees = nodes
    .map((node) => ({ 'lex-item': itemName(node), trace: node.trace }))
    .sort((a, b) => (a['lex-item'] < b['lex-item'] ? -1 : 1));
  return {
    raw: lemmasOf(tree),
    realisations: [result.sentence],
    derivation: stepsOf(nodes),
    'lexical-selection': trees,
    ranking: result.rank,
    violations: violationsOf(trees, ranking),
    'result-type': 'complete',
    'chart-item': number,
    warnings: [],
  };
}

function itemName({ name, id }: DerivationNode): string {
  return `${name}:${id + 1}`;
}

/** As GenI lists them, last step first: adjunctions, substitutions, then the start. */
function stepsOf(nodes: readonly DerivationNode[]): DumpedStep[] {
  const attachments = nodes.flatMap((parent) =>
    parent.children.map((child): DumpedStep => ({
      op: child.operation === 'adjunction' ? 'a' : 's',
      child: itemName(child),
      parent: itemName(parent),
      'parent-node': `${child.site}-${parent.id + 1}`,
    })),
  );
  attachments.reverse().sort((a, b) => +(a.op === 's') - +(b.op === 's'));
  return [...attachments, { op: 'i', child: itemName(nodes[0]!) }];
}

function violationsOf(trees: readonly DumpedTree[], ranking: Ranking): DumpedViolation[] {
  return ranking.flatMap((constraints, level) =>
    constraints.flatMap((violation): DumpedViolation[] => {
      const broken = { rank: level + 1, violation };
      if ('pos-constraint' in violation)
        return trees.some(({ trace }) => trace.includes(violation['pos-constraint'])) ? [] : [broken];
      const culprits = trees.filter(({ trace }) => violates(trace, violation));
      return culprits.map((tree) => ({ 'lex-item': tree['lex-item'], ...broken }));
    }),
  );
}
