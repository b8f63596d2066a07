import type { Command } from 'commander';
import { explainInput } from '../../explain/explain.ts';
import { GeniError, showDiagnostic } from '../../formats/diagnostics.ts';
import type { BrokenCase, TestCase } from '../../formats/geni/read-suite.ts';
import { stoppedBy } from '../../harness/records.ts';
import { readCases } from '../../load/cases.ts';
import { sourceName } from '../../load/files.ts';
import type { GrammarFiles } from '../../load/grammar.ts';
import type { Grammar } from '../../tag/grammar.ts';
import { nearest } from '../../tag/nearest.ts';
import { raiseExitStatus, STATUS_EXITS } from '../exit.ts';
import { showExplanation } from '../explanation-text.ts';
import {
  addEngineFlags,
  addGrammarFlags,
  builderFlag,
  type EngineFlags,
  engineOptionsOf,
  grammarFrom,
  inputPath,
  wholeNumber,
} from '../options.ts';
import { flush, print, tell } from '../output.ts';

interface Flags extends GrammarFiles, EngineFlags {
  readonly sentence?: string;
  readonly case?: string;
  readonly all?: boolean;
  readonly json?: boolean;
}

const PIPED = "echo 'sleep(e x) def(x) cat(x)' | geni explain";
const EXAMPLES = `
Examples:
  ${PIPED}
  geni explain input.sem --sentence 'The cats sleep.'
  geni explain suite --case passive -t trees -l lexicon -r '[cat:s]'`;

export function register(program: Command): void {
  const command = program
    .command('explain')
    .description('tell why an input gives what it gives, or why a sentence is missing')
    .argument('[file]', 'an input or a suite of inputs (default: standard input)')
    .option('-s, --sentence <text>', 'why is this sentence produced, or why not?')
    .option('--case <name>', 'only this case of a suite')
    .option('--all', 'list every tree, and shorten nothing')
    .option('-n, --max-results <n>', 'sentences, and derivations of the sentence, to list (default: 5)', wholeNumber)
    .option('--json', 'print one JSON object for each input')
    .addOption(builderFlag());
  addGrammarFlags(addEngineFlags(command)).addHelpText('after', EXAMPLES).action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const path = await inputPath(file, PIPED);
  const grammar = await grammarFrom(flags);
  const passed: string[] = [];
  let explained = 0;
  for await (const testCase of readCases(path, flags.maxFileSize)) {
    if (flags.case !== undefined && testCase.name !== flags.case) passed.push(testCase.name);
    else {
      if (explained++ > 0 && !flags.json) print();
      explainCase(grammar, testCase, flags);
      flush();
    }
  }
  if (explained > 0) return;
  if (flags.case === undefined) return tell(`warning: ${sourceName(path)} has no input`);
  const [near] = nearest(flags.case, passed);
  throw new GeniError(`${sourceName(path)} has no case '${flags.case}'${near ? `; did you mean '${near}'?` : ''}`);
}

function explainCase(grammar: Grammar, testCase: TestCase | BrokenCase, flags: Flags): void {
  const { name } = testCase;
  if ('error' in testCase) return refuse(name, showDiagnostic(testCase.error), flags);
  try {
    const explanation = explainInput(grammar, testCase.input, { ...engineOptionsOf(flags), sentence: flags.sentence });
    if (flags.json) print(JSON.stringify({ name, ...explanation }));
    else print([...(name ? [`% ${name}`] : []), ...showExplanation(explanation, flags.all ?? false)].join('\n'));
    for (const warning of explanation.warnings) tell(`warning: ${warning}`);
    if (explanation.message) tell(`limit: ${explanation.message}`);
    raiseExitStatus(STATUS_EXITS[explanation.status]);
  } catch (error) {
    refuse(name, stoppedBy(error).message, flags);
  }
}

function refuse(name: string, message: string, { json }: Flags): void {
  if (json) print(JSON.stringify({ name, status: 'error', message }));
  tell(message);
  raiseExitStatus(STATUS_EXITS.error);
}
