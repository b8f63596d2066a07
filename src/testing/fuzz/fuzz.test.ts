/**
 * Mutates one file of a valid grammar at a time, loads the folder, and goes on to realise and parse with it. Each
 * trial must end in a result, a located diagnostic or a limit, and the builders must agree on a result.
 *
 * FUZZ_TRIALS is the number of trials for each file, and FUZZ_SEED chooses others. A mutant that fails is kept.
 */
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { toGeni } from '../../formats/convert/to-geni.ts';
import { toTulipa } from '../../formats/convert/to-tulipa.ts';
import { writeTrees } from '../../formats/geni/write-trees.ts';
import { fromSchemas } from '../../formats/xmg/from-schemas.ts';
import { writeGrammarXml } from '../../formats/xmg/write-grammar.ts';
import { dumpOf } from '../../harness/geni-dump.ts';
import { readBaseline } from '../../harness/regression/baseline.ts';
import { describeChange, findChanges } from '../../harness/regression/changes.ts';
import { GeniError, LimitError, loadGrammar, parse } from '../../index.ts';
import { readCases } from '../../load/cases.ts';
import { realisationOf } from '../../realise/realise.ts';
import { Run } from '../../realise/run.ts';
import { folderWith, geni } from '../cli.ts';
import { mutate, seeded } from './mutate.ts';
import { GENI, SENTENCES, SUITE, XMG } from './samples.ts';

const { FUZZ_TRIALS = '40', FUZZ_SEED = '0' } = process.env;
const ignore = () => {};
const LIMITS = { timeout: 0.5, maxResults: 5, maxChart: 20_000 };

/** These faults are about a file as a whole, and name it. */
const WHOLE_FILE = /^cannot read .+: |need a lexicon/;

const SAMPLES = {
  geni: () => folderWith({ ...GENI, suite: SUITE }),
  xmg: () => folderWith({ ...XMG, suite: SUITE }),
  xml() {
    const cwd = SAMPLES.xmg();
    geni(['compile', 'main.mg', '-o', 'grammar.xml'], { cwd });
    geni(['convert', 'words.lex', '-o', 'lemma.xml'], { cwd });
    geni(['convert', 'words.mph', '-o', 'morph.xml'], { cwd });
    writeFileSync(join(cwd, 'grammar.json'), '{"trees": "grammar.xml", "lexicon": "lemma.xml", "morph": "morph.xml"}');
    return cwd;
  },
};

const TARGETS = [
  ...[...Object.keys(GENI), 'suite'].map((file) => ['geni', file] as const),
  ...Object.keys(XMG).map((file) => ['xmg', file] as const),
  ...['grammar.xml', 'lemma.xml', 'morph.xml'].map((file) => ['xml', file] as const),
];

/** A limit and a located diagnostic are good ends. Anything else is thrown on. */
async function ending(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    if (error instanceof LimitError) return;
    if (!(error instanceof GeniError)) throw error;
    const { place, message } = error.diagnostic;
    if (place ? !(place.line >= 1 && place.column >= 1) : !WHOLE_FILE.test(message)) throw error;
  }
}

/** Returns the sentences and the readings that it found. */
async function use(folder: string) {
  const found = { sentences: [] as string[], readings: [] as string[] };
  await ending(async () => {
    const grammar = await loadGrammar(folder);
    const { trees, entries = [], forms = [] } = grammar.parts;
    await ending(() => writeTrees(toGeni({ trees, entries, forms }, ignore).trees, ignore));
    await ending(() => writeGrammarXml(fromSchemas(toTulipa({ trees, entries, forms }, ignore).trees, ignore)));
    let left = 8;
    for await (const testCase of readCases(join(folder, 'suite'))) {
      await ending(() => {
        if ('error' in testCase) throw new GeniError(testCase.error);
        const run = new Run(grammar, testCase.input, LIMITS).complete();
        const realisation = realisationOf(run);
        found.sentences.push(...realisation);
        if (run.derivations) dumpOf(run);
        else void [realisation.whyNone(), realisation.fragments()];
        const plainly = new Run(grammar, testCase.input, { ...LIMITS, builder: 'simple', polarity: false });
        expect(plainly.complete().derivations, `the derivations of ${testCase.text}`).toBe(run.derivations);
      });
      if (--left === 0) break;
    }
    for (const sentence of SENTENCES) {
      await ending(() => {
        const parsing = parse(grammar, sentence, LIMITS);
        found.readings.push(...parsing);
        return [parsing.whyNone(), [...parsing.readings()].map((reading) => reading.analyse())];
      });
    }
  });
  return found;
}

/** Gives each mutant of the file to `work`, and fails with one example of each kind of fault. */
async function fuzz(folder: string, file: string, work: () => Promise<unknown>) {
  const valid = readFileSync(join(folder, file), 'utf8');
  const faults = new Map<string, string>();
  for (let trial = 0; trial < Number(FUZZ_TRIALS); trial++) {
    writeFileSync(join(folder, file), mutate(valid, seeded(`${FUZZ_SEED} ${file} ${trial}`)));
    await work().catch((error: Error) => {
      const kind =
        error
          .stack!.match(/^ +at .*/gm)
          ?.slice(0, 2)
          .join('\n') ?? '';
      if (faults.has(kind)) return;
      const kept = mkdtempSync(join(tmpdir(), 'geni-fuzz-'));
      cpSync(folder, kept, { recursive: true });
      faults.set(kind, `trial ${trial}, kept in ${kept}: ${String(error).slice(0, 300)}\n${kind}`);
    });
    await setImmediate();
  }
  if (faults.size > 0) expect.fail([...faults.values()].join('\n\n'));
}

const patience = { timeout: 60_000 + Number(FUZZ_TRIALS) * 1000 };

test.each(TARGETS)('mutants of %s %s', patience, async (sample, file) => {
  const folder = SAMPLES[sample]();
  vi.stubEnv('GENI_CACHE', join(folder, 'cache'));
  await loadGrammar(folder);
  const { sentences, readings } = await use(folder);
  expect(sentences).toEqual(expect.arrayContaining(SENTENCES.slice(0, 2)));
  expect(readings).not.toEqual([]);
  await fuzz(folder, file, () => use(folder));
});

test('mutants of a baseline', patience, async () => {
  const cwd = SAMPLES.geni();
  geni(['test', 'suite', '-g', '.', '--builders', 'earley,simple', '--save', 'baseline.json'], { cwd });
  const path = join(cwd, 'baseline.json');
  const valid = await readBaseline(path);
  expect(valid).not.toEqual([]);
  await fuzz(cwd, 'baseline.json', () =>
    ending(async () => findChanges(await readBaseline(path), valid, true).map((change) => describeChange(change, 3))),
  );
});
