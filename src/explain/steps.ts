/**
 * A recording of a builder's work, to step through. A step is one item leaving the agenda, with all that follows
 * from it; step 0 puts the elementary trees there.
 *
 * The recording is bounded, and the builder is stopped when it is full. Builders are deterministic, so the tree of
 * an item is not kept: `sketchItem` runs the builder again, as far as that item.
 */
import type { DerivedTree } from '../forest/derived-tree.ts';
import type { ObservedItem, Observer, Refusal } from '../realise/builders/observer.ts';
import type { Run } from '../realise/run.ts';
import { treeName } from '../tag/anchoring.ts';
import { LimitError } from '../tag/limits.ts';
import { describeClash } from '../tag/misfits.ts';
import { type Unpacked, Unpacker } from './steps-items.ts';
import { describeNode, frontierOf, type Sketch, sketchOf } from './steps-sketch.ts';

export interface RecordedItem {
  /** Its words and open sites. */
  readonly text: string;
  /** The elementary tree that it grew from. */
  readonly tree: string;
  readonly covers: readonly number[];
  /** The node that it deals with next, and how. Absent if it is finished. */
  readonly next?: { readonly kind: NonNullable<Unpacked['next']>['kind']; readonly node: string };
  /** For a finished item that covers everything: `true`, or why the root feature refuses it. */
  readonly result?: true | string;
}

/** Items go by their numbers. A `filler` that is text is a word; a host without one is left without an adjunction. */
export interface Attempt {
  readonly host?: number;
  readonly filler?: number | string;
  /** The item that it made, or that it was packed into if that was there already. */
  readonly made?: number;
  readonly packed?: true;
  /** Why it made nothing. */
  readonly failure?: string;
}

export interface RecordedStep {
  /** The item that leaves the agenda. */
  readonly taken?: number;
  readonly attempts: Attempt[];
  /** Further failures, like those that are listed. */
  omitted: number;
}

export interface Recording {
  readonly items: readonly RecordedItem[];
  readonly steps: readonly RecordedStep[];
  /** Why it ends before the builder did. */
  readonly stopped?: string;
}

const MOST_ATTEMPTS_KEPT = 120_000;
const MOST_ATTEMPTS_HEARD = 400_000;
/** Until this many attempts, every failure is kept. From then on, only a few in one step for one cause. */
const ATTEMPTS_IN_FULL = 10_000;
const MOST_LIKE_FAILURES = 3;

const CAUSES = {
  polarity: 'they are on no polarity path together',
  unreachable: 'the literals left over could no longer be expressed',
};

type Party = Parameters<Observer['made']>[2];

export function recordSteps(run: Run): Recording {
  const recorder = new Recorder(run);
  const stopped = completeWithinLimits(run, recorder);
  return { items: recorder.items, steps: recorder.steps, stopped };
}

/** The tree of an item of the recording, with its next node marked. */
export function sketchItem(run: Run, number: number): Sketch | undefined {
  const unpacker = new Unpacker(run.compiler.symbols);
  const seen = new WeakSet<object>();
  let count = 0;
  let sketch: Sketch | undefined;
  const made = (item: ObservedItem): void => {
    if (seen.has(identityOf(item))) return;
    seen.add(identityOf(item));
    const { derived, next } = unpacker.unpack(item);
    if (count++ < number) return;
    sketch = sketchOf(derived, next?.node);
    throw new LimitError('the item is found');
  };
  completeWithinLimits(run, { made, taken() {}, refused() {} });
  return sketch;
}

/** Returns the limit that stopped the run, if one did. The stages before it are there to be seen. */
export function completeWithinLimits(run: Run, observer?: Observer): string | undefined {
  try {
    run.complete(observer);
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

class Recorder implements Observer {
  readonly items: RecordedItem[] = [];
  readonly steps: RecordedStep[] = [{ attempts: [], omitted: 0 }];
  private readonly numbers = new WeakMap<object, number>();
  private readonly failuresByCause = new Map<string, number>();
  private readonly unpacker: Unpacker;
  private kept = 0;
  private heard = 0;

  constructor(private readonly run: Run) {
    this.unpacker = new Unpacker(run.compiler.symbols);
  }

  taken(item: ObservedItem): void {
    if (this.kept > MOST_ATTEMPTS_KEPT || this.heard > MOST_ATTEMPTS_HEARD)
      throw new LimitError('the recording is full');
    this.steps.push({ taken: this.numbers.get(identityOf(item)), attempts: [], omitted: 0 });
    this.failuresByCause.clear();
  }

  made(item: ObservedItem, host?: Party, filler?: Party): void {
    const known = this.numbers.get(identityOf(item));
    if (known !== undefined) return this.keep({ made: known, packed: true }, host, filler);
    const made = this.items.push(this.describe(this.unpacker.unpack(item))) - 1;
    this.numbers.set(identityOf(item), made);
    this.keep({ made }, host, filler);
  }

  refused(why: Refusal, host: Party, filler?: Party): undefined {
    this.heard++;
    const failure = typeof why === 'string' ? CAUSES[why] : describeClash(why);
    const earlier = this.failuresByCause.get(failure) ?? 0;
    this.failuresByCause.set(failure, earlier + 1);
    if (this.kept < ATTEMPTS_IN_FULL || earlier < MOST_LIKE_FAILURES) this.keep({ failure }, host, filler);
    else this.steps.at(-1)!.omitted++;
  }

  private keep(outcome: Attempt, host: Party, filler: Party): void {
    // The bound is kept between steps, where it can be; this is for a step that is huge by itself.
    if (++this.kept > 1.5 * MOST_ATTEMPTS_KEPT) throw new LimitError('the recording is full');
    this.steps.at(-1)!.attempts.push({
      host: host && this.numbers.get(identityOf(host)),
      filler: filler && ('text' in filler ? filler.text : this.numbers.get(identityOf(filler))),
      ...outcome,
    });
  }

  private describe({ derived, next }: Unpacked): RecordedItem {
    const covers = derived.instances.flatMap(({ tree }) => tree.covers).sort((a, b) => a - b);
    const whole = !next && derived.foot === -1 && covers.length === this.run.selection.width;
    const site = next && describeNode(derived, next.node);
    return {
      text: frontierOf(derived),
      tree: treeName(derived.instances[0]!.tree),
      covers,
      next: site && { kind: next.kind, node: site.name === site.label ? site.name : `${site.label} (${site.name})` },
      result: whole ? this.verdictOn(derived) : undefined,
    };
  }

  private verdictOn({ bindings, nodes }: DerivedTree): true | string {
    const { features, cells } = this.run.root;
    return bindings.admits(nodes[0]!.top, features, cells) || describeClash(bindings.clash);
  }
}

/** The simple builders copy an item to reorder its sites, but each has a derived tree of its own. */
function identityOf(item: NonNullable<Party>): object {
  return 'derived' in item ? item.derived : item;
}
