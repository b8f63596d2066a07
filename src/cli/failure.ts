/** The last word on whatever was thrown: a message and an exit status, and never a stack trace unasked. */
import { CommanderError } from 'commander';
import { GeniError } from '../formats/diagnostics.ts';
import { fileError } from '../load/files.ts';
import { LimitError } from '../tag/limits.ts';
import { EXIT, raiseExitStatus } from './exit.ts';
import { flush, tell } from './output.ts';

/** `EX_SOFTWARE`, so that no script takes a bug of ours for a verdict on its input. */
const EXIT_BUG = 70;

export function reportFailure(error: unknown): void {
  try {
    flush();
  } catch (unwritten) {
    report(unwritten);
  }
  report(error);
}

function report(error: unknown): void {
  const { code, syscall, path } = Object(error) as NodeJS.ErrnoException;
  if (error instanceof CommanderError) raiseExitStatus(error.exitCode === 0 ? EXIT.done : EXIT.badInput);
  else if (error instanceof GeniError) fail(error.message, EXIT.badInput);
  else if (error instanceof LimitError) fail(`limit: ${error.message}`, EXIT.limit);
  else if (syscall === 'write' && code === 'EPIPE') process.exit();
  else if (syscall === 'write') report(fileError('write', 'the output', error));
  else if (syscall !== undefined && path !== undefined) report(fileError('use', path, error));
  else if (process.env.GENI_DEBUG) fail(error instanceof Error ? error.stack! : String(error), EXIT_BUG);
  else fail(`internal error: ${String(error)}\nThis is a bug in geni. GENI_DEBUG=1 shows where it is.`, EXIT_BUG);
}

function fail(message: string, status: number): void {
  tell(message);
  raiseExitStatus(status);
}
