import type { Status } from '../records.ts';
import type { Outcome } from '../results.ts';

/** The outcome of work that a limit or a fault stopped. The harness has flags of its own, so its advice differs. */
export function stoppedOutcome({ status, message = '' }: { status: Status; message?: string }): Outcome {
  const note = message
    .replace(/NODE_OPTIONS=\S+ raises it/, '--max-memory raises the limit')
    .replace(', or just --count them', '');
  return { verdict: status === 'limit' ? 'died' : 'error', notes: [note], metrics: {} };
}
