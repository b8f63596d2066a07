/** TuLiPA's morph XML. Each `lemmaref` is one word form. */
import type { WordForm } from '../../tag/lexicon.ts';
import type { Source } from '../diagnostics.ts';
import { Flattener } from '../xmg/flatten.ts';
import { ValueReader } from '../xmg/read-values.ts';
import { attributeOf, childrenOf, onlyChild, readRecords, type XmlLayout } from '../xml/records.ts';

const LAYOUT: XmlLayout = {
  title: 'a morphology',
  wrappers: ['mcgrammar', 'grammar', 'morphs'],
  record: 'morph',
  refused: new Map([
    ['entry', 'this is a file of trees, not of word forms'],
    ['lemmas', 'this is a file of lemmas, not of word forms'],
  ]),
};

export function readMorphXml(source: Source): WordForm[] {
  const forms: WordForm[] = [];
  readRecords(source, LAYOUT, (morph, place) => {
    const form = attributeOf(morph, 'lex');
    for (const reference of childrenOf(morph, 'lemmaref')) {
      const structure = new ValueReader(reference).structure(onlyChild(reference, 'fs'));
      const values = new Flattener(place);
      values.notice(structure);
      const lemma = attributeOf(reference, 'name');
      const category = reference.attributes.cat;
      forms.push({ form, lemma, ...(category && { category }), features: values.flatten(structure), place });
    }
  });
  return forms;
}
