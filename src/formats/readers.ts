/** The reader for each format of a grammar's files. GenI's are the default; another is loaded only when it is needed. */
import type { LexicalEntry, WordForm } from '../tag/lexicon.ts';
import type { TreeSchema } from '../tag/trees.ts';
import type { Format } from './detect.ts';
import type { Source, Warn } from './diagnostics.ts';
import { readLexicon } from './geni/read-lexicon.ts';
import { readMorphology } from './geni/read-morphology.ts';
import { readTrees } from './geni/read-trees.ts';
import type { Include } from './tulipa/read-lex.ts';

export async function treesIn(source: Source, format: Format, maxNesting?: number): Promise<TreeSchema[]> {
  if (format !== 'xmg-xml') return readTrees(source, maxNesting);
  const { toSchemas } = await import('./xmg/to-schemas.ts');
  return toSchemas((await import('./xmg/read-grammar.ts')).readGrammarXml(source));
}

export async function entriesIn(source: Source, format: Format, include: Include, warn: Warn): Promise<LexicalEntry[]> {
  if (format === 'lemma-xml') return (await import('./tulipa/read-lemmas.ts')).readLemmaXml(source);
  if (format === 'lex') return (await import('./tulipa/read-lex.ts')).readLex(source, include, warn);
  return readLexicon(source, warn);
}

export async function formsIn(source: Source, format: Format): Promise<WordForm[]> {
  if (format === 'morph-xml') return (await import('./tulipa/read-morphs.ts')).readMorphXml(source);
  if (format === 'mph') return (await import('./tulipa/read-mph.ts')).readMph(source);
  return readMorphology(source);
}
