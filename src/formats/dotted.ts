/**
 * How nested values are spelled in flat features. `agr:[num:sg]` is `agr.num:sg`. If the structure is shared, `agr`
 * itself holds a variable too, and `nested.ts` later makes that variable share everything below it.
 */
import { symbolsOf, type Value } from '../tag/values.ts';

/** The value of an attribute that holds a structure, where it must clash with an atom. */
export const STRUCTURE = '[]';

const REST = '<rest>';

/** The attribute whose variable stands for a node's whole top or bottom, but for the attributes in `own`. */
export function restAttribute(own: readonly string[]): string {
  return [REST, ...own].join(' ');
}

/** The inverse of `restAttribute`; undefined for an ordinary attribute. */
export function excludedBy(attribute: string): string[] | undefined {
  return attribute.startsWith(REST) ? attribute.split(' ').slice(1) : undefined;
}

export function isNested(attribute: string): boolean {
  return attribute.includes('.') || attribute.startsWith(REST);
}

/** Whether the value cannot be a structure. */
export function isAtomic(value: Value | undefined): boolean {
  return symbolsOf(value)?.includes(STRUCTURE) === false;
}
