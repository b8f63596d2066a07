/**
 * A sentence as a guide for a search. Words are kept only as the places where the sentence has them, so a phrase
 * that it lacks is refused at once, and the search stays small however many other sentences there are.
 */
import type { Token } from '../tag/language.ts';

/** The tokens from `start` up to `end`. */
export type Span = readonly [start: number, end: number];

/** Some words in a row, as every span where they stand. Equal ones are one object. */
export interface Stretch {
  readonly id: number;
  readonly spans: readonly Span[];
}

/** What a tree has said: one stretch, or two with the foot between them. */
export type Said = readonly Stretch[];

export class Wording {
  readonly silence: Stretch;
  private readonly bySpans = new Map<string, Stretch>();
  private readonly byText = new Map<string, Stretch | undefined>();
  private readonly joined: Map<Stretch, Stretch | undefined>[] = [];

  /** The tokens at the `wild` positions stand for any word. */
  constructor(
    readonly tokens: readonly Token[],
    private readonly wild: ReadonlySet<number> = new Set(),
  ) {
    this.silence = this.intern(Array.from({ length: tokens.length + 1 }, (_, i) => [i, i]))!;
  }

  /** Undefined if the sentence lacks the text. */
  find(text: string): Stretch | undefined {
    if (text === '') return this.silence;
    if (!this.byText.has(text)) {
      const spans = this.tokens.flatMap((_, start) => this.endsOf(text, start).map((end): Span => [start, end]));
      this.byText.set(text, this.intern(spans));
    }
    return this.byText.get(text);
  }

  /** One after the other, or undefined if the sentence does not have them so. */
  append(first: Said, second: Said): Said | undefined {
    const middle = this.join(first.at(-1)!, second[0]!);
    return middle && [...first.slice(0, -1), middle, ...second.slice(1)];
  }

  /** An auxiliary tree's words, with others at its foot. */
  wrap([left, right]: Said, inner: Said): Said | undefined {
    const start = this.append([left!], inner);
    return start && this.append(start, [right!]);
  }

  /** Whether the sentence has these in this order, with anything between them. */
  hasInOrder(parts: readonly Said[]): boolean {
    let position = 0;
    for (const part of parts) {
      for (const { spans } of part) {
        const next = spans.find(([start]) => start >= position);
        if (!next) return false;
        position = next[1];
      }
    }
    return true;
  }

  isWhole(said: Said): boolean {
    return said.length === 1 && said[0]!.spans.some(([start, end]) => start === 0 && end === this.tokens.length);
  }

  textOf([start, end]: Span): string {
    return this.tokens
      .slice(start, end)
      .map(({ text }) => text)
      .join(' ');
  }

  private endsOf(text: string, start: number): number[] {
    if (this.wild.has(start)) return [start + 1];
    return (this.tokens[start]?.spellings ?? []).flatMap((spelling) => {
      if (spelling === text) return [start + 1];
      return text.startsWith(`${spelling} `) ? this.endsOf(text.slice(spelling.length + 1), start + 1) : [];
    });
  }

  private join(first: Stretch, second: Stretch): Stretch | undefined {
    if (first === this.silence) return second;
    if (second === this.silence) return first;
    const known = (this.joined[first.id] ??= new Map());
    if (!known.has(second)) {
      const spans = first.spans.flatMap(([start, middle]) =>
        second.spans.flatMap(([from, end]): Span[] => (from === middle ? [[start, end]] : [])),
      );
      known.set(second, this.intern(spans));
    }
    return known.get(second);
  }

  private intern(found: readonly Span[]): Stretch | undefined {
    if (found.length === 0) return undefined;
    const spans = [...new Map(found.map((span) => [span.join(), span])).values()];
    const key = spans.sort((a, b) => a[0] - b[0] || a[1] - b[1]).join(' ');
    if (!this.bySpans.has(key)) this.bySpans.set(key, { id: this.bySpans.size, spans });
    return this.bySpans.get(key);
  }
}
