import type { Budget } from './budget.ts';
import type { Failures } from './failures.ts';
import type { Store } from './store.ts';

/** What the stages share while they work on one valued class. */
export interface Run {
  readonly store: Store;
  readonly budget: Budget;
  /** Only a class that gave no tree is run with this, so `failures?.note(...)` builds no message otherwise. */
  readonly failures?: Failures;
}
