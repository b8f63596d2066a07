/** A metagrammar as it is written. Names are tokens, so that each keeps its place. */
import type { Token } from './tokens.ts';

export interface Metagrammar {
  readonly principles: PrincipleUse[];
  readonly types: TypeDeclaration[];
  readonly features: Typing[];
  readonly properties: PropertyDeclaration[];
  readonly externs: Token[];
  readonly mutexes: { readonly name: Token; readonly member?: Token }[];
  readonly classes: ClassDefinition[];
  readonly values: Token[];
  /** The classes that `highlight` and `semantics` name, to no effect on the trees. */
  readonly mentions: Token[];
}

export interface PrincipleUse {
  readonly name: Token;
  readonly conditions: readonly Setting[];
}

/** `name = value`, or a bare name. */
export interface Setting {
  readonly name: Token;
  readonly value?: Token;
}

export type TypeDeclaration = { readonly name: Token } & (
  | { readonly kind: 'enumeration'; readonly members: readonly Token[] }
  | { readonly kind: 'range'; readonly from: number; readonly to: number }
  | { readonly kind: 'structure'; readonly fields: readonly Typing[] }
  | { readonly kind: 'open' }
);

export interface Typing {
  readonly name: Token;
  readonly type: Token;
}

export interface PropertyDeclaration extends Typing {
  readonly abbreviations: readonly Setting[];
}

export interface ClassDefinition {
  readonly name: Token;
  readonly parameters: readonly Token[];
  readonly imports: readonly Import[];
  readonly exports: readonly Renaming[];
  /** `export *` */
  readonly exportsAll: boolean;
  readonly declared: readonly Token[];
  readonly body: readonly Statement[];
}

export interface Import {
  readonly call: Call;
  readonly only?: readonly Renaming[];
}

export interface Renaming {
  readonly from: Token;
  readonly to: Token;
}

export const RELATIONS = ['->', '->+', '->*', '-L>', '-R>', '>>', '>>+', '>>*'] as const;
export type Relation = (typeof RELATIONS)[number];

export const INTERFACE_OPERATORS = ['*=', '::', ':=', '+=', '-='] as const;
export type InterfaceOperator = (typeof INTERFACE_OPERATORS)[number];

/** A conjunction is a list of statements. */
export type Statement = { readonly at: Token } & (
  | { readonly kind: 'choice'; readonly branches: readonly (readonly Statement[])[] }
  | { readonly kind: 'expression'; readonly value: Expression }
  | { readonly kind: 'equation' | 'scope'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'relation'; readonly relation: Relation; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'nodes'; readonly nodes: readonly Sibling[] }
  | { readonly kind: 'interface'; readonly operator: InterfaceOperator; readonly value: Expression }
  | Literal
);

export interface Literal {
  readonly kind: 'literal';
  readonly negated: boolean;
  readonly label?: Expression;
  readonly predicate: Expression;
  /** Absent if there are no brackets. */
  readonly args?: readonly Expression[];
}

export type Expression =
  | { readonly kind: 'variable' | 'constant' | 'word'; readonly at: Token }
  | { readonly kind: 'alternatives'; readonly at: Token; readonly atoms: readonly Token[] }
  | { readonly kind: 'structure'; readonly at: Token; readonly features: readonly Feature[] }
  | { readonly kind: 'path'; readonly at: Token; readonly base: Expression; readonly steps: readonly Token[] }
  | { readonly kind: 'either'; readonly at: Token; readonly options: readonly Expression[] }
  | Call
  | NodeDescription;

export interface Call {
  readonly kind: 'call';
  /** The name of the class. */
  readonly at: Token;
  readonly args: readonly Expression[];
}

export interface Feature {
  readonly name: Token;
  /** Absent from a bare property or abbreviation. */
  readonly value?: Expression;
}

export interface NodeDescription {
  readonly kind: 'node';
  readonly at: Token;
  readonly variable?: Expression;
  readonly properties: readonly Feature[];
  readonly features: readonly Expression[];
  readonly children: readonly Sibling[];
}

/** A node in bracket notation, with its relations to the enclosing node and to the one before it. */
export interface Sibling {
  readonly node: NodeDescription;
  readonly dominance: Relation;
  readonly precedence: Relation;
}
