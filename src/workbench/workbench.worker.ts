/** A worker: loads the grammar, says how that went, then answers one request at a time. */
import { parentPort } from 'node:worker_threads';
import { workerData } from 'piscina';
import { type Diagnostic, GeniError } from '../formats/diagnostics.ts';
import { loadGrammar } from '../load/grammar.ts';
import { guardMemory } from '../load/memory.ts';
import type { Grammar } from '../tag/grammar.ts';
import { addGuard, LimitError } from '../tag/limits.ts';
import { refusal, type Reply } from './reply.ts';
import type { WorkSettings } from './settings.ts';
import { perform, type TaskName } from './tasks/perform.ts';

export interface Job {
  readonly task: TaskName;
  readonly body: string;
  /** Shared with the server, which sets it when the client has gone. */
  readonly abandoned: Int32Array;
}

export interface Loading {
  readonly files: readonly string[];
  readonly warnings: readonly string[];
  readonly fault?: Diagnostic;
}

const settings = workerData as WorkSettings;
let current: Job | undefined;

async function load(): Promise<Grammar | undefined> {
  const tell = (loading: Loading): void => parentPort!.postMessage(loading);
  try {
    const grammar = await loadGrammar(settings.grammar);
    tell({ files: [...(grammar.parts.files ?? [])], warnings: grammar.warnings });
    return grammar;
  } catch (error) {
    const { message } = error as Error;
    tell({
      files: [],
      warnings: [],
      fault: error instanceof GeniError ? error.diagnostic : { severity: 'error', message },
    });
    return undefined;
  }
}

guardMemory();
addGuard(() => {
  if (current && Atomics.load(current.abandoned, 0) === 1) throw new LimitError('the client has gone');
});
let grammar = await load();

export default async function answer(job: Job): Promise<Reply> {
  // A worker that replaces a lost one may have started while the files were broken.
  grammar ??= await load();
  if (!grammar) return refusal(503, 'error', "the grammar's files do not load; see /api/health");
  current = job;
  return perform(job.task, job.body, { grammar, settings });
}
