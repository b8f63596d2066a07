/** The sums of a run, kept as its rows go by. */
import { PARSE, ROUND_TRIP, type Row, type Verdict, verdictOf } from '../results.ts';

export type Counts = Record<Verdict, number>;

export interface Phenomenon {
  readonly name: string;
  /** Of the grammatical sentences, those that parse; of the others, those that parse all the same. */
  grammatical: number;
  covered: number;
  ungrammatical: number;
  overgenerated: number;
  /** Of the covered sentences that were sent back, those that all their readings realise. */
  sentBack: number;
  cameBack: number;
}

/** A table of text, which the terminal, the page and Markdown each draw in their way. */
export interface TextTable {
  readonly head: string[];
  readonly rows: string[][];
}

export class Tally {
  readonly cases = noCounts();
  readonly columns = new Map<string, Counts>();
  private readonly byName = new Map<string, Phenomenon>();
  private readonly all = noSentences('all');

  get total(): number {
    return Object.values(this.cases).reduce((sum, count) => sum + count);
  }

  /** By name, then all of them together. Empty without sentences. */
  get phenomena(): Phenomenon[] {
    const named = [...this.byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    if (named.length === 0) return [];
    return this.byName.size === 1 && this.byName.has('') ? [this.all] : [...named, this.all];
  }

  add(row: Row): void {
    this.cases[verdictOf(row)]++;
    for (const [column, { verdict }] of Object.entries(row.outcomes)) {
      if (!this.columns.has(column)) this.columns.set(column, noCounts());
      this.columns.get(column)![verdict]++;
    }
    const { grammatical, phenomenon = '', outcomes } = row;
    if (grammatical === undefined) return;
    if (!this.byName.has(phenomenon)) this.byName.set(phenomenon, noSentences(phenomenon || '(none)'));
    for (const sums of [this.byName.get(phenomenon)!, this.all]) {
      sums[grammatical ? 'grammatical' : 'ungrammatical']++;
      if (outcomes[PARSE]?.verdict === (grammatical ? 'pass' : 'fail'))
        sums[grammatical ? 'covered' : 'overgenerated']++;
      if (outcomes[ROUND_TRIP]) sums.sentBack++;
      if (outcomes[ROUND_TRIP]?.verdict === 'pass') sums.cameBack++;
    }
  }

  summary(): string {
    return `${this.total} ${this.total === 1 ? 'case' : 'cases'}: ${showCounts(this.cases)}`;
  }

  phenomenaTable(): TextTable {
    const width = this.all.sentBack > 0 ? 4 : 3;
    const rows = this.phenomena.map((sums) => [
      sums.name,
      share(sums.covered, sums.grammatical),
      share(sums.overgenerated, sums.ungrammatical),
      share(sums.cameBack, sums.sentBack),
    ]);
    const head = ['phenomenon', 'coverage', 'overgeneration', ROUND_TRIP];
    return { head: head.slice(0, width), rows: rows.map((row) => row.slice(0, width)) };
  }
}

export function showCounts({ pass, fail, died, error }: Counts): string {
  const others = [fail && `${fail} failed`, died && `${died} died`, error && `${error} in error`];
  return [`${pass} passed`, ...others.filter(Boolean)].join(', ');
}

function share(part: number, whole: number): string {
  return whole === 0 ? '–' : `${part}/${whole} (${((100 * part) / whole).toFixed(1)}%)`;
}

function noCounts(): Counts {
  return { pass: 0, fail: 0, error: 0, died: 0 };
}

function noSentences(name: string): Phenomenon {
  return { name, grammatical: 0, covered: 0, ungrammatical: 0, overgenerated: 0, sentBack: 0, cameBack: 0 };
}
