import Table from 'cli-table3';
import type { ParseStats } from '../parse/options.ts';
import type { RealiseStats } from '../realise/stats.ts';

/** A table without colours of its own, or lines between its rows. */
export function plainTable(head: string[], rows: readonly string[][], numericFrom = head.length): string {
  const colAligns = head.map((_, column) => (column < numericFrom ? 'left' : 'right'));
  const table = new Table({ head, colAligns, style: { head: [], border: [], compact: true } });
  for (const row of rows) table.push(row);
  return table.toString();
}

interface Measured {
  readonly name?: string;
  readonly derivations?: string;
  readonly stats: Partial<RealiseStats & ParseStats>;
}

export function statsTable({ name, stats, derivations }: Measured): string {
  const ms = (value: number | undefined): string | undefined => value?.toFixed(2);
  const rows: [string, string | number | undefined][] = [
    ['literals', stats.literals],
    ['words', stats.words],
    ['trees before the filter', stats.treesBefore],
    ['trees after the filter', stats.treesAfter],
    ['paths before the filter', stats.pathsBefore],
    ['paths after the filter', stats.pathsAfter],
    ['foot nodes', stats.footNodes],
    ['chart size', stats.chartSize],
    ['derivations', derivations],
    ['selecting (ms)', ms(stats.phases?.select)],
    ['filtering (ms)', ms(stats.phases?.filter)],
    ['building (ms)', ms(stats.phases?.build)],
    ['listing (ms)', ms(stats.phases?.list)],
    ['total (ms)', ms(stats.ms)],
  ];
  return plainTable(
    [name || 'input', ''],
    rows.flatMap(([label, value]) => (value === undefined ? [] : [[label, String(value)]])),
    1,
  );
}
