export interface Markup {
  readonly markup: string;
}

export interface XmlOutput {
  readonly name: string;
  /** Those that are undefined are left out. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** A string is text; `markup` is XML that is written already. */
  readonly content: string | readonly (XmlOutput | Markup)[];
}

export function element(
  name: string,
  attributes: XmlOutput['attributes'],
  content: XmlOutput['content'] = [],
): XmlOutput {
  return { name, attributes, content };
}

export function showXml(root: XmlOutput): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${showElement(root, '')}\n`;
}

function showElement({ name, attributes, content }: XmlOutput, indent: string): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) tag += ` ${key}="${escape(value)}"`;
  if (content.length === 0) return `<${tag}/>`;
  if (typeof content === 'string') return `<${tag}>${escape(content)}</${name}>`;
  const inner = `${indent}  `;
  const children = content.map((child) => ('markup' in child ? child.markup : showElement(child, inner)));
  const isShort = children.length === 1 && children[0]!.length < 60;
  const body = isShort ? children[0] : `\n${inner}${children.join(`\n${inner}`)}\n${indent}`;
  return `<${tag}>${body}</${name}>`;
}

const SPECIAL = /[&<>"\t\n\r]/g;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For content and for attributes alike. */
export function escape(text: string): string {
  if (text.search(SPECIAL) === -1) return text;
  return text.replace(SPECIAL, (special) => ENTITIES[special] ?? `&#${special.charCodeAt(0)};`);
}
