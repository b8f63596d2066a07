import chalk from 'chalk';
import type { Command } from 'commander';
import { check, type Finding } from '../../explain/check/check.ts';
import { counted, someNames } from '../../explain/phrases.ts';
import { type GrammarFiles, loadGrammar } from '../../load/grammar.ts';
import { groupBy } from '../../tag/multimap.ts';
import { showPlace } from '../../tag/place.ts';
import { EXIT, raiseExitStatus } from '../exit.ts';
import { addGrammarFlags, grammarFilesOf } from '../options.ts';
import { print } from '../output.ts';

interface Flags extends GrammarFiles {
  readonly strict?: boolean;
  readonly all?: boolean;
  readonly json?: boolean;
}

/** Findings of one rule that are shown without `--all`. */
const MOST_SHOWN = 10;

const EXAMPLES = `
Examples:
  geni check -g my-grammar --strict
  geni check -t trees -l lexicon --json`;

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('find the mistakes in a grammar')
    .option('--strict', 'fail on warnings too')
    .option('--all', 'list every finding and every place')
    .option('--json', 'print the findings as one JSON object');
  addGrammarFlags(command).addHelpText('after', EXAMPLES).action(run);
}

async function run(flags: Flags): Promise<void> {
  const grammar = await loadGrammar(grammarFilesOf(flags));
  const findings = check(grammar);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  const failed = errors > 0 || (flags.strict && warnings > 0);
  if (failed) raiseExitStatus(EXIT.failed);
  if (flags.json) return print(JSON.stringify({ status: failed ? 'failed' : 'ok', errors, warnings, findings }));

  for (const [rule, group] of groupBy(findings, ({ rule }) => rule)) {
    const shown = flags.all ? group : group.slice(0, MOST_SHOWN);
    for (const finding of shown) printFinding(finding, flags);
    if (shown.length < group.length)
      print(chalk.dim(`… and ${group.length - shown.length} more [${rule}]; --all lists them`));
  }
  const { trees, entries = [] } = grammar.parts;
  const size = `${counted(trees.length, 'tree')} and ${counted(entries.length, 'entry', 'entries')}`;
  if (findings.length > 0) print();
  print(`${counted(errors, 'error')} and ${counted(warnings, 'warning')} in ${size}`);
}

function printFinding({ severity, rule, message, place, repeats }: Finding, { all }: Flags): void {
  const colour = severity === 'error' ? chalk.red : chalk.yellow;
  print(`${place ? `${showPlace(place)}: ` : ''}${colour(severity)}: ${message} ${chalk.dim(`[${rule}]`)}`);
  const others = repeats.map((other) => (other.file === place?.file ? `line ${other.line}` : showPlace(other)));
  if (others.length > 0) print(chalk.dim(`  also at ${someNames(others, all ? Infinity : undefined)}`));
}
