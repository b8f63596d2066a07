/** GenI's flags, and the few of ours that have no counterpart there: bundled grammars, word forms and limits. */
import { Command, Option } from 'commander';
import type { BuilderName } from '../../realise/options.ts';
import { addEngineFlags, type EngineFlags, someOf, wholeNumber } from '../options.ts';
import { METRIC_CHOICES, type MetricChoice } from './metrics.ts';

export const BUILDERS = {
  simple: 'simple',
  'simple-2p': 'simple',
  'simple-1p': 'simple-1p',
  earley: 'earley',
} as const satisfies Record<string, BuilderName>;

const GENI_FLAGS =
  `batchdir builder detect-pols dump earlydeath from-stdin instructions lexicon macros maxresults maxsteps
  metrics morphcmd morphinfo nogui opts output partial preselected ranking rootfeat statsfile testcase testsuite timeout
  traces trees verbose`.split(/\s+/);

const OPTIMISATIONS = ['pol', 'p', 'nc'] as const;

export interface GeniFlags extends Omit<EngineFlags, 'builder'> {
  readonly trees?: string;
  readonly macros?: string;
  readonly lexicon?: string;
  readonly preselected?: boolean;
  readonly rootfeat?: string;
  readonly ranking?: string;
  readonly morphinfo?: string;
  readonly morphcmd?: string;
  readonly grammar?: string;
  readonly morph?: string;
  readonly testsuite?: string;
  readonly testcase?: string;
  readonly fromStdin?: boolean;
  readonly instructions?: string;
  readonly output?: string;
  readonly dump?: boolean;
  readonly partial?: boolean;
  readonly traces?: string;
  readonly batchdir?: string;
  readonly earlydeath?: boolean;
  readonly metrics?: readonly MetricChoice[];
  readonly statsfile?: string;
  readonly verbose?: boolean;
  readonly builder?: keyof typeof BUILDERS;
  readonly opts?: readonly (typeof OPTIMISATIONS)[number][];
  readonly maxresults?: number;
  readonly maxsteps?: number;
  readonly maxFileSize?: number;
  readonly maxNesting?: number;
}

const EXAMPLES = `
Examples:
  geni -t trees -l lexicon -s suite --testcase my_case
  geni -t trees -l lexicon -s suite --batchdir results --metrics=default
  echo 'semantics:[sleep(e x) cat(x)]' | geni -t trees -l lexicon --from-stdin --dump`;

export function geniCommand(): Command {
  const command = new Command('geni')
    .description("GenI's own command line: a line for each derivation.")
    .argument('[stray...]')
    .usage('-t TREES -l LEXICON (-s SUITE | --from-stdin) [options]')
    .optionsGroup('The grammar:')
    .option('-t, --trees <file>', 'GenI trees, XMG XML or a metagrammar')
    .option('-m, --macros <file>', 'the same as --trees')
    .option('-l, --lexicon <file>', 'a GenI lexicon, lemma XML or a .lex file')
    .option('--preselected', 'the trees are anchored already')
    .option('-r, --rootfeat <features>', "what the root must have, such as '[cat:s]'")
    .option('--ranking <file>', 'constraints that order the results')
    .option('--morphinfo <file>', 'the predicates that only inflect, with their features')
    .option('--morphcmd <command>', 'inflect with an outside program')
    .option('--morph <file>', 'inflected forms')
    .option('-g, --grammar <name|folder>', 'a bundled grammar, or a folder with a grammar.json')
    .optionsGroup('The input:')
    .option('-s, --testsuite <file>', 'a suite; without --testcase, all of it is run as a batch')
    .option('--testcase <name>', 'one case of the suite')
    .option('--from-stdin', 'read one input from standard input')
    .option('--instructions <file>', "lines of a suite's path, and perhaps the names of some cases")
    .optionsGroup('The output:')
    .option('-o, --output <file>', 'for the results of one input (default: standard output)')
    .option('--dump', 'give the results as JSON')
    .option('--partial', 'without a whole result, give the best fragments')
    .option('--traces <file>', 'the only traces to report')
    .option('--batchdir <folder>', 'for the files of a batch (default: a new temporary folder)')
    .option('--earlydeath', 'stop a batch at its first case with no result')
    .option('--metrics <names>', `some of: ${METRIC_CHOICES.join(' ')}`, wordsOf(METRIC_CHOICES))
    .option('--statsfile <file>', 'for the metrics of one input (default: standard output)')
    .option('-v, --verbose', 'report progress on standard error')
    .option('--nogui', 'accepted, and has no effect')
    .optionsGroup('Limits:')
    .option('--maxresults <n>', 'list only the first few', wholeNumber)
    .option('--maxsteps <n>', 'items taken from the agenda, for each input', wholeNumber)
    .option('--max-file-size <MB>', 'of a file, after gunzip too (default: 256)', (text) => wholeNumber(text) * 2 ** 20)
    .option('--max-nesting <n>', 'depth of a tree in GenI text (default: 500)', wholeNumber)
    .optionsGroup('Options:')
    .addOption(new Option('-b, --builder <name>', 'the chart builder (default: earley)').choices(Object.keys(BUILDERS)))
    .option('--opts <names>', 'pol or p: filter by polarity; nc: ignore noadj', wordsOf(OPTIMISATIONS));
  addEngineFlags(command).options.find(({ long }) => long === '--timeout')!.description = 'for the whole run';
  return command.addHelpText('after', EXAMPLES);
}

/** GenI takes any start of a long flag that no other shares. Only its own count, so that ours never break a script. */
export function withWholeFlags(args: readonly string[]): string[] {
  return args.map((arg) =>
    arg.replace(/^--([a-z-]+)(?==|$)/, (given, start: string) => {
      const [whole, other] = GENI_FLAGS.filter((flag) => flag.startsWith(start));
      return whole !== undefined && other === undefined ? `--${whole}` : given;
    }),
  );
}

/** GenI's lists have spaces between their names, and may be empty. */
function wordsOf<Name extends string>(names: readonly Name[]): (text: string, earlier: Name[] | undefined) => Name[] {
  return (text, earlier = []) => {
    const words = text.split(/[\s,]+/).filter(Boolean);
    return words.length === 0 ? earlier : someOf(names)(words.join(), earlier);
  };
}
