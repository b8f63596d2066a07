/** Short ways to write XMG's XML in tests. */
import type { Source } from '../formats/diagnostics.ts';

type Features = Record<string, string>;

export const source = (text: string, name = 'test'): Source => ({ name, text });

/** `@X` is a variable, `a|b` a disjunction, and `<…` is XML already. */
export function value(text: string): string {
  if (text.startsWith('<')) return text;
  if (text.includes('|')) return `<vAlt>${text.split('|').map(value).join('')}</vAlt>`;
  return `<sym ${text.startsWith('@') ? 'varname' : 'value'}="${text}"/>`;
}

export function pairs(features: Features): string {
  return Object.entries(features)
    .map(([name, text]) => `<f name="${name}">${value(text)}</f>`)
    .join('');
}

export function fs(features: Features, coref?: string): string {
  return `<fs${coref ? ` coref="${coref}"` : ''}>${pairs(features)}</fs>`;
}

/** The head is a type, and perhaps a name after a space. */
export function node(head: string, features: Features, ...children: string[]): string {
  const [type, name] = head.split(' ');
  return `<node type="${type}"${name ? ` name="${name}"` : ''}><narg>${fs(features)}</narg>${children.join('')}</node>`;
}

export function literal(label: string, predicate: string, ...args: string[]): string {
  const parts = args.map((arg) => `<arg>${value(arg)}</arg>`).join('');
  return `<literal negated="no"><label>${value(label)}</label><predicate>${value(predicate)}</predicate>${parts}</literal>`;
}

/** The family is the name up to its `_`. */
export function entry(name: string, root: string, semantics = '', exposed: Features = {}): string {
  const rest = `<semantics>${semantics}</semantics><interface>${fs(exposed)}</interface>`;
  return `<entry name="${name}"><family>${name.split('_')[0]}</family><tree>${root}</tree>${rest}</entry>`;
}

export function grammar(...entries: string[]): string {
  return `<?xml version="1.0"?>\n<grammar>\n${entries.join('\n')}\n</grammar>\n`;
}
