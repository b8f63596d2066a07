/** The exit statuses. When several apply, the greatest is used. */
export const EXIT = { done: 0, failed: 1, badInput: 2, limit: 3 } as const;

export function raiseExitStatus(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** The exit status that each status of a record leads to. */
export const STATUS_EXITS = { ok: EXIT.done, none: EXIT.failed, error: EXIT.badInput, limit: EXIT.limit } as const;
