import { existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type Command, Option } from 'commander';
import type { Role, Target } from '../../formats/convert/convert.ts';
import { GeniError, showDiagnostic, type Warn } from '../../formats/diagnostics.ts';
import { MANIFEST_VERSION } from '../../formats/manifest.ts';
import { fileError, readSource, writeAllAtomically } from '../../load/files.ts';
import { includeFiles } from '../../load/include.ts';
import { EXIT, raiseExitStatus } from '../exit.ts';

interface Options extends Partial<Record<Role, string>> {
  readonly to?: Target;
  readonly output?: string;
  readonly strict?: boolean;
}

const FILE_NAMES: Readonly<Record<Target, Record<Role, string>>> = {
  geni: { trees: 'trees.geni', lexicon: 'lexicon.geni', morph: 'morph.geni' },
  xml: { trees: 'grammar.xml', lexicon: 'lemma.xml', morph: 'morph.xml' },
};
const ROLES: readonly Role[] = ['trees', 'lexicon', 'morph'];
const TARGET_BY_EXTENSION: Readonly<Record<string, Target>> = { '.xml': 'xml', '.geni': 'geni' };

const EXAMPLES = `
Examples:
  geni convert grammar.xml lemma.lex morph.mph -o for-geni
  geni convert -t trees -l lexicon -o for-tulipa
  geni convert lemma.lex -o lemma.xml`;

export function register(program: Command): void {
  program
    .command('convert')
    .description("write XMG's and TuLiPA's files as GenI text, or GenI text as XML")
    .argument('[files...]', 'trees, lexicons and morphologies, told apart by their content')
    .option('-t, --trees <file>', 'a tree file')
    .option('-l, --lexicon <file>', 'a lexicon; give its trees too')
    .option('--morph <file>', 'a morphology')
    .addOption(new Option('--to <format>', 'the format to write (default: the other one)').choices(['geni', 'xml']))
    .option('-o, --output <path>', 'a folder, or a file if there is one kind of input (default: standard output)')
    .option('--strict', 'on any warning, write nothing and exit with status 1')
    .addHelpText('after', EXAMPLES)
    .action(run);
}

async function run(paths: string[], options: Options): Promise<void> {
  const { convert, defaultTarget, identify } = await import('../../formats/convert/convert.ts');
  const files = [
    ...paths.map((path) => identify(readSource(path))),
    ...ROLES.flatMap((role) => (options[role] === undefined ? [] : [identify(readSource(options[role]), role)])),
  ];
  if (files.length === 0)
    throw new GeniError('give the files to convert, as in: geni convert grammar.xml -o trees.geni');
  const { output = '-' } = options;
  const target = options.to ?? TARGET_BY_EXTENSION[extname(output)] ?? defaultTarget(files);
  const several = new Set(files.map(({ role }) => role)).size > 1;
  if (several && (output === '-' || (extname(output) in TARGET_BY_EXTENSION && !isFolder(output)))) {
    throw new GeniError('these files convert to several files; name a folder for them with -o');
  }

  let warned = false;
  const warn: Warn = (warning) => {
    warned = true;
    process.stderr.write(`${showDiagnostic(warning)}\n`);
  };
  const texts = await convert(files, target, includeFiles(readSource), warn);
  if (warned && options.strict) return raiseExitStatus(EXIT.failed);
  if (output === '-') return void process.stdout.write([...texts.values()].join(''));

  const toFolder = several || isFolder(output);
  const outputs = new Map(
    [...texts].map(([role, text]) => [toFolder ? join(output, FILE_NAMES[target][role]) : output, text]),
  );
  refuseToReplace(
    files.map(({ source }) => source.name),
    outputs.keys(),
  );
  if (toFolder) makeFolder(output);
  const manifest = join(output, 'grammar.json');
  if (toFolder && texts.has('trees') && !existsSync(manifest)) {
    const wasTulipa = files.some(({ format }) => format === 'lemma-xml' || format === 'lex');
    outputs.set(manifest, manifestOf([...texts.keys()], target, wasTulipa));
  }
  writeAllAtomically(outputs);
}

/** With TuLiPA's rules named there, `-g` can use the words without semantics that GenI's rules leave out. */
function manifestOf(roles: readonly Role[], target: Target, wasTulipa: boolean): string {
  const paths = Object.fromEntries(roles.map((role) => [role, FILE_NAMES[target][role]]));
  const manifest = { version: MANIFEST_VERSION, ...paths, ...(wasTulipa && { dialect: 'tulipa' }) };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

function isFolder(path: string): boolean {
  return path.endsWith('/') || (existsSync(path) && statSync(path).isDirectory());
}

function refuseToReplace(inputs: readonly string[], outputs: Iterable<string>): void {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const kept = new Set(inputs.filter(isFile).map((path) => realpathSync(path)));
  for (const path of outputs) {
    if (isFile(path) && kept.has(realpathSync(path))) throw new GeniError(`${path} is an input; choose another -o`);
  }
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('make the folder', path, error);
  }
}
