/** A batch: a folder for each suite, and in it a folder of files for each case. */
import { lstatSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { GeniError } from '../../formats/diagnostics.ts';
import type { TestCase } from '../../formats/geni/read-suite.ts';
import { type Content, fileError, writeAllAtomically } from '../../load/files.ts';
import { LimitError } from '../../tag/limits.ts';
import { EXIT, raiseExitStatus } from '../exit.ts';
import { tell } from '../output.ts';
import type { GeniFlags } from './flags.ts';
import { Folders } from './folders.ts';
import { sortedInput } from './layout.ts';
import type { Answer, Session } from './session.ts';
import type { Suite } from './suites.ts';

const FILES = ['responses', 'derivations', 'semantics', 'raw-semantics', 'custom-semantics', 'warnings', 'stats'];

export function runBatch(session: Session, suites: readonly Suite[], flags: GeniFlags): void {
  for (const flag of ['output', 'statsfile'] as const)
    if (flags[flag] !== undefined) tell(`warning: --${flag} is for one input; a batch writes to --batchdir`);
  const root = flags.batchdir ?? temporaryFolder();
  const suiteFolders = new Folders(root);
  const caseFolders = new Map<string, Folders>();
  try {
    tell('Batch processing mode');
    for (const { path, cases } of suites) {
      const folders = caseFolders.get(resolve(path)) ?? new Folders(suiteFolders.create(basename(path)));
      caseFolders.set(resolve(path), folders);
      for (const [i, testCase] of cases.entries()) {
        const name = testCase.name || `case-${i + 1}`;
        const found = runCase(session, testCase, name, folders);
        if (!found && flags.earlydeath) throw new GeniError(`--earlydeath stops at ${name}, which has no result`);
      }
    }
  } finally {
    if (flags.batchdir === undefined) tell(`\nResults saved to ${root}; --batchdir chooses another folder.`);
  }
}

/** Whether the case has a result. A limit on one case lets the others run, unless the time is up for all. */
function runCase(session: Session, testCase: TestCase, name: string, folders: Folders): boolean {
  const shown = name.replace(/\p{Cc}/gu, ' ');
  let folder: string | undefined;
  const save = (files: Record<string, Content | undefined>): void => {
    folder ??= folders.create(name);
    replaceFiles(folder, { ...inputFiles(testCase), ...files });
  };
  try {
    const answer = session.answer(testCase.input);
    save(answerFiles(answer));
    for (const warning of answer.warnings) tell(`${shown}: warning: ${warning}`);
    const moved = basename(folder!) === name ? '' : ` (in ${basename(folder!)})`;
    tell(` ${shown} - ${answer.count} results${moved}`);
    return answer.count > 0;
  } catch (error) {
    if (!(error instanceof LimitError) || session.timedOut) throw error;
    save({ warnings: `limit: ${error.message}\n` });
    tell(` ${shown} - limit: ${error.message}`);
    raiseExitStatus(EXIT.limit);
    return false;
  }
}

function inputFiles({ input, text }: TestCase): Record<string, string> {
  const semantics = sortedInput(input);
  return { semantics, 'custom-semantics': semantics, 'raw-semantics': text.replace(/^semantics\s*:\s*/, 'semantics:') };
}

function answerFiles(answer: Answer): Record<string, Content | undefined> {
  return {
    responses: answer.responses(),
    derivations: answer.derivations(),
    warnings: answer.warnings.map((warning) => `${warning}\n`).join('') || undefined,
    stats: answer.statistics(),
  };
}

/** What an earlier run left must not pass for this run's, and a link must not lead out of the folder. */
function replaceFiles(folder: string, files: Record<string, Content | undefined>): void {
  const written = new Map<string, Content>();
  for (const name of FILES) {
    const path = join(folder, name);
    try {
      const old = lstatSync(path, { throwIfNoEntry: false });
      if (old && (files[name] === undefined || !old.isFile())) rmSync(path);
    } catch (error) {
      throw fileError('replace', path, error);
    }
    if (files[name] !== undefined) written.set(path, files[name]);
  }
  writeAllAtomically(written);
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'geni-'));
  } catch (error) {
    throw fileError('create a folder in', tmpdir(), error);
  }
}
