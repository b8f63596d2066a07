import { GeniError } from '../../formats/diagnostics.ts';
import { loadGrammar } from '../../load/grammar.ts';
import { guardMemory } from '../../load/memory.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { addGuard, LimitError } from '../../tag/limits.ts';
import type { CaseSettings } from '../realise-case.ts';
import { Outbox } from './outbox.ts';
import { type Batch, IDLE, type Job, type Jobs, type Reply } from './protocol.ts';

/** After this long the rest of a batch goes back, so that the load stays even. */
const SLICE_MS = 100;

const JOBS: { readonly [J in Job]: () => Promise<Jobs[J]> } = {
  describe: async () => (await import('../regression/evidence.ts')).describeGrammar,
  realise: async () => (await import('../corpus-case.ts')).corpusCase,
  judge: async () => (await import('../regression/judge.ts')).judgeCase,
  bench: async () => (await import('../bench-case.ts')).benchCase,
};

let grammar: Grammar | undefined;
let outbox: Outbox | undefined;
guardMemory();
// So that a slow task does not hold back the results before it.
addGuard(() => outbox?.sendIfDue());

export default async function runBatch({
  grammar: files,
  job,
  settings,
  tasks,
  port,
  progress,
}: Batch): Promise<Reply> {
  try {
    grammar ??= await loadGrammar(files);
  } catch (error) {
    if (error instanceof GeniError) return { fault: error.diagnostic };
    if (error instanceof LimitError) return { limit: error.message };
    throw error;
  }
  const work = (await JOBS[job]()) as (grammar: Grammar, task: unknown, settings: unknown) => unknown;
  const end = performance.now() + SLICE_MS;
  outbox = new Outbox(port);
  // No guard runs while a task waits for another program.
  const mayBlock = (settings as CaseSettings | undefined)?.morphcmd !== undefined;
  for (const [place, task] of tasks.entries()) {
    Atomics.store(progress, 0, place);
    outbox.add(await work(grammar, task, settings));
    if (mayBlock) outbox.send();
    if (performance.now() > end) break;
  }
  outbox.send();
  Atomics.store(progress, 0, IDLE);
  return undefined;
}
