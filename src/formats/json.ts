import { errorAt, type GeniError, type Source } from './diagnostics.ts';

/** `JSON.parse`, with the place of a fault. */
export function readJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const cause = (error as Error).message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw errorAt(source, faultOffset(source.text), `this is not valid JSON: ${cause}`);
  }
}

/** Not every message of `JSON.parse` has a position, so find the longest start of the text that could go on. */
function faultOffset(text: string): number {
  const canGoOn = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const { message } = error as Error;
      return /end of/.test(message) || Number(/at position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (canGoOn(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** An error in valid JSON, shown at the first occurrence of the key or value at fault. */
export function jsonError(source: Source, near: unknown, message: string): GeniError {
  const scalar = near === null || ['string', 'number', 'boolean'].includes(typeof near);
  return errorAt(source, scalar ? Math.max(0, source.text.indexOf(JSON.stringify(near))) : 0, message);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
