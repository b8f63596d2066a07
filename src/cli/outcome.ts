import type { Status } from '../harness/records.ts';
import { raiseExitStatus, STATUS_EXITS } from './exit.ts';
import { tell } from './output.ts';

interface Outcome {
  readonly status: Status;
  readonly warnings: readonly string[];
  readonly why?: readonly string[];
  readonly message?: string;
}

/** A grammar's faults come up with every input, and are worth telling once. */
const told = new Set<string>();
const MOST_REMEMBERED = 1000;

/** Tells on standard error what became of one input, and lets it count in the exit status. */
export function tellOutcome(subject: string, { status, warnings, why, message }: Outcome): void {
  const prefix = subject ? `${subject}: ` : '';
  for (const warning of warnings) {
    if (!told.has(warning)) tell(`${prefix}warning: ${warning}`);
    if (told.size < MOST_REMEMBERED) told.add(warning);
  }
  if (why) tell(`${prefix}no result: ${why.join('\n  ')}`);
  if (message) tell(status === 'limit' ? `${prefix}limit: ${message}` : message);
  raiseExitStatus(STATUS_EXITS[status]);
}
