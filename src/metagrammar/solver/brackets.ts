/**
 * The solver's pruning test. Write a tree with an opening and a closing bracket for each node: then dominance and
 * precedence both say that some bracket comes before another. If those demands form a cycle, no tree can meet them.
 */
import { type Forest, NO_NODE } from './forest.ts';
import type { Constraint } from './problem.ts';

/** A graph as linked lists of edges. The test runs often and on small graphs, so one graph is reused. */
class Graph {
  private firstEdge = new Int32Array(0);
  private incoming = new Int32Array(0);
  private ready = new Int32Array(0);
  private target = new Int32Array(0);
  private nextEdge = new Int32Array(0);
  private vertices = 0;
  private edges = 0;

  reset(vertices: number, mostEdges: number): void {
    if (this.firstEdge.length < vertices || this.target.length < mostEdges) {
      this.firstEdge = new Int32Array(2 * vertices);
      this.incoming = new Int32Array(2 * vertices);
      this.ready = new Int32Array(2 * vertices);
      this.target = new Int32Array(2 * mostEdges);
      this.nextEdge = new Int32Array(2 * mostEdges);
    }
    for (let vertex = 0; vertex < vertices; vertex++) {
      this.firstEdge[vertex] = -1;
      this.incoming[vertex] = 0;
    }
    this.vertices = vertices;
    this.edges = 0;
  }

  add(from: number, to: number): void {
    this.target[this.edges] = to;
    this.nextEdge[this.edges] = this.firstEdge[from]!;
    this.firstEdge[from] = this.edges++;
    this.incoming[to]!++;
  }

  /** Removes vertices that no edge leads to, until none is left or a cycle is. */
  isAcyclic(): boolean {
    const { firstEdge, incoming, ready, target, nextEdge, vertices } = this;
    let found = 0;
    for (let vertex = 0; vertex < vertices; vertex++) if (incoming[vertex] === 0) ready[found++] = vertex;
    for (let done = 0; done < found; done++) {
      for (let edge = firstEdge[ready[done]!]!; edge !== -1; edge = nextEdge[edge]!) {
        if (--incoming[target[edge]!]! === 0) ready[found++] = target[edge]!;
      }
    }
    return found === vertices;
  }
}

const graph = new Graph();

const opening = (node: number): number => 2 * node;
const closing = (node: number): number => 2 * node + 1;

function enclose(outer: number, inner: number): void {
  graph.add(opening(outer), opening(inner));
  graph.add(closing(inner), closing(outer));
}

export function bracketsFit(forest: Forest, loose: readonly Constraint[]): boolean {
  graph.reset(2 * forest.size, 3 * forest.size + 2 * loose.length);
  for (let node = 0; node < forest.size; node++) {
    if (!forest.isLeader(node)) continue;
    graph.add(opening(node), closing(node));
    const parent = forest.parentOf(node);
    if (parent !== NO_NODE) enclose(parent, node);
  }
  for (const { relation, left, right } of loose) {
    const a = forest.leaderOf(left);
    const b = forest.leaderOf(right);
    const reflexive = relation === '->*' || relation === '>>*';
    if (reflexive && (a === b || !forest.isSettled(a) || !forest.isSettled(b))) continue;
    if (relation === '->*' || relation === '->+') enclose(a, b);
    else graph.add(closing(a), opening(b));
  }
  return graph.isAcyclic();
}
