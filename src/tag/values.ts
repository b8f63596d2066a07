/** Feature values as a grammar writes them. The engines compile these to integers; see `terms.ts`. */

/**
 * An open value. With a name it is shared within one tree or one entry; with symbols it is one of them.
 * So `?X`, `?X/a|b`, `a|b` and `_` are all variables.
 */
export interface Variable {
  readonly kind: 'variable';
  readonly name?: string;
  readonly symbols?: readonly string[];
  /** Other variables that are this one, from a repeated attribute such as `[idx:?X idx:?Y]`. */
  readonly aliases?: readonly string[];
}

/** GenI's "fancy disjunction" `?X;?Y`: any of the values that its parts have after anchoring. */
export interface Union {
  readonly kind: 'union';
  readonly parts: readonly (string | Variable)[];
}

/** A string is a constant. */
export type Value = string | Variable | Union;

/** A flat feature structure. Nested values are spelled as dotted attributes, such as `agr.num`. */
export type Features = ReadonlyMap<string, Value>;

export const ANYTHING: Variable = { kind: 'variable' };
export const NO_FEATURES: Features = new Map();

export function variable(name: string): Variable {
  return { kind: 'variable', name };
}

export function oneOf(symbols: readonly string[]): string | Variable {
  return symbols.length === 1 ? symbols[0]! : { kind: 'variable', symbols };
}

/** The constants that a value may take, or undefined if it may take any. */
export function symbolsOf(value: Value | undefined): readonly string[] | undefined {
  if (typeof value === 'string') return [value];
  return value?.kind === 'variable' ? value.symbols : undefined;
}
