/** The flags that several commands share. */
import { fstatSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { GeniError } from '../formats/diagnostics.ts';
import { type GrammarFiles, loadGrammar } from '../load/grammar.ts';
import { BUILDER_NAMES, type RealiseOptions } from '../realise/options.ts';
import type { Grammar } from '../tag/grammar.ts';
import { DEFAULT_LIMITS } from '../tag/limits.ts';
import { tell } from './output.ts';

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export function seconds(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text))))
    throw new InvalidArgumentError('It must be a number of seconds, above 0.');
  return Number(text);
}

/** A parser for a flag that takes some of these names, with commas between them, and may be repeated. */
export function someOf<Name extends string>(
  names: readonly Name[],
): (text: string, earlier: Name[] | undefined) => Name[] {
  return (text, earlier = []) => {
    const given = text.split(',').map((name) => name.trim()) as Name[];
    if (!given.every((name) => names.includes(name)))
      throw new InvalidArgumentError(`The choices are ${names.join(', ')}.`);
    return [...new Set([...earlier, ...given])];
  };
}

/** Their values are a `GrammarFiles`. */
export function addGrammarFlags(command: Command): Command {
  return command
    .optionsGroup('The grammar:')
    .option('-g, --grammar <name|folder>', 'english (the default), french, or a folder with a grammar.json')
    .option('-t, --trees <file>', 'GenI trees, XMG XML or a metagrammar')
    .option('-l, --lexicon <file>', 'a GenI lexicon, lemma XML or a .lex file')
    .addOption(new Option('--preselected', 'the trees are anchored already').conflicts('lexicon'))
    .option('--morph <file>', 'inflected forms: GenI text, morph XML or a .mph file')
    .option('--morphinfo <file>', 'the predicates that only inflect, with their features')
    .option('--words <file>', 'more words for a bundled grammar, one a line')
    .option('--ranking <file>', 'constraints that order the results')
    .option('-r, --root <features>', "what the root must have, such as '[cat:s]'")
    .optionsGroup('Limits:')
    .option('--max-file-size <MB>', 'of a file, after gunzip too (default: 256)', (text) => wholeNumber(text) * 2 ** 20)
    .option('--max-nesting <n>', 'depth of a tree in GenI text (default: 500)', wholeNumber)
    .optionsGroup('Options:');
}

export function grammarFilesOf(flags: GrammarFiles): GrammarFiles {
  const { grammar, trees, lexicon, preselected, morph, morphinfo, words, ranking, root, maxFileSize, maxNesting } =
    flags;
  return { grammar, trees, lexicon, preselected, morph, morphinfo, words, ranking, root, maxFileSize, maxNesting };
}

/** Loads the grammar that the flags name, and shows its warnings. */
export async function grammarFrom(flags: GrammarFiles): Promise<Grammar> {
  const grammar = await loadGrammar(grammarFilesOf(flags));
  for (const warning of grammar.warnings) tell(warning);
  return grammar;
}

export interface EngineFlags extends Omit<RealiseOptions, 'polarity' | 'ranking' | 'root'> {
  readonly polarity: boolean;
  readonly detectPols?: string;
}

/** The filter and the limits, for every command that realises or parses. `timeout` is the default, in seconds. */
export function addEngineFlags(command: Command, timeout?: number): Command {
  const limit = (flag: string, what: string, usual: number): Option =>
    new Option(`--${flag} <n>`, `${what} (default: ${usual})`).argParser(wholeNumber);
  return command
    .option('--no-polarity', 'turn the polarity filter off')
    .option('--detect-pols <keys>', "the filter's keys, such as 'cat idx V.tense' (default: cat)")
    .option('--strict', 'refuse a word that no lexicon has, and do not guess it')
    .optionsGroup('Limits:')
    .option('--timeout <seconds>', 'for each input', seconds, timeout)
    .addOption(limit('max-literals', 'in an input', DEFAULT_LIMITS.maxLiterals))
    .addOption(limit('max-words', 'in a sentence to parse', DEFAULT_LIMITS.maxWords))
    .addOption(limit('max-chart', 'items and links in a chart', DEFAULT_LIMITS.maxChart))
    .addOption(limit('max-listed', 'results listed for an input, without --max-results', DEFAULT_LIMITS.maxListed))
    .optionsGroup('Options:');
}

export function builderFlag(): Option {
  return new Option('-b, --builder <name>', 'the chart builder (default: earley)').choices(BUILDER_NAMES);
}

/** The options of `realise` and `parse`. The root and the ranking are the grammar's, which the flags have set. */
export function engineOptionsOf(flags: EngineFlags): RealiseOptions {
  const { builder, strict, maxResults, timeout, maxLiterals, maxWords, maxChart, maxListed, detectPols } = flags;
  const polarity = flags.polarity && (detectPols?.split(/[\s,]+/).filter(Boolean) ?? true);
  return { builder, polarity, strict, maxResults, timeout, maxLiterals, maxWords, maxChart, maxListed };
}

/** The file to read, or `-`. A terminal gets a hint, not a silent wait. */
export async function inputPath(file: string | undefined, example: string): Promise<string> {
  if (file !== undefined && file !== '-') return file;
  if (!fstatSync(0).isCharacterDevice() || !(await import('node:tty')).isatty(0)) return '-';
  if (file === undefined) throw new GeniError(`there is no input: give a file, or a pipe, as in\n  ${example}`);
  tell('Reading from the terminal; end the input with Ctrl-D.');
  return '-';
}
