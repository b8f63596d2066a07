/** Seeded damage to a text: the slips of an editor, and worse. Most act on tokens, so that many mutants still load. */

/** Gives a whole number below its argument. */
export type Random = (below: number) => number;

export function seeded(seed: string): Random {
  let state = [...seed].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 16777619), 2166136261);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor((((state ^ (state >>> 15)) >>> 0) / 2 ** 32) * below);
  };
}

const TOKEN = /\s+|"[^"\n]*"|[\p{L}\p{N}_]+|[^]/gu;
const WORD = /^["\p{L}\p{N}_]/u;
const ODD_WORDS = [
  ...'_ ?_ ?X ?X/a|b a|b ?X;?Y "" 0 -1 1e999 99999999999999999999 null true [] {} a.b a. .a top bot cat lex'.split(' '),
  ...'__proto__ constructor toString "__proto__" "constructor" é 𝔘 "\\u0000" @X'.split(' '),
];
const ODD_MARKS = [
  ...'[]{}()<>"\'\\/%*:;,.|!?=&#@~+-\n\r\t\0\u00a0\u2028\ufeff“',
  '/*',
  '*/',
  '<!--',
  '&#0;',
  '&x;',
  '->',
];

type Mutation = (parts: string[], random: Random) => void;

const pick = <T>(list: readonly T[], random: Random): T => list[random(list.length)]!;

function replacingAWord(replacement: (words: string[], random: Random) => string): Mutation {
  return (parts, random) => {
    const places = [...parts.keys()].filter((place) => WORD.test(parts[place]!));
    const words = places.map((place) => parts[place]!);
    if (places.length > 0) parts[pick(places, random)] = replacement(words, random);
  };
}

const remove: Mutation = (parts, random) => void parts.splice(random(parts.length), 1 + random(3));
const copy: Mutation = (parts, random) => {
  const from = random(parts.length);
  parts.splice(random(2) ? from : random(parts.length), 0, ...parts.slice(from, from + 1 + random(8)));
};
const swap: Mutation = (parts, random) => {
  const [a, b] = [random(parts.length), random(parts.length)];
  parts.splice(a, 0, ...parts.splice(b, 1));
};
const confuse = replacingAWord(pick);
const estrange = replacingAWord((_, random) => pick(ODD_WORDS, random));

const ON_LINES: readonly Mutation[] = [remove, copy, swap];
const ON_TOKENS: readonly Mutation[] = [
  ...[remove, copy, swap, confuse, confuse, confuse, confuse, estrange, estrange],
  (parts, random) => void parts.splice(random(parts.length), 0, pick(ODD_MARKS, random)),
  (parts, random) => void parts.splice(random(parts.length)),
  // Depth and length, which a recursive reader meets with its stack.
  (parts, random) => {
    const from = random(parts.length);
    const piece = parts.slice(from, from + 1 + random(6)).join('');
    parts.splice(from, 0, piece.repeat(pick([2, 30, 20_000], random)));
  },
];

export function mutate(text: string, random: Random): Buffer {
  for (let left = pick([1, 1, 1, 2, 2, 4], random); left > 0; left--) {
    const byLine = random(5) === 0;
    const parts = byLine ? text.split(/^/m) : (text.match(TOKEN) ?? []);
    pick(byLine ? ON_LINES : ON_TOKENS, random)(parts, random);
    text = parts.join('');
    if (text.length > 100_000) break;
  }
  const bytes = Buffer.from(text, random(30) === 0 ? pick(['utf16le', 'latin1'] as const, random) : 'utf8');
  if (random(20) === 0) bytes[random(bytes.length)] = random(256);
  return bytes;
}
