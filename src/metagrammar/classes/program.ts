/** Classes ready to run: names are checked, variables are slots of a frame, and bodies are lists of goals. */
import type { Cell, Key } from '../cells.ts';
import type { Origin } from '../sites.ts';
import type { InterfaceOperator, Relation } from '../syntax/ast.ts';

/** How to build a value within a frame. */
export type Term =
  | { readonly kind: 'slot'; readonly slot: number }
  | { readonly kind: 'atom'; readonly cell: Cell }
  | { readonly kind: 'alternatives'; readonly origin: Origin; readonly atoms: readonly string[] }
  | StructureTerm;

export interface StructureTerm {
  readonly kind: 'structure';
  readonly origin: Origin;
  readonly keys: readonly Key[];
  readonly values: readonly Term[];
}

export type Goal = { readonly origin: Origin } & (
  | { readonly kind: 'choice'; readonly branches: readonly (readonly Goal[])[] }
  | { readonly kind: 'unify' | 'scope'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'select'; readonly from: Term; readonly key: Key; readonly result: Term }
  | { readonly kind: 'node'; readonly node: Term; readonly properties: Term; readonly features: Term }
  | { readonly kind: 'relation'; readonly relation: Relation; readonly left: Term; readonly right: Term }
  | { readonly kind: 'literal'; readonly negated: boolean; readonly parts: readonly Term[] }
  | { readonly kind: 'interface'; readonly operator: InterfaceOperator; readonly value: Term }
  | CallGoal
);

/** A call or an import. */
export interface CallGoal {
  readonly kind: 'call';
  readonly origin: Origin;
  readonly callee: Class;
  /** What the caller puts in the callee's slots: arguments, and the variables that an import shares. */
  readonly bindings: readonly Binding[];
  /** Receives the record of the exports. */
  readonly result?: Term;
}

export interface Binding {
  readonly slot: number;
  readonly term: Term;
}

export interface Class {
  readonly name: string;
  readonly origin: Origin;
  readonly slots: number;
  readonly parameters: readonly number[];
  /** Sorted by key. */
  readonly exports: readonly { readonly key: Key; readonly slot: number }[];
  readonly mutexes: readonly string[];
  readonly goals: readonly Goal[];
}
