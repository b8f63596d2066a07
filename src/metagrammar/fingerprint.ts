/**
 * A text that two entries share only if they are the same but for variable names and the order of their literals.
 * Variables and structures are numbered as they are met: in the tree, the interface, and then the sorted literals.
 */
import type { XmgNode, XmgValue } from '../formats/xmg/entry.ts';
import type { EntryContent } from './entries.ts';

type Formula = EntryContent['semantics'][number];

/** No atom holds a control character, so this ends one. */
const END = '\n';

/** Rounds in which the variables that only literals have are told apart by the literals that they are in. */
const REFINEMENTS = 3;

export function fingerprint({ root, interface: exposed, semantics }: EntryContent): string {
  const printer = new Printer();
  if (root) printer.node(root);
  printer.value(exposed);
  for (const formula of sorted(semantics, printer.numbers)) {
    printer.parts.push(headOf(formula));
    for (const part of partsOf(formula)) printer.value(part);
  }
  return printer.parts.join(END);
}

class Printer {
  readonly parts: (string | number)[] = [];
  readonly numbers = new Map<XmgValue, number>();

  node({ type, name, features, children }: XmgNode): void {
    this.parts.push(type, name ?? '', children.length);
    this.value(features);
    for (const child of children) this.node(child);
  }

  value(value: XmgValue): unknown {
    const { parts, numbers } = this;
    if (typeof value === 'string') return parts.push('=', value);
    const number = numbers.get(value);
    if (number !== undefined) return parts.push(number);
    numbers.set(value, numbers.size);
    if (value.kind === 'variable') return parts.push('?');
    if (value.kind === 'alternatives') return parts.push('@', value.atoms.length, value.atoms.join(END));
    parts.push('[', value.features.size);
    return value.features.forEach((inner, name) => {
      parts.push(name);
      this.value(inner);
    });
  }
}

function headOf(formula: Formula): string {
  return formula.kind === 'dominance' ? '<<' : `${formula.negated ? '~' : ':'}${formula.args.length}`;
}

function partsOf(formula: Formula): readonly XmgValue[] {
  return formula.kind === 'dominance' ? formula.args : [formula.label, formula.predicate, ...formula.args];
}

function sorted(formulas: readonly Formula[], numbers: ReadonlyMap<XmgValue, number>): readonly Formula[] {
  if (formulas.length < 2) return formulas;
  let uses = new Map<XmgValue, number>();
  let ranks: number[] = [];
  for (let round = 0; round < REFINEMENTS; round++) {
    const show = (part: XmgValue): string =>
      typeof part === 'string' ? `=${part}` : numbers.has(part) ? `#${numbers.get(part)}` : `?${uses.get(part) ?? ''}`;
    ranks = ranksOf(formulas.map((formula) => [headOf(formula), ...partsOf(formula).map(show)].join(END)));
    if (new Set(ranks).size === ranks.length) break;
    uses = usesOf(formulas, ranks);
  }
  return [...formulas.keys()].sort((a, b) => ranks[a]! - ranks[b]!).map((index) => formulas[index]!);
}

/** Values get one number if they are in the same positions of literals of the same ranks. */
function usesOf(formulas: readonly Formula[], ranks: readonly number[]): Map<XmgValue, number> {
  const positions = new Map<XmgValue, string[]>();
  formulas.forEach((formula, index) =>
    partsOf(formula).forEach((part, position) => {
      if (!positions.has(part)) positions.set(part, []);
      positions.get(part)!.push(`${ranks[index]}.${position}`);
    }),
  );
  const classes = ranksOf([...positions.values()].map((list) => list.sort().join()));
  return new Map([...positions.keys()].map((value, index) => [value, classes[index]!]));
}

function ranksOf(texts: readonly string[]): number[] {
  const ranks = new Map([...new Set(texts)].sort().map((text, rank) => [text, rank]));
  return texts.map((text) => ranks.get(text)!);
}
