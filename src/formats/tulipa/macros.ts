/**
 * LEX2ALL's semantic macros (`.mac`):
 *
 *     unaryRel[rel=?R, theta1=?T]
 *       semantics: [!L:?R(!E) !L:?T(!E,?X)]
 *       interface: [rel=?R, theta1=?T, arg1=?X]
 *
 * `!E` is a constant of one use of a word. Here it is a variable, as in XMG-2's XML: the input binds it when
 * realising, and when parsing it differs from use to use.
 */
import type { Literal } from '../../tag/semantics.ts';
import { ANYTHING, symbolsOf, type Value, variable } from '../../tag/values.ts';
import type { Source } from '../diagnostics.ts';
import type { Pair } from './entry.ts';
import { Scanner } from './scanner.ts';

export interface Macro {
  readonly name: string;
  readonly parameters: readonly Pair[];
  readonly semantics: readonly Literal[];
  readonly interface: readonly Pair[];
}

/** Ends the name of the variable for a `!` constant. No name in the file can end so. */
const PER_USE = '.own';
const FIELD = /(semantics|interface)\s*:/y;

export function readMacros(source: Source): Macro[] {
  const scanner = new Scanner(source);
  const macros: Macro[] = [];
  while (!scanner.done) {
    const name = scanner.name('the name of a macro');
    const parameters = scanner.sees('[') ? scanner.pairs(() => readTerm(scanner)) : [];
    let semantics: Literal[] | undefined;
    let exposed: Pair[] | undefined;
    for (let field; (field = scanner.match(FIELD));) {
      if (field[1] === 'semantics') semantics = [...(semantics ?? []), ...readLiterals(scanner)];
      else exposed = [...(exposed ?? []), ...scanner.pairs(() => readTerm(scanner))];
    }
    if (!semantics && !exposed) throw scanner.expected('"semantics:" or "interface:"');
    macros.push({ name, parameters, semantics: semantics ?? [], interface: exposed ?? [] });
  }
  return macros;
}

function readLiterals(scanner: Scanner): Literal[] {
  const literals: Literal[] = [];
  scanner.expect('[');
  while (!scanner.accept(']')) {
    const first = readTerm(scanner);
    const [handle, predicate] = scanner.accept(':') ? [first, readTerm(scanner)] : [ANYTHING, first];
    const args: Value[] = [];
    scanner.expect('(');
    while (!scanner.accept(')')) {
      args.push(readTerm(scanner));
      scanner.accept(',');
    }
    literals.push({ handle, predicate, args });
    if (!scanner.accept(',')) scanner.accept(';');
  }
  return literals;
}

function readTerm(scanner: Scanner): Value {
  if (scanner.accept('!')) return variable(scanner.name('a name') + PER_USE);
  const value = scanner.value();
  return value === '_' || (typeof value === 'object' && value.kind === 'variable' && value.name === '_')
    ? ANYTHING
    : value;
}

/**
 * The literals and the interface that a call stands for. The macro's `?` variables get `suffix`, to keep them
 * apart from those of the entry and of its other calls.
 */
export function expandMacro(
  macro: Macro,
  args: readonly Pair[],
  suffix: string,
): Pick<Macro, 'semantics' | 'interface'> {
  const given = new Map<string, Value>();
  const passed: Pair[] = [];
  for (const [attribute, argument] of args) {
    const name = nameOf(macro.parameters.find(([parameter]) => parameter === attribute)?.[1]);
    const binds = name !== undefined && !given.has(name);
    // A disjunction stays one value in all the places that it fills.
    const symbols = typeof argument === 'object' ? symbolsOf(argument) : undefined;
    const value: Value = binds && symbols ? { kind: 'variable', name: name + suffix, symbols } : argument;
    if (binds) given.set(name, value);
    // The trees' own literals wait for the arguments, whether the macro hands them on or not.
    if (!binds || !macro.interface.some(([exposed]) => exposed === attribute)) passed.push([attribute, value]);
  }
  const fill = (value: Value): Value => {
    const name = nameOf(value);
    return name === undefined || name.endsWith(PER_USE) ? value : (given.get(name) ?? variable(name + suffix));
  };
  return {
    semantics: macro.semantics.map(({ handle, predicate, args }) => ({
      handle: fill(handle),
      predicate: fill(predicate),
      args: args.map(fill),
    })),
    interface: [...macro.interface.map(([attribute, value]): Pair => [attribute, fill(value)]), ...passed],
  };
}

function nameOf(value: Value | undefined): string | undefined {
  return typeof value === 'object' && value.kind === 'variable' ? value.name : undefined;
}
