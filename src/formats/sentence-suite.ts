/**
 * Suites of sentences to parse. Plain text has one a line, with `*` before an ungrammatical one, and
 * `% phenomenon: NAME` over a group. TSV has the columns id, grammatical, phenomenon and sentence.
 */
import { diagnosticAt } from './diagnostics.ts';
import type { BrokenCase } from './geni/read-suite.ts';

export interface SentenceCase {
  /** Its id, or empty. */
  readonly name: string;
  readonly sentence: string;
  readonly grammatical: boolean;
  readonly phenomenon: string;
  readonly line: number;
}

const USUAL_COLUMNS = ['id', 'grammatical', 'phenomenon', 'sentence'];
const JUDGEMENTS = new Map([
  ['1', true],
  ['0', false],
]);
const COMMENT = /^\s*[%#]/;
const PHENOMENON = /^\s*[%#]+\s*phenomenon\s*:(.*)/i;

/** The columns of a TSV suite that starts with this line, and whether the line names them. */
export function tsvColumns(line: string): { columns: string[]; isHeader: boolean } | undefined {
  const cells = line.split('\t').map((cell) => cell.trim().toLowerCase());
  if (cells.length > 1 && cells.includes('sentence')) return { columns: cells, isHeader: true };
  return cells.length === 4 && JUDGEMENTS.has(cells[1]!) ? { columns: USUAL_COLUMNS, isHeader: false } : undefined;
}

/** The lines that are neither blank nor comments. */
export function contentLines(text: string): string[] {
  return text.split('\n').filter((line) => line.trim() !== '' && !COMMENT.test(line));
}

/** Reads a suite from its text, in parts that end where a line does. */
export class SentenceSuiteReader {
  private line = 0;
  private started = false;
  private columns: readonly string[] | undefined;
  private phenomenon = '';

  constructor(private readonly file: string) {}

  push(part: string): (SentenceCase | BrokenCase)[] {
    const lines = part.split('\n');
    if (lines.at(-1) === '') lines.pop();
    return lines.flatMap((text) => this.read(text) ?? []);
  }

  end(part = ''): (SentenceCase | BrokenCase)[] {
    return this.push(part);
  }

  private read(text: string): SentenceCase | BrokenCase | undefined {
    this.line++;
    this.phenomenon = PHENOMENON.exec(text)?.[1]!.trim() ?? this.phenomenon;
    if (text.trim() === '' || COMMENT.test(text)) return undefined;
    if (!this.started) {
      this.started = true;
      const found = tsvColumns(text);
      this.columns = found?.columns;
      if (found?.isHeader) return undefined;
    }
    return this.readRow(text, this.columns ? text.split('\t') : [text], this.columns ?? ['sentence']);
  }

  private readRow(text: string, cells: readonly string[], columns: readonly string[]): SentenceCase | BrokenCase {
    const cell = (column: string): string | undefined => cells[columns.indexOf(column)]?.trim();
    const name = cell('id') ?? '';
    const broken = (column: number, message: string): BrokenCase => {
      const offset = Math.min(text.length, cells.slice(0, column).join('').length + column);
      return { name, error: diagnosticAt({ name: this.file, text, firstLine: this.line }, offset, message) };
    };
    const written = cell('sentence');
    if (written === undefined || cells.length > columns.length)
      return broken(columns.length, `expected ${columns.length} columns (${columns.join(', ')}), not ${cells.length}`);
    const judgement = JUDGEMENTS.get(cell('grammatical') ?? '1');
    if (judgement === undefined) return broken(columns.indexOf('grammatical'), 'expected 1 or 0 for "grammatical"');
    const sentence = written.replace(/^\*\s*/, '');
    if (sentence === '') return broken(columns.indexOf('sentence'), 'expected a sentence');
    const grammatical = judgement && sentence === written;
    return { name, sentence, grammatical, phenomenon: cell('phenomenon') ?? this.phenomenon, line: this.line };
  }
}
