import { readFileSync } from 'node:fs';
import { Dictionary } from '../../words/english/dictionary.ts';
import { englishOrthography } from '../../words/english/orthography.ts';
import { EnglishVocabulary } from '../../words/english/vocabulary.ts';
import { readEnglishWords } from '../../words/english/word-classes.ts';
import { SortedTable } from '../../words/sorted-table.ts';
import { readSource } from '../files.ts';
import type { LanguageModule } from '../grammar.ts';
import { inPackage } from '../package-root.ts';

export const loadLanguage: LanguageModule['loadLanguage'] = async (words) => {
  const lists = [readSource(inPackage('grammars/english/content.words')), ...(words ? [words] : [])];
  const index = new SortedTable(() => readFileSync(inPackage('dist/data/english.tsv'), 'latin1'));
  const dictionary = new Dictionary(lists.map(readEnglishWords), index);
  return { vocabulary: new EnglishVocabulary(dictionary), orthography: englishOrthography(dictionary) };
};
