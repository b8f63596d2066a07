/** Where something is written. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function showPlace({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}
