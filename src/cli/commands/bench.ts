import { type Command, Option } from 'commander';
import type { BenchFlags } from '../bench-run.ts';
import { addReportFlags, buildersFlag, memoryFlag } from '../harness-options.ts';
import { addEngineFlags, addGrammarFlags, seconds, wholeNumber } from '../options.ts';

const DEFAULT_TIMEOUT = 5;
const DEFAULT_MAX_TIME = 0.1;
const EXAMPLES = `
Examples:
  geni bench suites/english --builders earley
  geni bench suite -t trees -l lexicon -r '[cat:s]' --report report`;

export function register(program: Command): void {
  const command = program
    .command('bench')
    .description('time the builders, with the polarity filter on and off')
    .argument('<suite...>', 'files of inputs, or folders of them')
    .addOption(buildersFlag('all'))
    .addOption(new Option('--polarity-only', 'time only with the filter on').conflicts('polarity'))
    .option('--filter <pattern>', 'only the cases whose name matches')
    .option('--max-time <seconds>', 'how long to sample each measurement', seconds, DEFAULT_MAX_TIME)
    .option('-n, --max-results <n>', 'list only the first few sentences of a case', wholeNumber)
    .option('--json', 'print one JSON object for each case');
  addGrammarFlags(addEngineFlags(addReportFlags(command), DEFAULT_TIMEOUT).addOption(memoryFlag()));
  command.addHelpText('after', EXAMPLES).action(async (paths: string[], flags: BenchFlags) => {
    await (await import('../bench-run.ts')).runBench(paths, flags);
  });
}
