/**
 * Ranking on the forest, as in Optimality Theory.
 *
 * A derivation's *score* sums its trees': the violations at each level, and which positive constraints are met.
 * There are few scores however many derivations there are, so the forest is split by score, best first, and a
 * part is made only when its turn comes.
 */
import { type Edge, edge, ForestNode, nodesUnder, unionOf } from '../forest/forest.ts';
import type { Deadline } from '../tag/limits.ts';
import { groupBy } from '../tag/multimap.ts';
import type { Ranking, RankingConstraint } from '../tag/ranking.ts';
import type { WordedTree } from '../tag/words.ts';

/** Whether one tree with this trace violates a constraint. A positive one is about a whole derivation. */
export function violates(trace: readonly string[], constraint: RankingConstraint): boolean {
  if ('neg-constraint' in constraint) return trace.includes(constraint['neg-constraint']);
  return 'neg-conj-constraint' in constraint && constraint['neg-conj-constraint'].every((name) => trace.includes(name));
}

/** The parts of the forest that tie, best first. */
export function* byRank(goal: ForestNode, ranking: Ranking, deadline: Deadline): Generator<ForestNode> {
  if (ranking.every((level) => level.length === 0)) return yield goal;
  const forest = new ScoredForest(goal, new Scores(ranking), deadline);
  const violations = (score: number): number[] => forest.scores.violations(score);
  const sorted = forest.scoresOf(goal).toSorted((a, b) => compare(violations(a), violations(b)));
  for (const tied of groupBy(sorted, (score) => violations(score).join()).values()) {
    yield unionOf(tied.map((score) => forest.part(goal, score)));
  }
}

function compare(a: readonly number[], b: readonly number[]): number {
  const level = a.findIndex((count, i) => count !== b[i]);
  return level === -1 ? 0 : a[level]! - b[level]!;
}

/** Scores are numbered, and 0 is that of nothing. Each is a count for each level, then a flag for each positive constraint. */
class Scores {
  private readonly positive: { level: number; trace: string }[];
  private readonly vectors: number[][] = [];
  private readonly numbers = new Map<string, number>();
  private readonly sums: number[][] = [];
  private readonly ofTrees = new Map<readonly string[], number>();

  constructor(private readonly ranking: Ranking) {
    this.positive = ranking.flatMap((constraints, level) =>
      constraints.flatMap((each) => ('pos-constraint' in each ? [{ level, trace: each['pos-constraint'] }] : [])),
    );
    this.numberOf([...ranking, ...this.positive].map(() => 0));
  }

  of(tree: WordedTree): number {
    const { trace } = tree.schema.source;
    if (!this.ofTrees.has(trace)) {
      const counts = this.ranking.map((level) => level.filter((constraint) => violates(trace, constraint)).length);
      this.ofTrees.set(trace, this.numberOf([...counts, ...this.positive.map((each) => +trace.includes(each.trace))]));
    }
    return this.ofTrees.get(trace)!;
  }

  sum(a: number, b: number): number {
    if (a === 0 || b === 0) return a + b;
    const other = this.vectors[b]!;
    return (this.sums[a]![b] ??= this.numberOf(
      this.vectors[a]!.map((n, i) => (i < this.ranking.length ? n + other[i]! : n | other[i]!)),
    ));
  }

  violations(score: number): number[] {
    const vector = this.vectors[score]!;
    const counts = vector.slice(0, this.ranking.length);
    this.positive.forEach(({ level }, i) => (counts[level]! += 1 - vector[this.ranking.length + i]!));
    return counts;
  }

  private numberOf(vector: number[]): number {
    const key = vector.join();
    if (!this.numbers.has(key)) {
      this.numbers.set(key, this.vectors.push(vector) - 1);
      this.sums.push([]);
    }
    return this.numbers.get(key)!;
  }
}

class ScoredForest {
  /** For each node, the scores that its derivations have, each with the node of just those once it is made. */
  private readonly parts = new Map<ForestNode, Map<number, ForestNode | undefined>>();

  constructor(
    goal: ForestNode,
    readonly scores: Scores,
    private readonly deadline: Deadline,
  ) {
    for (const node of nodesUnder(goal, deadline)) {
      const reached = new Map<number, ForestNode | undefined>();
      for (const edge of node.edges) this.forEachSplit(edge, (score) => reached.set(score, undefined));
      this.parts.set(node, reached);
    }
  }

  scoresOf(node: ForestNode): number[] {
    return [...this.parts.get(node)!.keys()];
  }

  /** The node of the derivations of `top` that have this score. */
  part(top: ForestNode, topScore: number): ForestNode {
    const unfilled: [ForestNode, number, ForestNode][] = [];
    const partOf = (node: ForestNode, score: number): ForestNode => {
      let part = this.parts.get(node)!.get(score);
      if (!part) {
        this.parts.get(node)!.set(score, (part = new ForestNode([])));
        unfilled.push([node, score, part]);
      }
      return part;
    };
    const result = partOf(top, topScore);
    for (const [node, wanted, part] of unfilled) {
      for (const whole of node.edges) {
        const { tree, rest, at, filler, word } = whole;
        this.forEachSplit(whole, (score, ofRest, ofFiller) => {
          if (score === wanted)
            part.edges.push(edge(tree, rest && partOf(rest, ofRest), at, filler && partOf(filler, ofFiller), word));
        });
      }
    }
    return result;
  }

  private forEachSplit(
    { tree, rest, filler }: Edge,
    visit: (score: number, ofRest: number, ofFiller: number) => void,
  ): void {
    for (const ofRest of rest ? this.parts.get(rest)!.keys() : [this.scores.of(tree)]) {
      this.deadline.tick();
      if (!filler) visit(ofRest, ofRest, 0);
      else
        for (const ofFiller of this.parts.get(filler)!.keys())
          visit(this.scores.sum(ofRest, ofFiller), ofRest, ofFiller);
    }
  }
}
