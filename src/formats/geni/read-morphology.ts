import type { WordForm } from '../../tag/lexicon.ts';
import type { MorphInfo } from '../../tag/semantics.ts';
import type { Features } from '../../tag/values.ts';
import type { Source } from '../diagnostics.ts';
import { readFeatures } from './read-values.ts';
import { Scanner } from './scanner.ts';

/** Lines of `form lemma [features]`. */
export function readMorphology(source: Source): WordForm[] {
  const scanner = new Scanner(source);
  const forms: WordForm[] = [];
  while (!scanner.done) {
    const place = scanner.place();
    const form = scanner.expectWord('a word form, as in: dogs dog [num:pl]');
    const lemma = scanner.expectWord(`the lemma of '${form}'`);
    forms.push({ form, lemma, features: readFeatures(scanner), place });
  }
  return forms;
}

/** Entries of `predicate [features]`. */
export function readMorphInfo(source: Source): MorphInfo {
  const scanner = new Scanner(source);
  const info = new Map<string, Features>();
  while (!scanner.done) {
    const start = scanner.offset;
    const predicate = scanner.expectWord('a predicate, as in: plural [num:pl]');
    if (info.has(predicate)) throw scanner.error(`'${predicate}' already has features`, start);
    info.set(predicate, readFeatures(scanner));
  }
  return info;
}
