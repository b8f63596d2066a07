export interface ParseOptions {
  /** The features that the root must have, such as `[cat:s]`. By default, the grammar's. */
  readonly root?: string;
  /** `false` turns the polarity filter off, and a list names its keys. It changes no result. */
  readonly polarity?: boolean | readonly string[];
  /** Refuses a word that no lexicon has, where the grammar would guess it. */
  readonly strict?: boolean;
  /** Lists at most this many results. */
  readonly maxResults?: number;
  /** Seconds of work, listing included. This and the limits below throw a `LimitError`. */
  readonly timeout?: number;
  /** Tokens in the sentence. */
  readonly maxWords?: number;
  /** Items and links in the chart. */
  readonly maxChart?: number;
  /** Results listed when `maxResults` is not given. */
  readonly maxListed?: number;
}

/** The work done for one sentence. */
export interface ParseStats {
  /** Milliseconds in all, and by phase. They grow as readings are listed. */
  readonly ms: number;
  readonly phases: Readonly<Record<'select' | 'filter' | 'build' | 'list', number>>;
  readonly words: number;
  /** Anchored trees whose words are all in the sentence, before and after the polarity filter. */
  readonly treesBefore: number;
  readonly treesAfter: number;
  readonly chartSize: number;
}
