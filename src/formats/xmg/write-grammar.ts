/** Writes entries as the XML of an XMG grammar. A shared value is spelled out once; later it is only a `coref`. */
import type { XmgDominance, XmgEntry, XmgLiteral, XmgNode, XmgValue } from './entry.ts';

export function writeGrammarXml(entries: Iterable<XmgEntry>): string {
  return [...grammarXmlPieces(entries)].join('');
}

/** The text of `writeGrammarXml`, an entry at a time. */
export function* grammarXmlPieces(entries: Iterable<XmgEntry>): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8" standalone="no" ?>\n<grammar>\n';
  for (const entry of entries) yield new EntryWriter().entry(entry);
  yield '</grammar>\n';
}

const SPECIAL = /[&<>"\t\n\r]/;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  if (!SPECIAL.test(text)) return text;
  return text.replace(new RegExp(SPECIAL, 'g'), (special) => ENTITIES[special] ?? `&#${special.charCodeAt(0)};`);
}

class EntryWriter {
  private readonly spelled = new Set<string>();
  private unnamed = 0;

  entry({ name, family, trace, root, semantics, interface: exposed }: XmgEntry): string {
    return [
      `  <entry name="${escape(name)}">\n`,
      `    <family>${escape(family)}</family>\n`,
      `    <trace>${trace.map((name) => `<class>${escape(name)}</class>`).join('')}</trace>\n`,
      `    <tree id="${escape(name)}">\n${root ? this.node(root, '      ') : ''}    </tree>\n`,
      `    <semantics>\n${semantics.map((formula) => `      ${this.formula(formula)}\n`).join('')}    </semantics>\n`,
      `    <interface>${this.value(exposed)}</interface>\n`,
      '  </entry>\n',
    ].join('');
  }

  private node(node: XmgNode, indent: string): string {
    const name = node.name ?? `XMGVAR_${++this.unnamed}`;
    let text = `${indent}<node type="${escape(node.type)}" name="${escape(name)}">\n`;
    text += `${indent}  <narg>${this.value(node.features)}</narg>\n`;
    for (const child of node.children) text += this.node(child, `${indent}  `);
    return `${text}${indent}</node>\n`;
  }

  private formula(formula: XmgLiteral | XmgDominance): string {
    if (formula.kind === 'dominance') {
      return `<semdominance op="ge">${formula.args.map((arg) => this.value(arg)).join('')}</semdominance>`;
    }
    return [
      `<literal negated="${formula.negated ? 'yes' : 'no'}">`,
      `<label>${this.value(formula.label)}</label>`,
      `<predicate>${this.value(formula.predicate)}</predicate>`,
      ...formula.args.map((arg) => `<arg>${this.value(arg)}</arg>`),
      '</literal>',
    ].join('');
  }

  private value(value: XmgValue): string {
    if (typeof value === 'string') return `<sym value="${escape(value)}"/>`;
    if (value.kind === 'variable') return `<sym varname="${escape(value.name)}"/>`;
    const tag = value.kind === 'structure' ? 'fs' : 'vAlt';
    let text = `<${tag}`;
    if (value.coref !== undefined) {
      text += ` coref="${escape(value.coref)}"`;
      if (this.spelled.has(value.coref)) return `${text}/>`;
      this.spelled.add(value.coref);
    }
    text += '>';
    if (value.kind === 'alternatives') for (const atom of value.atoms) text += this.value(atom);
    else for (const [name, inner] of value.features) text += `<f name="${escape(name)}">${this.value(inner)}</f>`;
    return `${text}</${tag}>`;
  }
}
