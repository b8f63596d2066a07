import { constants, copyFileSync, lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { GeniError } from '../../formats/diagnostics.ts';
import { fileError } from '../../load/files.ts';
import { cleaningUpOnInterrupt } from '../../load/interrupt.ts';
import { inPackage } from '../../load/package-root.ts';
import { print } from '../output.ts';

export function register(program: Command): void {
  program
    .command('init')
    .description('start a small grammar, with a suite that passes')
    .argument('<folder>', 'it is created if need be, and no file in it is replaced')
    .addHelpText('after', '\nExamples:\n  geni init my-grammar\n  geni test my-grammar/suite.geni -g my-grammar')
    .action(init);
}

function init(folder: string): void {
  const template = inPackage('templates', 'starter');
  const names = readdirSync(template).sort();
  try {
    mkdirSync(folder, { recursive: true });
    const taken = names.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
    if (taken.length > 0) throw new GeniError(`${folder} already has ${taken.join(', ')}; nothing was written`);
    copyAllOrNone(names, template, folder);
  } catch (error) {
    throw error instanceof GeniError ? error : fileError('start a grammar in', folder, error);
  }
  print(`Wrote ${names.join(', ')}. Try:\n`);
  print(`  cd ${quoted(folder)}`);
  print('  geni test suite.geni -g .');
  print("  echo 'see(e x y) kim(x) def(y) cat(y)' | geni realise -g .");
  print("  echo 'the mice sleep' | geni parse -g .");
}

function copyAllOrNone(names: readonly string[], from: string, to: string): void {
  const begun: string[] = [];
  const undo = (): void => begun.forEach((path) => rmSync(path, { force: true }));
  const copy = (): void => {
    for (const name of names) {
      begun.push(join(to, name));
      copyFileSync(join(from, name), join(to, name), constants.COPYFILE_EXCL);
    }
  };
  try {
    cleaningUpOnInterrupt(copy, undo);
  } catch (error) {
    // That file came since we looked, and is not ours to remove.
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') begun.pop();
    undo();
    throw error;
  }
}

/** As a shell must be given it. */
function quoted(folder: string): string {
  const path = folder.startsWith('-') ? `./${folder}` : folder;
  return /^[\p{L}\p{N}_./-]+$/u.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
