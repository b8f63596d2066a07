import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError } from 'commander';
import { readSource } from '../../load/files.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import { type Access, SERVER_DEFAULTS } from '../../workbench/settings.ts';
import {
  addEngineFlags,
  addGrammarFlags,
  builderFlag,
  type EngineFlags,
  engineOptionsOf,
  grammarFilesOf,
  wholeNumber,
} from '../options.ts';
import { flush, print, tell } from '../output.ts';

interface Flags extends GrammarFiles, EngineFlags, Partial<Access> {
  readonly host: string;
  readonly port: number;
  readonly suite?: readonly string[];
  readonly workers?: number;
  readonly watch: boolean;
  readonly timeout: number;
  readonly maxQueue: number;
  readonly maxBody: number;
}

const EXAMPLES = `
Examples:
  geni serve
  geni serve -t trees -l lexicon -r '[cat:s]' --suite suite
  curl localhost:4364/api/realise -d '{"semantics": "sleep(e x) def(x) cat(x)"}'`;

export function register(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the workbench and the HTTP API')
    .option('-p, --port <n>', 'the port; 0 takes any that is free', port, SERVER_DEFAULTS.port)
    .option('--host <address>', 'the address to listen on', SERVER_DEFAULTS.host)
    .option('--allow-host <name...>', 'further names by which the server may be called')
    .option('--allow-origin <origin...>', 'other sites whose pages may call it, such as https://example.org')
    .option('-s, --suite <file...>', 'suites to offer in the page (default: those beside the grammar)')
    .option('--workers <n>', 'requests worked on at once (default: 2 to 4, by the cores)', wholeNumber)
    .option('--no-watch', 'do not load the grammar again when a file changes')
    .addOption(builderFlag());
  addGrammarFlags(addEngineFlags(command, SERVER_DEFAULTS.timeout))
    .optionsGroup('Limits:')
    .option('--max-queue <n>', 'requests that may wait for a worker', wholeNumber, SERVER_DEFAULTS.maxQueue)
    .option('--max-body <KB>', 'of a request', wholeNumber, SERVER_DEFAULTS.maxBodyKilobytes)
    .addHelpText('after', EXAMPLES)
    .action(run);
  lowerDefault(command, '--max-chart', SERVER_DEFAULTS.maxChart);
  lowerDefault(command, '--max-listed', SERVER_DEFAULTS.maxListed);
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

function lowerDefault(command: Command, flag: string, value: number): void {
  const option = command.options.find(({ long }) => long === flag)!;
  option.description = option.description.replace(/default: \d+/, `default: ${value}`);
  command.setOptionValueWithSource(option.attributeName(), value, 'default');
}

async function run(flags: Flags): Promise<void> {
  const [{ startServer }, { suitesBeside }, { isLoopback }] = await Promise.all([
    import('../../workbench/server.ts'),
    import('../../workbench/suites.ts'),
    import('../../workbench/access.ts'),
  ]);
  const { host, port, watch, maxQueue, timeout, allowHost = [], allowOrigin = [] } = flags;
  // A suite that was asked for and cannot be read is an error now, not a gap in the page.
  for (const path of flags.suite ?? []) readSource(path, flags.maxFileSize);
  const server = await startServer({
    grammar: grammarFilesOf(flags),
    suites: flags.suite ?? suitesBeside(flags),
    options: { ...engineOptionsOf(flags), timeout },
    // With two at least, one hard request does not hold up the others.
    workers: flags.workers ?? Math.min(Math.max(availableParallelism(), 2), 4),
    maxBody: flags.maxBody * 1024,
    allowOrigin: allowOrigin.map((origin) => origin.replace(/\/$/, '')),
    ...{ host, port, watch, maxQueue, allowHost },
    log: tell,
  });
  if (!isLoopback(host)) tell('warning: other machines can reach this server, and it asks for no password');
  print(`The workbench is at ${server.url}`);
  flush();
  await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  await server.close();
}
