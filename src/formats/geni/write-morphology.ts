import type { WordForm } from '../../tag/lexicon.ts';
import { showFeatures, showWord } from './show.ts';

/** Lines of `form lemma [features]`. A form's category becomes its feature `cat`. */
export function writeMorphology(forms: readonly WordForm[]): string {
  const lines = forms.map(({ form, lemma, category, features }) => {
    const all = category === undefined ? features : new Map([['cat', category], ...features]);
    return `${showWord(form)} ${showWord(lemma)} ${showFeatures(all)}\n`;
  });
  return lines.join('');
}
