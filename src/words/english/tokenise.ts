/** From a written sentence to tokens, each with the words that it may stand for. */
import type { Token } from '../../tag/language.ts';
import type { Dictionary } from './dictionary.ts';
import { FUNCTION_WORDS } from './function-words.ts';
import { mayBeginAsName } from './names.ts';
import { numeralOf } from './numerals.ts';

const TITLE = /(?:Mr|Mrs|Ms|Dr|Prof|St)\./;
const NUMBER = /\d+(?:[.,:]\d+)+/;
const WORD = /[\p{L}\p{N}\p{M}]+(?:['-][\p{L}\p{N}\p{M}]+)*(?:(?<=s)')?/u;
const PIECE = new RegExp(`${TITLE.source}|${NUMBER.source}|${WORD.source}|\\S`, 'gu');

const CLITICS: Readonly<Record<string, readonly string[]>> = {
  "n't": ["n't", 'not'],
  "'s": ["'s", "'", 'is', 'has'],
  "'": ["'", "'s"],
  "'d": ['had', 'would'],
  "'ll": ['will'],
  "'ve": ['have'],
  "'re": ['are'],
  "'m": ['am'],
};
const CONTRACTION = new RegExp(`^(.+?)(${Object.keys(CLITICS).join('|')})$`);

/** What is left of a verb before "n't", and what else a word may stand for. */
const BEFORE_NOT = new Map(Object.entries({ ca: 'can', wo: 'will', sha: 'shall' }));
const ALSO = new Map(Object.entries({ '.': ['!'], '!': ['.'], '-': ['–'], '—': ['–'], '[': ['('], ']': [')'] }));
const STOPS = ['.', '?', '!'];
/** A question mark that was left out. */
const UNWRITTEN = '(?)';

export function tokenise(sentence: string, dictionary: Dictionary): Token[] {
  const pieces = sentence.normalize('NFC').replaceAll('’', "'").match(PIECE) ?? [];
  if (pieces.length === 0) return [];
  const tokens = pieces.flatMap((piece, i) => split(piece, pieces[i + 1]));
  tokens[0] = uncapitalised(tokens[0]!, dictionary);
  const stop = STOPS.includes(tokens.at(-1)!.text) ? tokens.pop()! : { text: '', spellings: ['.', '!', UNWRITTEN] };
  // The stop hides the mark that closes a last remark, so it is put back. The stop takes it up if no remark does.
  const marks = [',', '–'].filter((mark) => tokens.some(({ spellings }) => spellings.includes(mark)));
  return [...tokens, ...(marks.length > 0 ? [{ text: '', spellings: marks }] : []), stop];
}

function token(text: string, spelling = text): Token {
  return { text, spellings: [spelling, ...(ALSO.get(spelling) ?? [])] };
}

function split(piece: string, next: string | undefined): Token[] {
  const [, host, clitic] = CONTRACTION.exec(piece) ?? [];
  if (!host || !clitic || piece === "amn't") return [token(piece)];
  const lower = host.toLowerCase();
  const verb = clitic !== "n't" ? undefined : lower === 'are' && next === 'I' ? 'am' : BEFORE_NOT.get(lower);
  return [token(host, verb), { text: clitic, spellings: CLITICS[clitic]! }];
}

/** A first word that nothing knows in small letters is a name, and not a word to be guessed. */
function uncapitalised({ text, spellings }: Token, dictionary: Dictionary): Token {
  const written = spellings[0]!;
  const lower = written.charAt(0).toLowerCase() + written.slice(1);
  if (written === 'I' || written === lower) return { text, spellings };
  if (FUNCTION_WORDS.has(lower) || numeralOf(lower))
    return { text, spellings: dictionary.find(written, 'name') ? [lower, written] : [lower] };
  if (dictionary.analysesOf(lower).length === 0) return { text, spellings };
  return { text, spellings: mayBeginAsName(written, dictionary) ? [lower, written] : [lower] };
}
