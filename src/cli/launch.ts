/**
 * Starts the bundled CLI from the bytecode that the build saved, which is much of a short run's time otherwise.
 * Node 20 has no compile cache of its own. V8 refuses bytecode from another version, and then compiles the source.
 */
import { createRequire } from 'node:module';

// Importing a built-in module would evaluate all of its lazy exports.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs') as typeof import('node:fs');
const { Script } = require('node:vm') as typeof import('node:vm');

const bundle = new URL('cli.bundle', import.meta.url);
const bytecode = new URL('cli.bytecode', import.meta.url);

export const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle.href,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});

export function start(): void {
  (script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(require, bundle.href);
}

start();
