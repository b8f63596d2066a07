import { addTo } from '../../tag/multimap.ts';
import { nearest } from '../../tag/nearest.ts';
import type { Place } from '../../tag/place.ts';

/** An error is certain to be a mistake; a warning may be meant, as in a grammar that is not finished. */
export const SEVERITIES = {
  'undefined-family': 'error',
  parameters: 'error',
  'missing-node': 'error',
  'no-tree': 'error',
  contradiction: 'error',
  'root-foot': 'error',
  'unused-family': 'warning',
  duplicate: 'warning',
  'idle-equation': 'warning',
  'idle-filter': 'warning',
  'unfillable-site': 'warning',
  'polarity-key': 'warning',
  unlicensed: 'warning',
  'no-forms': 'warning',
  typo: 'warning',
  reading: 'warning',
} as const;

export type Rule = keyof typeof SEVERITIES;

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly rule: Rule;
  readonly message: string;
  readonly place?: Place;
  /** The other places that have the same fault. */
  readonly repeats: readonly Place[];
}

/** Reports with one rule and one `cause` are one finding, which the first of them words. */
export type Report = (rule: Rule, place: Place | undefined, message: string, cause?: string) => void;

/** Errors first, then by place. */
export function gather(check: (report: Report) => void): Finding[] {
  const groups = new Map<string, { rule: Rule; place: Place | undefined; message: string }[]>();
  check((rule, place, message, cause = message) => addTo(groups, `${rule} ${cause}`, { rule, place, message }));
  const findings = [...groups.values()].map((group): Finding => {
    const { rule, message } = group[0]!;
    const [place, ...repeats] = new Set(group.flatMap(({ place }) => place ?? []));
    return { severity: SEVERITIES[rule], rule, message, place, repeats };
  });
  return findings.sort(
    (a, b) =>
      a.severity.localeCompare(b.severity) ||
      (a.place?.file ?? '').localeCompare(b.place?.file ?? '') ||
      (a.place?.line ?? 0) - (b.place?.line ?? 0),
  );
}

export function didYouMean(name: string, known: Iterable<string>): string {
  const [near] = nearest(name, known);
  return near ? `; did you mean '${near}'?` : '';
}
