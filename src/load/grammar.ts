import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GeniError, type Source } from '../formats/diagnostics.ts';
import { readFeaturesText } from '../formats/geni/read-values.ts';
import { type Manifest, readManifest } from '../formats/manifest.ts';
import type { Grammar } from '../tag/grammar.ts';
import type { Orthography, Vocabulary } from '../tag/language.ts';
import { assembleGrammar, type Resolver } from './assemble.ts';
import { readSource } from './files.ts';
import { beside, includeFiles } from './include.ts';
import { settingsOf } from './manifest-settings.ts';
import { inPackage } from './package-root.ts';
import { precompiledTrees } from './precompiled.ts';

/**
 * Where a grammar is: a bundled name or a folder, or loose files, or a folder with some of its files replaced.
 * Formats are told by content, gzipped or not.
 */
export interface GrammarFiles {
  /** `english`, `french`, or a folder with a `grammar.json`. Without `trees`, it is `english` by default. */
  readonly grammar?: string;
  /** GenI trees, XMG XML or a metagrammar. */
  readonly trees?: string;
  readonly lexicon?: string;
  /** The trees are anchored already, and carry their own semantics. */
  readonly preselected?: boolean;
  readonly morph?: string;
  readonly morphinfo?: string;
  readonly ranking?: string;
  /** More words for a grammar with an open vocabulary, one a line. */
  readonly words?: string;
  /** The default root feature, such as `[cat:s]`. */
  readonly root?: string;
  /** Limits: the bytes of a file, after gunzip too, and the depth of a tree. */
  readonly maxFileSize?: number;
  readonly maxNesting?: number;
}

/** What a module in `languages/` exports. @internal */
export interface LanguageModule {
  loadLanguage(words: Source | undefined): Promise<{ vocabulary: Vocabulary; orthography: Orthography }>;
}

const MANIFEST = 'grammar.json';

/**
 * Loads a grammar, for realising and parsing alike. Load it once: its indexes grow as it is used.
 * @throws GeniError if a file cannot be read, with the place and the cause.
 */
export async function loadGrammar(where: string | GrammarFiles = {}): Promise<Grammar> {
  const given = typeof where === 'string' ? { grammar: where } : where;
  const files = new Set<string>();
  const read = (path: string): Source => (files.add(path), readSource(path, given.maxFileSize));
  if (given.grammar === undefined && given.trees === undefined && (given.lexicon !== undefined || given.preselected)) {
    throw new GeniError('the trees are missing: give -t FILE, or -g NAME for a whole grammar');
  }

  const manifestPath =
    given.trees === undefined || given.grammar !== undefined ? findManifest(given.grammar ?? 'english') : undefined;
  const manifest: Partial<Manifest> = manifestPath ? readManifest(read(manifestPath)) : {};
  const sources = (role: 'trees' | 'lexicon' | 'morph' | 'morphinfo' | 'ranking'): Source[] =>
    given[role] !== undefined
      ? [read(given[role])]
      : [manifest[role] ?? []].flat().map((path) => read(beside(manifestPath!, path)));

  if (given.words !== undefined && !manifest.language)
    throw new GeniError('--words needs a grammar with an open vocabulary, such as -g english');
  const language = manifest.language && ((await import(`./languages/${manifest.language}.ts`)) as LanguageModule);
  const resolver: Resolver = {
    include: includeFiles(read),
    compiled({ name }) {
      // Another lexicon could nest its features differently.
      const found = given.lexicon === undefined && given.morph === undefined ? precompiledTrees(name) : undefined;
      for (const file of found?.files ?? []) files.add(file);
      return found?.trees;
    },
    async compile({ name }, warn) {
      const compiled = await (await import('./metagrammar.ts')).loadMetagrammar(name, warn);
      for (const file of compiled.files) files.add(file);
      return compiled.entries;
    },
  };
  return assembleGrammar(
    {
      trees: sources('trees'),
      lexicon: given.preselected ? [] : sources('lexicon'),
      morph: sources('morph'),
      morphinfo: sources('morphinfo')[0],
      ranking: sources('ranking')[0],
      ...settingsOf(manifest, manifestPath),
      preselected: given.preselected ?? manifest.preselected,
      ...(given.root !== undefined && { root: readFeaturesText({ name: '<root>', text: given.root }) }),
      maxNesting: given.maxNesting,
      ...(language && (await language.loadLanguage(given.words === undefined ? undefined : read(given.words)))),
      files,
    },
    resolver,
  );
}

/** A bundled name comes first; `./english` is a folder. */
function findManifest(name: string): string {
  const bundled = readdirSync(inPackage('grammars')).filter((each) =>
    existsSync(inPackage('grammars', each, MANIFEST)),
  );
  if (bundled.includes(name)) return inPackage('grammars', name, MANIFEST);
  if (existsSync(join(name, MANIFEST))) return join(name, MANIFEST);
  if (!existsSync(name))
    throw new GeniError(`there is no grammar '${name}': give ${bundled.join(', ')}, or a folder with a ${MANIFEST}`);
  if (statSync(name).isDirectory())
    throw new GeniError(`the folder ${name} has no ${MANIFEST}; give its files with -t and -l`);
  if (!basename(name).endsWith('.json'))
    throw new GeniError(`${name} is a file, and -g takes a name or a folder; give trees with -t`);
  return name;
}
