/** A grammar's words by their spelling. It is built once, when the grammar first parses. */
import type { Grammar } from '../tag/grammar.ts';
import type { LexicalEntry, WordForm } from '../tag/lexicon.ts';
import { addTo, groupBy } from '../tag/multimap.ts';
import { nodesOf } from '../tag/trees.ts';
import { symbolsOf } from '../tag/values.ts';
import { WORD_FEATURES } from '../tag/words.ts';

export interface WordIndex {
  readonly entriesByLemma: ReadonlyMap<string, readonly LexicalEntry[]>;
  readonly formsByText: ReadonlyMap<string, readonly WordForm[]>;
  /** The entries of the trees that need no lemma. */
  readonly standing: readonly LexicalEntry[];
  /** What trees and equations say themselves. */
  readonly fixed: ReadonlySet<string>;
  /** Every token of every word. */
  readonly tokens: ReadonlySet<string>;
  /** The proper beginnings of the words that are several tokens. */
  readonly beginnings: ReadonlySet<string>;
}

const indexes = new WeakMap<Grammar, WordIndex>();

export function wordIndexOf(grammar: Grammar): WordIndex {
  if (!indexes.has(grammar)) indexes.set(grammar, buildIndex(grammar));
  return indexes.get(grammar)!;
}

function buildIndex(grammar: Grammar): WordIndex {
  const entriesByLemma = new Map<string, LexicalEntry[]>();
  for (const entry of grammar.entries) for (const lemma of entry.lemmas) addTo(entriesByLemma, lemma, entry);
  const formsByText = groupBy(grammar.parts.forms ?? [], ({ form }) => form);
  const fixed = new Set(fixedWords(grammar));
  const tokens = new Set<string>();
  const beginnings = new Set<string>();
  for (const text of [...entriesByLemma.keys(), ...formsByText.keys(), ...fixed]) {
    text.split(' ').forEach((token, i, all) => {
      tokens.add(token);
      if (i > 0) beginnings.add(all.slice(0, i).join(' '));
    });
  }
  const standing = grammar.entries.filter(({ lemmas }) => lemmas.length === 0);
  return { entriesByLemma, formsByText, standing, fixed, tokens, beginnings };
}

function* fixedWords({ parts, entries }: Grammar): Generator<string> {
  for (const { equations } of entries) {
    for (const { target, value } of equations) if (target === 'lex') yield* symbolsOf(value) ?? [];
  }
  for (const { root } of parts.trees) {
    for (const { kind, name, words, top, bottom, children } of nodesOf(root)) {
      if (kind === 'subst') yield* symbolsOf(top.get('lemanchor')) ?? [];
      else if (words.length > 0) yield* words;
      else if (
        children.length === 0 &&
        kind !== 'foot' &&
        kind !== 'empty' &&
        (kind !== 'anchor' || parts.preselected)
      ) {
        yield* (
          WORD_FEATURES.map((feature) => symbolsOf(top.get(feature) ?? bottom.get(feature))).find(Boolean) ?? [name]
        );
      }
    }
  }
}
