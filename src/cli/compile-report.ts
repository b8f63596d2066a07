/** What `geni compile` shows of its work. */
import type { CompileOptions } from '../metagrammar/compile.ts';
import type { Family } from '../metagrammar/family.ts';

export interface Progress {
  readonly update: NonNullable<CompileOptions['onProgress']>;
  readonly stop: () => void;
}

/** A bar on standard error, if that is a terminal. After `stop`, the next update draws it again. */
export async function progressBar(): Promise<Progress | undefined> {
  if (!process.stderr.isTTY) return undefined;
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const options = { format: '{bar} {value}/{total} {family}', clearOnComplete: true, linewrap: true };
  const bar = new SingleBar({ ...options, gracefulExit: false }, Presets.shades_classic);
  return {
    update: (family, done, total) => (bar.isActive ? bar.update(done, { family }) : bar.start(total, done, { family })),
    stop: () => bar.stop(),
  };
}

export function familyTable(families: readonly Family[]): string {
  const total = (count: (family: Family) => number): number => families.reduce((sum, each) => sum + count(each), 0);
  const rows = [
    ['family', 'trees', 'repeats dropped'],
    ...families.map(({ name, entries, repeats }) => [name, entries.length, repeats]),
    ['total', total(({ entries }) => entries.length), total(({ repeats }) => repeats)],
  ].map((row) => row.map(String));
  const widths = rows[0]!.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[column]!);
  return rows.map((row) => `${row.map(pad).join('  ')}\n`).join('');
}
