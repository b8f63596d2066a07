/** Values, features and semantics in GenI's notation, such that they read back. */
import type { Input, Literal } from '../../tag/semantics.ts';
import { type Features, type Value, variable } from '../../tag/values.ts';

const IDENTIFIER = /^[\p{L}\p{N}\p{M}_'+.-]+$/u;
const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\t': 't', '\r': 'r' };

/** An identifier where possible, else a string. */
export function showWord(word: string): string {
  if (IDENTIFIER.test(word) && word !== '_') return word;
  return `"${word.replace(/["\\\n\t\r]/g, (character) => `\\${ESCAPES[character] ?? character}`)}"`;
}

export function showValue(value: Value): string {
  if (typeof value === 'string') return showWord(value);
  if (value.kind === 'union') return value.parts.map(showValue).join(';');
  const symbols = value.symbols?.map(showWord).join('|');
  if (value.name === undefined) return symbols ?? '_';
  return symbols ? `?${showWord(value.name)}/${symbols}` : `?${showWord(value.name)}`;
}

export function showPairs(pairs: Iterable<readonly [string, Value]>): string {
  return [...pairs]
    .flatMap(([attribute, value]) => {
      const aliases = (typeof value === 'object' && value.kind === 'variable' && value.aliases) || [];
      return [value, ...aliases.map(variable)].map((each) => `${showWord(attribute)}:${showValue(each)}`);
    })
    .join(' ');
}

export function showFeatures(features: Features): string {
  return `[${showPairs(features)}]`;
}

export function showLiteral({ handle, predicate, args, charges, traces }: Literal): string {
  const [label, ...rest] = [handle, ...args].map((value, i) => {
    const charge = charges?.[i] ?? 0;
    return `${charge > 0 ? '+' : charge < 0 ? '-' : ''}${showValue(value)}`;
  });
  const constraint = traces?.length ? `[${traces.map(showWord).join(' ')}]` : '';
  return `${label === '_' ? '' : `${label}:`}${showValue(predicate)}(${rest.join(' ')})${constraint}`;
}

export function showSemantics(literals: readonly Literal[]): string {
  return `semantics:[${literals.map(showLiteral).join(' ')}]`;
}

export function showInput({ literals, constraints }: Input): string {
  return showSemantics(literals) + (constraints?.length ? ` idxconstraints:[${showPairs(constraints)}]` : '');
}
