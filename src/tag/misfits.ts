import type { Misfit } from './anchoring.ts';
import type { Clash } from './bindings.ts';
import { ANCHOR, type Equation, type LexicalEntry } from './lexicon.ts';
import { showPlace } from './place.ts';

export function describeClash({ attribute, left, right }: Clash): string {
  return `${attribute} cannot be both ${left} and ${right}`;
}

export function describeEntry({ lemmas, family, place }: LexicalEntry): string {
  return `${lemmas.length > 0 ? `'${lemmas.join('|')}' ` : ''}(${family}${place ? `, ${showPlace(place)}` : ''})`;
}

function pathOf(equation: Equation): string {
  if (equation.target === 'interface') return `interface.${equation.attribute}`;
  const node = equation.node === ANCHOR ? 'anchor' : equation.node;
  return equation.target === 'lex'
    ? `${node}.lex`
    : `${node}.${equation.target === 'top' ? 'top' : 'bot'}.${equation.attribute}`;
}

/** Why an entry does not fit a tree, in words. */
export function describeMisfit(misfit: Misfit): string {
  switch (misfit.step) {
    case 'contradiction':
      return 'the entry or the tree gives one variable two values';
    case 'arity':
      return 'the entry and the tree have different numbers of parameters';
    case 'union':
      return 'a part of a union (;) has no value';
    case 'semantics':
      return "the tree's own semantics is not in the input";
    case 'trace':
      return 'the tree lacks a trace that the input asks for';
    case 'forms':
      return 'the morphology has no form that fits';
    case 'unfillable':
      return `no tree of the grammar can fill its site of category ${misfit.category}`;
    case 'equation':
      return `the equation ${pathOf(misfit.equation)} ${misfit.clash ? `fails: ${describeClash(misfit.clash)}` : 'names no node of the tree'}`;
    default:
      return `the ${misfit.step} ${misfit.step === 'parameters' ? 'fail' : 'fails'}: ${describeClash(misfit.clash)}`;
  }
}
