/** Why an input has no result: the first stage that shows a cause. */
import { showLiteral, showValue } from '../formats/geni/show.ts';
import type { LexicalEntry } from '../tag/lexicon.ts';
import { describeEntry, describeMisfit } from '../tag/misfits.ts';
import { nearest } from '../tag/nearest.ts';
import { givenBy } from '../tag/predicate-index.ts';
import type { Literal } from '../tag/semantics.ts';
import { symbolsOf } from '../tag/values.ts';
import { findFragments } from './fragments.ts';
import { showCovered } from './goal.ts';
import type { Run } from './run.ts';

/** A hint is not worth a large chart. */
const CHART_FOR_A_HINT = 20_000;
const MOST_SHOWN = 5;

export function whyNone(run: Run): string[] {
  const { goal, filter } = run;
  if (goal.literals.length === 0) return ['the input has no literal to express'];
  const uncovered = run.uncovered(run.wordedSelection);
  if (uncovered.length > 0) return atMost(uncovered, (column) => whyUncovered(run, column));
  if (filter?.stages[0]?.automaton.length === 0) return ['no choice of entries expresses each literal exactly once'];
  if (filter?.imbalance) return [describeImbalance(filter.imbalance)];

  const fragments = findFragments(run, CHART_FOR_A_HINT);
  const expressed = new Set(fragments.flatMap(({ literals }) => literals));
  const left = showCovered(goal, [...goal.literals.keys()]).filter((literal) => !expressed.has(literal));
  const whole = fragments[0]?.literals.length === goal.literals.length;
  return [
    whole ? 'every literal is expressed, but by no tree that can be the root' : 'the trees do not combine into one',
    ...atMost(fragments, ({ text, literals }) => `built "${text}" for ${literals.join(' ')}`),
    ...(left.length > 0 ? [`built nothing for ${left.join(' ')}`] : []),
  ];
}

function atMost<T>(items: readonly T[], show: (item: T) => string): string[] {
  const shown = items.slice(0, MOST_SHOWN).map(show);
  return items.length > MOST_SHOWN ? [...shown, `and ${items.length - MOST_SHOWN} more`] : shown;
}

function describeImbalance({ key, low, high }: { key: string; low: number; high: number }): string {
  const start = `the polarity of ${key} cannot balance:`;
  if (high < 0) return `${start} every choice of trees needs at least ${-high} more than it supplies`;
  if (low > 0) return `${start} every choice of trees supplies at least ${low} more than it needs`;
  return `${start} each choice of trees has too many or too few`;
}

function whyUncovered(run: Run, column: number): string {
  const { goal, selection, compiler } = run;
  const literal = goal.literals[column];
  if (literal) return `no entry covers ${showLiteral(literal)}${hintFor(run, literal)}`;
  const constraint = goal.constraints[column - goal.literals.length]?.map((atom) => compiler.symbols.text(atom));
  if (constraint) return `no selected tree has ${constraint.join(':')} in its interface`;
  return `the index ${selection.pronouns.at(column - selection.width)} needs a pronoun, and no entry without semantics fits`;
}

function hintFor(run: Run, literal: Literal): string {
  const { grammar } = run;
  const predicate = symbolsOf(literal.predicate)?.[0] ?? showValue(literal.predicate);
  const { predicates } = grammar.predicateIndex;
  const arities = (entry: LexicalEntry): number[] => aritiesOf(run, entry, predicate);

  const matched = run.selection.matched.filter((entry) => arities(entry).includes(literal.args.length));
  const rejection = run.rejections.find(({ entry, kept }) => !kept && matched.includes(entry));
  if (rejection)
    return `: ${describeEntry(rejection.entry)} fits no tree; with the first, ${describeMisfit(rejection.misfit)}`;
  const homeless = matched.find((entry) => grammar.treesOf(entry).length === 0);
  if (homeless) return `: ${describeEntry(homeless)} names a family that has no trees`;

  if (!predicates.has(predicate)) {
    const near = nearest(predicate, predicates);
    const meant =
      near[0]?.toLowerCase() === predicate.toLowerCase() ? near[0] : grammar.parts.vocabulary?.inOtherCase?.(predicate);
    if (meant) return `: letter case matters, and the lexicon has ${meant}`;
    return near.length > 0 ? `; the nearest predicates are ${near.join(', ')}` : '';
  }
  const entries = grammar.entries.filter((entry) => arities(entry).length > 0);
  const fitting = entries.find((entry) => arities(entry).includes(literal.args.length));
  if (fitting) return `: ${describeEntry(fitting)} needs ${fitting.semantics.map(showLiteral).join(' ')}`;
  const known = [...new Set(entries.flatMap(arities))].sort((a, b) => a - b);
  return known.length > 0
    ? `: ${predicate} takes ${known.join(' or ')} argument${known.join() === '1' ? '' : 's'}, not ${literal.args.length}`
    : '';
}

/** The numbers of arguments with which an entry, or its trees, has this predicate. */
function aritiesOf({ grammar }: Run, entry: LexicalEntry, predicate: string): number[] {
  const literals =
    entry.semantics.length > 0
      ? entry.semantics
      : grammar
          .treesOf(entry)
          .flatMap((tree) =>
            tree.semantics.map((each) => ({ ...each, predicate: givenBy(entry, tree, each.predicate) })),
          );
  return literals.filter((each) => symbolsOf(each.predicate)?.includes(predicate)).map(({ args }) => args.length);
}
