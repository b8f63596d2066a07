/** The declared types, constants, features and properties, and the checks that follow from them. */
import type { Key } from '../cells.ts';
import { faultAt, suggestion, type WarnAt } from '../sites.ts';
import type { Metagrammar, Setting, Typing } from '../syntax/ast.ts';
import type { Token } from '../syntax/tokens.ts';

export interface Type {
  readonly name: string;
  /** What it holds, in words. */
  readonly extent: string;
  readonly structured: boolean;
  readonly admits: (constant: string) => boolean;
}

/** The feature or property that a value is written for. A name declared twice takes the values of either type. */
export interface Expectation {
  readonly name: string;
  readonly types: readonly Type[];
}

const BUILT_IN: readonly Type[] = [
  { name: 'bool', extent: '+ or -', structured: false, admits: (text) => text === '+' || text === '-' },
  { name: 'int', extent: 'a number', structured: false, admits: (text) => /^-?\d+$/.test(text) },
  { name: 'string', extent: 'a string', structured: false, admits: () => true },
];

const MEMBERS_SHOWN = 12;
const MAX_DECLARATIONS = 200;
/** Looking for a near name takes time, so only this many undeclared features are looked at. */
const MAX_SUSPECTS = 200;

export class Signature {
  readonly constants = new Set<string>();
  private readonly types = new Map(BUILT_IN.map((type) => [type.name, [type]]));
  private readonly features = new Map<string, Type[]>();
  private readonly properties = new Map<string, Type[]>();
  private readonly abbreviations = new Map<string, Setting>();
  private readonly keys = new Map<string, Key>();
  private readonly undeclared = new Set(['top', 'bot']);

  constructor(
    metagrammar: Metagrammar,
    private readonly warn: WarnAt,
  ) {
    this.key('cat');
    for (const declaration of metagrammar.types) append(this.types, declaration.name, [this.define(declaration)]);
    const fields = metagrammar.types.flatMap((type) => (type.kind === 'structure' ? type.fields : []));
    for (const typing of [...metagrammar.features, ...fields]) this.declare(this.features, typing);
    for (const { text } of metagrammar.externs) this.undeclared.add(text);
    for (const property of metagrammar.properties) {
      this.declare(this.properties, property);
      for (const { name, value } of property.abbreviations) {
        this.abbreviations.set(name.text, { name: property.name, value });
        if (value) this.constant(value, this.property(property.name));
      }
    }
  }

  key(name: string): Key {
    if (!this.keys.has(name)) this.keys.set(name, { name, order: this.keys.size });
    return this.keys.get(name)!;
  }

  /** XMG-1 needs no declaration for a feature, so only one that looks like a slip gets a warning. */
  feature(name: Token, mayBeNew: boolean): Expectation {
    const { text } = name;
    const types = this.features.get(text);
    if (!types && !mayBeNew && !this.properties.has(text) && !this.undeclared.has(text)) {
      this.undeclared.add(text);
      const hint = this.undeclared.size <= MAX_SUSPECTS && suggestion(text, this.features.keys());
      if (hint) this.warn(name, `the feature ${text} is not declared${hint}`);
    }
    return { name: text, types: types ?? [] };
  }

  property(name: Token): Expectation {
    const { text } = name;
    const types = this.properties.get(text) ?? this.features.get(text);
    if (types) return { name: text, types };
    const known = [...this.properties.keys(), ...this.abbreviations.keys()];
    throw faultAt(name, `unknown property ${text}${suggestion(text, known, `declare it: property ${text} : TYPE`)}`);
  }

  /** What a bare name stands for: an abbreviation's property and value, or else itself with the value `+`. */
  expand(bare: Token): Required<Setting> {
    const { name = bare, value } = this.abbreviations.get(bare.text) ?? {};
    const { source, offset } = bare;
    return {
      name: { ...name, source, offset },
      value: { kind: value?.kind ?? 'symbol', text: value?.text ?? '+', source, offset },
    };
  }

  /** The text of a constant, once it is known to be declared and of the right type. */
  constant(token: Token, expected?: Expectation, variables: Iterable<string> = []): string {
    const text = spelling(token);
    if (token.kind === 'name' && !this.constants.has(text)) {
      const fitting = [...this.constants].filter((other) => fits(expected, (type) => type.admits(other)));
      const advice = `list it in a type, or declare ?${text} if it is a variable`;
      throw faultAt(token, `unknown constant ${text}${suggestion(text, [...fitting, ...variables], advice)}`);
    }
    if (!fits(expected, (type) => type.admits(text))) throw faultAt(token, mismatch(expected!, text));
    return text;
  }

  /** The value of a principle's condition. One that no node can meet is harmless, so it only gets a warning. */
  condition(name: Token, value: Token): string {
    if (this.properties.has(name.text) || this.features.has(name.text)) {
      const { types } = this.property(name);
      const text = spelling(value);
      if (!types.some((type) => type.admits(text)))
        this.warn(value, `no node can have ${name.text}=${text}: its type is ${types[0]!.name} (${types[0]!.extent})`);
    } else {
      const hint = suggestion(name.text, [...this.properties.keys(), ...this.features.keys()]);
      this.warn(name, `${name.text} is not a declared property or feature${hint}`);
    }
    return spelling(value);
  }

  checkStructure(at: Token, expected?: Expectation): void {
    if (!fits(expected, (type) => type.structured)) throw faultAt(at, mismatch(expected!, 'a structure'));
  }

  private declare(table: Map<string, Type[]>, { name, type }: Typing): void {
    const types = this.types.get(type.text);
    if (!types) throw faultAt(type, `unknown type ${type.text}${suggestion(type.text, this.types.keys())}`);
    append(table, name, types);
  }

  private define(declaration: Metagrammar['types'][number]): Type {
    const name = declaration.name.text;
    switch (declaration.kind) {
      case 'open':
        return { name, extent: 'anything', structured: true, admits: () => true };
      case 'structure':
        return { name, extent: 'a structure', structured: true, admits: () => false };
      case 'range': {
        const { from, to } = declaration;
        const admits = (text: string): boolean => /^-?\d+$/.test(text) && from <= Number(text) && Number(text) <= to;
        return { name, extent: `${from} to ${to}`, structured: false, admits };
      }
      case 'enumeration': {
        const members = new Set(declaration.members.map(spelling));
        for (const member of members) this.constants.add(member);
        const extent = [...members].slice(0, MEMBERS_SHOWN).join(', ') + (members.size > MEMBERS_SHOWN ? ', ...' : '');
        return { name, extent, structured: false, admits: (text) => members.has(text) };
      }
    }
  }
}

function spelling({ kind, text }: Token): string {
  return kind === 'number' ? text.replace(/^0+(?=\d)/, '') : text;
}

function append(table: Map<string, Type[]>, name: Token, types: readonly Type[]): void {
  const all = new Set([...(table.get(name.text) ?? []), ...types]);
  if (all.size > MAX_DECLARATIONS) throw faultAt(name, `${name.text} is declared more than ${MAX_DECLARATIONS} times`);
  table.set(name.text, [...all]);
}

function fits(expected: Expectation | undefined, test: (type: Type) => boolean): boolean {
  return !expected || expected.types.length === 0 || expected.types.some(test);
}

function mismatch({ name, types }: Expectation, found: string): string {
  return `type error: ${name} is of type ${types[0]!.name} (${types[0]!.extent}), and cannot be ${found}`;
}
