/** Tells a file's format from the start of its text, without reading it. */

export type Format =
  | 'geni-trees'
  | 'geni-lexicon'
  | 'geni-morph'
  | 'geni-suite'
  | 'xmg-xml'
  | 'lemma-xml'
  | 'morph-xml'
  | 'lex'
  | 'mph'
  | 'mac'
  | 'metagrammar'
  | 'empty';

/** Each format as a message names it. */
export const FORMAT_TITLES: Readonly<Record<Format, string>> = {
  'geni-trees': 'a GenI tree file',
  'geni-lexicon': 'a GenI lexicon',
  'geni-morph': 'a GenI morphological lexicon',
  'geni-suite': 'a suite of semantic inputs',
  'xmg-xml': 'an XMG tree file',
  'lemma-xml': 'a lexicon in lemma XML',
  'morph-xml': 'a morphology in morph XML',
  lex: 'a .lex lexicon',
  mph: 'a .mph morphology',
  mac: 'a .mac file of semantic macros',
  metagrammar: 'a metagrammar',
  empty: 'an empty file',
};

/** How many characters are looked at, not counting comments. */
const SAMPLE = 4000;

const WORD = String.raw`[^\s()[\]{}:|=<>*]+`;
const WORDS = String.raw`${WORD}(?: ?\| ?${WORD})*`;
const PARAMETERS = String.raw`\([^()]*\)`;

/** In the sample that it is tried on, white space is one space and each string is `S`. */
type Sign = readonly [Format, RegExp];

/** The start of a text is enough for these, and most files have one of them. */
const EARLY_SIGNS: readonly Sign[] = [
  ['lex', /^(?:include \S+ )*\* ?ENTRY ?:/],
  ['geni-trees', new RegExp(String.raw`^${WORD}(?: ?: ?${WORD})? ?${PARAMETERS} ?(?:initial|auxiliary)\b`)],
  ['mac', new RegExp(String.raw`^${WORD} ?\[(?:[^\]=:]*=[^\]]*| ?)\] ?(?:semantics|interface) ?:`)],
  ['geni-suite', new RegExp(`^(?:${WORD} )?semantics ?:`)],
  ['geni-lexicon', new RegExp(`^${WORDS} ${WORD}(?: ?${PARAMETERS} ?| )(?:equations|filters|semantics) ?:`)],
];

/** The first that matches decides. */
const SIGNS: readonly Sign[] = [
  ...EARLY_SIGNS,
  ['metagrammar', /^(?:include \S+ )*(?:type \S+ ?[=!]|use \S+ with |(?:property|feature) \S+ ?:|mutex \S+ mutex )/],
  ['metagrammar', /^(?:include \S+ )*class [^\s[{]+ ?(?:\[[^\]:=]*\] ?)?(?:\{|(?:import|export|declare|class) )/],
  ['metagrammar', /^include \S+\.mg(?: |$)/],
  ['mph', new RegExp(String.raw`^(?:[^[\]()]|\[ ?\])+\[ ?${WORD} ?=`)],
  ['geni-morph', new RegExp(String.raw`^(?:${WORD} ${WORD} ?\[ ?\] ?)*${WORD} ${WORD} ?\[ ?(?:${WORD} ?:|\]$)`)],
];

/** Undefined if the text is like no format, or fits several. */
export function detectFormat(text: string): Format | undefined {
  if (/^\s*</.test(text)) return detectXml(text);
  const start = sampleOf(text, SAMPLE / 10);
  const [early] = EARLY_SIGNS.find(([, sign]) => sign.test(start)) ?? [];
  if (early) return early;
  const sample = sampleOf(text, SAMPLE);
  return sample === '' ? 'empty' : SIGNS.find(([, sign]) => sign.test(sample))?.[0];
}

function detectXml(text: string): Format | undefined {
  let root: string | undefined;
  for (const [, name] of text.matchAll(/<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.-]*)/g)) {
    if (name === undefined) continue;
    if (name === 'lemmas' || name === 'lemma') return 'lemma-xml';
    if (name === 'morphs' || name === 'morph') return 'morph-xml';
    if (name === 'entry' || name === 'mcset') return 'xmg-xml';
    if (root !== undefined || (name !== 'grammar' && name !== 'mcgrammar')) break;
    root = name;
  }
  return root === undefined ? undefined : 'xmg-xml';
}

function sampleOf(text: string, length: number): string {
  const piece = /(\s+|%.*)|\/\*|\*\/|("(?:[^"\\\n]|\\.){0,500}"|“[^”\n]{0,500}”)|[^\s%/*"“]{1,500}|[^]/y;
  const inComment = /\/\*|\*\//g;
  let sample = '';
  for (let found; sample.length < length && (found = piece.exec(text));) {
    if (found[0] === '/*') {
      inComment.lastIndex = piece.lastIndex;
      for (let depth = 1; depth > 0;) {
        const mark = inComment.exec(text);
        // The reader will say that the comment is never closed.
        if (!mark) return `${sample}/*`;
        depth += mark[0] === '/*' ? 1 : -1;
      }
      piece.lastIndex = inComment.lastIndex;
    }
    if (found[1] === undefined && found[0] !== '/*') sample += found[2] === undefined ? found[0] : 'S';
    else if (sample !== '' && !sample.endsWith(' ')) sample += ' ';
  }
  return sample.trimEnd();
}
