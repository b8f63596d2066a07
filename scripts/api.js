// Prints the public API, from the source's types and the built CLI: `npm run api` keeps it in docs/api.txt.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));
const sources = Object.entries(entries).flatMap(([path, { types }]) =>
  types ? [[`geni${path.slice(1)}`, types.replace('./dist/types', 'src').replace('.d.ts', '.ts')]] : [],
);

/** A program over the declarations that the package ships, so that what is `@internal` is gone. */
function declarationsOf(files) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const texts = new Map();
  ts.createProgram(files, { ...options, noCheck: true }).emit(undefined, (_name, text, _bom, _onError, [source]) =>
    texts.set(ts.sys.resolvePath(source.fileName), text),
  );
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    const text = texts.get(ts.sys.resolvePath(name));
    return text === undefined ? getSourceFile(name, version) : ts.createSourceFile(name, text, version, true);
  };
  const program = ts.createProgram(files, { ...options, types: [], lib: undefined, noLib: true }, host);
  return { program, isOurs: (node) => texts.has(ts.sys.resolvePath(node.getSourceFile().fileName)) };
}

function library() {
  const { program, isOurs } = declarationsOf(sources.map(([, file]) => file));
  const checker = program.getTypeChecker();
  const reached = new Map();
  // A type that an export mentions is part of the API too, exported or not.
  const reach = (found) => {
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    for (const declaration of symbol?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      if (!statement.parent || !ts.isSourceFile(statement.parent) || !isOurs(statement) || reached.has(statement))
        continue;
      reached.set(statement, symbol.name);
      const visit = (node) =>
        void (ts.isIdentifier(node) ? reach(checker.getSymbolAtLocation(node)) : node.forEachChild(visit));
      visit(statement);
    }
  };
  const lists = sources.map(([name, file]) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    exported.forEach(reach);
    return `## ${name}\n${exported
      .map((symbol) => symbol.name)
      .sort()
      .join('\n')}`;
  });
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const signatures = [...reached]
    .map(([node, name]) => `${name}\0${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}`)
    .sort()
    .map((text) => text.replace(/^.*\0(export )?(declare )?/, '').replace(/^ +private .*\n/gm, ''));
  return [...lists, `## Signatures\n${signatures.join('\n')}`];
}

function commandLine() {
  const help = (...args) => execFileSync(process.execPath, ['bin/geni.js', ...args, '--help'], { encoding: 'utf8' });
  const flagsIn = (text) => [...text.matchAll(/^ {2}(-\S+(?: \S+)*)/gm)].map(([, flag]) => flag).sort();
  const section = (text) => `## ${/^Usage: (.*)/.exec(text)[1]}\n${flagsIn(text).join('\n')}`;
  const top = help();
  const commands = [.../^Commands:\n([^]*?)\n\n/m.exec(top)[1].matchAll(/^ {2}(?!help)(\w+)/gm)];
  return [top, ...commands.map(([, name]) => help(name)), help('--nogui')].map(section);
}

const HEADER = '# The public API. `npm run api` writes this file, and a test compares it.';
console.log([HEADER, ...library(), ...commandLine()].join('\n\n'));
