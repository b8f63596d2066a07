/** Lints a grammar: finds what is wrong in it whatever the input. */
import type { Grammar } from '../../tag/grammar.ts';
import { checkEntries } from './entries.ts';
import { type Finding, gather, type Report } from './findings.ts';
import { checkNames } from './names.ts';
import { checkSites } from './sites.ts';
import { checkTrees } from './trees.ts';
import { checkTypos } from './typos.ts';

export type { Finding } from './findings.ts';

export function check(grammar: Grammar): Finding[] {
  return gather((report) => {
    for (const rules of [checkReading, checkNames, checkEntries, checkTrees, checkSites, checkTypos])
      rules(grammar, report);
  });
}

/** What the readers found odd. A grammar keeps it as text. */
function checkReading({ warnings }: Grammar, report: Report): void {
  for (const warning of warnings) {
    const [, file, line, column, message] = /^(?:(.*?):(\d+):(\d+): )?warning: (.*)/.exec(warning) ?? [];
    report('reading', file ? { file, line: Number(line), column: Number(column) } : undefined, message ?? warning);
  }
}
