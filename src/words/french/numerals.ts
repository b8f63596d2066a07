/** `cardinal(x 3)`. Small and round numbers are spelled out, and the others written in figures. */
import type { LexicalEntry } from '../../tag/lexicon.ts';
import type { Inflected } from './conjugation.ts';
import { makeEntry } from './entries.ts';

const SMALL = 'zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize';
const SPELLED: ReadonlyMap<string, string> = new Map([
  ...SMALL.split(' ').map((word, number) => [String(number), word] as const),
  ...Object.entries({
    20: 'vingt',
    30: 'trente',
    40: 'quarante',
    50: 'cinquante',
    60: 'soixante',
    100: 'cent',
    1000: 'mille',
  }),
]);

export function isNumber(text: string): boolean {
  return /^\d+(\.\d+)?$/.test(text);
}

export function numeralEntry(number: string): LexicalEntry {
  return makeEntry(number, 'det', 'numeral', { count: number });
}

export function numeralForms(number: string): Inflected[] {
  if (number === '1') return ['un', 'une'].map((form, i) => ({ form, features: { num: 'sg', gen: i ? 'f' : 'm' } }));
  return [{ form: SPELLED.get(number) ?? number.replace('.', ','), features: { num: +number < 2 ? 'sg' : 'pl' } }];
}

/** The number that a word stands for. */
export function numberOf(text: string): string | undefined {
  const figures = text.replace(',', '.');
  if (isNumber(figures)) return figures;
  return text === 'une' ? '1' : [...SPELLED].find(([, word]) => word === text)?.[0];
}
