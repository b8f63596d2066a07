// What the measuring scripts share.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';

/** A function that gives the path of a file under `realise/` in the folder that the command line names. */
export function dataFolder() {
  const [, script, given = ''] = process.argv;
  const folder = [join(given, 'realise'), given].find((each) => existsSync(join(each, 'semfrag/trees')));
  if (folder) return (path) => join(folder, path);
  console.error(`usage: node ${script} DATA, where DATA has realise/semfrag and realise/ej`);
  process.exit(2);
}

export function printTable(head, rows) {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
  console.log();
}

export function printMachine() {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}.\n`);
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const show = (value) =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
