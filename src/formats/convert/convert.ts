/** A grammar's files, in any of the formats that we read, to GenI text or to XML. */
import { detectFormat, type Format, FORMAT_TITLES } from '../detect.ts';
import { GeniError, type Source, type Warn } from '../diagnostics.ts';
import { writeLexicon } from '../geni/write-lexicon.ts';
import { writeMorphology } from '../geni/write-morphology.ts';
import { writeTrees } from '../geni/write-trees.ts';
import { entriesIn, formsIn, treesIn } from '../readers.ts';
import type { Include } from '../tulipa/read-lex.ts';
import { writeLemmaXml, writeMorphXml } from '../tulipa/write-xml.ts';
import { fromSchemas } from '../xmg/from-schemas.ts';
import { writeGrammarXml } from '../xmg/write-grammar.ts';
import { toGeni } from './to-geni.ts';
import { toTulipa } from './to-tulipa.ts';

export type Target = 'geni' | 'xml';
export type Role = 'trees' | 'lexicon' | 'morph';

export interface GrammarFile {
  readonly source: Source;
  readonly role: Role;
  readonly format: Format;
}

const ROLES: Partial<Record<Format, Role>> = {
  'geni-trees': 'trees',
  'xmg-xml': 'trees',
  'geni-lexicon': 'lexicon',
  'lemma-xml': 'lexicon',
  lex: 'lexicon',
  'geni-morph': 'morph',
  'morph-xml': 'morph',
  mph: 'morph',
};
const ROLE_TITLES: Readonly<Record<Role, string>> = { trees: 'trees', lexicon: 'a lexicon', morph: 'a morphology' };
const ADVICE: Partial<Record<Format, string>> = {
  metagrammar: '; geni compile turns it into trees',
  mac: '; convert the .lex file that includes it',
};

/** Tells what a file is by its content. Where that is unsure, the role that it was `given` in decides. */
export function identify(source: Source, given?: Role): GrammarFile {
  const format = detectFormat(source.text);
  const isBare = format === 'empty' || /^\s*(?:<[?!][^>]*>\s*)*<(\w+)\s*(?:\/>|>\s*<\/\1>)\s*$/.test(source.text);
  if (given && isBare) return { source: { ...source, text: '' }, role: given, format: format ?? 'empty' };
  if (format === undefined) {
    if (!given)
      throw new GeniError(`cannot tell what ${source.name} holds; give it with --trees, --lexicon or --morph`);
    const xml = ({ trees: 'xmg-xml', lexicon: 'lemma-xml', morph: 'morph-xml' } as const)[given];
    return { source, role: given, format: /^\s*</.test(source.text) ? xml : `geni-${given}` };
  }
  const role = ROLES[format];
  if (role && (given ?? role) === role) return { source, role, format };
  const wanted = given ? ROLE_TITLES[given] : 'trees, a lexicon or a morphology';
  throw new GeniError(`${source.name} is ${FORMAT_TITLES[format]}, not ${wanted}${ADVICE[format] ?? ''}`);
}

/** XML for GenI text, and GenI text for the rest. */
export function defaultTarget(files: readonly GrammarFile[]): Target {
  return files.every(({ format }) => format.startsWith('geni-') || format === 'empty') ? 'xml' : 'geni';
}

/** One text for each role that some file has. */
export async function convert(
  files: readonly GrammarFile[],
  target: Target,
  include: Include,
  warn: Warn,
): Promise<Map<Role, string>> {
  const readAll = async <T>(wanted: Role, read: (source: Source, format: Format) => Promise<T[]>): Promise<T[]> => {
    const parts: T[][] = [];
    for (const { source, format, role } of files) if (role === wanted) parts.push(await read(source, format));
    return parts.flat();
  };
  const grammar = {
    trees: await readAll('trees', treesIn),
    entries: await readAll('lexicon', (source, format) => entriesIn(source, format, include, warn)),
    forms: await readAll('morph', formsIn),
  };
  const { trees, entries, forms } = (target === 'geni' ? toGeni : toTulipa)(grammar, warn);
  const writers: Record<Role, () => string> =
    target === 'geni'
      ? {
          trees: () => writeTrees(trees, warn),
          lexicon: () => writeLexicon(entries),
          morph: () => writeMorphology(forms),
        }
      : {
          trees: () => writeGrammarXml(fromSchemas(trees, warn)),
          lexicon: () => writeLemmaXml(entries),
          morph: () => writeMorphXml(forms),
        };
  return new Map([...new Set(files.map(({ role }) => role))].map((role) => [role, writers[role]()]));
}
