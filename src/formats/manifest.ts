/** `grammar.json`: which files make a grammar, and how it is used. */
import type { Dialect } from '../tag/lexicon.ts';
import { nearest } from '../tag/nearest.ts';
import type { Source } from './diagnostics.ts';
import { isRecord, isStrings, jsonError, readJson } from './json.ts';

export const MANIFEST_VERSION = 1;

export interface Manifest {
  readonly description?: string;
  /** Paths, relative to the manifest. */
  readonly trees: string | readonly string[];
  readonly lexicon?: string | readonly string[];
  readonly morph?: string | readonly string[];
  readonly morphinfo?: string;
  readonly ranking?: string;
  readonly preselected?: boolean;
  readonly root?: string;
  readonly polarities?: readonly string[];
  readonly defaults?: Readonly<Record<string, string>>;
  readonly dialect?: Dialect;
  readonly language?: string;
}

type Field = readonly [test: (value: unknown) => boolean, expected: string];

const TEXT: Field = [(value) => typeof value === 'string', 'a string'];
const PATHS: Field = [(value) => typeof value === 'string' || isStrings(value), 'a path, or a list of paths'];
const FIELDS = new Map<string, Field>([
  ['version', [(value) => Number.isInteger(value) && (value as number) >= 1, `the number ${MANIFEST_VERSION}`]],
  ['name', TEXT],
  ['description', TEXT],
  ['trees', PATHS],
  ['lexicon', PATHS],
  ['morph', PATHS],
  ['morphinfo', TEXT],
  ['ranking', TEXT],
  ['preselected', [(value) => typeof value === 'boolean', 'true or false']],
  ['root', TEXT],
  ['polarities', [isStrings, 'a list of keys, such as ["cat"]']],
  ['defaults', [(value) => isRecord(value) && isStrings(Object.values(value)), 'an object such as {"n": "[num:sg]"}']],
  ['dialect', [(value) => value === 'geni' || value === 'tulipa', '"geni" or "tulipa"']],
  ['language', [(value) => value === 'english' || value === 'french', '"english" or "french"']],
]);

export function readManifest(source: Source): Manifest {
  const manifest = readJson(source);
  if (!isRecord(manifest))
    throw jsonError(source, undefined, 'expected an object, such as {"version": 1, "trees": "trees.geni"}');
  if (typeof manifest.version === 'number' && manifest.version > MANIFEST_VERSION) {
    throw jsonError(source, 'version', `this manifest has version ${manifest.version}, which needs a newer geni`);
  }
  for (const [name, value] of Object.entries(manifest)) {
    const field = FIELDS.get(name);
    const [near] = field ? [] : nearest(name, FIELDS.keys());
    if (!field)
      throw jsonError(source, name, `a manifest has no field "${name}"${near ? `; did you mean "${near}"?` : ''}`);
    if (!field[0](value)) throw jsonError(source, name, `"${name}" must be ${field[1]}`);
  }
  if (manifest.trees === undefined) throw jsonError(source, undefined, 'a manifest needs "trees"');
  return manifest as unknown as Manifest;
}
