/** XMG's grammar XML, as it is written. `to-schemas.ts` gives it TuLiPA's meaning. */
import type { Place } from '../../tag/place.ts';
import type { Source } from '../diagnostics.ts';
import { childrenOf, faultIn, misplaced, onlyChild, readRecords } from '../xml/records.ts';
import type { XmlElement, XmlLayout } from '../xml/records.ts';
import type { XmgEntry, XmgNode } from './entry.ts';
import { NODE_TYPES } from './node-types.ts';
import { EMPTY_STRUCTURE, ValueReader } from './read-values.ts';

const LAYOUT: XmlLayout = {
  title: 'a grammar',
  wrappers: ['grammar', 'mcgrammar'],
  record: 'entry',
  skipped: ['type_info'],
  texts: ['family', 'class'],
  refused: new Map([
    ['mcset', 'this is a multi-component grammar (<mcset>); only plain Tree Adjoining Grammars are supported'],
    ['lemmas', 'this is a file of lemmas, not of trees'],
    ['morphs', 'this is a file of word forms, not of trees'],
  ]),
};

export function readGrammarXml(source: Source): XmgEntry[] {
  const entries: XmgEntry[] = [];
  readRecords(source, LAYOUT, (element, place) => entries.push(readEntry(element, place)));
  return entries;
}

function readEntry(element: XmlElement, place: Place): XmgEntry {
  const values = new ValueReader(element);
  const parts = partsOf(element);
  const family = parts.get('family')?.text.trim();
  if (!family) throw faultIn(element, '<entry> needs a <family> with a name in it');
  const [trace, tree, semantics, exposed] = ['trace', 'tree', 'semantics', 'interface'].map((name) => parts.get(name));
  const root = tree && onlyChild(tree, 'node');
  if (root) checkFeet(root);
  return {
    name: element.attributes.name ?? tree?.attributes.id ?? '',
    family,
    trace: trace ? childrenOf(trace, 'class').map(({ text }) => text.trim()) : [],
    ...(root && { root: readNode(root, values) }),
    semantics: semantics?.children.map((child) => values.formula(child, semantics)) ?? [],
    interface: values.structure(exposed && onlyChild(exposed, 'fs')),
    place,
  };
}

/** By name. Those of other dimensions, such as `frame`, are left unread. */
function partsOf(entry: XmlElement): Map<string, XmlElement> {
  const parts = new Map<string, XmlElement>();
  for (const part of entry.children) {
    if (part.name === 'entry' || part.name === 'node') throw misplaced(part, entry);
    if (parts.has(part.name)) {
      const reason = part.name === 'tree' ? '; multi-component grammars are not supported' : '';
      throw faultIn(part, `<entry> may hold only one <${part.name}>${reason}`);
    }
    parts.set(part.name, part);
  }
  return parts;
}

function readNode(element: XmlElement, values: ValueReader): XmgNode {
  const { type = 'std', name } = element.attributes;
  if (!NODE_TYPES.has(type)) {
    throw faultIn(element, `unknown node type "${type}"; the types are ${[...NODE_TYPES.keys()].join(', ')}`);
  }
  let narg: XmlElement | undefined;
  const children: XmgNode[] = [];
  for (const child of element.children) {
    if (child.name === 'node') children.push(readNode(child, values));
    else if (child.name !== 'narg') throw misplaced(child, element);
    else if (narg) throw faultIn(child, '<node> may hold only one <narg>');
    else narg = child;
  }
  const features = narg ? values.structure(onlyChild(narg, 'fs')) : EMPTY_STRUCTURE;
  return name ? { type, name, features, children } : { type, features, children };
}

/** Returns the number of feet met so far. */
function checkFeet(node: XmlElement, feet = 0): number {
  if (node.attributes.type === 'foot' && ++feet > 1) throw faultIn(node, 'this tree has more than one foot');
  for (const child of node.children) if (child.name === 'node') feet = checkFeet(child, feet);
  return feet;
}
