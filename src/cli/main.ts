/** Chooses between a command, GenI's own flags and the top level. Start-up is part of speed, so each loads alone. */
import { guardMemory } from '../load/memory.ts';
import { COMMAND_NAMES } from './command-names.ts';
import { reportFailure } from './failure.ts';
import { flush } from './output.ts';
import { programWith } from './program.ts';

const TOP_LEVEL_FLAGS = ['-h', '--help', '-V', '--version'];

async function main(args: string[]): Promise<void> {
  const [first = '', second] = args;
  const word = first === 'help' ? second : first;
  const named = COMMAND_NAMES.filter((name) => name === (word === 'realize' ? 'realise' : word));
  if (named.length > 0) await (await programWith(named)).parseAsync(args, { from: 'user' });
  else if (first.startsWith('-') && !TOP_LEVEL_FLAGS.includes(first))
    await (await import('./geni/run.ts')).runAsGeni(args);
  else await (await import('./top-level.ts')).runTopLevel(args);
  flush();
}

// Chalk knows only FORCE_COLOR, which wins if both are set.
if (process.env.NO_COLOR) process.env.FORCE_COLOR ??= '0';
process.on('uncaughtException', (error) => {
  reportFailure(error);
  process.exit();
});
guardMemory();
void main(process.argv.slice(2)).catch(reportFailure);
