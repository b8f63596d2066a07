/** The forms of nouns and adjectives, and the way back from a form to the lemmas that might have it. */
import { agree, getChangeant } from 'french-adjectives';
import { getPlural } from 'french-words';
import type { Inflected } from './conjugation.ts';
import type { Word } from './word-classes.ts';

export function declineNoun({ lemma, options }: Word): Inflected[] {
  // In "pomme de terre" it is the first word that varies.
  const plural = options.get('plural')?.[0] ?? lemma.replace(/^\S+/, (head) => getPlural(null, head));
  return [
    { form: lemma, features: { num: 'sg' } },
    { form: plural, features: { num: 'pl' } },
  ];
}

export function declineAdjective({ lemma, options }: Word): Inflected[] {
  // The package looks words up in plain objects, where it would find `constructor`.
  if (lemma in Object.prototype) return [];
  const regular = (gender: 'M' | 'F', number: 'S' | 'P'): string =>
    agree(lemma, gender, number, null, false, undefined);
  const feminine = options.get('feminine')?.[0] ?? (/ateur$/.test(lemma) ? lemma.replace(/eur$/, 'rice') : undefined);
  const beforeVowel = options.has('before') ? getChangeant(lemma) : undefined;
  return [
    { form: lemma, features: { num: 'sg', gen: 'm', ...(beforeVowel && { next: 'consonant' }) } },
    ...(beforeVowel ? [{ form: beforeVowel, features: { num: 'sg', gen: 'm', next: 'vowel' } }] : []),
    { form: feminine ?? regular('F', 'S'), features: { num: 'sg', gen: 'f' } },
    { form: options.get('plural')?.[0] ?? regular('M', 'P'), features: { num: 'pl', gen: 'm' } },
    { form: feminine ? `${feminine}s` : regular('F', 'P'), features: { num: 'pl', gen: 'f' } },
  ];
}

type Rules = readonly (readonly [ending: RegExp, replacement: string])[];

const TO_SINGULAR: Rules = [
  [/[sx](?= |$)/, ''],
  [/aux$/, 'al'],
  [/aux$/, 'ail'],
];

const TO_MASCULINE: Rules = [
  [/[eë]$/, ''],
  [/(.)\1e$/, '$1'],
  [/è(.)e$/, 'e$1'],
  [/s?se$/, 'x'],
  [/(euse|rice|eresse)$/, 'eur'],
  [/ve$/, 'f'],
  [/(c?que|che)$/, 'c'],
  [/gue$/, 'g'],
  [/elle$/, 'eau'],
  [/gne$/, 'n'],
];

function undo(text: string, rules: Rules): string[] {
  return [text, ...rules.filter(([ending]) => ending.test(text)).map(([ending, by]) => text.replace(ending, by))];
}

export function singularCandidates(text: string): string[] {
  return undo(text, TO_SINGULAR);
}

export function masculineCandidates(text: string): string[] {
  return singularCandidates(text).flatMap((singular) => undo(singular, TO_MASCULINE));
}
