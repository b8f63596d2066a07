/** Results and inputs, laid out as GenI does. Long texts come in pieces, so that none is held whole. */
import { showInput, showValue } from '../../formats/geni/show.ts';
import type { DumpedResult, DumpedViolation } from '../../harness/geni-dump.ts';
import { groupBy } from '../../tag/multimap.ts';
import type { Input, Literal } from '../../tag/semantics.ts';

/** A JSON list, with a result on each line and no final line end. */
export function* dumpText(results: Iterable<DumpedResult>): Generator<string> {
  let count = 0;
  for (const result of results) yield `${count++ === 0 ? '[' : ',\n '}${spacedJson(result)}`;
  yield count === 0 ? '[]' : ']';
}

/** One line, with a space after each colon and comma, for the scripts that search it as text. */
function spacedJson(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/,\n */g, ', ').replace(/\n */g, '');
}

/** Each sentence has its rank, then its violations, then an empty line. */
export function* rankedText(results: Iterable<DumpedResult>): Generator<string> {
  for (const { ranking, realisations, violations } of results) {
    const lines = [...groupBy(violations, (violation) => violation['lex-item'] ?? '')]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([item, broken]) => `${item ? `  (${item})` : ''} ${broken.map(showViolation).join(' ')}\n`);
    for (const sentence of realisations) yield `${ranking}. ${sentence}\n${lines.join('')}\n`;
  }
}

function showViolation({ violation, rank }: DumpedViolation): string {
  if ('pos-constraint' in violation) return `+${violation['pos-constraint']} (r${rank})`;
  if ('neg-constraint' in violation) return `*${violation['neg-constraint']} (r${rank})`;
  return `*(${violation['neg-conj-constraint'].join(' & ')}) (r${rank})`;
}

/** The literals by predicate, then by their arguments. */
export function sortedInput(input: Input): string {
  const key = ({ predicate, handle, args }: Literal): string => [predicate, handle, ...args].map(showValue).join('\0');
  const keyed = input.literals.map((literal) => ({ literal, key: key(literal) }));
  keyed.sort((a, b) => +(a.key > b.key) - +(a.key < b.key));
  return showInput({ ...input, literals: keyed.map(({ literal }) => literal) });
}
