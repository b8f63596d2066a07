/** What `geni test` and `geni bench` do before their first case. */
import { basename, dirname, resolve } from 'node:path';
import { GeniError } from '../formats/diagnostics.ts';
import type { Pool } from '../harness/pool/pool.ts';
import type { GrammarFacts } from '../harness/regression/evidence.ts';
import { findSuites, type Suite } from '../harness/suites.ts';
import type { GrammarFiles } from '../load/grammar.ts';
import type { FileWatch } from '../load/watch.ts';
import { tell } from './output.ts';

export interface Setup {
  readonly facts: GrammarFacts;
  readonly suites: readonly Suite[];
  /** What a report calls the grammar. It has no path in it. */
  readonly grammar: string;
}

export async function setUp(
  pool: Pool,
  paths: readonly string[],
  flags: GrammarFiles,
  watch?: FileWatch,
): Promise<Setup> {
  const { grammar, trees, lexicon, morph, morphinfo, words, ranking } = flags;
  const named = [trees, lexicon, morph, morphinfo, words, ranking].filter((path) => path !== undefined);
  watch?.add(...paths, ...named, ...(grammar === undefined ? [] : [grammar]));
  const facts = await pool.describe();
  watch?.add(...facts.files);
  for (const warning of facts.warnings) tell(warning);
  const suites = await findSuites(paths, facts.files, flags.maxFileSize);
  watch?.add(...suites.map(({ path }) => path));
  return { facts, suites, grammar: titleOf(flags) };
}

/** Loose files are often just called `trees`, so their folder is named too. */
function titleOf({ grammar, trees }: GrammarFiles): string {
  if (grammar !== undefined || trees === undefined) return basename(resolve(grammar ?? 'english'));
  return `${basename(dirname(resolve(trees)))}/${basename(trees)}`;
}

/** A run that tests nothing must not pass. */
export function noCases({ suites }: Setup, filter: string | undefined): GeniError {
  if (filter !== undefined) return new GeniError(`no case matches --filter ${filter}`);
  return new GeniError(`there is no case in ${suites.map(({ path }) => path).join(', ')}`);
}
