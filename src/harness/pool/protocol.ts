/** What passes between the pool and its workers. */
import type { MessagePort } from 'node:worker_threads';
import type { Diagnostic } from '../../formats/diagnostics.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import type { benchCase } from '../bench-case.ts';
import type { corpusCase } from '../corpus-case.ts';
import type { describeGrammar } from '../regression/evidence.ts';
import type { judgeCase } from '../regression/judge.ts';

/** What a worker can do. Each takes the grammar, one task, and the settings that all the tasks share. */
export interface Jobs {
  describe: typeof describeGrammar;
  realise: typeof corpusCase;
  judge: typeof judgeCase;
  bench: typeof benchCase;
}

export type Job = keyof Jobs;
export type TaskOf<J extends Job> = Parameters<Jobs[J]>[1];
export type SettingsOf<J extends Job> = Parameters<Jobs[J]>[2];
export type ResultOf<J extends Job> = Awaited<ReturnType<Jobs[J]>>;

export interface Batch {
  readonly grammar: GrammarFiles;
  readonly job: Job;
  readonly settings: unknown;
  readonly tasks: readonly unknown[];
  /** Takes lists of results while the batch goes on. */
  readonly port: MessagePort;
  /** Shared: the place of the task in hand, or `IDLE`. It tells what a worker died of. */
  readonly progress: Int32Array;
}

export const IDLE = -1;

/** Why the grammar did not load, if it did not. */
export type Reply = undefined | { readonly fault: Diagnostic } | { readonly limit: string };
