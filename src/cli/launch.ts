/**
 * Starts the bundled CLI from the bytecode that the build saved, since compiling is much of a short run's time.
 * Node 20 has no compile cache of its own. V8 refuses bytecode from another version, and then compiles the source.
 */

// Importing a built-in module would evaluate all of its lazy exports.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

const name = /^reali[sz]e$/.test(process.argv[2] ?? '') ? 'realise' : 'all';
const bundle = new URL(`${name}.bundle`, import.meta.url);
const bytecode = new URL(`${name}.bytecode`, import.meta.url);

export const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle.href,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

/** All that the bundle uses of `performance`, which takes milliseconds to load. */
const clock = { now: (): number => process.uptime() * 1000 };

export function start(): void {
  const run = script.runInThisContext() as (require: NodeJS.Require, url: string, performance: typeof clock) => void;
  run(createRequire(bundle), bundle.href, clock);
}

start();
