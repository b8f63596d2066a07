import type { Command } from 'commander';
import { type ParaphraseRecord, paraphraseCase } from '../../harness/paraphrase-case.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import { readLines } from '../../load/lines.ts';
import {
  addEngineFlags,
  addGrammarFlags,
  type EngineFlags,
  engineOptionsOf,
  grammarFrom,
  inputPath,
  wholeNumber,
} from '../options.ts';
import { tellOutcome } from '../outcome.ts';
import { flush, print } from '../output.ts';
import { favourShortRuns } from '../short-runs.ts';

type Flags = GrammarFiles & EngineFlags & { readonly json?: boolean };

const QUOTED = "geni paraphrase 'The girl likes the cat.'";
const EXAMPLES = `
Examples:
  ${QUOTED}
  geni paraphrase --json < sentences.txt`;

export function register(program: Command): void {
  const command = program
    .command('paraphrase')
    .description('say a sentence in other ways: parse it, then realise each reading')
    .argument('[sentence...]', 'the sentence (default: a sentence a line, from standard input)')
    .option('--json', 'print one JSON object for each sentence')
    .option('-n, --max-results <n>', 'list only the first few for each reading', wholeNumber);
  addGrammarFlags(addEngineFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(words: string[], flags: Flags): Promise<void> {
  const given = words.length > 0 && words.join(' ') !== '-';
  const sentences = given ? [words.join(' ')] : readLines(await inputPath(words[0], QUOTED), flags.maxFileSize);
  favourShortRuns();
  const grammar = await grammarFrom(flags);
  for await (const sentence of sentences) {
    const record = paraphraseCase(grammar, sentence, engineOptionsOf(flags));
    if (flags.json) print(JSON.stringify(record));
    else printText(record, given);
    tellOutcome(`"${sentence}"`, record);
    flush();
  }
}

function printText({ sentence, readings }: ParaphraseRecord, alone: boolean): void {
  if (!alone) print(`% ${sentence}`);
  for (const { semantics, sentences } of readings) {
    if (readings.length > 1) print(`% ${semantics}`);
    for (const each of sentences) print(each);
  }
}
