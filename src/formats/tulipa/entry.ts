import type { Equation, LexicalEntry } from '../../tag/lexicon.ts';
import type { Place } from '../../tag/place.ts';
import type { Literal } from '../../tag/semantics.ts';
import type { Features, Value } from '../../tag/values.ts';

export type Pair = readonly [attribute: string, value: Value];

/** What lemma XML and `.lex` files both say of an entry. */
export interface EntryParts {
  readonly lemma: string;
  readonly category: string | undefined;
  readonly family: string;
  /** What its semantic classes give to the trees' interface. */
  readonly bindings: readonly Pair[];
  readonly filters: readonly Pair[];
  readonly equations: readonly Equation[];
  readonly semantics: readonly Literal[];
  readonly place: Place;
}

export function tulipaEntry({ lemma, category, family, semantics, place, ...parts }: EntryParts): LexicalEntry {
  // An attribute that is given again must unify too, so it becomes an equation on the interface.
  const repeats: Equation[] = [];
  const gather = (pairs: readonly Pair[]): Features => {
    const features = new Map<string, Value>();
    for (const [attribute, value] of pairs) {
      if (!features.has(attribute)) features.set(attribute, value);
      else if (features.get(attribute) !== value) repeats.push({ target: 'interface', attribute, value });
    }
    return features;
  };
  return {
    lemmas: [lemma],
    ...(category && { category }),
    family,
    parameters: [],
    interface: gather(parts.bindings),
    filters: gather(parts.filters),
    equations: [...repeats, ...parts.equations],
    semantics,
    dialect: 'tulipa',
    place,
  };
}
