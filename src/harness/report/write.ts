import { join, sep } from 'node:path';
import { writeAllAtomically } from '../../load/files.ts';
import { inPackage } from '../../load/package-root.ts';
import type { Row } from '../results.ts';
import { toCsv, toJson, toJunit } from './data.ts';
import { toHtml } from './html.ts';
import { toMarkdown } from './markdown.ts';
import type { Report } from './report.ts';

const FORMS = {
  'index.html': toHtml,
  'report.md': toMarkdown,
  'report.json': toJson,
  'report.csv': toCsv,
  'junit.xml': toJunit,
};

export function writeReport(folder: string, report: Report): void {
  const portable = { ...report, rows: report.rows.map(withoutLocalPaths([inPackage(), process.cwd()])) };
  writeAllAtomically(new Map(Object.entries(FORMS).map(([name, render]) => [join(folder, name), render(portable)])));
}

/** A cause may name a file of the grammar by its full path, which means nothing to the report's readers. */
function withoutLocalPaths(folders: readonly string[]): (row: Row) => Row {
  const prefixes = folders.filter((folder) => !folder.endsWith(sep)).map((folder) => folder + sep);
  const shorten = (note: string): string => prefixes.reduce((text, prefix) => text.replaceAll(prefix, ''), note);
  return (row) => {
    const outcomes = Object.entries(row.outcomes).map(([column, each]) => [
      column,
      { ...each, notes: each.notes?.map(shorten) },
    ]);
    return { ...row, outcomes: Object.fromEntries(outcomes) };
  };
}
