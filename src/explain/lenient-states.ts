/** The chart's states, where a clash has a price: the attribute is set aside, and the step goes on. */
import { type Active, type Filler, type Passive, type State, States } from '../chart/states.ts';
import type { Pattern } from '../tag/compiler.ts';
import type { Atom, FeatureList, Symbols } from '../tag/terms.ts';
import { type ClashKind, COST, keepFeatures, type Leniency } from './leniency.ts';

export interface Move {
  readonly state: State;
  readonly cost: number;
}

export class LenientStates {
  readonly strict: States;
  /** By state, then by filler; `null` where the price is too high. */
  private readonly moves: Map<Filler | undefined, Move | null>[] = [];

  constructor(
    private readonly symbols: Symbols,
    private readonly leniency: Leniency,
    private readonly kindOf: (attribute: Atom) => ClashKind,
  ) {
    this.strict = new States(symbols);
  }

  advance(state: Active, filler?: Filler): Move | null {
    const known = (this.moves[state.id] ??= new Map());
    if (!known.has(filler)) known.set(filler, this.move(state, filler));
    return known.get(filler)!;
  }

  /** What it costs for a finished initial tree to be the root. */
  costAsRoot(state: Passive, root: Pattern): number {
    const admitted = (features: FeatureList): boolean => this.strict.admits(state, { ...root, features });
    return this.overlooking((without) => admitted(without(root.features)));
  }

  private move(state: Active, filler: Filler | undefined): Move | null {
    const { plan, dot } = state;
    const step = plan.steps[dot]!;
    let next = this.strict.advance(state, filler);
    if (next) return { state: next, cost: 0 };
    const cost = this.overlooking((without) => {
      const steps = plan.steps.with(dot, { ...step, top: without(step.top), bottom: without(step.bottom) });
      next = this.strict.advance({ ...state, plan: { ...plan, steps } }, filler);
      return next !== undefined;
    });
    return next ? { state: next, cost } : null;
  }

  /** Sets aside one clashing attribute after another until `succeeds`; gives the cost, or infinity. */
  private overlooking(succeeds: (without: (features: FeatureList) => FeatureList) => boolean): number {
    const aside: Atom[] = [];
    let cost = 0;
    while (!succeeds((features) => keepFeatures(features, (attribute) => !aside.includes(attribute)))) {
      const attribute = this.symbols.constant(this.strict.clash.attribute);
      const kind = this.kindOf(attribute);
      if (kind !== 'index' || !aside.some((other) => this.kindOf(other) === 'index')) cost += COST[kind];
      if (cost > this.leniency.budget || !this.leniency.overlooks.includes(kind)) return Infinity;
      aside.push(attribute);
    }
    return cost;
  }
}
