/** What error mining needs to know of a grammar, and of each case. */
import { treesUnder } from '../../forest/forest.ts';
import { showValue } from '../../formats/geni/show.ts';
import type { ParseRun } from '../../parse/run.ts';
import type { Run } from '../../realise/run.ts';
import type { AnchoredTree } from '../../tag/anchoring.ts';
import type { Grammar } from '../../tag/grammar.ts';
import type { LexicalEntry } from '../../tag/lexicon.ts';
import { Deadline } from '../../tag/limits.ts';
import { schemaName, type TreeSchema } from '../../tag/trees.ts';
import type { Evidence } from '../results.ts';

export interface GrammarFacts {
  readonly warnings: readonly string[];
  readonly files: readonly string[];
  /** Those that share a name are numbered. */
  readonly trees: readonly string[];
}

export function describeGrammar({ warnings, parts }: Grammar): GrammarFacts {
  const seen = new Map<string, number>();
  const trees = parts.trees.map(schemaName).map((name) => {
    const count = seen.set(name, (seen.get(name) ?? 0) + 1).get(name)!;
    return count > 1 ? `${name} #${count}` : name;
  });
  return { warnings, files: [...(parts.files ?? [])], trees };
}

/** A case that said too much is blamed on the trees that it used, and any other on all those that it chose. */
export function evidenceOf(run: Run | ParseRun, saidTooMuch: boolean): Evidence {
  const used = run.derivations ? [...treesUnder(run.forest, new Deadline())] : [];
  const chosen = saidTooMuch ? used : 'selection' in run ? run.selection.trees : run.lookup.trees;
  const entries = [
    ...chosen.map(({ entry }) => entry),
    ...('selection' in run && !saidTooMuch ? run.selection.matched : []),
  ];
  return {
    ...('selection' in run
      ? { predicates: distinct(run.input.literals.map(({ predicate }) => showValue(predicate))) }
      : { words: distinct(run.tokens.map(({ text }) => text.toLowerCase())) }),
    entries: distinct(distinct(entries).flatMap(entryName)),
    trees: numbersOf(run.grammar, chosen),
    used: numbersOf(run.grammar, used),
  };
}

function entryName({ lemmas, family }: LexicalEntry): string[] {
  return lemmas.length > 0 ? [`${lemmas.join('|')} (${family})`] : [];
}

const numberings = new WeakMap<Grammar, Map<TreeSchema, number>>();

function numbersOf(grammar: Grammar, trees: readonly AnchoredTree[]): number[] {
  if (!numberings.has(grammar)) numberings.set(grammar, new Map(grammar.parts.trees.map((tree, i) => [tree, i])));
  const numbers = numberings.get(grammar)!;
  return distinct(trees.flatMap(({ schema }) => numbers.get(schema.source) ?? []));
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}
