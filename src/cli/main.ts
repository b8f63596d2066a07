import { Command, CommanderError } from 'commander';
import { GeniError } from '../formats/diagnostics.ts';
import { guardMemory } from '../load/memory.ts';
import { LimitError } from '../tag/limits.ts';
import { EXIT, raiseExitStatus } from './exit.ts';
import { flush, tell } from './output.ts';

/** Each is a file in `commands/` that exports `register`. */
const COMMANDS = [
  'realise',
  'parse',
  'paraphrase',
  'test',
  'bench',
  'merge',
  'compile',
  'convert',
  'explain',
  'check',
  'serve',
  'init',
];

interface CommandModule {
  register(program: Command): void;
}

async function main(args: string[]): Promise<void> {
  const program = new Command('geni')
    .description('Turns meanings into sentences, and back, with a Tree Adjoining Grammar.')
    .exitOverride();
  // Start-up is part of speed, so a named command loads alone.
  const named = COMMANDS.filter((name) => name === (args[0] === 'realize' ? 'realise' : args[0]));
  for (const name of named.length > 0 ? named : COMMANDS) {
    const command = (await import(`./commands/${name}.ts`)) as CommandModule;
    command.register(program);
  }
  await program.parseAsync(args, { from: 'user' });
  flush();
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    raiseExitStatus(error.exitCode === 0 ? EXIT.done : EXIT.badInput);
  } else if (error instanceof GeniError) {
    tell(error.message);
    raiseExitStatus(EXIT.badInput);
  } else if (error instanceof LimitError) {
    tell(`limit: ${error.message}`);
    raiseExitStatus(EXIT.limit);
  } else {
    throw error;
  }
}

guardMemory();
await main(process.argv.slice(2)).catch(report);
