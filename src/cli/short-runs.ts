/**
 * Node 20 optimises a function so early that, in a run of under a second, compiling costs more than it saves, and
 * competes with the work for the processor. Waiting four times as long cuts such a run by about a quarter.
 *
 * Worker threads start more slowly once a flag has changed, so only commands without them call this. Saved bytecode
 * is tied to the flags, so the build's warm-up does not either.
 */
export function favourShortRuns(): void {
  if (!process.versions.v8.startsWith('11.') || process.env.GENI_WARM_UP) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--interrupt-budget=500000');
}
