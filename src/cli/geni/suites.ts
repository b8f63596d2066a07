/** Which cases of which suites the flags name. As in GenI, a fault anywhere in a suite stops the work before it starts. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GeniError } from '../../formats/diagnostics.ts';
import type { TestCase } from '../../formats/geni/read-suite.ts';
import { readCases } from '../../load/cases.ts';
import { readSource } from '../../load/files.ts';
import { nearest } from '../../tag/nearest.ts';
import { tell } from '../output.ts';
import type { GeniFlags } from './flags.ts';

export interface Suite {
  readonly path: string;
  readonly cases: readonly TestCase[];
}

export async function chosenSuites({ instructions, testsuite, testcase, maxFileSize }: GeniFlags): Promise<Suite[]> {
  const lines = instructions === undefined ? [{ path: testsuite!, names: [] }] : readInstructions(instructions);
  const suites: Suite[] = [];
  const known = new Set<string>();
  for (const { path, names } of lines) {
    const all = await readWholeSuite(path, maxFileSize);
    const present = new Set(all.map(({ name }) => name));
    for (const name of present) known.add(name);
    for (const name of names) if (!present.has(name)) tell(`warning: ${noSuchCase(name, path, present)}`);
    const wanted = new Set(testcase === undefined ? names : [testcase.normalize()]);
    suites.push({ path, cases: wanted.size === 0 ? all : all.filter(({ name }) => wanted.has(name)) });
  }
  if (testcase !== undefined && !known.has(testcase.normalize()))
    throw new GeniError(noSuchCase(testcase, instructions ?? testsuite!, known));
  return suites;
}

/** The words on each line of a file, without comments and empty lines. */
export function readWordLines(path: string): string[][] {
  const lines = readSource(path).text.split('\n');
  return lines.map((line) => line.replace(/%.*/, '').match(/\S+/g) ?? []).filter((words) => words.length > 0);
}

/** As in GenI, a path is relative to the current folder. Failing that, it is relative to the file that names it. */
function readInstructions(file: string): { path: string; names: string[] }[] {
  return readWordLines(file).map(([path, ...names]) => ({
    path: [path!, join(dirname(file), path!)].find((each) => existsSync(each)) ?? path!,
    names,
  }));
}

async function readWholeSuite(path: string, maxBytes: number | undefined): Promise<TestCase[]> {
  const cases: TestCase[] = [];
  for await (const found of readCases(path, maxBytes)) {
    if ('error' in found) throw new GeniError(found.error);
    cases.push(found);
  }
  return cases;
}

function noSuchCase(name: string, where: string, known: Iterable<string>): string {
  const [near] = nearest(name, known);
  return `there is no case '${name}' in ${where}${near ? `; did you mean '${near}'?` : ''}`;
}
