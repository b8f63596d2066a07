import { Command } from 'commander';
import { print, tell } from './output.ts';

interface CommandModule {
  register(program: Command): void;
}

/** Commander then throws where it would exit, and writes as the rest of geni does. */
export function tamed(command: Command): Command {
  return command.exitOverride().configureOutput({
    writeOut: (text) => print(text.trimEnd()),
    writeErr: (text) => tell(text.trimEnd()),
  });
}

/** The program, with just these commands loaded. */
export async function programWith(names: readonly string[]): Promise<Command> {
  const program = tamed(new Command('geni'));
  for (const name of names) ((await import(`./commands/${name}.ts`)) as CommandModule).register(program);
  return program;
}
