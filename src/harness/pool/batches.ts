/**
 * Spreads a stream over a few lanes, and gives the results back in order.
 *
 * Each item has a slot in a window of bounded size, so memory does not grow with the stream. A batch is twice as
 * large as what the last one got done: small items travel by the hundred, and slow ones alone.
 */

export interface Lanes<Item, Result> {
  readonly lanes: number;
  /** It delivers each result with the place of its item. The items that get none are tried again. */
  run(items: Item[], deliver: (result: Result, place: number) => void): Promise<void>;
  weigh(result: Result): number;
}

interface Slot<Item, Result> {
  readonly place: number;
  readonly item: Item;
  result?: Result;
}

const LARGEST_BATCH = 256;
const BATCHES_PER_LANE = 3;
/** While the results that wait for an earlier one weigh more than this, only that one is worked on. */
const MOST_WEIGHT = 1_000_000;

export async function* inBatches<Item, Result>(
  items: AsyncIterable<Item>,
  lanes: Lanes<Item, Result>,
): AsyncGenerator<[Item, Result]> {
  const window = new Window(lanes);
  void window.fill(items);
  try {
    for (let slot; (slot = await window.next());) yield [slot.item, slot.result!];
  } finally {
    window.close();
  }
}

class Window<Item, Result> {
  private readonly slots: Slot<Item, Result>[] = [];
  private waiting: Slot<Item, Result>[] = [];
  private running = 0;
  private batchSize = 1;
  private weight = 0;
  private filled = false;
  private closed = false;
  private scheduled = false;
  /** A fault of the stream comes after the results before it; one of a lane comes at once. */
  private fault: { readonly error: unknown; readonly atOnce: boolean } | undefined;
  private onRoom: (() => void) | undefined;
  private onResult: (() => void) | undefined;

  constructor(private readonly work: Lanes<Item, Result>) {}

  async fill(items: AsyncIterable<Item>): Promise<void> {
    let place = 0;
    try {
      for await (const item of items) {
        const slot = { place: place++, item };
        this.slots.push(slot);
        this.waiting.push(slot);
        this.dispatchSoon();
        while (!this.closed && this.slots.length >= this.work.lanes * BATCHES_PER_LANE * LARGEST_BATCH)
          await new Promise<void>((resolve) => (this.onRoom = resolve));
        if (this.closed) break;
      }
    } catch (error) {
      this.fault ??= { error, atOnce: false };
    }
    this.filled = true;
    this.onResult?.();
  }

  async next(): Promise<Slot<Item, Result> | undefined> {
    while (this.slots[0]?.result === undefined) {
      const isOver = this.filled && this.slots.length === 0;
      if (this.fault && (isOver || this.fault.atOnce)) throw this.fault.error;
      if (isOver) return undefined;
      this.onRoom?.();
      this.dispatchSoon();
      await new Promise<void>((resolve) => (this.onResult = resolve));
    }
    const slot = this.slots.shift()!;
    this.weight -= this.work.weigh(slot.result!);
    return slot;
  }

  close(): void {
    this.closed = true;
    this.onRoom?.();
  }

  /** Not at once, so that items which arrive together leave together. */
  private dispatchSoon(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.dispatch();
    });
  }

  private dispatch(): void {
    const { lanes } = this.work;
    while (!this.closed && this.running < lanes && this.waiting.length > 0) {
      if (this.weight > MOST_WEIGHT && this.waiting[0] !== this.slots[0]) return;
      void this.run(this.waiting.splice(0, Math.min(this.batchSize, Math.ceil(this.waiting.length / lanes))));
    }
  }

  private async run(batch: Slot<Item, Result>[]): Promise<void> {
    this.running++;
    try {
      const items = batch.map(({ item }) => item);
      await this.work.run(items, (result, place) => {
        batch[place]!.result = result;
        this.weight += this.work.weigh(result);
        this.onResult?.();
      });
      const left = batch.filter(({ result }) => result === undefined);
      if (left.length > 0) this.waiting = [...left, ...this.waiting].sort((a, b) => a.place - b.place);
      this.batchSize = Math.max(1, Math.min(2 * (batch.length - left.length), LARGEST_BATCH));
    } catch (error) {
      this.fault = { error, atOnce: true };
      this.closed = true;
    }
    this.running--;
    this.dispatch();
    this.onResult?.();
  }
}
