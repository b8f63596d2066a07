/**
 * Cleaning up after Ctrl-C, in synchronous code. A signal listener would not do: it runs only when the event loop
 * turns, so it would either delay the signal or lose it. `vm` can stop running code on that signal.
 */
import type { Context, Script } from 'node:vm';

let runner: { script: Script; context: Context } | undefined;

/** Runs `work`. On Ctrl-C it stops at once, `cleanUp` runs, and the signal then has its usual effect. */
export function cleaningUpOnInterrupt(work: () => void, cleanUp: () => void): void {
  // In a worker, `vm` would undo the main thread's listeners.
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return work();
  const vm = process.getBuiltinModule('node:vm');
  runner ??= { script: new vm.Script('work()'), context: vm.createContext() };
  runner.context.work = work;
  try {
    runner.script.runInContext(runner.context, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
      cleanUp();
      process.kill(process.pid, 'SIGINT');
    }
    throw error;
  } finally {
    runner.context.work = undefined;
  }
}
