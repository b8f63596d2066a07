/** A text of sorted `key<TAB>value` lines, searched where it lies: nothing is parsed but the lines that are asked for. */
export class SortedTable {
  private loaded: string | undefined;

  /** `load` is called at the first look-up. Keys are sorted by UTF-16 code unit, and each line ends in a newline. */
  constructor(private readonly load: () => string) {}

  get(key: string): string | undefined {
    return this.startingWith(`${key}\t`)[0]?.[1];
  }

  startingWith(prefix: string): [key: string, value: string][] {
    const text = (this.loaded ??= this.load());
    const rows: [string, string][] = [];
    for (let at = firstLineFrom(text, prefix); at < text.length && text.startsWith(prefix, at);) {
      const [tab, end] = [text.indexOf('\t', at), text.indexOf('\n', at)];
      rows.push([text.slice(at, tab), text.slice(tab + 1, end)]);
      at = end + 1;
    }
    return rows;
  }
}

/** The offset of the first line that does not sort before `prefix`. */
function firstLineFrom(text: string, prefix: string): number {
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const start = middle === 0 ? 0 : text.lastIndexOf('\n', middle - 1) + 1;
    const end = text.indexOf('\n', start);
    if (text.slice(start, end) < prefix) low = end + 1;
    else high = start;
  }
  return low;
}
