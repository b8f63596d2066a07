/** The values of XMG's and TuLiPA's XML: `sym`, `vAlt` and `fs`. */
import { LimitError } from '../../tag/limits.ts';
import { attributeOf, childrenOf, faultIn, misplaced, MAX_XML_DEPTH, type XmlElement } from '../xml/records.ts';
import type { XmgAlternatives, XmgLiteral, XmgDominance, XmgStructure, XmgValue } from './entry.ts';

export const EMPTY_STRUCTURE: XmgStructure = { kind: 'structure', features: new Map() };

/** Reads the values of one scope of variables and corefs, such as an entry. */
export class ValueReader {
  /** For each coref, the first element that has its content. Most scopes never need it. */
  private bodies: Map<string, XmlElement> | undefined;
  private readonly shared = new Map<XmlElement, XmgValue>();
  private readonly following = new Set<XmlElement>();
  private depth = 0;

  constructor(private readonly scope: XmlElement) {}

  /** The one value that an element such as `f` or `arg` holds. */
  valueIn(holder: XmlElement): XmgValue {
    const { children } = holder;
    if (children.length !== 1) throw faultIn(holder, `<${holder.name}> must hold one value: <sym>, <vAlt> or <fs>`);
    return this.value(children[0]!, holder);
  }

  /** An `fs`, or another element that holds `f` elements. */
  structure(element: XmlElement | undefined): XmgStructure {
    if (!element) return EMPTY_STRUCTURE;
    const body = this.bodyOf(element);
    if (body) return this.follow(element, body) as XmgStructure;
    if (++this.depth > MAX_XML_DEPTH / 2) {
      throw new LimitError(`${element.source.name}: feature structures nest more than ${MAX_XML_DEPTH / 2} deep`);
    }
    const features = new Map<string, XmgValue>();
    for (const feature of childrenOf(element, 'f')) {
      const name = attributeOf(feature, 'name');
      if (features.has(name)) throw faultIn(feature, `the feature "${name}" is given twice`);
      features.set(name, this.valueIn(feature));
    }
    this.depth--;
    const coref = corefOf(element);
    return coref ? { kind: 'structure', coref, features } : { kind: 'structure', features };
  }

  /** A `literal` or a `semdominance`. */
  formula(element: XmlElement, parent: XmlElement): XmgLiteral | XmgDominance {
    if (element.name === 'literal') return this.literal(element);
    if (element.name !== 'semdominance') throw misplaced(element, parent);
    const args = element.children.map((child) =>
      child.name === 'arg' ? this.termIn(child) : this.term(child, element),
    );
    if (args.length !== 2) throw faultIn(element, 'a scope constraint needs two values');
    return { kind: 'dominance', args: [args[0]!, args[1]!] };
  }

  private literal(element: XmlElement): XmgLiteral {
    let label: XmgValue = { kind: 'variable', name: `@L${element.end}` };
    let predicate: XmgValue | undefined;
    const args: XmgValue[] = [];
    for (const child of element.children) {
      if (child.name === 'arg') args.push(this.termIn(child));
      else if (child.name === 'predicate') predicate = this.termIn(child);
      else if (child.name !== 'label') throw misplaced(child, element);
      else if (child.children.length > 0) label = this.termIn(child);
    }
    if (predicate === undefined) throw faultIn(element, '<literal> needs a <predicate>');
    return { kind: 'literal', negated: element.attributes.negated === 'yes', label, predicate, args };
  }

  private termIn(holder: XmlElement): XmgValue {
    return holder.children.length === 1 ? this.term(holder.children[0]!, holder) : this.valueIn(holder);
  }

  /** In literals XMG-2 writes constants under `varname` too. They lack the `@`, and are no feature's variable. */
  private term(element: XmlElement, parent: XmlElement): XmgValue {
    const { varname } = element.attributes;
    const isConstant = varname !== undefined && !/^[@?!]/.test(varname) && !hasFeatureVariable(this.scope, varname);
    return isConstant ? varname : this.value(element, parent);
  }

  private value(element: XmlElement, parent: XmlElement): XmgValue {
    if (element.name === 'fs') return this.structure(element);
    if (element.name === 'vAlt') return this.alternatives(element);
    if (element.name !== 'sym') throw misplaced(element, parent);
    const { value, varname } = element.attributes;
    if (value !== undefined) return value;
    if (!varname) throw faultIn(element, '<sym> needs the attribute "value" or "varname"');
    return { kind: 'variable', name: withSigil(varname) };
  }

  private alternatives(element: XmlElement): XmgAlternatives {
    const body = this.bodyOf(element);
    if (body) return this.follow(element, body) as XmgAlternatives;
    const atoms = [...new Set(childrenOf(element, 'sym').map((sym) => attributeOf(sym, 'value')))];
    if (atoms.length === 0) throw faultIn(element, 'this <vAlt> has no values, and none with its coref has any');
    const coref = corefOf(element);
    return coref ? { kind: 'alternatives', coref, atoms } : { kind: 'alternatives', atoms };
  }

  /** For an empty occurrence of a coref, the occurrence that has the content. */
  private bodyOf(element: XmlElement): XmlElement | undefined {
    const coref = element.children.length === 0 ? corefOf(element) : undefined;
    if (!coref) return undefined;
    const body = (this.bodies ??= bodiesIn(this.scope, new Map())).get(coref);
    if (body && body.name !== element.name) throw faultIn(element, `${coref} names both a <vAlt> and an <fs>`);
    return body;
  }

  private follow(occurrence: XmlElement, body: XmlElement): XmgValue {
    let value = this.shared.get(body);
    if (value !== undefined) return value;
    if (this.following.has(body)) {
      throw faultIn(
        occurrence,
        `the structure ${corefOf(body)} contains itself; recursive structures are not supported`,
      );
    }
    this.following.add(body);
    value = this.value(body, body);
    this.shared.set(body, value);
    return value;
  }
}

function withSigil(name: string): string {
  return name.startsWith('@') ? name : `@${name}`;
}

function corefOf({ attributes: { coref } }: XmlElement): string | undefined {
  return coref ? withSigil(coref) : undefined;
}

function bodiesIn(element: XmlElement, bodies: Map<string, XmlElement>): Map<string, XmlElement> {
  if (element.children.length === 0) return bodies;
  const coref = element.name === 'f' ? undefined : corefOf(element);
  if (coref && !bodies.has(coref)) bodies.set(coref, element);
  for (const child of element.children) bodiesIn(child, bodies);
  return bodies;
}

function hasFeatureVariable({ name, children }: XmlElement, varname: string): boolean {
  return children.some(
    (child) => (name === 'f' && child.attributes.varname === varname) || hasFeatureVariable(child, varname),
  );
}
