/** LEX2ALL's word forms: `sheep sheep [pos = n; num = sg | pl;]`. */
import type { WordForm } from '../../tag/lexicon.ts';
import type { Value } from '../../tag/values.ts';
import type { Source } from '../diagnostics.ts';
import { Scanner } from './scanner.ts';

export function readMph(source: Source): WordForm[] {
  const scanner = new Scanner(source);
  const forms: WordForm[] = [];
  while (!scanner.done) {
    const place = scanner.place();
    const form = scanner.word('a word form');
    const lemma = scanner.word(`the lemma of "${form}"`);
    const features = readFeatures(scanner);
    const pos = features.get('pos');
    features.delete('pos');
    for (const category of typeof pos === 'object' && pos.kind === 'variable' ? pos.symbols! : [pos]) {
      forms.push({ form, lemma, ...(typeof category === 'string' && { category }), features, place });
    }
  }
  return forms;
}

function readFeatures(scanner: Scanner): Map<string, Value> {
  const features = new Map<string, Value>();
  if (!scanner.sees('[')) return features;
  scanner.pairs((attribute) => {
    const start = scanner.offset;
    if (scanner.sees('?')) throw scanner.fault('the features of a word form cannot be variables');
    const value = scanner.value();
    if (features.has(attribute) && features.get(attribute) !== value) {
      throw scanner.fault(`the feature "${attribute}" is given twice`, start);
    }
    features.set(attribute, value);
  });
  return features;
}
