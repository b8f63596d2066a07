/** Spells out what TuLiPA takes an XMG entry to mean, in the terms of plain feature-based TAG. */
import { nodesOf, type TreeNode, type TreeSchema } from '../../tag/trees.ts';
import { type Features, NO_FEATURES, symbolsOf, type Value, variable } from '../../tag/values.ts';
import { GeniError } from '../diagnostics.ts';
import { restAttribute } from '../dotted.ts';
import type { XmgEntry, XmgNode, XmgValue } from './entry.ts';
import { Flattener } from './flatten.ts';
import { NODE_TYPES } from './node-types.ts';

type Side = 'top' | 'bot';
type Feature = readonly [attribute: string, value: XmgValue];

/** An entry without a tree gives no schema. Pass the result through `expandNested` before using it. */
export function toSchemas(entries: readonly XmgEntry[]): TreeSchema[] {
  return entries.flatMap((entry) => (entry.root ? [new SchemaBuilder(entry).schema(entry.root)] : []));
}

class SchemaBuilder {
  private readonly values: Flattener;
  private readonly names = new Set<string>();
  private unnamed = 0;

  constructor(private readonly entry: XmgEntry) {
    this.values = new Flattener(entry.place);
  }

  schema(tree: XmgNode): TreeSchema {
    const { entry, values } = this;
    this.survey(tree);
    values.notice(entry.interface);
    for (const formula of entry.semantics) values.noticeFormula(formula);
    const root = this.node(tree);
    return {
      family: entry.family,
      name: entry.name,
      auxiliary: nodesOf(root).some(({ kind }) => kind === 'foot'),
      parameters: [],
      interface: values.flatten(entry.interface),
      root,
      semantics: entry.semantics.map((formula) => values.literal(formula)),
      trace: entry.trace,
      ...(entry.place && { place: entry.place }),
    };
  }

  private survey(node: XmgNode): void {
    if (node.name !== undefined) this.names.add(node.name);
    this.values.notice(node.features);
    for (const child of node.children) this.survey(child);
  }

  private node(node: XmgNode): TreeNode {
    const type = NODE_TYPES.get(node.type);
    if (!type) throw this.fault(`has a node of the unknown type "${node.type}"`);
    const outside: Feature[] = [];
    for (const [attribute, value] of node.features.features) {
      if (attribute === 'top' || attribute === 'bot') continue;
      outside.push([attribute, type.kind === 'subst' ? value : this.values.named(value)]);
    }
    const name = node.name ?? this.freshName();
    const top = this.side(node, 'top', outside);
    const bottom = type.kind === 'subst' ? NO_FEATURES : this.side(node, 'bot', outside);
    const children = node.children.map((child) => this.node(child));

    const word = type.kind === 'lex' ? this.wordOf(outside, top, bottom) : undefined;
    const isEmpty = type.kind === 'lex' ? !word : type.kind === 'inner' && children.length === 0;
    const kind = isEmpty ? 'empty' : type.kind;
    const noAdjunction = type.noAdjunction || (isEmpty && type.kind === 'lex');
    const words = isEmpty ? [] : (symbolsOf(word) ?? []);
    return { name, kind, noAdjunction, words, top, bottom, children };
  }

  /** The top or the bottom, with the features from outside that it lacks. */
  private side(node: XmgNode, side: Side, outside: readonly Feature[]): Features {
    const given = node.features.features.get(side);
    if (typeof given === 'string' || given?.kind === 'alternatives') {
      throw this.fault(`has a node whose "${side}" is an atom; it must be a feature structure`);
    }
    const inside = given?.kind === 'structure' ? given : undefined;
    const flat = inside ? this.values.flatten(inside) : new Map<string, Value>();
    const copied = inside ? outside.filter(([attribute]) => !inside.features.has(attribute)) : outside;
    for (const [attribute, value] of copied) this.values.put(flat, attribute, value);

    // Nodes that share a whole top or bottom keep their own categories, and whatever else stands outside it.
    const sharedNode = this.values.sharedName(node.features);
    const shared = this.values.sharedName(given) ?? (sharedNode && `${sharedNode}-${side}`);
    if (shared) flat.set(restAttribute(copied.map(([attribute]) => attribute)), variable(shared));
    return flat;
  }

  private wordOf(outside: readonly Feature[], top: Features, bottom: Features): Value | undefined {
    const find = (wanted: string): Value | undefined => {
      const value = outside.find(([attribute]) => attribute === wanted)?.[1];
      return value === undefined ? (top.get(wanted) ?? bottom.get(wanted)) : this.values.value(value);
    };
    return find('lex') ?? find('cat');
  }

  private freshName(): string {
    while (this.names.has(`node${++this.unnamed}`));
    return `node${this.unnamed}`;
  }

  private fault(message: string): GeniError {
    const { name, family, place } = this.entry;
    return new GeniError({ severity: 'error', message: `the tree ${name || family} ${message}`, place });
  }
}
