import { readFileSync } from 'node:fs';
import { Dictionary, type Lefff } from '../../words/french/dictionary.ts';
import { vowelTest } from '../../words/french/onset.ts';
import { frenchOrthography } from '../../words/french/orthography.ts';
import { FrenchVocabulary } from '../../words/french/vocabulary.ts';
import { readFrenchWords } from '../../words/french/word-classes.ts';
import { SortedTable } from '../../words/sorted-table.ts';
import { readSource } from '../files.ts';
import type { LanguageModule } from '../grammar.ts';
import { inPackage } from '../package-root.ts';

export const loadLanguage: LanguageModule['loadLanguage'] = async (words) => {
  const read = (name: string): string => readFileSync(inPackage('dist/data', name), 'utf8');
  const lefff: Lefff = {
    verbs: () => JSON.parse(read('french-verbs.json')),
    genders: new SortedTable(() => read('french-genders.tsv')),
  };
  const lists = [readSource(inPackage('grammars/french/content.words')), ...(words ? [words] : [])];
  const dictionary = new Dictionary(lists.map(readFrenchWords), lefff);
  const startsWithVowel = vowelTest(dictionary);
  return {
    vocabulary: new FrenchVocabulary(dictionary, startsWithVowel),
    orthography: frenchOrthography(startsWithVowel, (name) => dictionary.word(name, 'name').options.has('contracts')),
  };
};
