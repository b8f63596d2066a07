/** An entry of an XMG grammar, as its XML has it: what the metagrammar compiler makes, and the XML reader reads. */
import type { Place } from '../../tag/place.ts';

/** Variable names and corefs start with `@`, and are scoped to the entry. A string is an atom. */
export type XmgValue = string | XmgVariable | XmgAlternatives | XmgStructure;

export interface XmgVariable {
  readonly kind: 'variable';
  readonly name: string;
}

/** Occurrences with one coref are one shared value. Here each occurrence has the whole content. */
export interface XmgAlternatives {
  readonly kind: 'alternatives';
  readonly coref?: string;
  readonly atoms: readonly string[];
}

export interface XmgStructure {
  readonly kind: 'structure';
  readonly coref?: string;
  readonly features: ReadonlyMap<string, XmgValue>;
}

export interface XmgNode {
  /** `std`, `nadj`, `subst`, `foot`, `anchor`, `nadjanc`, `coanchor`, `nadjcoanc` or `lex`. */
  readonly type: string;
  /** Only a name that the author gave. */
  readonly name?: string;
  readonly features: XmgStructure;
  readonly children: readonly XmgNode[];
}

export interface XmgLiteral {
  readonly kind: 'literal';
  readonly negated: boolean;
  readonly label: XmgValue;
  readonly predicate: XmgValue;
  readonly args: readonly XmgValue[];
}

/** The scope constraint `A << B`. */
export interface XmgDominance {
  readonly kind: 'dominance';
  readonly args: readonly [XmgValue, XmgValue];
}

export interface XmgEntry {
  readonly name: string;
  readonly family: string;
  readonly trace: readonly string[];
  /** Absent if the class describes no tree. */
  readonly root?: XmgNode;
  readonly semantics: readonly (XmgLiteral | XmgDominance)[];
  readonly interface: XmgStructure;
  readonly place?: Place;
}
