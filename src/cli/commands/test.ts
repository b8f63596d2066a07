import { type Command, Option } from 'commander';
import { addFindingFlags, buildersFlag, DEFAULT_JOBS, memoryFlag } from '../harness-options.ts';
import { addEngineFlags, addGrammarFlags, builderFlag, wholeNumber } from '../options.ts';
import { shardFlag } from '../shard-flag.ts';
import type { TestFlags } from '../test-run.ts';

const DEFAULT_TIMEOUT = 60;
const EXAMPLES = `
Examples:
  geni test suites/english --round-trip
  geni test suite -t trees -l lexicon --builders earley,simple --timeout 2 --report report
  geni test suite -g my-grammar --save baseline.json
  geni test suite -g my-grammar --against baseline.json --watch`;

export function register(program: Command): void {
  const command = program
    .command('test')
    .description('check a grammar against suites of inputs or of sentences')
    .argument('<suite...>', 'files, or folders of them')
    .addOption(buildersFlag('earley'))
    .addOption(new Option('--builder <name>').choices(builderFlag().argChoices!).conflicts('builders').hideHelp())
    .option('--round-trip', 'also parse each output back, and realise each reading')
    .option('--filter <pattern>', 'only the cases whose name, phenomenon or sentence matches')
    .option('--bail', 'stop at the first case that does not pass')
    .addOption(new Option('--watch', 'run again whenever the grammar or a suite changes').conflicts('resume'))
    .option('-n, --max-results <n>', 'judge only the first few outputs of a case', wholeNumber)
    .option('-j, --jobs <n>', `worker threads (default: ${DEFAULT_JOBS})`, wholeNumber)
    .addOption(shardFlag())
    .option('--results <file>', 'write each result there as it comes, for --resume and geni merge')
    .option('--resume', 'finish a run that was interrupted');
  addGrammarFlags(addEngineFlags(addFindingFlags(command), DEFAULT_TIMEOUT).addOption(memoryFlag()));
  command.addHelpText('after', EXAMPLES).action(run);
}

async function run(paths: string[], flags: TestFlags): Promise<void> {
  const { runTests } = await import('../test-run.ts');
  if (!flags.watch) return runTests(paths, flags);
  const { repeatOnChange } = await import('../watch.ts');
  await repeatOnChange((watch) => runTests(paths, flags, watch));
}
