/** `geni realise` with `--jobs` or `--shard`. Either way, it prints what the plain command prints for each case. */
import type { CorpusResult, CorpusTask } from '../harness/corpus-case.ts';
import type { BrokenCase, TestCase } from '../formats/geni/read-suite.ts';
import type { Death } from '../harness/pool/pool.ts';
import { type CaseHooks, type CaseSettings, realiseCase } from '../harness/realise-case.ts';
import type { RealiseRecord } from '../harness/records.ts';
import {
  fingerprint,
  type Numbered,
  type Shard,
  shardOf,
  stamper,
  stampJson,
  stampText,
  WHOLE,
} from '../harness/shards/stamp.ts';
import { readCases } from '../load/cases.ts';
import { sourceName } from '../load/files.ts';
import type { GrammarFiles } from '../load/grammar.ts';
import { grammarFilesOf, grammarFrom } from './options.ts';
import { flush, flushSoon, print, tell } from './output.ts';
import { type PrintSettings, RealisePrinter } from './realise-printer.ts';

export interface CorpusFlags extends GrammarFiles, PrintSettings {
  readonly jobs?: number;
  readonly shard?: Shard;
}

type Item = Numbered<TestCase | BrokenCase>;
type Named = Numbered<{ readonly name: string }>;

/** The grammar, in this thread or in workers. */
interface Engine {
  readonly files: readonly string[];
  /** `begin` is called before anything of a case is printed. */
  realise(items: AsyncIterable<Item>, begin: (item: Named) => void): AsyncIterable<[Named, Omit<CorpusResult, 'size'>]>;
  close?(): Promise<void>;
}

export async function realiseCorpus(path: string, settings: CaseSettings, flags: CorpusFlags): Promise<void> {
  const printer = await RealisePrinter.create(flags);
  const hooks = flags.json ? {} : { onResult: printer.result.bind(printer) };
  const engine = await ((flags.jobs ?? 1) > 1 ? inWorkers(settings, flags) : inThisThread(settings, flags, hooks));
  try {
    const options = [{ ...settings, timeout: 0 }, flags.root, flags.preselected];
    const run = flags.shard && (await fingerprint([...engine.files, path], options));
    const stamp = run && stamper(flags.json ? 'json' : 'text', run, flags.shard!);
    const cases = readCases(path, flags.maxFileSize);
    // Unstamped JSON need not know which case is the last, and may have a reader who waits for each line.
    const items = flags.json && !stamp ? numbered(cases) : shardOf(cases, flags.shard ?? WHOLE);
    const begin = (item: Named): void => printer.begin(item.value.name, item.total === 1, item.case);
    let isEmpty = true;
    for await (const [item, { record, json }] of engine.realise(items, begin)) {
      isEmpty = false;
      printer.end(record, flags.json && stamp ? stampJson(json ?? JSON.stringify(record), stamp(item)) : json);
      if (!flags.json && stamp) print(stampText(record.status, stamp(item)));
    }
    if (isEmpty && (flags.shard ?? WHOLE).part === 1) tell(`warning: ${sourceName(path)} has no input`);
  } finally {
    await engine.close?.();
  }
}

async function* numbered<T>(values: AsyncIterable<T>): AsyncGenerator<Numbered<T>> {
  let count = 0;
  for await (const value of values) yield { case: ++count, value };
}

async function inThisThread(settings: CaseSettings, flags: CorpusFlags, hooks: CaseHooks): Promise<Engine> {
  const grammar = await grammarFrom(flags);
  return {
    files: [...(grammar.parts.files ?? [])],
    async *realise(items, begin) {
      for await (const item of items) {
        begin(item);
        yield [item, { record: await realiseCase(grammar, item.value, settings, hooks) }];
        flush();
      }
    },
  };
}

async function inWorkers(settings: CaseSettings, flags: CorpusFlags): Promise<Engine> {
  const { Death, Pool } = await import('../harness/pool/pool.ts');
  const pool = new Pool({ grammar: grammarFilesOf(flags), jobs: flags.jobs! });
  const { files, warnings } = await pool.describe().catch(async (error: unknown) => {
    await pool.close();
    throw error;
  });
  for (const warning of warnings) tell(warning);
  return {
    files,
    async *realise(items, begin) {
      const results = pool.map({
        job: 'realise',
        settings: { ...settings, json: flags.json, stats: flags.stats },
        items: asTasks(items),
        taskOf: ({ value }) => value,
        weigh: ({ size }) => size,
      });
      for await (const [item, result] of results) {
        begin(item);
        yield [item, result instanceof Death ? { record: recordOfDeath(item.value.name, result, settings) } : result];
        flushSoon();
      }
    },
    close: () => pool.close(),
  };
}

/** Many wait at a time, so none holds on to its parsed input. */
async function* asTasks(items: AsyncIterable<Item>): AsyncGenerator<Numbered<CorpusTask>> {
  for await (const { case: place, total, value } of items)
    yield { case: place, total, value: 'error' in value ? value : { name: value.name, text: value.text } };
}

function recordOfDeath(name: string, { isLimit, message }: Death, { count }: CaseSettings): RealiseRecord {
  const sentences = count ? undefined : [];
  return { name, status: isLimit ? 'limit' : 'error', sentences, message, stats: { ms: 0 }, warnings: [] };
}
