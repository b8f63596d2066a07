/** Prints what the realiser found: results on standard output, and all else on standard error. */
import type { CaseSettings } from '../harness/realise-case.ts';
import type { RealiseRecord, Shown } from '../harness/records.ts';
import { raiseExitStatus, STATUS_EXITS } from './exit.ts';
import { print, tell } from './output.ts';

export interface PrintSettings extends Pick<CaseSettings, 'count' | 'show'> {
  readonly json?: boolean;
  readonly stats?: boolean;
}

export class RealisePrinter {
  private cases = 0;
  /** A grammar's faults come up with every input, and are worth telling once. */
  private readonly told = new Set<string>();

  private constructor(
    private readonly settings: PrintSettings,
    private readonly drawing: typeof import('./draw.ts') | undefined,
    private readonly tables: typeof import('./stats-table.ts') | undefined,
  ) {}

  static async create(settings: PrintSettings): Promise<RealisePrinter> {
    const drawing = settings.show && !settings.json ? await import('./draw.ts') : undefined;
    return new RealisePrinter(settings, drawing, settings.stats ? await import('./stats-table.ts') : undefined);
  }

  /** In text, each of several cases has its name above it. */
  begin(name: string, alone: boolean): void {
    this.cases++;
    if (this.settings.json || alone) return;
    print(`${this.cases > 1 ? '\n' : ''}% ${name || `case ${this.cases}`}`);
  }

  result({ sentence, rank, semantics, otherReadings, derivation, tree }: Shown): void {
    print(this.settings.show?.includes('rank') ? `${rank}. ${sentence}` : sentence);
    if (!this.drawing) return;
    const lines = [
      ...(semantics ? [semantics] : []),
      ...(otherReadings?.map((reading) => `also means ${reading}`) ?? []),
      ...(derivation ? this.drawing.drawDerivation(derivation) : []),
      ...(tree ? this.drawing.drawTree(tree) : []),
    ];
    for (const line of lines) print(`  ${line}`);
  }

  /** Prints the record, with whatever results it still has. */
  end(record: RealiseRecord): void {
    const { name, status, why, message, warnings } = record;
    if (this.settings.json) print(JSON.stringify(record));
    else {
      for (const result of record.results ?? record.sentences?.map((sentence) => ({ sentence })) ?? [])
        this.result(result);
      if (this.settings.count && record.derivations !== undefined) print(record.derivations);
      for (const { text } of record.fragments ?? []) print(text);
    }

    const prefix = name ? `${name}: ` : '';
    for (const warning of warnings) if (!this.told.has(warning)) tell(`${prefix}warning: ${warning}`);
    if (this.told.size < 1000) for (const warning of warnings) this.told.add(warning);
    if (why) tell(`${prefix}no result: ${why.join('\n  ')}`);
    if (message) tell(status === 'limit' ? `${prefix}limit: ${message}` : message);
    if (this.tables && status !== 'error') tell(this.tables.statsTable(record));
    raiseExitStatus(STATUS_EXITS[status]);
  }
}
