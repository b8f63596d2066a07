/**
 * States: the features of a chart item, apart from what it covers. They are canonical and interned, so equal
 * states are one object, and a chart need unify any two of them only once.
 */
import { Bindings, type Clash } from '../tag/bindings.ts';
import type { Pattern } from '../tag/compiler.ts';
import { type Cells, type FeatureList, mergeFeatures, type Symbols } from '../tag/terms.ts';
import { Interner } from '../tag/interner.ts';
import { type Plan, Renaming } from './plan.ts';

/** A tree that has taken `dot` of its steps. */
export interface Active {
  readonly finished: false;
  readonly id: number;
  readonly plan: Plan;
  readonly dot: number;
  readonly cells: Cells;
}

/** A finished tree, of which only the root's features and the foot's matter. Many trees may share one. */
export interface Passive extends Pattern {
  readonly finished: true;
  readonly id: number;
  /** The first that came to this state. */
  readonly plan: Plan;
  readonly foot: FeatureList | undefined;
}

export type State = Active | Passive;

/** A finished tree or a word. */
export interface Filler extends Pattern {
  readonly foot?: FeatureList | undefined;
}

export class States {
  private readonly bindings: Bindings;
  private readonly actives = new Interner<Active>();
  private readonly passives = new Interner<Passive>();
  private count = 0;

  constructor(symbols: Symbols) {
    this.bindings = new Bindings(symbols);
  }

  /** Why the last `advance` or `admits` failed. */
  get clash(): Clash {
    return this.bindings.clash;
  }

  start(plan: Plan): Active {
    return { finished: false, id: this.count++, plan, dot: 0, cells: plan.cells };
  }

  /** The state after the next step, or undefined on a clash. With no filler, nothing adjoins there. */
  advance({ plan, dot, cells }: Active, filler?: Filler): State | undefined {
    const { bindings } = this;
    const { top, bottom } = plan.steps[dot]!;
    bindings.reset(cells);
    const offset = filler ? bindings.load(filler.cells) : 0;
    const above = filler ? filler.features : bottom;
    if (!bindings.unifyFeatures(top, above, offset)) return undefined;
    if (filler?.foot && !bindings.unifyFeatures(bottom, filler.foot, offset)) return undefined;
    return dot + 1 < plan.steps.length
      ? this.active(plan, dot + 1)
      : this.passive(plan, mergeFeatures(top, above, offset));
  }

  /** Whether a finished tree can be a whole result. */
  admits(state: Passive, root: Pattern): boolean {
    return !state.foot && this.bindings.reset(state.cells).admits(state.features, root.features, root.cells);
  }

  private active(plan: Plan, dot: number): Active {
    // The key doubles as the state's cells: what follows the live ones is never read as a variable.
    const key: number[] = [];
    for (let variable = 0; variable < plan.live[dot]!; variable++) key.push(this.bindings.canonicalCell(variable));
    key.push(plan.tree.id, dot);
    return this.actives.get(key) ?? this.actives.add(key, { finished: false, id: this.count++, plan, dot, cells: key });
  }

  private passive(plan: Plan, root: FeatureList): Passive {
    const renaming = new Renaming(this.bindings).count(root).count(plan.foot ?? []);
    const features = renaming.apply(root);
    const foot = plan.foot && renaming.apply(plan.foot);
    const { cells } = renaming;
    const key = [features.length, foot?.length ?? -1].concat(features, foot ?? [], cells);
    return (
      this.passives.get(key) ??
      this.passives.add(key, { finished: true, id: this.count++, plan, features, foot, cells })
    );
  }
}
