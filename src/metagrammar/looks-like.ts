const BLANK = /\s+|(?:%|\/\/).*|\/\*[^]*?\*\//y;
const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*`;
const OPENING = new RegExp(
  [
    String.raw`use\s+${NAME}\s+with\b`,
    String.raw`type\s+${NAME}\s*[=!]`,
    String.raw`(?:feature|property)\s+${NAME}\s*:`,
    String.raw`class\s*\*\*`,
    String.raw`(?:class|mutex|macro|extern|value|setvalue|highlight)\s+${NAME}`,
    // A lexicon may begin by including its macros.
    String.raw`include\s+(?!\S*\.(?:mac|lex|mph)\b)["./\p{L}\p{N}_]`,
  ].join('|'),
  'uy',
);

/** Whether a text begins as an XMG metagrammar does, and as no other grammar file does. */
export function looksLikeMetagrammar(text: string): boolean {
  let start = 0;
  for (BLANK.lastIndex = 0; BLANK.test(text);) start = BLANK.lastIndex;
  OPENING.lastIndex = start;
  return OPENING.test(text);
}
