/** Finds the suites among files and folders, tells their kind by content, and streams their cases. */
import { readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { detectFormat, FORMAT_TITLES } from '../formats/detect.ts';
import { GeniError } from '../formats/diagnostics.ts';
import { type BrokenCase, SuiteReader, type TestCase } from '../formats/geni/read-suite.ts';
import { contentLines, type SentenceCase, SentenceSuiteReader, tsvColumns } from '../formats/sentence-suite.ts';
import { fileError, readSource, readSourceParts, sourceName } from '../load/files.ts';
import { realPath } from '../load/watch.ts';

export type SuiteKind = 'inputs' | 'sentences';
export type Case = TestCase | SentenceCase | BrokenCase;

export interface Suite {
  readonly path: string;
  /** Its path from the folder that holds all the suites of the run, so that it is the same on any machine. */
  readonly label: string;
  readonly kind: SuiteKind;
  /** The start of its text; all of it for a pipe, which cannot be read again. */
  readonly head: string;
  readonly isPipe: boolean;
}

const NEVER_SUITES =
  /^(?:\.|node_modules$|(?:readme|licen[cs]e|notice|copying)(?:\.\w+)?$)|(?:~|\.(?:bak|orig|tmp|md|html|csv|xml|jsonl?|[jt]s|py|png|pdf))(?:\.gz)?$/i;
const SEMANTICS = /^(?:\S+\s+)?semantics\s*:/m;
const BARE_LITERALS = /^(?:[^\s(]+\s+)?\[?\s*[^\s(]+\([^()]*\)(?=\s*(?:$|[[\],]|[^\s(]+[(:]))/;

/** A folder stands for the suites under it. `grammarFiles` are not among those. */
export async function findSuites(
  paths: readonly string[],
  grammarFiles: readonly string[],
  maxBytes?: number,
): Promise<Suite[]> {
  const found = new Map<string, Omit<Suite, 'label'>>();
  const skipped = new Set(grammarFiles.map(realPath));
  for (const given of paths) {
    const isFolder = given !== '-' && statOf(given).isDirectory();
    let count = 0;
    for (const path of isFolder ? filesUnder(given).filter((file) => !skipped.has(realPath(file))) : [given]) {
      const isPipe = path === '-' || !statOf(path).isFile();
      const head = isPipe ? readSource(path, maxBytes).text : await (isFolder ? headIfText : headOf)(path, maxBytes);
      const kind = isFolder ? kindInFolder(path, head) : kindOf(path, head);
      if (!kind) continue;
      found.set(realPath(path), { path, kind, head, isPipe });
      count++;
    }
    if (count === 0) throw new GeniError(`the folder ${given} has no suite`);
  }
  const root = commonFolder([...found.values()].filter(({ isPipe }) => !isPipe).map(({ path }) => resolve(path)));
  return [...found.values()].map((suite) => ({
    ...suite,
    label: suite.isPipe ? sourceName(suite.path) : relative(root, suite.path).replaceAll(sep, '/'),
  }));
}

export async function* casesOf(suite: Suite, maxBytes?: number): AsyncGenerator<Case> {
  const reader = readerOf(suite);
  for await (const part of suite.isPipe ? [suite.head] : readSourceParts(suite.path, maxBytes))
    yield* reader.push(part);
  yield* reader.end();
}

/** Enough of its cases to lay out a table by. The last may be cut short. */
export function firstCases(suite: Suite): Case[] {
  return readerOf(suite).end(suite.head);
}

function readerOf({ kind, path }: Suite): SuiteReader | SentenceSuiteReader {
  return kind === 'inputs' ? new SuiteReader(sourceName(path)) : new SentenceSuiteReader(sourceName(path));
}

function kindOf(path: string, head: string): SuiteKind {
  const format = detectFormat(head);
  if (format && format !== 'geni-suite' && format !== 'empty')
    throw new GeniError(`${sourceName(path)} is ${FORMAT_TITLES[format]}, given as a suite`);
  return format || hasInputs(head) ? 'inputs' : 'sentences';
}

/** Any text could be a list of sentences, so a plain one must also be a `.txt` file, and more than a list of words. */
function kindInFolder(path: string, head: string): SuiteKind | undefined {
  const format = detectFormat(head);
  if (format) return format === 'geni-suite' ? 'inputs' : undefined;
  if (hasInputs(head)) return 'inputs';
  const lines = contentLines(head);
  if (tsvColumns(lines[0] ?? '')) return 'sentences';
  const sentences = lines.filter((line) => /\S +\S/.test(line) && !/[\t[]/.test(line));
  return /\.txt(?:\.gz)?$/i.test(basename(path)) && 2 * sentences.length > lines.length ? 'sentences' : undefined;
}

function hasInputs(head: string): boolean {
  const text = contentLines(head).join('\n').trimStart();
  return SEMANTICS.test(text) || BARE_LITERALS.test(text.slice(0, 2000));
}

async function headOf(path: string, maxBytes?: number): Promise<string> {
  for await (const part of readSourceParts(path, maxBytes)) return part;
  return '';
}

/** A folder may hold files that are not text. One that cannot be opened at all may be a suite, and is a fault. */
function headIfText(path: string, maxBytes?: number): Promise<string> {
  return headOf(path, maxBytes).catch((error: unknown) => {
    if (error instanceof GeniError && !error.diagnostic.message.startsWith('cannot read')) return '';
    throw error;
  });
}

/** Links to files are followed, and links to folders are not. */
function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !NEVER_SUITES.test(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return filesUnder(path);
        return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
      });
  } catch (error) {
    throw error instanceof GeniError ? error : fileError('read', folder, error);
  }
}

function statOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function commonFolder(files: readonly string[]): string {
  let folder = dirname(files[0] ?? resolve('suite'));
  while (folder !== dirname(folder) && !files.every((file) => file.startsWith(folder + sep))) folder = dirname(folder);
  return folder;
}
