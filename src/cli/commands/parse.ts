import type { Command } from 'commander';
import { PARSE_SHOWABLE, parseCase, type ParseRecord, type ParseSettings } from '../../harness/parse-case.ts';
import { sourceName } from '../../load/files.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import { readLines } from '../../load/lines.ts';
import {
  addEngineFlags,
  addGrammarFlags,
  type EngineFlags,
  engineOptionsOf,
  grammarFrom,
  inputPath,
  someOf,
  wholeNumber,
} from '../options.ts';
import { flush, print, tell } from '../output.ts';
import { tellOutcome } from '../outcome.ts';
import { favourShortRuns } from '../short-runs.ts';

type Flags = GrammarFiles &
  EngineFlags &
  Pick<ParseSettings, 'count' | 'robust' | 'show'> & { readonly json?: boolean; readonly stats?: boolean };

const PIPED = "echo 'The cat sleeps.' | geni parse";
const EXAMPLES = `
Examples:
  ${PIPED}
  geni parse sentences.txt --show dependencies
  geni parse sentences.txt -t grammar.xml -l lemma.xml --morph morph.xml -r '[cat:s]' --json`;

export function register(program: Command): void {
  const command = program
    .command('parse')
    .description('find the meanings of sentences')
    .argument('[file]', 'a sentence a line (default: standard input)')
    .option('--json', 'print one JSON object for each sentence')
    .option('--count', 'count the derivations, and list nothing')
    .option('-n, --max-results <n>', 'list only the first few', wholeNumber)
    .option('--show <what>', `for each derivation, some of: ${PARSE_SHOWABLE.join(', ')}`, someOf(PARSE_SHOWABLE))
    .option('--robust', 'for a sentence that does not parse, print the phrases that do')
    .option('--stats', 'print a table of the work done, on standard error');
  addGrammarFlags(addEngineFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const path = await inputPath(file, PIPED);
  favourShortRuns();
  const grammar = await grammarFrom(flags);
  const settings: ParseSettings = {
    ...engineOptionsOf(flags),
    count: flags.count,
    robust: flags.robust,
    show: flags.show,
  };
  let sentences = 0;
  for await (const sentence of readLines(path, flags.maxFileSize)) {
    const record = parseCase(grammar, sentence, settings);
    if (sentences++ > 0 && !flags.json) print();
    if (flags.json) print(JSON.stringify(record));
    else await printText(record);
    tellOutcome(`"${sentence.length > 60 ? `${sentence.slice(0, 60)}…` : sentence}"`, record);
    if (flags.stats) tell((await import('../stats-table.ts')).statsTable(record));
    flush();
  }
  if (sentences === 0) tell(`warning: ${sourceName(path)} has no sentence`);
}

/** The sentence is a comment, so that plain output is a suite for `geni realise`. */
async function printText({ sentence, derivations, readings, results, fragments }: ParseRecord): Promise<void> {
  print(`% ${sentence}`);
  if (!readings && derivations !== undefined) print(derivations);
  for (const { text, category, semantics } of fragments ?? []) print(`${semantics} % ${category}: ${text}`);
  if (!results) return readings?.forEach((reading) => print(reading));
  const { drawDependencies, drawDerivation, drawTree } = await import('../draw.ts');
  for (const { semantics, derivation, tree, dependencies } of results) {
    print(semantics);
    const drawings = [
      derivation && drawDerivation(derivation),
      tree && drawTree(tree),
      dependencies && drawDependencies(dependencies),
    ];
    for (const line of drawings.flatMap((lines) => lines ?? [])) print(`  ${line}`);
  }
}
