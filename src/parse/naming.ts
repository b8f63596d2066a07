/** The semantics of a derived tree, with its variables named, so that it is an input for the realiser. */
import type { DerivedTree } from '../forest/derived-tree.ts';
import type { Literal } from '../tag/semantics.ts';
import { FREE, shift, type Term, termAt } from '../tag/terms.ts';
import { ANYTHING, type Value } from '../tag/values.ts';

/** By instance, in the order to show them: the highest verb, then the others as their words come. */
export function namedLiterals(derived: DerivedTree): Map<number, Literal[]> {
  const { bindings, instances } = derived;
  const main = instances.findIndex(({ tree }, instance) => tree.literals.length > 0 && isVerbal(derived, instance));
  const order = new Set([
    Math.max(main, 0),
    ...derived
      .walk()
      .flatMap(({ index }) => (derived.wordsAt(index).length > 0 ? [derived.nodes[index]!.instance] : [])),
    ...instances.keys(),
  ]);
  const termsOf = (instance: number): Term[][] => {
    const { tree, offset } = instances[instance]!;
    return tree.literals.map((literal) => literal.map((term) => bindings.resolve(shift(term, offset))));
  };

  const uses = new Map<Term, number>();
  const letters = new Map<Term, string>();
  for (const instance of order) {
    for (const literal of termsOf(instance)) {
      for (const term of literal) uses.set(term, (uses.get(term) ?? 0) + 1);
      letters.set(literal[0]!, 'l');
      if (literal.length > 2 && !letters.has(literal[2]!) && isVerbal(derived, instance)) letters.set(literal[2]!, 'e');
    }
  }

  const taken = new Set([...uses.keys()].flatMap((term) => (term > 0 ? [bindings.symbols.text(term)] : [])));
  const names = new Map<Term, string>();
  const counts = new Map<string, number>();
  const valueOf = (term: Term): Value => {
    if (bindings.atomOf(term) !== FREE) return bindings.valueOf(term);
    for (const letter = letters.get(term) ?? 'x'; !names.has(term);) {
      const number = (counts.get(letter) ?? 0) + 1;
      counts.set(letter, number);
      if (!taken.has(`${letter}${number}`)) names.set(term, `${letter}${number}`);
    }
    return names.get(term)!;
  };
  const toLiteral = ([handle, predicate, ...args]: Term[]): Literal => ({
    handle: uses.get(handle!) === 1 && bindings.atomOf(handle!) === FREE ? ANYTHING : valueOf(handle!),
    predicate: valueOf(predicate!),
    args: args.map(valueOf),
  });
  return new Map([...order].map((instance) => [instance, termsOf(instance).map(toLiteral)]));
}

/** Only for the reader's sake: what a verb is about is named as an event. */
function isVerbal({ instances, bindings }: DerivedTree, instance: number): boolean {
  const { tree, offset } = instances[instance]!;
  const cat = termAt(tree.nodes[tree.schema.anchor]?.top ?? [], bindings.symbols.constant('cat'));
  const atom = cat === undefined ? FREE : bindings.atomOf(shift(cat, offset));
  return atom !== FREE && /^v/i.test(bindings.symbols.textsOf(atom)[0]!);
}
