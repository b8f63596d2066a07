import { type Command, Option } from 'commander';
import { type CaseSettings, realiseCase, SHOWABLE } from '../../harness/realise-case.ts';
import { readCases } from '../../load/cases.ts';
import { sourceName } from '../../load/files.ts';
import {
  addEngineFlags,
  addGrammarFlags,
  builderFlag,
  type EngineFlags,
  engineOptionsOf,
  grammarFrom,
  inputPath,
  someOf,
  wholeNumber,
} from '../options.ts';
import { flush, tell } from '../output.ts';
import type { CorpusFlags } from '../realise-corpus.ts';
import { RealisePrinter } from '../realise-printer.ts';
import { shardFlag } from '../shard-flag.ts';
import { favourShortRuns } from '../short-runs.ts';

type Flags = CorpusFlags & EngineFlags & Omit<CaseSettings, 'polarity' | 'ranking'>;

const PIPED = "echo 'sleep(e x) def(x) cat(x)' | geni realise";
const EXAMPLES = `
Examples:
  ${PIPED}
  geni realise input.sem --max-results 1
  geni realise suite -t trees -l lexicon -r '[cat:s]' --json`;

export function register(program: Command): void {
  const command = program
    .command('realise')
    .alias('realize')
    .description('say a meaning in every way that the grammar allows')
    .argument('[file]', 'an input or a suite of inputs (default: standard input)')
    .option('--json', 'print one JSON object for each input')
    .option('--count', 'count the derivations, and list nothing')
    .option('-n, --max-results <n>', 'list only the first few', wholeNumber)
    .option('--show <what>', `with each sentence, some of: ${SHOWABLE.join(', ')}`, someOf(SHOWABLE))
    .option('--every-derivation', 'a result for each derivation, even if its sentence repeats')
    .addOption(
      new Option('--sample <n>', 'draw this many derivations at random').argParser(wholeNumber).conflicts('count'),
    )
    .option('--seed <text>', 'what makes a sample repeatable (default: 0)')
    .addOption(new Option('--unambiguous', 'keep the sentences that mean nothing else').conflicts('count'))
    .option('--partial', 'without a whole result, print the best fragments')
    .addOption(new Option('--lemmas', 'print lemmas with their features').conflicts('morphcmd'))
    .option('--morphcmd <command>', 'inflect with an outside program')
    .option('--stats', 'print a table of the work done, on standard error')
    .option('-j, --jobs <n>', 'share the inputs among this many threads', wholeNumber)
    .addOption(shardFlag())
    .addOption(builderFlag());
  addGrammarFlags(addEngineFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const path = await inputPath(file, PIPED);
  const { count, partial, unambiguous, everyDerivation, sample, seed, lemmas, morphcmd } = flags;
  const show = flags.show ?? (flags.json && flags.ranking !== undefined ? ['rank'] : undefined);
  const settings: CaseSettings = {
    ...engineOptionsOf(flags),
    count,
    partial,
    unambiguous,
    everyDerivation,
    sample,
    seed,
    show,
    lemmas,
    morphcmd,
  };
  if ((flags.jobs ?? 1) > 1 || flags.shard)
    return (await import('../realise-corpus.ts')).realiseCorpus(path, settings, flags);

  favourShortRuns();
  const grammar = await grammarFrom(flags);
  const printer = await RealisePrinter.create(flags);
  const hooks = flags.json ? {} : { onResult: printer.result.bind(printer) };

  const cases = readCases(path, flags.maxFileSize);
  let next = await cases.next();
  if (next.done) tell(`warning: ${sourceName(path)} has no input`);
  for (let place = 1; !next.done; place++) {
    const testCase = next.value;
    // Only text needs to know whether a case is the only one, and JSON may have a reader who waits for each line.
    const following = place === 1 && !flags.json ? await cases.next() : undefined;
    printer.begin(testCase.name, following?.done === true, place);
    printer.end(await realiseCase(grammar, testCase, settings, hooks));
    flush();
    next = following ?? (await cases.next());
  }
}
