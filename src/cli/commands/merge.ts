import type { Command } from 'commander';
import { GeniError } from '../../formats/diagnostics.ts';
import type { Status } from '../../harness/records.ts';
import type { StoredRow } from '../../harness/shards/read-stamped.ts';
import { raiseExitStatus, STATUS_EXITS } from '../exit.ts';
import type { Findings } from '../findings.ts';
import { addFindingFlags, type FindingFlags } from '../harness-options.ts';
import { inputPath } from '../options.ts';
import { print } from '../output.ts';

const PIPED = 'parallel geni realise corpus.suite --json --shard {}/4 ::: 1 2 3 4 | geni merge';
const EXAMPLES = `
The options are those of geni test, and are for its shards.

Examples:
  ${PIPED}
  geni merge results/*.jsonl --report report`;

export function register(program: Command): void {
  const command = program
    .command('merge')
    .description('join the shards of geni realise or geni test')
    .argument('[shard...]', 'their files, in any order (default: standard input)');
  addFindingFlags(command).addHelpText('after', EXAMPLES).action(run);
}

async function run(paths: string[], flags: FindingFlags): Promise<void> {
  const { mergeShards } = await import('../../harness/shards/merge.ts');
  const { Findings } = await import('../findings.ts');
  let findings: Findings | undefined;
  let whole = true;
  for await (const { output, body, status } of mergeShards(
    paths.length > 0 ? paths : [await inputPath(undefined, PIPED)],
  )) {
    if (output === 'test') {
      const row = JSON.parse(body) as StoredRow;
      whole &&= !row.about?.filtered;
      (findings ??= await Findings.start(row.about!, flags)).add(row);
      continue;
    }
    const unfit = Object.keys(flags).find((flag) => flag !== output);
    if (unfit) throw new GeniError(`--${unfit} does not fit these shards, which hold the ${output} of geni realise`);
    if (body !== '') print(body.slice(0, -1));
    raiseExitStatus(STATUS_EXITS[status as Status]);
  }
  await findings?.finish(whole);
}
