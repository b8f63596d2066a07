import type { Run } from '../realise/run.ts';
import type { Paraphrase } from '../realise/sentences.ts';
export function parseBack(run: Run, results: Iterable<Paraphrase>): Iterable<Paraphrase> {
  throw new Error(`${run}${results}`);
}
export function leastAmbiguous(results: Iterable<Paraphrase>, warn: (w: string) => void): Iterable<Paraphrase> {
  throw new Error(`${warn}${results}`);
}
