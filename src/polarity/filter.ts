/** The polarity filter: of the trees chosen for an input, keeps those in some combination whose charges cancel. */
import type { AnchoredTree } from '../tag/anchoring.ts';
import type { Pattern } from '../tag/compiler.ts';
import { Interner } from '../tag/interner.ts';
import type { Deadline } from '../tag/limits.ts';
import type { Symbols } from '../tag/terms.ts';
import { type Automaton, chargesAhead, countPaths, forEachPath, refine, seed } from './automaton.ts';
import { Detectors, type Interval, type Profile } from './charges.ts';

/** A tree, with the columns that it covers: literals, or tokens. Without a tree, columns that cost nothing. */
export interface Candidate {
  readonly tree?: AnchoredTree;
  readonly covers: readonly number[];
}

/** Candidates that the filter cannot tell apart. */
export interface Choice {
  readonly covers: readonly number[];
  readonly profile: Profile;
  readonly members: Candidate[];
}

export interface Stage {
  /** Undefined for the seed. */
  readonly key: string | undefined;
  readonly automaton: Automaton;
}

export interface FilterTask {
  readonly candidates: readonly Candidate[];
  readonly width: number;
  /** The attributes to filter on. With none, only the seed is built. */
  readonly keys: readonly string[];
  readonly root: Pattern;
  readonly symbols: Symbols;
  readonly deadline: Deadline;
  /** A key is skipped if its automaton needs more states than this, besides one for each column. */
  readonly budget?: number;
}

/** Paths share this many bits, in turn, so that an item's set of them stays small. Sharing only refuses less. */
const PATH_BITS = 4096;
const MOST_PATHS_LISTED = 100_000n;

export class PolarityFilter {
  readonly choices: Choice[] = [];
  /** The seed, then the automaton after each key. Empty if even the seed is too large. */
  readonly stages: Stage[] = [];
  /** The keys whose automata would have been too large. */
  readonly skipped: string[] = [];
  /** The key that left no path, and the totals that were possible for it. */
  imbalance: (Interval & { readonly key: string }) | undefined;

  private readonly detectors: Detectors;
  private readonly choiceByKey = new Interner<number>();
  /** For each candidate, its choice; −1 for a tree that covers nothing, and may be used any number of times. */
  private readonly choiceOf: number[];

  constructor(private readonly task: FilterTask) {
    this.detectors = new Detectors(task.keys, task.symbols);
    this.choiceOf = task.candidates.map((candidate) => this.classify(candidate));
    const automaton = seed(
      this.choices.map(({ covers }) => covers),
      task.width,
      task.deadline,
    );
    if (automaton) this.refineByEachKey(automaton);
  }

  /** The number of lexical combinations at a stage. */
  pathsOf({ automaton }: Stage): bigint {
    return countPaths(
      automaton,
      this.choices.map(({ members }) => BigInt(members.length)),
    );
  }

  /** The trees that are on a path, in their order. */
  survivors(stage = this.stages.at(-1)): AnchoredTree[] {
    const used = this.choices.map(() => !stage);
    for (const { transitions } of stage?.automaton ?? []) for (const { choice } of transitions) used[choice] = true;
    const kept = new Set<AnchoredTree>();
    const free = stage?.automaton.length !== 0;
    this.task.candidates.forEach(({ tree }, i) => {
      if (tree && (used[this.choiceOf[i]!] ?? free)) kept.add(tree);
    });
    return [...kept];
  }

  /** For each tree, its paths as bits. Trees that share no bit cannot be in one result. */
  pathBits(): (tree: AnchoredTree) => bigint {
    const automaton = this.stages.at(-1)?.automaton;
    if (
      !automaton ||
      countPaths(
        automaton,
        this.choices.map(() => 1n),
      ) > MOST_PATHS_LISTED
    )
      return () => -1n;
    const bits = this.choices.map(() => 0n);
    let path = 0;
    forEachPath(automaton, (choices) => {
      this.task.deadline.tick();
      const bit = 1n << BigInt(path++ % PATH_BITS);
      for (const choice of choices) bits[choice]! |= bit;
    });
    return (tree) => bits[this.choiceByKey.get(choiceKey(tree.covers, this.detectors.profileOf(tree))) ?? -1] ?? -1n;
  }

  private classify(candidate: Candidate): number {
    this.task.deadline.tick();
    const { tree, covers } = candidate;
    if (covers.length === 0) return -1;
    const profile = tree ? this.detectors.profileOf(tree) : [];
    const key = choiceKey(covers, profile);
    let choice = this.choiceByKey.get(key);
    if (choice === undefined)
      this.choiceByKey.add(key, (choice = this.choices.push({ covers, profile, members: [] }) - 1));
    this.choices[choice]!.members.push(candidate);
    return choice;
  }

  private refineByEachKey(automaton: Automaton): void {
    const { detectors, task } = this;
    this.stages.push({ key: undefined, automaton });
    const root = detectors.profileOfRoot(task.root);
    const free = task.candidates.flatMap(({ tree, covers }) =>
      tree && covers.length === 0 ? [detectors.profileOf(tree)] : [],
    );

    for (const key of detectors.keysOf([root, ...this.choices.map(({ profile }) => profile)])) {
      if (automaton.length === 0) return;
      const charges = this.choices.map(({ profile }) => detectors.chargeOf(profile, key));
      const start = free.reduce(
        (total, profile) => widen(total, detectors.chargeOf(profile, key)),
        detectors.chargeOf(root, key),
      );
      const refined = refine(automaton, charges, start, task.deadline, task.budget);
      if (!refined) {
        this.skipped.push(key.name);
        continue;
      }
      if (refined.length === 0) {
        const { low, high } = chargesAhead(automaton, charges)[0]!;
        this.imbalance = { key: key.name, low: start.low + low, high: start.high + high };
      }
      this.stages.push({ key: key.name, automaton: (automaton = refined) });
    }
  }
}

function choiceKey(covers: readonly number[], profile: Profile): number[] {
  const key = profile.slice();
  for (let i = 0; i < covers.length; i++) key.push(covers[i]!);
  key.push(covers.length);
  return key;
}

/** A total, after any number of uses of a tree with this charge. */
function widen(total: Interval, charge: Interval): Interval {
  return { low: charge.low < 0 ? -Infinity : total.low, high: charge.high > 0 ? Infinity : total.high };
}
