/** An explanation as text. The answer comes last, where a terminal leaves it in sight. */
import chalk from 'chalk';
import type {
  Attempt,
  Explanation,
  Fault,
  PlacedTree,
  PolarityStage,
  Selected,
  SelectedEntry,
  SelectedTree,
  SentenceAnswer,
  Side,
  TreeReference,
} from '../explain/explanation.ts';
import { groupBy } from '../tag/multimap.ts';
import { type Place, showPlace } from '../tag/place.ts';
import { counted, someNames } from '../explain/phrases.ts';
import { draw } from './draw.ts';

const HEADINGS: Readonly<Record<Selected['kind'], (text: string) => string>> = {
  literal: (text) => text,
  constraint: (text) => `the index constraint ${text}`,
  pronoun: (text) => `a pronoun for ${text}`,
  free: () => 'without semantics',
};

/** With `all`, no list is shortened, and a question about a sentence gets the stages too. */
export function showExplanation(explanation: Explanation, all: boolean): string[] {
  const { input, selection, polarity, sentence, attempt } = explanation;
  const stages = (): string[] => [
    ...section('Lexical selection', showSelection(selection, all)),
    ...section('Polarity filter', selection.length > 0 ? showPolarity(polarity, all) : []),
    ...section('Chart', selection.length > 0 ? showChart(explanation) : []),
    ...showResult(explanation),
  ];
  return [
    input,
    ...(sentence && !all ? [] : stages()),
    ...(attempt ? showAttempt(attempt) : []),
    ...(sentence ? showSentence(sentence, all ? [] : (explanation.why ?? [])) : []),
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', chalk.bold(title), ...indent(lines)] : [];
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function at(place: Place | undefined): string {
  return place ? `  ${chalk.dim(showPlace(place))}` : '';
}

/** Literals that the same entries express are told together. */
function showSelection(selection: readonly Selected[], all: boolean): string[] {
  const groups = groupBy(selection, ({ kind, text, entries }) =>
    JSON.stringify([kind, entries.length ? entries : text]),
  );
  return [...groups.values()].flatMap((group) => {
    const { kind, entries } = group[0]!;
    const lines = entries.length > 0 ? entries.flatMap((entry) => showEntry(entry, all)) : [chalk.red('no entry')];
    return [chalk.cyan(HEADINGS[kind](group.map(({ text }) => text).join(' '))), ...indent(lines)];
  });
}

function showEntry({ lemmas, family, place, trees, dropped }: SelectedEntry, all: boolean): string[] {
  const list = (label: string, group: readonly TreeReference[]): string[] => {
    const names = group.map(({ name }) => (name.startsWith(`${family}:`) ? name.slice(family.length + 1) : name));
    if (all && group.length > 1) return [`${label}:`, ...indent(names.map((name, i) => name + at(group[i]!.place)))];
    return [`${label}: ${someNames(names)}${group.length === 1 ? at(group[0]!.place) : ''}`];
  };
  const lines = [
    ...[...groupBy(trees, fateOf)]
      .sort(([, a], [, b]) => +(b[0]!.fate === 'used') - +(a[0]!.fate === 'used'))
      .flatMap(([fate, group]) => list(fate, group)),
    ...dropped.flatMap(({ reason, trees }) => list(`${chalk.yellow('dropped')} (${reason})`, trees)),
  ];
  const name = lemmas.length > 0 ? `${lemmas.join('|')} (${family})` : family;
  return [name + at(place), ...indent(lines.length > 0 ? lines : [chalk.red('anchors no tree')])];
}

function fateOf({ fate, key }: SelectedTree): string {
  if (fate === 'filtered') return key ? `removed by polarity on ${key}` : 'in no choice that covers the input';
  return { used: chalk.green('used'), unused: 'in no result', unknown: 'selected' }[fate];
}

function showPolarity({ on, steps, skipped }: PolarityStage, all: boolean): string[] {
  if (steps.length === 0) return ['no automaton was built'];
  const width = Math.max(...steps.map(({ key = 'at first' }) => key.length));
  const lines = steps.map(({ key = 'at first', paths, trees, removed }) => {
    const lost = removed.length > 0 ? `; removed ${all ? removed.join(', ') : someNames(removed, 2)}` : '';
    return `${key.padEnd(width)}  ${counted(paths, 'combination')} of ${counted(trees, 'tree')}${lost}`;
  });
  return [
    ...lines,
    ...(on ? [] : ['the filter is off']),
    ...skipped.map((key) => `${key} was skipped: too many states`),
  ];
}

function showChart({ chart: { trees, used, items, comparisons } }: Explanation): string[] {
  return [
    `${counted(trees, 'tree')} made ${counted(items, 'item')} in ${counted(comparisons, 'comparison')}; ${used} of them ${used === 1 ? 'is' : 'are'} in a result`,
  ];
}

function showResult({ derivations, sentences, why }: Explanation): string[] {
  if (derivations === undefined) return [];
  if (derivations === '0') return section('No result', why ?? ['the search for the cause was stopped']);
  const more = BigInt(derivations) > sentences.length ? ', first sentences' : '';
  return section(`${counted(derivations, 'derivation')}${more}`, sentences);
}

function showSentence(
  { text, produced, count, derivations, attempt }: SentenceAnswer,
  why: readonly string[],
): string[] {
  if (!produced) {
    const none = attempt?.derivation ? [] : section('The input has no result', why);
    return ['', `"${text}" is ${chalk.red('not produced')}`, ...none, ...showAttempt(attempt!)];
  }
  return [
    '',
    `"${text}" is ${chalk.green('produced')}, by ${counted(count, 'derivation')}`,
    ...derivations.flatMap(({ derivation }, i) => section(`Derivation ${i + 1}`, drawPlaced(derivation))),
  ];
}

function showAttempt({ text, derivation, faults, alternatives = [] }: Attempt): string[] {
  return [
    ...section(`Nearest attempt: "${text}"`, derivation ? drawPlaced(derivation) : []),
    ...section(faults.length > 1 ? 'Causes' : 'Cause', faults.flatMap(showFault)),
    ...alternatives.flatMap((others) =>
      section(
        'Or, as near',
        others.map(({ message }) => message),
      ),
    ),
  ];
}

function drawPlaced(root: PlacedTree): string[] {
  return draw(root, ({ name, operation, site, literals, entry, tree }) => {
    const how = operation ? chalk.dim(`${operation === 'substitution' ? 'substituted' : 'adjoined'} at ${site}: `) : '';
    const places = [entry && `entry ${showPlace(entry)}`, tree && `tree ${showPlace(tree)}`].filter(Boolean).join(', ');
    const parts = [
      how + chalk.bold(name),
      literals.length > 0 && chalk.cyan(literals.join(' ')),
      places && chalk.dim(places),
    ];
    return parts.filter(Boolean).join('  ');
  });
}

function showFault(fault: Fault): string[] {
  if (fault.kind === 'clash')
    return [fault.message, ...indent(fault.sides.flatMap((side) => showSide(fault.feature, side)))];
  const place = fault.kind === 'site' ? fault.tree.place : 'place' in fault ? fault.place : undefined;
  return [fault.message + (place && fault.message.includes(showPlace(place)) ? '' : at(place))];
}

function showSide(feature: string, { what, place, value, origin }: Side): string[] {
  const line = `${chalk.yellow(`${feature}:${value}`)} on ${what}${at(place)}`;
  const isOwn = origin.what === what || (place && origin.place && showPlace(place) === showPlace(origin.place));
  return isOwn ? [line] : [line, `  from ${origin.what}${at(origin.place)}`];
}
