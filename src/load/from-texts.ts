/** A grammar from a folder that is held in memory, for where there are no files. */
import { decode, normaliseText } from '../formats/decode.ts';
import { GeniError, type Source } from '../formats/diagnostics.ts';
import { readManifest } from '../formats/manifest.ts';
import type { Grammar } from '../tag/grammar.ts';
import { assembleGrammar, type Resolver } from './assemble.ts';
import { settingsOf } from './manifest-settings.ts';

const MANIFEST = 'grammar.json';

/**
 * Reads a grammar from the contents of its folder, by path: a `grammar.json`, the files that it names, and those
 * that they include. Bytes are decoded as a file's are, but not gunzipped.
 * @throws GeniError if a file is missing or cannot be read, with the place and the cause.
 */
export async function readGrammar(files: Readonly<Record<string, string | Uint8Array>>): Promise<Grammar> {
  const contents = new Map(Object.entries(files).map(([path, content]) => [beside('', path), content]));
  const find = (path: string, from = ''): Source | undefined => {
    const name = beside(from, path);
    const content = contents.get(name);
    if (content === undefined) return undefined;
    return typeof content === 'string' ? { name, text: normaliseText(content) } : decode(name, content);
  };
  const read = (path: string, from?: string): Source => {
    const source = find(path, from);
    if (!source) throw new GeniError(`cannot read ${path}: it is not among the files that were given`);
    return source;
  };
  const readAll = (paths: string | readonly string[] = []): Source[] => [paths].flat().map((path) => read(path));

  const manifest = readManifest(read(MANIFEST));
  if (manifest.language)
    throw new GeniError('a grammar with a "language" needs its word lists: use loadGrammar, in Node');
  const resolver: Resolver = {
    include: (path, from) => find(path, from.name),
    async compile(main, warn) {
      const { compileMetagrammar } = await import('../metagrammar/compile.ts');
      const include = (path: string, from: Source): Source => find(path, main.name) ?? read(path, from.name);
      return compileMetagrammar(main, { include, warn }).entries;
    },
  };
  return assembleGrammar(
    {
      ...settingsOf(manifest, MANIFEST),
      trees: readAll(manifest.trees),
      lexicon: readAll(manifest.lexicon),
      morph: readAll(manifest.morph),
      morphinfo: readAll(manifest.morphinfo)[0],
      ranking: readAll(manifest.ranking)[0],
    },
    resolver,
  );
}

/** The one name of a path that is relative to a file. */
function beside(file: string, path: string): string {
  const parts = file.split('/').slice(0, -1);
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
