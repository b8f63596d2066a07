import { describe, expect, test } from 'vitest';
import { loadGrammar, realise } from '../index.ts';
import { type Plant, planted } from '../testing/planted.ts';
import { explain } from './explain.ts';

const SEE = 'see(e a b) ana(a) bo(b)';
const SLEEP = 'sleep(e x) def(x) cat(x)';
const grammarWith = (...plants: Plant[]) => loadGrammar({ grammar: planted(...plants).cwd });
const at = (file: string, line: number) => ({ file: expect.stringMatching(`${file}$`), line });

describe('planted faults', () => {
  test('an agreement clash is named without a sentence, with both nodes and both sources', () => {
    const { run } = planted(['lexicon', '(?E ?X) sem', '(?E ?X) equations:[anchor.num:pl] sem']);
    const { status, stdout } = run(['explain'], 'sleep(e a) ana(a)');
    expect(status).toBe(1);
    expect(stdout).toContain(
      'the substitution of Ana:name at subj of sleep:intransitive fails: num cannot be both pl and sg',
    );
    expect(stdout).toMatch(
      /num:pl on the top of subj in sleep:intransitive {2}trees:9:1\n +from the entry 'sleep' {2}lexicon:6:1/,
    );
    expect(stdout).toContain('num:sg on the top of the root np in Ana:name  trees:1:1');
  });

  test('a missing entry', () => {
    const { run } = planted(['lexicon', 'Bo name(?X) semantics:[bo(?X)]', '']);
    const { status, stdout } = run(['explain', '--sentence', 'Ana sees Bo'], SEE);
    expect(status).toBe(1);
    expect(stdout).toContain('no entry covers bo(b)');
    expect(stdout).toContain("the lexicon has no entry for 'Bo'");
  });

  test('a wrong filter', () => {
    const { run } = planted(['lexicon', '?Y) sem', '?Y) filters:[voice:fronted] sem']);
    expect(run(['explain', '--sentence', 'Ana sees Bo'], SEE).stdout).toContain(
      "'see' (transitive, lexicon:7:1) does not anchor transitive:active (trees:11:1): the filter fails: voice",
    );
    expect(run(['explain'], SEE).stdout).toMatch(/dropped \(the filter fails: voice .*\): active {2}trees:11:1/);
  });

  test('an unfillable site', async () => {
    const grammar = await grammarWith(['trees', 'subj type:subst [cat:np', 'subj type:subst [cat:dp']);
    expect(explain(grammar, SLEEP).attempt!.faults).toMatchObject([
      { feature: 'cat', sides: [{ node: 'subj', value: 'dp', place: at('trees', 9) }, { value: 'np' }] },
    ]);
  });
});

describe('a sentence', () => {
  const faultsOf = async (input: string, sentence: string) =>
    explain(await grammarWith(), input, { sentence }).sentence!.attempt!.faults;

  test('that is produced has its derivations, with their places', async () => {
    const { status, sentence } = explain(await grammarWith(), SEE, { sentence: 'Bo Ana sees.' });
    expect(status).toBe('ok');
    expect(sentence).toMatchObject({ produced: true, count: '1' });
    expect(sentence!.derivations[0]!.derivation).toMatchObject({
      entry: at('lexicon', 7),
      tree: at('trees', 13),
      children: [{ site: 'obj', word: 'Bo', entry: at('lexicon', 2) }, { site: 'subj' }],
    });
  });

  test('has as many derivations as the realiser gives it', async () => {
    const grammar = await grammarWith();
    const input = 'see(e x y) def(x) cat(x) big(x) big(x) def(y) cat(y) plural(y) big(y)';
    const all = [...realise(grammar, input).everyDerivation()].map(({ sentence }) => sentence);
    expect(new Set(all).size).toBeGreaterThan(1);
    for (const sentence of new Set(all))
      expect(explain(grammar, input, { sentence }).sentence!.count).toBe(
        String(all.filter((s) => s === sentence).length),
      );
  });

  test('is found among more results than a chart may hold', async () => {
    const words = Array.from({ length: 25 }, (_, i) => `a${i}`);
    const entries = words.map((word) => `${word} adjective(?X) semantics:[${word}(?X)]\n`).join('');
    const grammar = await grammarWith(['lexicon', 'big ', `${entries}big `]);
    const options = { sentence: `the ${words.join(' ')} cat sleeps`, maxChart: 20_000 };
    const answer = explain(grammar, `${SLEEP} ${words.map((word) => `${word}(x)`).join(' ')}`, options);
    expect(answer).toMatchObject({ status: 'ok', message: expect.stringContaining('20000'), sentence: { count: '1' } });
  });

  test('that breaks agreement names the two forms', async () => {
    expect(await faultsOf(SLEEP, 'the cat sleep')).toMatchObject([
      {
        operation: 'substitution',
        feature: 'num',
        sides: [
          { value: 'pl', origin: { place: at('morph', 4) } },
          { value: 'sg', origin: { place: at('morph', 1) } },
        ],
      },
    ]);
  });

  test.each([
    [`${SLEEP} big(x)`, 'the cat sleeps', 'big(x) is left over'],
    [SLEEP, 'the cats sleep', 'the default is num:sg'],
    [SLEEP, 'the big cat sleeps', "the input does not select 'big'"],
    [SLEEP, 'the cat sleesp', "the nearest word is 'sleeps'"],
    [SLEEP, 'cat sleeps', 'det cannot be both + and -'],
    [SLEEP, 'sleeps the cat', 'not in this order'],
    [SEE, 'Bo sees Ana', 'idx cannot be both a and b'],
    [SEE, 'Bo Ana', "the sentence lacks 'see"],
  ])('%s does not give "%s": %s', async (input, sentence, cause) => {
    expect((await faultsOf(input, sentence))[0]!.message).toContain(cause);
  });

  test('in English: the literal to add, agreement, and spelling', async () => {
    const english = await loadGrammar({ grammar: 'english' });
    const causeOf = (sentence: string, input = SLEEP) =>
      explain(english, input, { sentence }).sentence!.attempt!.faults[0]!.message;
    expect(explain(english, SLEEP, { sentence: 'the cat sleeps' }).sentence).toMatchObject({
      text: 'The cat sleeps.',
      produced: true,
    });
    expect(causeOf('The cats sleep.')).toContain('the input lacks');
    expect(causeOf('The cat slept.')).toContain('the input lacks past(');
    expect(causeOf('The cat sleep.')).toMatch(/(num|agr|pers)\S* cannot be both/);
    expect(causeOf('A apple sleeps.', 'sleep(e x) indef(x) apple(x)')).toContain('An apple');
    const apple = explain(english, 'sleep(e x) indef(x) apple(x)', { sentence: 'An apple sleeps.' });
    expect(apple.sentence).toMatchObject({ produced: true, count: '1' });
  });

  test.each([
    ["L'héros parle au directeur de l'hôtel.", `"L'" before 'héros'`],
    ["Le héros parle à le directeur de l'hôtel.", `"le" after 'à' and before 'directeur'`],
    ['Le héros parle au directeur de le hôtel.', `"le" after 'de' and before 'hôtel'`],
    ['Le héros parle au directeur du hôtel.', `"du" after 'directeur' and before 'hôtel'`],
  ])('in French, the fault of "%s" is its spelling', async (sentence, where) => {
    const french = await loadGrammar({ grammar: 'french' });
    const input = 'parler(e x y z) def(x) héros(x) def(y) hôtel(y) def(z) directeur(z)';
    expect(explain(french, input, { sentence }).sentence!.attempt).toMatchObject({
      text: "Le héros parle au directeur de l'hôtel.",
      faults: [{ kind: 'spelling', message: `the grammar does not write ${where}` }],
    });
  });
});

test('the stages tell which key removed a tree, and are plain data', async () => {
  const grammar = await grammarWith(['trees', '{ obj type:subst', '{ c type:subst [cat:c]![] obj type:subst']);
  const answer = explain(grammar, SEE);
  expect(answer.selection[0]!.entries[0]!.trees).toMatchObject([{ fate: 'used' }, { fate: 'filtered', key: 'cat:c' }]);
  expect(answer.polarity.steps.slice(0, 2)).toMatchObject([
    { paths: '2' },
    { paths: '1', removed: ['see:transitive:fronted'] },
  ]);
  expect(JSON.parse(JSON.stringify(answer))).toEqual(answer);
});

test('a missing argument is an empty site', async () => {
  const { attempt } = explain(await grammarWith(), 'see(e a b) ana(a)');
  expect(attempt!.faults).toMatchObject([{ kind: 'site', node: 'obj', tree: { place: at('trees', 11) } }]);
});

test('--json gives a record for each case, whatever becomes of it', () => {
  const suite = `good\nsemantics:[${SEE}]\nnone\nsemantics:[x(y)]\nbroken\nsemantics:[x(]\nlong\nsemantics:[${SLEEP} big(x)]\n`;
  const { run } = planted();
  const { status, records } = run(['explain', '--json', '--max-literals', '3'], suite);
  expect(records().map(({ status }) => status)).toEqual(['ok', 'none', 'error', 'limit']);
  expect(status).toBe(3);
  expect(run(['explain', '--case', 'god'], suite)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("'good'"),
  });
});
