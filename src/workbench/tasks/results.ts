/** Paraphrases and readings for the page, a page at a time, each with its trees. */
import { saying, type Sketch } from '../../explain/steps-sketch.ts';
import type { Analysis, DerivationNode, SyntaxNode } from '../../forest/analysis.ts';
import { showLiteral, showValue } from '../../formats/geni/show.ts';
import { causesWithinLimits } from '../../harness/records.ts';
import { parse } from '../../parse/parse.ts';
import { toInput } from '../../realise/options.ts';
import { realisationOf } from '../../realise/realise.ts';
import type { Literal } from '../../tag/semantics.ts';
import { shortName } from '../names.ts';
import { PAGE_SIZE } from '../routes.ts';
import { NUMBER, optionsOf, REALISE_OPTIONS, runOf, SEMANTICS, task, TEXT } from './request.ts';

export interface Analysed {
  /** The sentence, or the reading. */
  readonly text: string;
  readonly rank?: number;
  readonly derived: Sketch;
  readonly derivation: Sketch;
  /** Each with the elementary trees that express it. */
  readonly literals: readonly { readonly text: string; readonly from: readonly number[] }[];
}

export interface Results {
  /** The number of the first that is given, from 0. */
  readonly first: number;
  readonly results: readonly Analysed[];
  readonly hasMore: boolean;
  readonly derivations: string;
  readonly ms: number;
  readonly why: readonly string[];
  readonly warnings: readonly string[];
}

export const paraphrases = task({ semantics: SEMANTICS, page: NUMBER }, REALISE_OPTIONS, (request, bench): Results => {
  const run = runOf(request, bench).complete();
  const realisation = realisationOf(run);
  const page = pageOf(realisation.paraphrases(), request.page, (result) => ({
    ...analysed(result.sentence, result.analyse(), run.input.literals),
    rank: result.rank,
  }));
  return { ...page, ...outcomeOf(realisation) };
});

export const readings = task({ sentence: TEXT, page: NUMBER }, REALISE_OPTIONS, (request, bench): Results => {
  const parsing = parse(bench.grammar, request.sentence, optionsOf(request, bench));
  const page = pageOf(parsing.readings(), request.page, (reading) =>
    analysed(reading.semantics, reading.analyse(), toInput(reading.semantics).literals),
  );
  return { ...page, ...outcomeOf(parsing) };
});

function outcomeOf(
  outcome: Pick<ReturnType<typeof parse>, 'derivations' | 'warnings' | 'whyNone'> & { stats: { ms: number } },
): Pick<Results, 'derivations' | 'ms' | 'why' | 'warnings'> {
  const { derivations, stats, warnings } = outcome;
  return { derivations: String(derivations), ms: stats.ms, why: causesWithinLimits(outcome), warnings };
}

/** The page with this number, or else the last. */
function pageOf<T>(
  all: Iterable<T>,
  wanted: number,
  analyse: (result: T) => Analysed,
): Pick<Results, 'first' | 'results' | 'hasMore'> {
  let [first, page]: [number, T[]] = [0, []];
  for (const result of all) {
    if (page.length === PAGE_SIZE) {
      if (first === wanted * PAGE_SIZE) return { first, results: page.map(analyse), hasMore: true };
      [first, page] = [first + PAGE_SIZE, []];
    }
    page.push(result);
  }
  return { first, results: page.map(analyse), hasMore: false };
}

function analysed(text: string, analysis: Analysis, literals: readonly Literal[]): Analysed {
  return {
    text,
    derived: derivedSketch(analysis.tree),
    derivation: derivationSketch(analysis.derivation),
    literals: link(literals, analysis),
  };
}

/**
 * Some literals have no word of their own. One such as `past(e)` may have a silent tree: it also goes with the tree
 * that it attaches to. One that only inflects, such as `plural(x)`, is in no tree: it goes with those about `x`.
 */
function link(literals: readonly Literal[], { derivation, tree }: Analysis): Analysed['literals'] {
  const speakers = new Set(nodesOf(tree).flatMap(({ word, from }) => (word ? from : [])));
  const nodes = nodesOf(derivation);
  const unclaimed = nodes.flatMap((node) => {
    const host = speakers.has(node.id) ? undefined : nodes.find(({ children }) => children.includes(node));
    return node.literals.map((text) => ({ text, from: host ? [node.id, host.id] : [node.id] }));
  });
  const linked = literals.map((literal) => {
    const text = showLiteral(literal);
    const at = unclaimed.findIndex((each) => each.text === text);
    const about = literal.args[0] && showValue(literal.args[0]);
    return { text, about, from: at === -1 ? [] : unclaimed.splice(at, 1)[0]!.from };
  });
  return linked.map(({ text, about, from }) => ({
    text,
    from: from.length > 0 ? from : linked.flatMap((other) => (about && other.about === about ? other.from : [])),
  }));
}

function nodesOf<Node extends { readonly children: readonly Node[] }>(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return nodes;
}

function derivedSketch({ label, from, features, word, fixed, children }: SyntaxNode): Sketch {
  const top = Object.entries(features).map(([attribute, value]) => `${attribute}:${value}`);
  return saying({ label, from, top, children: children.map(derivedSketch) }, word, fixed === true);
}

function derivationSketch({ id, name, word, operation, site, trace, children }: DerivationNode): Sketch {
  const tree = shortName({ name, word });
  return {
    label: word || tree,
    note: word ? tree : undefined,
    site,
    top: trace,
    from: id,
    adjoined: operation === 'adjunction',
    children: children.map(derivationSketch),
  };
}
