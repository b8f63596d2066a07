import { oneOf, symbolsOf, type Value } from '../tag/values.ts';

/** The names of the variables that a value is. */
export function namesOf(value: Value | undefined): readonly string[] {
  if (typeof value !== 'object' || value.kind === 'union' || value.name === undefined) return [];
  return [value.name, ...(value.aliases ?? [])];
}

/** The value of an attribute that has both these values; undefined if they clash. A union takes no second value. */
export function conjoin(a: Value, b: Value): Value | undefined {
  const union = [a, b].find((value) => typeof value === 'object' && value.kind === 'union');
  if (union) return union;
  const allowed = symbolsOf(b);
  const symbols = symbolsOf(a)?.filter((symbol) => allowed?.includes(symbol) ?? true) ?? allowed;
  if (symbols?.length === 0) return undefined;
  const [name, ...aliases] = new Set([...namesOf(a), ...namesOf(b)]);
  if (name === undefined) return symbols ? oneOf(symbols) : a;
  return { kind: 'variable', name, ...(symbols && { symbols }), ...(aliases.length > 0 && { aliases }) };
}
