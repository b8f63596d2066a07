import { spawnSync } from 'node:child_process';
import type { LemmaWithFeatures } from '../forest/analysis.ts';
import { GeniError } from '../formats/diagnostics.ts';
import { isRecord, isStrings } from '../formats/json.ts';
import { LimitError } from '../tag/limits.ts';

export interface Inflected {
  readonly realisations: readonly string[];
  readonly warnings: readonly string[];
}

/** Runs the user's morphological generator. The sentences go to its standard input, never into the command. */
export function runMorphCommand(
  command: string,
  sentences: readonly (readonly LemmaWithFeatures[])[],
  seconds?: number,
): Inflected[] {
  if (sentences.length === 0) return [];
  const { status, stdout, stderr, error } = spawnSync(command, {
    shell: true,
    input: JSON.stringify(sentences),
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: seconds === undefined ? undefined : Math.ceil(seconds * 1000),
  });
  const fault = (cause: string): GeniError => new GeniError(`--morphcmd ${JSON.stringify(command)} ${cause}`);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT')
    throw new LimitError(`--morphcmd did not end within ${seconds} s`);
  if (status !== 0) throw fault(`failed: ${stderr?.trim() || error?.message || `exit status ${status}`}`);
  let answers: unknown;
  try {
    answers = JSON.parse(stdout);
  } catch {
    throw fault(`wrote something that is not JSON: ${JSON.stringify(stdout.slice(0, 60))}`);
  }
  if (!Array.isArray(answers) || answers.length !== sentences.length)
    throw fault(`must write a list with one answer for each of its ${sentences.length} sentences`);
  return answers.map((answer: unknown) => {
    const { realisations, warnings = [] } = isRecord(answer) ? answer : ({} as Record<string, unknown>);
    if (!isStrings(realisations) || !isStrings(warnings))
      throw fault('must answer each sentence with {"realisations": […], "warnings": […]}');
    return { realisations, warnings };
  });
}
