/** GenI's own command line: no subcommand, and GenI's exit statuses. */
import { CommanderError } from 'commander';
import { GeniError } from '../../formats/diagnostics.ts';
import { readInput } from '../../formats/geni/read-suite.ts';
import { readSource, writeAtomically } from '../../load/files.ts';
import { Grammar } from '../../tag/grammar.ts';
import { LimitError } from '../../tag/limits.ts';
import type { Input } from '../../tag/semantics.ts';
import type { TreeNode } from '../../tag/trees.ts';
import { COMMAND_NAMES } from '../command-names.ts';
import { grammarFrom, inputPath } from '../options.ts';
import { flush, outliveReader, print, printPart, tell } from '../output.ts';
import { tamed } from '../program.ts';
import { runBatch } from './batch.ts';
import { geniCommand, type GeniFlags, withWholeFlags } from './flags.ts';
import { Session } from './session.ts';
import { chosenSuites, readWordLines } from './suites.ts';

const EXIT = { failed: 1, timedOut: 2 } as const;

export async function runAsGeni(args: readonly string[]): Promise<void> {
  const command = tamed(geniCommand());
  let session: Session | undefined;
  try {
    const flags = command.parse(withWholeFlags(args), { from: 'user' }).opts<GeniFlags>();
    checkUsage(flags, command.args);
    const traces = flags.traces === undefined ? undefined : new Set(readWordLines(flags.traces).flat());
    const grammar = await loadAsGeni(flags);
    const input = flags.fromStdin ? readInput(readSource(await inputPath('-', ''), flags.maxFileSize)) : undefined;
    const suites = input ? [] : await chosenSuites(flags);
    const named = flags.testcase !== undefined && flags.batchdir === undefined;
    const single = input ?? (named ? suites.flatMap(({ cases }) => cases)[0]!.input : undefined);
    session = new Session(grammar, flags, traces);
    if (single) runSingle(session, single, flags);
    else runBatch(session, suites, flags);
    flush();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.failed;
    else if (error instanceof GeniError) stop(error.message, EXIT.failed);
    else if (error instanceof LimitError && session?.timedOut)
      stop(`limit: timed out after ${command.opts<GeniFlags>().timeout} s`, EXIT.timedOut);
    else throw error;
  }
}

function stop(message: string, status: number): void {
  tell(message);
  process.exitCode = status;
}

function checkUsage(flags: GeniFlags, [stray]: readonly string[]): void {
  if (stray !== undefined) {
    const hint = COMMAND_NAMES.includes(stray)
      ? `a command comes first, as in: geni ${stray} …`
      : 'give a suite with -s';
    throw new GeniError(`'${stray}' belongs to no flag; ${hint}`);
  }
  if ((flags.trees ?? flags.macros ?? flags.grammar) === undefined)
    throw new GeniError('the trees are missing: give -t FILE, or see geni --help for the commands');
  if (!flags.fromStdin && (flags.testsuite ?? flags.instructions) === undefined)
    throw new GeniError('there is no input: give -s SUITE or --from-stdin; geni serve opens the workbench');
}

async function loadAsGeni(flags: GeniFlags): Promise<Grammar> {
  const grammar = await grammarFrom({ ...flags, trees: flags.trees ?? flags.macros, root: flags.rootfeat });
  const { parts } = grammar;
  if (flags.verbose) tell(`Loaded ${parts.trees.length} trees and ${parts.entries?.length ?? 0} lexical entries.`);
  if (!flags.opts?.includes('nc')) return grammar;
  return new Grammar({ ...parts, trees: parts.trees.map((tree) => ({ ...tree, root: unconstrained(tree.root) })) });
}

function unconstrained(node: TreeNode): TreeNode {
  return { ...node, noAdjunction: false, children: node.children.map(unconstrained) };
}

/** On standard output, GenI ends each text with a line end of its own. In a file it does not. */
function runSingle(session: Session, input: Input, { output, statsfile }: GeniFlags): void {
  const answer = session.answer(input);
  if (statsfile) outliveReader();
  if (output) writeAtomically(output, answer.responses());
  else {
    for (const part of answer.responses()) printPart(part);
    print();
  }
  for (const warning of answer.warnings) tell(`warning: ${warning}`);
  const statistics = answer.statistics();
  if (statistics === undefined) return;
  if (statsfile) writeAtomically(statsfile, statistics);
  else print(statistics);
}
