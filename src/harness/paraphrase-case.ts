/** One sentence, from its text to the record of its paraphrases, whatever becomes of it. */
import type { RealiseOptions } from '../realise/options.ts';
import { paraphrase } from '../reversible/paraphrase.ts';
import type { Grammar } from '../tag/grammar.ts';
import { causesWithinLimits, KEPT_AT_A_LIMIT, type Status, stoppedBy } from './records.ts';

export interface ParaphraseRecord {
  sentence: string;
  status: Status;
  /** Those of all the readings, each once. */
  sentences: string[];
  readings: { semantics: string; sentences: string[] }[];
  why?: string[];
  message?: string;
  warnings: readonly string[];
}

export function paraphraseCase(grammar: Grammar, sentence: string, options: RealiseOptions): ParaphraseRecord {
  const record: ParaphraseRecord = { sentence, status: 'ok', sentences: [], readings: [], warnings: [] };
  try {
    const paraphrasing = paraphrase(grammar, sentence, options);
    record.warnings = paraphrasing.parsing.warnings;
    for (const { semantics, sentences } of paraphrasing.byReading()) {
      const found: string[] = [];
      record.readings.push({ semantics, sentences: found });
      for (const each of sentences) found.push(each);
    }
    if (record.readings.every(({ sentences }) => sentences.length === 0)) {
      record.status = 'none';
      record.why =
        record.readings.length === 0
          ? causesWithinLimits(paraphrasing.parsing)
          : ['it parses, but none of its readings can be realised'];
    }
  } catch (error) {
    Object.assign(record, stoppedBy(error));
    record.readings.splice(KEPT_AT_A_LIMIT);
    for (const { sentences } of record.readings) sentences.splice(KEPT_AT_A_LIMIT);
  }
  return { ...record, sentences: [...new Set(record.readings.flatMap(({ sentences }) => sentences))] };
}
