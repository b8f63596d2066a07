/** What became of one input, as `--json` prints it. Records are plain data, so they can come from a worker. */
import type { Analysis } from '../forest/analysis.ts';
import { GeniError } from '../formats/diagnostics.ts';
import type { Fragment } from '../realise/fragments.ts';
import type { RealiseStats } from '../realise/stats.ts';
import { LimitError } from '../tag/limits.ts';

export type Status = 'ok' | 'none' | 'limit' | 'error';

/** One result, with what `--show` asked for. */
export interface Shown extends Partial<Analysis> {
  readonly sentence: string;
  readonly rank?: number;
  readonly semantics?: string;
  /** What else the sentence can mean. */
  readonly otherReadings?: readonly string[];
}

export interface RealiseRecord {
  name: string;
  status: Status;
  sentences?: string[];
  /** Absent if the work stopped before they were counted. */
  derivations?: string;
  results?: Shown[];
  fragments?: Fragment[];
  /** With status `none`: the causes. */
  why?: string[];
  /** With status `limit` or `error`. */
  message?: string;
  stats: Partial<RealiseStats> & { readonly ms: number };
  warnings: string[];
}

/** A limit or a fault of the user's, as the fields of a record. Anything else is a bug, and is thrown on. */
export function stoppedBy(error: unknown): { status: Status; message: string } {
  if (error instanceof LimitError) return { status: 'limit', message: error.message };
  if (error instanceof GeniError) return { status: 'error', message: error.message };
  throw error;
}

/** A record that a limit cut short keeps this many results at most, since it may have a million. */
export const KEPT_AT_A_LIMIT = 1000;

/** That there is no result is already certain, so a limit on the search for its cause is not the input's. */
export function causesWithinLimits(outcome: { whyNone(): string[] }): string[] {
  try {
    return outcome.whyNone();
  } catch (error) {
    return [`the search for the cause stopped: ${stoppedBy(error).message}`];
  }
}
