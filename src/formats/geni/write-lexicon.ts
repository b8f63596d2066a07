/** Lexical entries as GenI text. `convert/to-geni.ts` first puts TuLiPA's into GenI's terms. */
import { ANCHOR, type Equation, type LexicalEntry } from '../../tag/lexicon.ts';
import { showFeatures, showPairs, showSemantics, showWord } from './show.ts';
import { showParameters } from './write-trees.ts';

export function writeLexicon(entries: readonly LexicalEntry[]): string {
  return entries.map(showEntry).join('\n');
}

function showEntry(entry: LexicalEntry): string {
  const { lemmas, family, filters, equations } = entry;
  return [
    `${lemmas.map(showWord).join('|')} ${showWord(family)}${showParameters(entry.parameters, entry.interface)}`,
    ...(equations.length > 0 ? [`equations:[${showPairs(equations.map((each) => [pathOf(each), each.value]))}]`] : []),
    ...(filters.size > 0 ? [`filters:${showFeatures(filters)}`] : []),
    `${showSemantics(entry.semantics)}\n`,
  ].join('\n');
}

function pathOf(equation: Equation): string {
  if (equation.target === 'interface') return `interface.${equation.attribute}`;
  const node = equation.node === ANCHOR ? 'anchor' : equation.node;
  if (equation.target === 'lex') return `${node}.lex`;
  return `${node}.${equation.target === 'top' ? 'top' : 'bot'}.${equation.attribute}`;
}
