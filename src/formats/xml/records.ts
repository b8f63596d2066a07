/**
 * Streams an XML file as a series of records, such as the entries of a grammar. Only one record is held as
 * elements at a time. No DTD is read and no entity is defined, so nothing outside the text is ever fetched.
 */
import { SaxesParser } from 'saxes';
import { LimitError } from '../../tag/limits.ts';
import { type Place, showPlace } from '../../tag/place.ts';
import { errorAt, type GeniError, type Source } from '../diagnostics.ts';
import { placesIn } from '../places.ts';

export const MAX_XML_DEPTH = 1000;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** Kept only for the elements that the layout names in `texts`. */
  text: string;
  readonly source: Source;
  /** The offset just after its start tag. */
  readonly end: number;
}

export interface XmlLayout {
  /** What such a file is, for messages: "a grammar". */
  readonly title: string;
  /** The elements that may stand around records. */
  readonly wrappers: readonly string[];
  readonly record: string;
  /** Elements that may stand beside records, and are passed over. */
  readonly skipped?: readonly string[];
  /** Elements that may not, each with the reason. */
  readonly refused?: ReadonlyMap<string, string>;
  readonly texts?: readonly string[];
}

export function readRecords(source: Source, layout: XmlLayout, take: (record: XmlElement, place: Place) => void): void {
  // XML allows nothing before its declaration, but a blank line there has only one reading.
  const start = source.text.search(/\S/);
  if (start === -1) return;
  const parser = new SaxesParser();
  const placeOf = placesIn(source);
  const { texts = [] } = layout;
  /** The record being read, then its open descendants. */
  const open: XmlElement[] = [];
  const addText = (text: string): void => {
    if (open.length > 0) open[open.length - 1]!.text += text;
  };

  parser.on('opentag', ({ name, attributes }) => {
    const element: XmlElement = { name, attributes, children: [], text: '', source, end: start + parser.position };
    if (open.length > 0) open[open.length - 1]!.children.push(element);
    else if (isWrapper(element, layout)) return;
    if (open.push(element) > MAX_XML_DEPTH) {
      throw new LimitError(`${showPlace(placeOf(offsetOf(element)))}: elements nest more than ${MAX_XML_DEPTH} deep`);
    }
    // Most of a grammar's text is indentation, which saxes skips while nobody listens.
    if (texts.includes(name)) parser.on('text', addText);
  });
  parser.on('closetag', (tag) => {
    parser.off('text');
    const element = open.pop();
    if (open.length > 0 || element?.name !== layout.record) return;
    // saxes also closes an element at the wrong end tag, just before it reports that.
    const endTag = source.text.lastIndexOf('<', start + parser.position - 1);
    if (tag.isSelfClosing || source.text.startsWith(`</${tag.name}`, endTag)) take(element, placeOf(offsetOf(element)));
  });
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const offset = Math.min(start + parser.position, source.text.trimEnd().length) - 1;
    throw errorAt(
      source,
      Math.max(0, offset),
      `this is not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`,
    );
  });
  parser.write(source.text.slice(start)).close();
}

function isWrapper(element: XmlElement, { title, wrappers, record, skipped, refused }: XmlLayout): boolean {
  const { name } = element;
  if (name === record || skipped?.includes(name)) return false;
  if (wrappers.includes(name)) return true;
  throw faultIn(element, refused?.get(name) ?? `${title} is made of <${record}> elements, but here is <${name}>`);
}

export function offsetOf({ source, end }: XmlElement): number {
  return source.text.lastIndexOf('<', end - 1);
}

export function faultIn(element: XmlElement, message: string): GeniError {
  return errorAt(element.source, offsetOf(element), message);
}

export function misplaced(element: XmlElement, parent: XmlElement): GeniError {
  return faultIn(element, `<${element.name}> does not belong in <${parent.name}>`);
}

export function attributeOf(element: XmlElement, name: string): string {
  const value = element.attributes[name];
  if (value === undefined) throw faultIn(element, `<${element.name}> needs the attribute "${name}"`);
  return value;
}

/** The children of an element that may hold only one kind. */
export function childrenOf(element: XmlElement, name: string): readonly XmlElement[] {
  for (const child of element.children) if (child.name !== name) throw misplaced(child, element);
  return element.children;
}

/** The child of an element that may hold at most one. */
export function onlyChild(element: XmlElement, name: string): XmlElement | undefined {
  const children = childrenOf(element, name);
  if (children.length > 1) throw faultIn(children[1]!, `<${element.name}> may hold only one <${name}>`);
  return children[0];
}
