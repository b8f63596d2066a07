import { type Place, showPlace } from '../tag/place.ts';

/** Decoded text, with `\n` line ends, and the name to call it by. */
export interface Source {
  readonly name: string;
  readonly text: string;
  /** The line of the file at which `text` starts, when it is only a part. */
  readonly firstLine?: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place?: Place;
  /** The text of the line at `place`, to show with a caret. */
  readonly excerpt?: string;
}

/** Where a reader sends what does not stop it. */
export type Warn = (warning: Diagnostic) => void;

/** A fault in what the user gave: a file, an input or an option. Its message is ready to show. */
export class GeniError extends Error {
  override readonly name = 'GeniError';
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic | string) {
    const data: Diagnostic = typeof diagnostic === 'string' ? { severity: 'error', message: diagnostic } : diagnostic;
    super(showDiagnostic(data));
    this.diagnostic = data;
  }
}

/** The signs that the letters of other code pages turn into. */
const MISDECODED = /[¡-©¬®-±´¶-¸¿×÷]/;

export function diagnosticAt(
  source: Source,
  offset: number,
  message: string,
  severity: Diagnostic['severity'] = 'error',
): Diagnostic {
  const { text } = source;
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', offset);
  let line = source.firstLine ?? 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < start; at = text.indexOf('\n', at + 1)) line++;
  const place = { file: source.name, line, column: offset - start + 1 };
  if (MISDECODED.test(text.charAt(offset)))
    message += '; if the file is in a code page other than Windows-1252, save it as UTF-8';
  return { severity, message, place, excerpt: text.slice(start, end === -1 ? text.length : end) };
}

export function errorAt(source: Source, offset: number, message: string): GeniError {
  return new GeniError(diagnosticAt(source, offset, message));
}

const EXCERPT_WIDTH = 100;

/** `file:line:column: error: message`, then the line and a caret. */
export function showDiagnostic({ severity, message, place, excerpt }: Diagnostic): string {
  const headline = `${place ? `${showPlace(place)}: ` : ''}${severity}: ${message}`;
  if (!place || excerpt === undefined) return headline;
  const from = excerpt.length > EXCERPT_WIDTH ? Math.max(0, place.column - 1 - EXCERPT_WIDTH / 2) : 0;
  // Control characters would move the caret, or command the terminal.
  const shown = excerpt.slice(from, from + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
  return `${headline}\n  ${shown}\n  ${' '.repeat(place.column - 1 - from)}^`;
}
