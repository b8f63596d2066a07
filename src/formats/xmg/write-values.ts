/** The values of XMG's and TuLiPA's XML. A shared value is spelled out once; later it is only a `coref`. */
import { escape } from '../xml/write.ts';
import type { XmgDominance, XmgLiteral, XmgStructure, XmgValue } from './entry.ts';

/** Writes the values of one scope of variables and corefs, such as an entry. */
export class ValueWriter {
  private readonly spelled = new Set<string>();

  formula(formula: XmgLiteral | XmgDominance): string {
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

  value(value: XmgValue): string {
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
    else text += this.features(value);
    return `${text}</${tag}>`;
  }

  /** The `f` elements of a structure. */
  features({ features }: XmgStructure): string {
    let text = '';
    for (const [name, inner] of features) text += `<f name="${escape(name)}">${this.value(inner)}</f>`;
    return text;
  }
}
