/** From the texts of a grammar's files to a grammar. It touches no file. */
import { detectFormat, type Format, FORMAT_TITLES } from '../formats/detect.ts';
import { type Diagnostic, errorAt, GeniError, showDiagnostic, type Source, type Warn } from '../formats/diagnostics.ts';
import { readMorphInfo } from '../formats/geni/read-morphology.ts';
import { readRanking } from '../formats/geni/read-ranking.ts';
import { expandNested } from '../formats/nested.ts';
import { entriesIn, formsIn, treesIn } from '../formats/readers.ts';
import type { Include } from '../formats/tulipa/read-lex.ts';
import type { XmgEntry } from '../formats/xmg/entry.ts';
import { Grammar, type GrammarParts } from '../tag/grammar.ts';
import type { Dialect, LexicalEntry } from '../tag/lexicon.ts';
import { hasAnchor, nodesOf, type TreeSchema } from '../tag/trees.ts';

export interface GrammarTexts extends Omit<GrammarParts, 'trees' | 'entries' | 'forms' | 'morphInfo' | 'ranking'> {
  readonly trees: readonly Source[];
  readonly lexicon: readonly Source[];
  readonly morph: readonly Source[];
  readonly morphinfo?: Source;
  readonly ranking?: Source;
  readonly maxNesting?: number;
}

/** How to get at what the texts refer to. */
export interface Resolver {
  readonly include: Include;
  compile(metagrammar: Source, warn: Warn): Promise<readonly XmgEntry[]>;
  /** The trees of a metagrammar, if they are at hand without compiling it, with their nested features expanded. */
  compiled?(metagrammar: Source): TreeSchema[] | undefined;
}

const ROLES = {
  trees: ['geni-trees', 'xmg-xml', 'metagrammar'],
  lexicon: ['geni-lexicon', 'lemma-xml', 'lex'],
  morphology: ['geni-morph', 'morph-xml', 'mph'],
} as const;

export async function assembleGrammar(texts: GrammarTexts, resolver: Resolver): Promise<Grammar> {
  const warnings: Diagnostic[] = [];
  const warn: Warn = (warning) => void warnings.push(warning);
  const treeFiles = await readEach(texts.trees, 'trees', (source, format) =>
    treeFileOf(source, format, texts, resolver, warn),
  );
  const lexicons = await readEach(texts.lexicon, 'lexicon', (source, format) =>
    entriesIn(source, format, resolver.include, warn),
  );
  const morphologies = await readEach(texts.morph, 'morphology', formsIn);

  for (const { name, text } of [...texts.trees, ...texts.lexicon, ...texts.morph]) {
    if (!/\S/.test(text)) warn({ severity: 'warning', message: `${name} is empty` });
  }

  const listed = lexicons.flat();
  const dialect: Dialect = texts.dialect ?? treeFiles[0]?.dialect ?? 'geni';
  const read = {
    trees: treeFiles.flatMap(({ trees }) => trees),
    entries: texts.dialect ? listed.map((entry) => ({ ...entry, dialect })) : listed,
    forms: morphologies.flat(),
  };
  const { trees, entries, forms } = treeFiles.every(({ expanded }) => expanded) ? read : expandNested(read, warn);
  if (!texts.preselected) {
    for (const file of treeFiles) if (file.dialect === 'geni') requireAnchors(file.trees, entries);
    if (texts.lexicon.length === 0 && !texts.vocabulary && trees.some(({ root }) => hasAnchor(root))) {
      throw new GeniError(
        `the trees in ${texts.trees[0]!.name} have anchors, so they need a lexicon: give -l FILE, or --preselected`,
      );
    }
  }
  const parts: GrammarParts = {
    trees,
    entries,
    forms: texts.morph.length > 0 ? forms : undefined,
    dialect,
    morphInfo: texts.morphinfo && readMorphInfo(texts.morphinfo),
    ranking: texts.ranking && readRanking(texts.ranking),
    preselected: texts.preselected,
    defaults: texts.defaults,
    root: texts.root,
    polarityKeys: texts.polarityKeys,
    vocabulary: texts.vocabulary,
    orthography: texts.orthography,
    files: texts.files,
  };
  return new Grammar(parts, warnings.map(showDiagnostic));
}

async function readEach<T>(
  sources: readonly Source[],
  role: keyof typeof ROLES,
  read: (source: Source, format: Format) => Promise<T>,
): Promise<T[]> {
  const formats: readonly Format[] = ROLES[role];
  const results: T[] = [];
  for (const source of sources) {
    const format = detectFormat(source.text) ?? guessByName(source, formats);
    if (format === 'empty' || formats.includes(format)) results.push(await read(source, format));
    else {
      // Detection reads only a sample, so the reader has the last word; its failure is then explained by the sample.
      const misplaced = errorAt(source, 0, `this is ${FORMAT_TITLES[format]}, given as the ${role}`);
      results.push(await read(source, formats[0]!).catch(() => Promise.reject(misplaced)));
    }
  }
  return results;
}

/** For a text so damaged that it is like no format: the reader most likely to give a useful error. */
function guessByName({ name, text }: Source, [geni, xml, other]: readonly Format[]): Format {
  return (/^\s*</.test(text) ? xml : /\.(mg|lex|mph)(\.gz)?$/i.test(name) ? other : geni)!;
}

async function treeFileOf(
  source: Source,
  format: Format,
  texts: GrammarTexts,
  resolver: Resolver,
  warn: Warn,
): Promise<{ trees: TreeSchema[]; dialect: Dialect; expanded?: boolean }> {
  if (format !== 'xmg-xml' && format !== 'metagrammar')
    return { trees: await treesIn(source, format, texts.maxNesting), dialect: 'geni' };
  const compiled = resolver.compiled?.(source);
  if (compiled) return { trees: compiled, dialect: 'tulipa', expanded: true };
  if (format === 'xmg-xml') return { trees: await treesIn(source, format), dialect: 'tulipa' };
  const { toSchemas } = await import('../formats/xmg/to-schemas.ts');
  return { trees: toSchemas(await resolver.compile(source, warn)), dialect: 'tulipa' };
}

/** A GenI tree may do without an anchor only if it has words of its own, and no entry wants to anchor it. */
function requireAnchors(trees: readonly TreeSchema[], entries: readonly LexicalEntry[]): void {
  const anchorless = trees.filter(({ root }) => !hasAnchor(root));
  const wanted = new Set(anchorless.length > 0 ? entries.map(({ family }) => family) : []);
  const anchored = new Set(
    anchorless.length > 0 ? trees.filter(({ root }) => hasAnchor(root)).map(({ family }) => family) : [],
  );
  for (const { family, root, place } of anchorless) {
    const speaks = nodesOf(root).some(({ kind }) => kind === 'lex' || kind === 'empty');
    if (speaks && (!wanted.has(family) || anchored.has(family))) continue;
    throw new GeniError({
      severity: 'error',
      message: `this tree of '${family}' has no anchor node; if the trees are anchored already, give --preselected`,
      place,
    });
  }
}
