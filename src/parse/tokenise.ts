import type { Token } from '../tag/language.ts';

const PUNCTUATION = /^\p{P}+$/u;

const EDGE_MARKS = /^(\p{P}?)(.*?)(\p{P}?)$/su;
const JOINT = /['-]/g;

/**
 * Tokenises for a grammar that has no orthography of its own. What the grammar knows stays whole. Otherwise marks
 * come off, and are dropped unless it knows them; `l'homme` is split if it knows the parts; and the first word
 * may be a known one with a capital.
 */
export function tokenise(sentence: string, known: ReadonlySet<string>): Token[] {
  const tokens: Token[] = [];
  const knownAs = (text: string): string | undefined => {
    const straight = text.replaceAll('’', "'");
    const first = tokens.every((token) => PUNCTUATION.test(token.text));
    const spellings = [text, straight, ...(first ? [straight.charAt(0).toLowerCase() + straight.slice(1)] : [])];
    return spellings.find((spelling) => known.has(spelling));
  };

  const pending = sentence.split(/\s+/).reverse();
  for (let text = pending.pop(); text !== undefined; text = pending.pop()) {
    const spelling = knownAs(text);
    if (spelling === undefined && (text === '' || (PUNCTUATION.test(text) && [...text].length === 1))) continue;
    const parts = spelling === undefined ? split(text, (part) => knownAs(part) !== undefined) : undefined;
    if (parts) pending.push(...parts.reverse());
    else if (text !== '') tokens.push({ text, spellings: [spelling ?? text] });
  }
  return tokens;
}

/** No word is this long, and peeling marks off one by one would take time in the square of the length. */
const LONGEST_TO_SPLIT = 200;

function split(text: string, isKnown: (part: string) => boolean): string[] | undefined {
  if (text.length > LONGEST_TO_SPLIT) return undefined;
  const [, before, middle, after] = EDGE_MARKS.exec(text)!;
  if (after) return [before! + middle!, after];
  if (before) return [before, middle!];
  for (const { index } of text.replaceAll('’', "'").matchAll(JOINT)) {
    const cut = [index + 1, index].find((at) => isKnown(text.slice(0, at)));
    if (cut !== undefined && (cut > index || isKnown(text.slice(cut)))) return [text.slice(0, cut), text.slice(cut)];
  }
  return undefined;
}
