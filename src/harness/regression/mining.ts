/**
 * Error mining: which predicates, words, entries and trees go with failure.
 *
 * Each failed case has one unit of blame, which it shares among its items in proportion to their suspicion.
 * An item's suspicion is its mean blame over all the cases that have it, so passes clear it. The two are worked
 * out in turn until they settle, and an item that only keeps bad company loses its blame to the real cause.
 */
import { type About, type Row, titleOf } from '../results.ts';
import type { TextTable } from './tally.ts';

const KINDS = ['predicate', 'word', 'entry', 'tree'] as const;
type Kind = (typeof KINDS)[number];

export interface Suspect {
  readonly kind: Kind;
  readonly name: string;
  /** From 0 to 1. */
  readonly suspicion: number;
  /** The cases that have it, and those of them that failed. */
  readonly cases: number;
  readonly failures: number;
  readonly example: string;
}

interface Item {
  readonly name: string;
  cases: number;
  failures: number;
  example: string;
  suspicion: number;
  blame: number;
}

const ROUNDS = 30;
const MOST_OF_A_KIND = 10;
const LEAST_SUSPICION = 0.01;

export class Miner {
  private readonly pits = new Map(KINDS.map((kind) => [kind, new Pit()]));
  private readonly used = new Set<number>();

  constructor(private readonly about: About) {}

  add(row: Row): void {
    const { evidence, grammatical } = row;
    if (!evidence) return;
    const failed = Object.values(row.outcomes).some(({ verdict }) => verdict === 'fail');
    for (const tree of evidence.used) this.used.add(tree);
    // A sentence that is rightly refused says nothing for its words.
    if (grammatical === false && !failed) return;
    const trees = evidence.trees.map((tree) => this.about.trees[tree] ?? `tree ${tree}`);
    const names = { predicate: evidence.predicates, word: evidence.words, entry: evidence.entries, tree: trees };
    const failure = failed ? (row.kind === 'sentences' ? row.expected : titleOf(row)) : undefined;
    for (const [kind, pit] of this.pits) pit.add(names[kind] ?? [], failure);
  }

  /** Kind by kind, the most suspect first. */
  suspects(): Suspect[] {
    return [...this.pits].flatMap(([kind, pit]) =>
      pit.ranked().map(({ name, suspicion, cases, failures, example }) => {
        return { kind, name, suspicion: Number(suspicion.toFixed(3)), cases, failures, example };
      }),
    );
  }

  /** The trees that are in no derivation of any case. */
  unusedTrees(): string[] {
    return this.about.trees.filter((_, tree) => !this.used.has(tree));
  }
}

/** The items of one kind. Only the failed cases are remembered. */
class Pit {
  private readonly items = new Map<string, Item>();
  private readonly failed: Item[][] = [];

  add(names: readonly string[], failure: string | undefined): void {
    const items = names.map((name) => {
      if (!this.items.has(name))
        this.items.set(name, { name, cases: 0, failures: 0, example: '', suspicion: 0, blame: 0 });
      return this.items.get(name)!;
    });
    for (const item of items) item.cases++;
    if (failure === undefined) return;
    for (const item of items) if (item.failures++ === 0) item.example = failure;
    this.failed.push(items);
  }

  ranked(): Item[] {
    const suspects = [...this.items.values()].filter(({ failures }) => failures > 0);
    for (const item of suspects) item.suspicion = 1;
    for (let round = 0; round < ROUNDS; round++) {
      for (const item of suspects) item.blame = 0;
      for (const items of this.failed) {
        const total = items.reduce((sum, { suspicion }) => sum + suspicion, 0);
        for (const item of items) item.blame += item.suspicion / total;
      }
      for (const item of suspects) item.suspicion = item.blame / item.cases;
    }
    // What fails often is worth mending before what failed once.
    const score = ({ suspicion, failures }: Item): number => suspicion * Math.log(1 + failures);
    return suspects
      .filter(({ suspicion }) => suspicion >= LEAST_SUSPICION)
      .sort((a, b) => score(b) - score(a) || (a.name < b.name ? -1 : 1))
      .slice(0, MOST_OF_A_KIND);
  }
}

export function suspectsTable(suspects: readonly Suspect[]): TextTable {
  return {
    head: ['suspect', 'kind', 'as in', 'suspicion', 'failed'],
    rows: suspects.map(({ name, kind, example, suspicion, failures, cases }) => {
      return [name, kind, example, suspicion.toFixed(2), `${failures}/${cases}`];
    }),
  };
}
