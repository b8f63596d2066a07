/** TuLiPA's lemma XML. Each `anchor` is one entry. */
import type { Equation, LexicalEntry } from '../../tag/lexicon.ts';
import type { Place } from '../../tag/place.ts';
import type { Source } from '../diagnostics.ts';
import { placesIn } from '../places.ts';
import type { XmgDominance, XmgLiteral, XmgStructure } from '../xmg/entry.ts';
import { Flattener } from '../xmg/flatten.ts';
import { ValueReader } from '../xmg/read-values.ts';
import { attributeOf, childrenOf, faultIn, misplaced, offsetOf, onlyChild, readRecords } from '../xml/records.ts';
import type { XmlElement, XmlLayout } from '../xml/records.ts';
import { tulipaEntry } from './entry.ts';

const LAYOUT: XmlLayout = {
  title: 'a lexicon',
  wrappers: ['mcgrammar', 'grammar', 'lemmas'],
  record: 'lemma',
  texts: ['lex'],
  refused: new Map([
    ['entry', 'this is a file of trees, not of lemmas'],
    ['morphs', 'this is a file of word forms, not of lemmas'],
  ]),
};

export function readLemmaXml(source: Source): LexicalEntry[] {
  const entries: LexicalEntry[] = [];
  const placeOf = placesIn(source);
  readRecords(source, LAYOUT, (lemma) => {
    for (const anchor of childrenOf(lemma, 'anchor'))
      entries.push(readAnchor(lemma, anchor, placeOf(offsetOf(anchor))));
  });
  return entries;
}

/** What an `anchor` holds, before it is flattened. */
class AnchorParts {
  readonly filters: XmgStructure[] = [];
  readonly bindings: XmgStructure[] = [];
  readonly equations: { target: 'top' | 'bottom'; node: string; features: XmgStructure }[] = [];
  readonly coanchors: Equation[] = [];
  readonly formulas: (XmgLiteral | XmgDominance)[] = [];
  private readonly values: ValueReader;

  constructor(anchor: XmlElement) {
    this.values = new ValueReader(anchor);
    for (const part of anchor.children) {
      if (part.name === 'filter') this.filters.push(this.values.structure(onlyChild(part, 'fs')));
      else if (part.name === 'equation') this.addEquation(part);
      else if (part.name === 'coanchor') this.addCoanchor(part);
      else if (part.name === 'sem') this.addSemantics(part);
      else if (part.name !== 'lambda') throw misplaced(part, anchor);
    }
  }

  private addEquation(equation: XmlElement): void {
    const { type = 'bot' } = equation.attributes;
    if (type !== 'top' && type !== 'bot')
      throw faultIn(equation, `an equation's type is "top" or "bot", not "${type}"`);
    const features = this.values.structure(onlyChild(equation, 'fs'));
    this.equations.push({
      target: type === 'top' ? 'top' : 'bottom',
      node: attributeOf(equation, 'node_id'),
      features,
    });
  }

  private addCoanchor(coanchor: XmlElement): void {
    const value = childrenOf(coanchor, 'lex')[0]?.text.trim();
    if (value === undefined) throw faultIn(coanchor, '<coanchor> needs a word in a <lex>');
    this.coanchors.push({ target: 'lex', node: attributeOf(coanchor, 'node_id'), value });
  }

  private addSemantics(sem: XmlElement): void {
    for (const part of sem.children) {
      if (part.name !== 'semclass') this.formulas.push(this.values.formula(part, sem));
      else for (const args of childrenOf(part, 'args')) this.bindings.push(this.values.structure(args));
    }
  }
}

function readAnchor(lemma: XmlElement, anchor: XmlElement, place: Place): LexicalEntry {
  const { filters, bindings, equations, coanchors, formulas } = new AnchorParts(anchor);
  const values = new Flattener(place);
  for (const structure of [...filters, ...bindings]) values.notice(structure);
  for (const { features } of equations) values.notice(features);
  for (const formula of formulas) values.noticeFormula(formula);
  return tulipaEntry({
    lemma: attributeOf(lemma, 'name'),
    category: lemma.attributes.cat,
    family: familyOf(anchor),
    bindings: bindings.flatMap((structure) => [...values.flatten(structure)]),
    filters: filters.flatMap((structure) => [...values.flatten(structure)]),
    equations: [
      ...equations.flatMap(({ target, node, features }) =>
        [...values.flatten(features)].map(([attribute, value]) => ({ target, node, attribute, value })),
      ),
      ...coanchors,
    ],
    semantics: formulas.map((formula) => values.literal(formula)),
    place,
  });
}

function familyOf(anchor: XmlElement): string {
  const id = attributeOf(anchor, 'tree_id');
  const family = /^\s*family\s*\[\s*@name\s*=(.*)\]\s*$/.exec(id)?.[1]?.trim();
  if (!family) throw faultIn(anchor, `tree_id must have the form family[@name=NAME], but it is "${id}"`);
  return family.replace(/^(['"])(.+)\1$/, '$2');
}
