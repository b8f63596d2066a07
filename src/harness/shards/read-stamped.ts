/** Reads back what shards and resumable runs wrote, and refuses what is damaged or too new. */
import { GeniError } from '../../formats/diagnostics.ts';
import { isRecord, isStrings } from '../../formats/json.ts';
import { readChunks, sourceName } from '../../load/files.ts';
import { type About, type Row, type Verdict, VERDICTS } from '../results.ts';
import { type Stamp, STAMP_FIELD, STAMP_VERSION, TEXT_STAMP } from './stamp.ts';

/** A row of `geni test` as it is stored. The first of a shard also tells of the run. */
export type StoredRow = Row & { readonly about?: About };

export interface Stamped {
  readonly stamp: Stamp;
  /** What the command writes for this case without `--shard`, line ends included. */
  readonly body: string;
  readonly fields: Record<string, unknown>;
  readonly line: number;
  /** Bytes up to its end. */
  readonly end: number;
}

const NEWLINE = 10;

export function faultAt(path: string, line: number, message: string): GeniError {
  return new GeniError({ severity: 'error', message, place: { file: sourceName(path), line, column: 1 } });
}

/** With `mayBeCut`, what follows the last whole result is taken for an interrupted write, and left out. */
export async function* readStamped(path: string, mayBeCut = false): AsyncGenerator<Stamped> {
  let [line, end, text] = [0, 0, ''];
  for await (const bytes of linesOf(path)) {
    const content = bytes.toString();
    line++;
    end += bytes.length;
    const isText = content.startsWith(TEXT_STAMP);
    if (!content.endsWith('\n')) {
      if (mayBeCut && (line > 1 || content.startsWith('{"suite":'))) return;
      throw faultAt(path, line, 'this line is cut short');
    }
    if (!isText && (text !== '' || !content.startsWith('{"'))) {
      if (mayBeCut) throw faultAt(path, line, 'this line is not a result of geni test');
      text += content;
      continue;
    }
    const fields = parse(isText ? content.slice(2) : content);
    const fault = fields ? faultOf(fields) : 'this line is damaged: it is not a JSON object';
    if (fault) throw faultAt(path, line, fault);
    const body = isText ? text : `${content.slice(0, content.lastIndexOf(STAMP_FIELD))}}\n`;
    yield { stamp: fields!.shard as Stamp, body, fields: fields!, line, end };
    text = '';
  }
  if (text.trim() !== '') {
    const first = line - text.split('\n').length + 2;
    throw faultAt(path, first, `no stamp follows this text: it is cut short, or not a shard. ${HOW}`);
  }
}

const HOW = 'Shards come from geni realise --shard, or geni test --shard --json';

async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (const chunk of readChunks(path)) {
    let start = 0;
    for (let at; (at = chunk.indexOf(NEWLINE, start)) !== -1; start = at + 1) {
      yield Buffer.concat([...pieces, chunk.subarray(start, at + 1)]);
      pieces = [];
    }
    if (start < chunk.length) pieces.push(chunk.subarray(start));
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

function parse(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function faultOf(fields: Record<string, unknown>): string | undefined {
  const { shard } = fields;
  if (!isRecord(shard)) return `this line has no stamp. ${HOW}`;
  if (typeof shard.version === 'number' && shard.version > STAMP_VERSION)
    return `this result has version ${shard.version}, which needs a newer geni`;
  if (!isStamp(shard)) return 'the stamp of this line is damaged';
  const isSound =
    shard.output === 'test'
      ? isRow(fields) && (shard.case !== shard.part || isAbout(fields.about))
      : ['ok', 'none', 'limit', 'error'].includes(fields.status as string);
  return isSound ? undefined : 'this line is damaged: a field is missing, or of the wrong kind';
}

function isStamp({ version, output, run, part, of, case: place, total = place }: Record<string, unknown>): boolean {
  const numbers = [part, of, place, total];
  if (!numbers.every((each) => Number.isSafeInteger(each) && (each as number) >= 1)) return false;
  const [i, n, k, all] = numbers as [number, number, number, number];
  const isKnown = version === STAMP_VERSION && ['text', 'json', 'test'].includes(output as string);
  return isKnown && typeof run === 'string' && (k - 1) % n === i - 1 && k <= all && all < k + n;
}

function isRow({ suite, name, text, expected, outcomes, evidence }: Record<string, unknown>): boolean {
  const isOutcome = (each: unknown): boolean =>
    isRecord(each) &&
    VERDICTS.includes(each.verdict as Verdict) &&
    isRecord(each.metrics) &&
    [each.outputs, each.missing, each.unexpected, each.notes, each.warnings].every((list) => isStrings(list ?? []));
  const isEvidence = (each: unknown): boolean =>
    isRecord(each) &&
    [each.entries, each.words ?? [], each.predicates ?? [], each.trees, each.used].every(Array.isArray);
  return (
    isStrings([suite, name, text, expected]) &&
    isRecord(outcomes) &&
    Object.values(outcomes).every(isOutcome) &&
    (evidence === undefined || isEvidence(evidence))
  );
}

function isAbout(about: unknown): boolean {
  const isLayout = (each: unknown): boolean =>
    isRecord(each) && typeof each.label === 'string' && isStrings(each.columns) && Array.isArray(each.widths);
  return isRecord(about) && isStrings(about.trees) && Array.isArray(about.suites) && about.suites.every(isLayout);
}
