const REASONS_SHOWN = 5;

/** Collects why each combination of a class gives no tree. */
export class Failures {
  private readonly counts = new Map<string, number>();
  private reason: string | undefined;
  private progress = -1;

  /** Of a combination's dead ends, the first of those that came nearest to a tree is kept. */
  note(reason: string, progress = 0): void {
    if (progress <= this.progress) return;
    this.reason = reason;
    this.progress = progress;
  }

  endCombination(): void {
    if (this.reason !== undefined) this.counts.set(this.reason, (this.counts.get(this.reason) ?? 0) + 1);
    this.reason = undefined;
    this.progress = -1;
  }

  /** One reason follows on the same line; several get a line each, the most frequent first. */
  summary(): string {
    const reasons = [...this.counts].sort((a, b) => b[1] - a[1]);
    if (reasons.length === 1) return ` ${reasons[0]![0]}`;
    const lines = reasons.slice(0, REASONS_SHOWN).map(([reason, n]) => (n > 1 ? `${reason} (${n} times)` : reason));
    if (reasons.length > REASONS_SHOWN) lines.push(`and ${reasons.length - REASONS_SHOWN} more reasons`);
    return lines.map((line) => `\n  - ${line}`).join('');
  }
}
