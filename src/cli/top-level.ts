/** What `geni` does without a command: its version, its help, or a word on a name that it does not know. */
import { readFileSync } from 'node:fs';
import { GeniError } from '../formats/diagnostics.ts';
import { inPackage } from '../load/package-root.ts';
import { nearest } from '../tag/nearest.ts';
import { COMMAND_NAMES } from './command-names.ts';
import { print } from './output.ts';
import { programWith } from './program.ts';

const EXAMPLES = `
Examples:
  echo 'sleep(e x) def(x) cat(x)' | geni realise
  echo 'The cat sleeps.' | geni parse
  geni init my-grammar
  geni serve

GenI's own flags work without a command, and 'geni --nogui --help' lists them:
  geni -t trees -l lexicon -s suite --testcase my_case`;

export async function runTopLevel(args: readonly string[]): Promise<void> {
  const [first, second] = args;
  if (first === '--version' || first === '-V') return print(version());
  const name = first === 'help' ? second : first;
  if (name !== undefined && !name.startsWith('-') && name !== 'help') throw unknownCommand(name);
  const program = (await programWith(COMMAND_NAMES))
    .description('Turns meanings into sentences, and back, with a Tree Adjoining Grammar.')
    .version(version(), '-V, --version', 'print the version')
    .addHelpText('after', EXAMPLES);
  program.help({ error: first === undefined });
}

function version(): string {
  return (JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string }).version;
}

function unknownCommand(name: string): GeniError {
  const near = nearest(name, COMMAND_NAMES, 1)[0] ?? COMMAND_NAMES.find((each) => name && each.startsWith(name));
  return new GeniError(`there is no command '${name}'; ${near ? `did you mean '${near}'?` : 'geni --help lists them'}`);
}
