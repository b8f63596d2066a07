/** The flags of the commands that use workers, shards or reports. */
import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { flagName, type Metric, metricNamed, METRICS } from '../harness/metrics.ts';
import { BUILDER_NAMES, type BuilderName } from '../realise/options.ts';
import { someOf, wholeNumber } from './options.ts';

export interface ReportFlags {
  readonly report?: string;
  readonly plot?: readonly (readonly [x: Metric, y: Metric])[];
}

export interface FindingFlags extends ReportFlags {
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly mine?: boolean;
  readonly save?: string;
  readonly against?: string;
}

/** Each worker loads the grammar, which more than a few seldom repay. */
export const DEFAULT_JOBS = Math.min(availableParallelism(), 8);
const DEFAULT_MEMORY = 2048;

export function buildersFlag(usual: string): Option {
  const some = someOf(BUILDER_NAMES);
  return new Option(
    '-b, --builders <names>',
    `some of ${BUILDER_NAMES.join(', ')}, or all (default: ${usual})`,
  ).argParser((text, earlier: BuilderName[] | undefined) =>
    some(text === 'all' ? BUILDER_NAMES.join() : text, earlier),
  );
}

export function memoryFlag(): Option {
  return new Option('--max-memory <MB>', 'of heap, for each worker')
    .argParser(wholeNumber)
    .default(DEFAULT_MEMORY)
    .helpGroup('Limits:');
}

export function addReportFlags(command: Command): Command {
  return command
    .option('--report <folder>', 'write a report there, as HTML, Markdown, JSON, CSV and JUnit XML')
    .option('--plot <x:y>', 'one more chart in the report, such as literals:chart-size (may be repeated)', plot);
}

export function addFindingFlags(command: Command): Command {
  command
    .option('--json', 'print one JSON object for each case')
    .option('-q, --quiet', 'leave the cases that pass out of the table')
    .option('--mine', 'rank what is suspected of the failures, and list the trees that no case used')
    .option('--save <file>', 'record all outputs as a baseline')
    .option('--against <file>', 'show only what has changed since a baseline');
  return addReportFlags(command);
}

function plot(text: string, earlier: ReportFlags['plot'] = []): ReportFlags['plot'] {
  const [x, y, ...rest] = text.split(':').map(metricNamed);
  if (!x || !y || rest.length > 0)
    throw new InvalidArgumentError(`It must be two of these, as x:y: ${METRICS.map(flagName).join(', ')}.`);
  return [...earlier, [x, y]];
}
