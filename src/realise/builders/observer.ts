/** What a debugger hears from a builder. Without an observer, a builder does none of this work. */
import type { State } from '../../chart/states.ts';
import type { ForestNode } from '../../forest/forest.ts';
import type { Clash } from '../../tag/bindings.ts';
import type { Word } from '../../tag/words.ts';
import type { SimpleItem } from './simple-items.ts';

/** An item of the packed chart. Its first edge is the one that made it. */
export interface PackedItem extends ForestNode {
  readonly group: { readonly state: State };
}

export type ObservedItem = SimpleItem | PackedItem;

/** Features clash; the two share no polarity path; or the literals still lacking could no longer be reached. */
export type Refusal = Clash | 'polarity' | 'unreachable';

/** An elementary item has no `host`. A host without a `filler` leaves its next site without an adjunction. */
export interface Observer {
  /** A packed item is heard of again for each further way to make it. */
  made(item: ObservedItem, host?: ForestNode | SimpleItem, filler?: ForestNode | SimpleItem | Word): void;
  /** The item leaves the agenda. */
  taken(item: ObservedItem): void;
  /** Pairs that overlap, or are of the wrong kind for each other, are not heard of. */
  refused(why: Refusal, host: ForestNode | SimpleItem, filler?: ForestNode | SimpleItem | Word): undefined;
}
