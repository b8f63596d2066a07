/** Prints what the realiser found: results on standard output, and all else on standard error. */
import type { CaseSettings } from '../harness/realise-case.ts';
import type { RealiseRecord, Shown } from '../harness/records.ts';
import { tellOutcome } from './outcome.ts';
import { print, tell } from './output.ts';

export interface PrintSettings extends Pick<CaseSettings, 'count' | 'show'> {
  readonly json?: boolean;
  readonly stats?: boolean;
}

export class RealisePrinter {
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
  begin(name: string, alone: boolean, place: number): void {
    if (this.settings.json || alone) return;
    print(`${place > 1 ? '\n' : ''}% ${name || `case ${place}`}`);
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

  /** Prints the record, with whatever results it still has. `json` is its line, if that is made already. */
  end(record: RealiseRecord, json?: string): void {
    if (this.settings.json) print(json ?? JSON.stringify(record));
    else {
      for (const result of record.results ?? record.sentences?.map((sentence) => ({ sentence })) ?? [])
        this.result(result);
      if (this.settings.count && record.derivations !== undefined) print(record.derivations);
      for (const { text } of record.fragments ?? []) print(text);
    }

    tellOutcome(record.name, record);
    if (this.tables && record.status !== 'error') tell(this.tables.statsTable(record));
  }
}
