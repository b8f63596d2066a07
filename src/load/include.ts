import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Source } from '../formats/diagnostics.ts';
import type { Include } from '../formats/tulipa/read-lex.ts';

/** Where a path that is written in `file` leads. */
export function beside(file: string, path: string): string {
  return isAbsolute(path) ? path : join(dirname(file), path);
}

export function includeFiles(read: (path: string) => Source): Include {
  return (name, from) => {
    const path = beside(from.name, name);
    return existsSync(path) ? read(path) : undefined;
  };
}
