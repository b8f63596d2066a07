import { gzipSync } from 'node:zlib';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { GeniError, showDiagnostic, type Warn } from '../../formats/diagnostics.ts';
import { writeTrees } from '../../formats/geni/write-trees.ts';
import type { XmgEntry } from '../../formats/xmg/entry.ts';
import { toSchemas } from '../../formats/xmg/to-schemas.ts';
import { grammarXmlPieces } from '../../formats/xmg/write-grammar.ts';
import { writeAtomically } from '../../load/files.ts';
import { MetagrammarFiles } from '../../load/metagrammar-files.ts';
import { compileMetagrammar, DEFAULT_MAX_STEPS, DEFAULT_MAX_TREES } from '../../metagrammar/compile.ts';
import type { InterfaceScope } from '../../metagrammar/syntax/statements.ts';
import { familyTable, progressBar } from '../compile-report.ts';
import { repeatOnChange } from '../watch.ts';

type Format = 'xml' | 'geni';

interface Flags {
  readonly output?: string;
  readonly format?: Format;
  readonly class?: string[];
  readonly interfaceScope?: InterfaceScope;
  readonly maxSteps: number;
  readonly maxTrees: number;
  readonly watch?: boolean;
  readonly quiet?: boolean;
}

const EXAMPLES = `
Examples:
  geni compile main.mg -o grammar.xml
  geni compile main.mg -o trees.geni --watch`;

export function register(program: Command): void {
  const format = new Option(
    '--format <format>',
    'XMG XML or GenI trees (default: by the name of the output, else xml)',
  );
  const scope = new Option(
    '--interface-scope <scope>',
    'what "*=" covers in A[] | B[] *= [f=v] (default: disjunction)',
  );
  program
    .command('compile')
    .description('compile an XMG metagrammar to trees')
    .argument('<main.mg>', 'the main file of the metagrammar')
    .option('-o, --output <file>', 'a .xml or .geni file, with .gz to compress it (default: standard output)')
    .addOption(format.choices(['xml', 'geni']))
    .option('--class <name>', 'compile only this class, valued or not (may be repeated)', collect)
    .addOption(scope.choices(['disjunction', 'last']))
    .option('--max-steps <n>', 'the most work to spend on one class', positiveInteger, DEFAULT_MAX_STEPS)
    .option('--max-trees <n>', 'the most trees to make', positiveInteger, DEFAULT_MAX_TREES)
    .option('--watch', 'compile again whenever a source changes')
    .option('-q, --quiet', 'show no progress bar and no table')
    .addHelpText('after', EXAMPLES)
    .action((main: string, flags: Flags) =>
      flags.watch ? watch(main, flags) : compile(new MetagrammarFiles(main), flags),
    );
}

function collect(name: string, earlier: string[] = []): string[] {
  return [...earlier, name];
}

function positiveInteger(text: string): number {
  const value = Number(text);
  if (!Number.isInteger(value) || value < 1) throw new InvalidArgumentError('It must be a whole number above 0.');
  return value;
}

async function compile(files: MetagrammarFiles, flags: Flags): Promise<void> {
  const output = flags.output === '-' ? undefined : flags.output;
  const progress = flags.quiet ? undefined : await progressBar();
  const warn: Warn = (warning) => {
    progress?.stop();
    process.stderr.write(`${showDiagnostic(warning)}\n`);
  };
  const { interfaceScope, maxSteps, maxTrees } = flags;
  const options = { include: files.include, classes: flags.class, interfaceScope, maxSteps, maxTrees, warn };
  try {
    const { entries, families } = compileMetagrammar(files.main(), { ...options, onProgress: progress?.update });
    progress?.stop();
    const bytes = render(entries, flags.format ?? (/\.geni(\.gz)?$/i.test(output ?? '') ? 'geni' : 'xml'), warn);
    if (output === undefined) process.stdout.write(bytes);
    else if (files.has(output)) throw new GeniError(`cannot write ${output}: it is a source of the metagrammar`);
    else writeAtomically(output, /\.gz$/i.test(output) ? gzipSync(bytes) : bytes);
    if (!flags.quiet) (output === undefined ? process.stderr : process.stdout).write(familyTable(families));
  } finally {
    progress?.stop();
  }
}

function render(entries: readonly XmgEntry[], format: Format, warn: Warn): Buffer {
  if (format === 'geni') return Buffer.from(writeTrees(toSchemas(entries), warn));
  return Buffer.concat(Array.from(grammarXmlPieces(entries), (piece) => Buffer.from(piece)));
}

function watch(main: string, flags: Flags): Promise<never> {
  return repeatOnChange((watch) => compile(new MetagrammarFiles(main, watch), flags));
}
