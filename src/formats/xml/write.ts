export interface XmlOutput {
  readonly name: string;
  /** Those that are undefined are left out. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: string | readonly XmlOutput[];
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
  const children = content.map((child) => showElement(child, inner));
  const isShort = children.length === 1 && children[0]!.length < 60;
  const body = isShort ? children[0] : `\n${inner}${children.join(`\n${inner}`)}\n${indent}`;
  return `<${tag}>${body}</${name}>`;
}

function escape(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (special) => `&#${special.charCodeAt(0)};`);
}
