/** The input as the realiser works on it: ground, and without the literals that only inflect. */
import { showLiteral } from '../formats/geni/show.ts';
import type { AnchoredTree } from '../tag/anchoring.ts';
import type { Input, Literal, MorphInfo } from '../tag/semantics.ts';
import { addTo } from '../tag/multimap.ts';
import type { Atom, Symbols } from '../tag/terms.ts';
import { type Features, symbolsOf, type Value } from '../tag/values.ts';

export interface Goal {
  /** As they were given. */
  readonly literals: readonly Literal[];
  /** For each: `[handle, predicate, argument, …]`. */
  readonly atoms: readonly (readonly Atom[])[];
  readonly byPredicate: ReadonlyMap<Atom, readonly number[]>;
  readonly constraints: readonly (readonly [attribute: Atom, value: Atom])[];
  /** By index, the features that its inflecting literals give. */
  readonly inflections: ReadonlyMap<Atom, readonly Features[]>;
}

export function toGoal(input: Input, morphInfo: MorphInfo | undefined, symbols: Symbols): Goal {
  const ground = grounder(input, symbols);
  const literals: Literal[] = [];
  const atoms: Atom[][] = [];
  const byPredicate = new Map<Atom, number[]>();
  const inflections = new Map<Atom, Features[]>();

  input.literals.forEach((literal, position) => {
    // GenI names a missing handle after the literal's position, and its preselected trees rely on that.
    const handle = ground(literal.handle, `genihandle${position + 1}`);
    const [predicate, ...args] = [literal.predicate, ...literal.args].map((value, i) =>
      ground(value, `_${position + 1}.${i}`),
    );
    const features = typeof literal.predicate === 'string' ? morphInfo?.get(literal.predicate) : undefined;
    if (features && args.length > 0) return addTo(inflections, args[0]!, features);
    for (const constant of symbols.members(predicate!)) addTo(byPredicate, constant, literals.length);
    literals.push(literal);
    atoms.push([handle, predicate!, ...args]);
  });

  const pairs = new Map((input.constraints ?? []).map((pair) => [JSON.stringify(pair), pair]));
  const constraints = [...pairs.values()].map(
    ([attribute, value]) => [symbols.constant(attribute), symbols.constant(value)] as const,
  );
  return { literals, atoms, byPredicate, constraints, inflections };
}

/** An input speaks of particular things, so its variables are constants that nothing else has. */
function grounder(input: Input, symbols: Symbols): (value: Value, freshName: string) => Atom {
  const taken = new Set(input.literals.flatMap(({ handle, args }) => [handle, ...args]));
  return (value, freshName) => {
    const given = symbolsOf(value);
    if (given) return given.length === 1 ? symbols.constant(given[0]!) : symbols.oneOf(given);
    let name = typeof value !== 'string' && value.kind === 'variable' && value.name ? `?${value.name}` : freshName;
    while (taken.has(name)) name += "'";
    return symbols.constant(name);
  };
}

/** The input's literals among these columns, ready to show. */
export function showCovered(goal: Goal, covers: readonly number[]): string[] {
  return covers.filter((column) => column < goal.literals.length).map((column) => showLiteral(goal.literals[column]!));
}

/** What the inflecting literals say of the things that a tree's literals are about: their first arguments. */
export function inflectionsOf({ covers }: AnchoredTree, goal: Goal): Features[] {
  const indexes = new Set(covers.map((column) => goal.atoms[column]?.[2]));
  return [...indexes].flatMap((index) => (index !== undefined && goal.inflections.get(index)) || []);
}
