/** Numbers. The lemma of a numeral is its digits: `23`, `23rd`, or `3:20` for a time of day. */
import { type Draft, literal } from './entries.ts';

const UNITS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = '- - twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const ODD_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

const NUMBER = /^-?\d+([.,]\d+)*$/;
const ORDINAL = /^(\d+)(?:st|nd|rd|th)$/;
const CLOCK = /^([1-9]|1[0-2]):([0-5]\d)$/;

/** The ways to say a number below a thousand, or a round number of thousands. */
function inWords(n: number): string[] {
  if (n < 20) return [UNITS[n]!];
  if (n < 100) return [TENS[Math.floor(n / 10)]! + (n % 10 ? `-${UNITS[n % 10]}` : '')];
  if (n >= 1000) return n % 1000 === 0 && n < 100_000 ? [`${inWords(n / 1000)[0]} thousand`] : [];
  const hundreds = `${UNITS[Math.floor(n / 100)]} hundred`;
  return n % 100 ? [' and ', ' '].map((joint) => hundreds + joint + inWords(n % 100)[0]) : [hundreds];
}

function asOrdinal(words: string): string {
  return words.replace(/[a-z]+$/, (last) => ODD_ORDINALS[last] ?? `${last.replace(/y$/, 'ie')}th`);
}

export function ordinalOf(digits: string): string {
  const ending = /1\d$/.test(digits) ? undefined : ['th', 'st', 'nd', 'rd'][+digits.at(-1)!];
  return digits + (ending ?? 'th');
}

/** Words lead below a hundred, and digits from there on. */
export function spellingsOf(lemma: string): string[] {
  const [, hour, minute] = CLOCK.exec(lemma) ?? [];
  if (hour && +minute! >= 10) return [lemma, `${inWords(+hour)[0]} ${inWords(+minute!)[0]}`];
  const digits = ORDINAL.exec(lemma)?.[1] ?? lemma;
  if (!/^(0|[1-9]\d*)$/.test(digits)) return [lemma];
  const words = inWords(+digits).map((each) => (digits === lemma ? each : asOrdinal(each)));
  return +digits < 100 ? [...words, lemma] : [lemma, ...words];
}

let lemmasBySpelling: Map<string, string> | undefined;

/** The lemma of a numeral that is written in digits or in words. */
export function numeralOf(text: string): string | undefined {
  const ordinal = ORDINAL.exec(text)?.[1];
  if (NUMBER.test(text) || CLOCK.test(text) || (ordinal && ordinalOf(ordinal) === text)) return text;
  const first = text.split(/[ -]/, 1)[0]!;
  if (!SMALL_WORDS.has(first)) return undefined;
  lemmasBySpelling ??= new Map(
    spelledOutLemmas().flatMap((lemma) => spellingsOf(lemma).map((each) => [each.replaceAll('-', ' '), lemma])),
  );
  return lemmasBySpelling.get(text.replaceAll('-', ' '));
}

const SMALL_WORDS = new Set([...UNITS, ...TENS.slice(2)].flatMap((word) => [word, asOrdinal(word)]));

function spelledOutLemmas(): string[] {
  const upTo = (end: number): number[] => [...Array(end).keys()];
  const numbers = [...upTo(1000), ...upTo(99).map((n) => (n + 1) * 1000)].map(String);
  const times = upTo(12).flatMap((hour) => upTo(50).map((minute) => `${hour + 1}:${minute + 10}`));
  return [...times, ...numbers, ...numbers.map(ordinalOf)];
}

export function numeralDrafts(lemma: string): Draft[] {
  const draft = (family: string, predicate: string, value: string, settings = {}): Draft => ({
    lemma,
    category: 'numeral',
    family,
    semantics: [literal(predicate, 'x', value)],
    settings,
  });
  const ordinal = ORDINAL.exec(lemma)?.[1];
  const date = (day: string): Draft[] =>
    +day >= 1 && +day <= 31 ? [draft('Date', 'day', day, ordinal ? {} : { digits: '+' })] : [];
  if (ordinal) return [draft('Ordinal', 'ordinal', ordinal), ...date(ordinal)];
  if (CLOCK.test(lemma)) return [draft('Number', 'number', lemma)];
  if (!NUMBER.test(lemma)) return [];
  const number = lemma === '1' ? { takes: 'sg', makes: 'sg' } : { takes: 'counted', makes: 'pl' };
  return [
    draft('Cardinal', 'cardinal', lemma, number),
    draft('Label', 'label', lemma),
    draft('Number', 'number', lemma),
    ...date(lemma),
  ];
}
