import type { Place } from '../tag/place.ts';
import type { Warn } from './diagnostics.ts';

/** What a writer could not express. Each kind becomes one warning that names all its cases. */
export class Losses {
  private readonly kinds = new Map<string, { names: Set<string>; place: Place | undefined }>();

  note(kind: string, name: string, place?: Place): void {
    if (!this.kinds.has(kind)) this.kinds.set(kind, { names: new Set(), place });
    this.kinds.get(kind)!.names.add(name);
  }

  report(warn: Warn): void {
    for (const [kind, { names, place }] of this.kinds) {
      warn({ severity: 'warning', message: `${kind}: ${[...names].join(', ')}`, ...(place && { place }) });
    }
  }
}
