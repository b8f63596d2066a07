/** Writes entries as the XML of an XMG grammar. */
import { escape } from '../xml/write.ts';
import type { XmgEntry, XmgNode } from './entry.ts';
import { ValueWriter } from './write-values.ts';

export function writeGrammarXml(entries: Iterable<XmgEntry>): string {
  return [...grammarXmlPieces(entries)].join('');
}

/** The text of `writeGrammarXml`, an entry at a time. */
export function* grammarXmlPieces(entries: Iterable<XmgEntry>): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8" standalone="no" ?>\n<grammar>\n';
  for (const entry of entries) yield new EntryWriter().entry(entry);
  yield '</grammar>\n';
}

class EntryWriter {
  private readonly values = new ValueWriter();
  private unnamed = 0;

  entry({ name, family, trace, root, semantics, interface: exposed }: XmgEntry): string {
    return [
      `  <entry name="${escape(name)}">\n`,
      `    <family>${escape(family)}</family>\n`,
      `    <trace>${trace.map((name) => `<class>${escape(name)}</class>`).join('')}</trace>\n`,
      `    <tree id="${escape(name)}">\n${root ? this.node(root, '      ') : ''}    </tree>\n`,
      `    <semantics>\n${semantics.map((formula) => `      ${this.values.formula(formula)}\n`).join('')}    </semantics>\n`,
      `    <interface>${this.values.value(exposed)}</interface>\n`,
      '  </entry>\n',
    ].join('');
  }

  private node(node: XmgNode, indent: string): string {
    const name = node.name ?? `XMGVAR_${++this.unnamed}`;
    let text = `${indent}<node type="${escape(node.type)}" name="${escape(name)}">\n`;
    text += `${indent}  <narg>${this.values.value(node.features)}</narg>\n`;
    for (const child of node.children) text += this.node(child, `${indent}  `);
    return `${text}${indent}</node>\n`;
  }
}
