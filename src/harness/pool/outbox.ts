import type { MessagePort } from 'node:worker_threads';

const HOLD_MS = 20;

/** Sends a worker's results in bundles: each message wakes the main thread, which costs as much as a small task. */
export class Outbox {
  private held: unknown[] = [];
  private heldSince = performance.now();

  constructor(private readonly port: MessagePort) {}

  add(result: unknown): void {
    this.held.push(result);
    this.sendIfDue();
  }

  sendIfDue(): void {
    if (this.held.length > 0 && performance.now() - this.heldSince > HOLD_MS) this.send();
  }

  send(): void {
    if (this.held.length > 0) this.port.postMessage(this.held);
    this.held = [];
    this.heldSince = performance.now();
  }
}
