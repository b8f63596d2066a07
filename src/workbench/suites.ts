/** The suites whose cases the page offers. */
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { detectFormat } from '../formats/detect.ts';
import { GeniError } from '../formats/diagnostics.ts';
import { SuiteReader } from '../formats/geni/read-suite.ts';
import { stoppedBy } from '../harness/records.ts';
import { readSource } from '../load/files.ts';
import type { GrammarFiles } from '../load/grammar.ts';
import { inPackage } from '../load/package-root.ts';
import type { Literal } from '../tag/semantics.ts';

export interface Suite {
  readonly name: string;
  readonly cases: readonly { readonly name: string; readonly text: string; readonly expected: readonly string[] }[];
  /** Why some or all of its cases are missing. */
  readonly fault?: string;
}

const MOST_CASES = 1000;
const MOST_BYTES = 16 * 2 ** 20;
const SUITE_NAME = /^(test)?suite(-[^.]*)?$|\.(sem|suite)$/;

/** A bundled grammar's suites, or the files beside another that are named like suites. */
export function suitesBeside({ grammar, trees }: GrammarFiles): string[] {
  if (grammar === undefined && trees !== undefined) return filesIn(dirname(trees), SUITE_NAME);
  const name = grammar ?? 'english';
  if (readdirSync(inPackage('grammars')).includes(name)) return filesIn(inPackage('suites', name), /./).filter(isSuite);
  const folder = name.endsWith('.json') ? dirname(name) : name;
  return [folder, join(folder, 'suites')].flatMap((each) => filesIn(each, SUITE_NAME));
}

/** The literals of its cases are added to `literals`. */
export function readOfferedSuite(path: string, literals: Literal[]): Suite {
  const name = basename(path);
  try {
    const found = new SuiteReader(path).end(readSource(path, MOST_BYTES).text);
    const cases = found.flatMap((each) => ('error' in each ? [] : [each]));
    for (const { input } of cases) for (const literal of input.literals) literals.push(literal);
    const broken = found.find((each) => 'error' in each);
    const tooMany = cases.length > MOST_CASES ? `only the first ${MOST_CASES} cases are offered` : undefined;
    return {
      name,
      cases: cases
        .slice(0, MOST_CASES)
        .map(({ name, text, expected }) => ({ name, text: text.replace(/\n\s+/g, '\n'), expected })),
      fault: broken ? new GeniError(broken.error).message : tooMany,
    };
  } catch (error) {
    return { name, cases: [], fault: stoppedBy(error).message };
  }
}

function filesIn(folder: string, pattern: RegExp): string[] {
  try {
    const paths = readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
    return paths.filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).sort(examplesFirst);
  } catch {
    // Suites are an extra, and loading the grammar will say what is wrong with its folder.
    return [];
  }
}

/** The page opens with the first case, and a `.sem` file is a single example. */
function examplesFirst(a: string, b: string): number {
  return +b.endsWith('.sem') - +a.endsWith('.sem') || (a < b ? -1 : 1);
}

function isSuite(path: string): boolean {
  return detectFormat(readSource(path).text) === 'geni-suite';
}
