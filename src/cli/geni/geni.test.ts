import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, geni } from '../../testing/cli.ts';

const FILES = {
  trees: `
    name(?X) initial  np anchor [cat:np idx:?X]![]
    verb:plain(?E ?X) initial
      s [cat:s]![] { who type:subst [cat:np idx:?X]![]  vp [cat:vp idx:?E]![] { v anchor [cat:v]![] } }
      trace:[Plain Finite]
    verb:late(?E ?X) initial
      s [cat:s]![] { vp aconstr:noadj [cat:vp idx:?E]![] { v anchor [cat:v]![] }  who type:subst [cat:np idx:?X]![] }
      trace:[Late Finite]
    adverb(?E) auxiliary  r [cat:vp idx:?E]![] { f type:foot [cat:vp idx:?E]![]  a anchor [cat:adv]![] }`,
  lexicon: `
    Kim name(?X) semantics:[kim(?X)]
    sings verb(?E ?X) semantics:[sing(?E ?X)]
    again adverb(?E) semantics:[again(?E)]`,
  suite: `
    once semantics : [ sing(e k) kim(k) again(e) ]
    unknown semantics:[sing(e k) kim(k) loudly(e)]
    bare semantics:[sing(e k) kim(k)]`,
  ranking: '[[{"neg-constraint": "Late"}, {"neg-conj-constraint": ["Late", "Finite"]}], [{"pos-constraint": "Plain"}]]',
};
const BARE = 'semantics:[sing(e k) kim(k)]';
const again = (times: number) => `semantics:[sing(e k) kim(k) ${'again(e) '.repeat(times)}]`;

function setUp(files = {}) {
  const cwd = folderWith({ ...FILES, ...files });
  const run = (args: string, input?: string) =>
    geni(['-t', 'trees', '-l', 'lexicon', ...args.split(' ')], { cwd, input, env: { TMPDIR: cwd } });
  const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
  const list = (path: string) => readdirSync(join(cwd, path)).sort();
  return { cwd, run, read, list };
}

describe('one input', () => {
  test.each(['--nogui', '-b simple-2p --opts=pol', '-b simple-1p', '--root=[cat:s] --opts=p'])(
    'gives a line for each derivation, then an empty one: %s',
    (flags) => {
      const { status, stdout } = setUp().run(`--from-stdin ${flags}`, again(2));
      expect([status, stdout]).toEqual([0, 'Kim sings again again\nKim sings again again\n\n']);
    },
  );

  test('no result is not a failure, and --partial gives its fragments', () => {
    const { run } = setUp();
    expect(run('-s suite --testcase unknown')).toMatchObject({
      status: 0,
      stdout: '\n',
      stderr: 'warning: no lexical entry was selected for loudly(e)\n',
    });
    const [fragment] = JSON.parse(run('-s suite --testcase unknown --partial --dump').stdout);
    expect(fragment).toMatchObject({ 'result-type': 'partial', realisations: [expect.stringContaining('sings')] });
  });

  test('--dump gives lemmas, steps and the chosen traces', () => {
    const { stdout } = setUp({ traces: 'Plain\n' }).run('-s suite --testcase once --dump --traces traces');
    expect(JSON.parse(stdout)).toEqual([
      {
        raw: [
          { lemma: 'Kim', 'lemma-features': '[cat:np idx:k]' },
          { lemma: 'sings', 'lemma-features': '[cat:v]' },
          { lemma: 'again', 'lemma-features': '[cat:adv]' },
        ],
        realisations: ['Kim sings again'],
        derivation: [
          { op: 'a', child: 'again:adverb:3', parent: 'sings:verb:plain:1', 'parent-node': 'vp-1' },
          { op: 's', child: 'Kim:name:2', parent: 'sings:verb:plain:1', 'parent-node': 'who-1' },
          { op: 'i', child: 'sings:verb:plain:1' },
        ],
        'lexical-selection': [
          { 'lex-item': 'Kim:name:2', trace: [] },
          { 'lex-item': 'again:adverb:3', trace: [] },
          { 'lex-item': 'sings:verb:plain:1', trace: ['Plain'] },
        ],
        ranking: 1,
        violations: [],
        'result-type': 'complete',
        'chart-item': 1,
        warnings: [],
      },
    ]);
  });

  test('a fixed word has the features of its parent, and of the root only the top', () => {
    const trees = `cry() initial
      s [cat:s]![mood:loud] { a type:lex "oh"  x [cat:x]![low:yes] { b type:lex "dear"  c anchor [cat:c]![] } }`;
    const { run } = setUp({ trees, lexicon: 'me cry() semantics:[alas(?E)]' });
    const [{ raw }] = JSON.parse(run('--from-stdin --dump', 'alas(e)').stdout);
    expect(raw.map((word) => word['lemma-features'])).toEqual(['[cat:s]', '[cat:x low:yes]', '[cat:c]']);
  });

  test('a ranking shows the violations, and --maxresults takes the best', () => {
    const { run } = setUp();
    expect(run('--from-stdin --ranking ranking', BARE).stdout).toBe(
      '1. Kim sings\n\n2. sings Kim\n +Plain (r2)\n  (sings:verb:late:1) *Late (r1) *(Late & Finite) (r1)\n\n\n',
    );
    expect(run('--from-stdin --ranking ranking --maxresults 1', BARE).lines).toEqual(['1. Kim sings']);
  });

  test('--opts=nc ignores noadj', () => {
    expect(setUp().run('--from-stdin --opts=nc', again(1)).lines.sort()).toEqual([
      'Kim sings again',
      'sings again Kim',
    ]);
  });

  test('results and statistics go to standard output, or to files', () => {
    const { run, read } = setUp();
    const statistics = JSON.parse(run('--from-stdin --metrics=default', BARE).lines[2]);
    expect(Object.keys(statistics)).toEqual(['gen_time', 'comparisons', 'chart_size', 'iterations']);
    const flags = '-o out --statsfile stats --opts=pol --metrics lex_trees,sem_literals,pol_seed_paths,lex_foot_nodes';
    expect(run(`--from-stdin ${flags}`, again(1)).stdout).toBe('');
    expect(read('out')).toBe('Kim sings again\n');
    expect(JSON.parse(read('stats'))).toEqual({ lex_trees: 4, sem_literals: 3, pol_seed_paths: 2, lex_foot_nodes: 1 });
  });

  test('--morphcmd inflects', () => {
    const script = `const all = JSON.parse(require('fs').readFileSync(0));
      console.log(JSON.stringify(all.map((words) => ({ realisations: [words[1].lemma + '!'], warnings: ['odd'] }))))`;
    const { cwd } = setUp({ 'morph.cjs': script });
    const args = ['-m', 'trees', '--lex', 'lexicon', '--from-stdin', '--morphcmd', 'node morph.cjs'];
    expect(geni(args, { cwd, input: again(1) })).toMatchObject({ stdout: 'sings!\n\n', stderr: 'warning: odd\n' });
  });

  test.each([
    ['-s suite --testcase onse', '', 1, "did you mean 'once'"],
    ['-s nowhere', '', 1, 'cannot read nowhere'],
    ['--from-stdin', 'semantics:[sing(e', 1, '<stdin>:1:'],
    ['--from-stdin --opts=fast', BARE, 1, 'pol, p, nc'],
    ['--nogui', '', 1, 'there is no input'],
    ['realise', '', 1, 'a command comes first'],
    ['--from-stdin --timeout 0.2 -b simple', again(14), 2, 'timed out after 0.2 s'],
    ['--from-stdin --timeout 0.2 -o out', again(9), 2, 'timed out after 0.2 s'],
    ['--from-stdin --maxsteps 2', BARE, 3, '--maxsteps'],
    ['--from-stdin', again(10), 3, '3628800 derivations'],
  ])('%s is refused', (flags, input, status, message) => {
    const { run, list } = setUp();
    expect(run(flags, input)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(list('.')).toEqual(Object.keys(FILES).sort());
  });
});

describe('a batch', () => {
  const USUAL = ['custom-semantics', 'derivations', 'raw-semantics', 'responses', 'semantics'];

  test('writes the files of each case, and leaves none from an earlier run', () => {
    const { run, read, list } = setUp();
    expect(run('-s suite --batchdir out --metrics default').stderr).toContain(' bare - 2 results\n');
    expect(list('out/suite/unknown')).toEqual([...USUAL, 'stats', 'warnings']);
    expect(run('-s suite --batchdir out')).toMatchObject({ status: 0, stdout: '' });
    expect(list('out/suite/once')).toEqual(USUAL);
    expect(read('out/suite/once/responses')).toBe('Kim sings again\n');
    expect(read('out/suite/once/semantics')).toBe('semantics:[again(e) kim(k) sing(e k)]');
    expect(read('out/suite/once/raw-semantics')).toBe('semantics:[ sing(e k) kim(k) again(e) ]');
    expect(JSON.parse(read('out/suite/bare/derivations'))).toHaveLength(2);
  });

  test('goes to a new temporary folder by default', () => {
    const [, folder] = /Results saved to (.+);/.exec(setUp().run('-s suite').stderr)!;
    expect(readdirSync(join(folder, 'suite')).sort()).toEqual(['bare', 'once', 'unknown']);
  });

  test('--earlydeath stops it, and a limit on one case does not', () => {
    const { run, list } = setUp({ hard: `big ${again(10)}\nsmall ${BARE}` });
    expect(run('-s suite --batchdir out --earlydeath').status).toBe(1);
    expect(list('out/suite')).toEqual(['once', 'unknown']);
    expect(run('-s hard --batchdir out').status).toBe(3);
    expect(list('out/hard/big')).toEqual(['custom-semantics', 'raw-semantics', 'semantics', 'warnings']);
    expect(list('out/hard/small')).toEqual(USUAL);
  });

  test('--instructions names suites and cases; two suites of one name stay apart', () => {
    const { run, list } = setUp({ 'more/suite': `extra ${BARE}`, todo: 'suite once bare % two\n\nmore/suite\n' });
    expect(run('--instructions todo --batchdir out').status).toBe(0);
    expect([list('out/suite'), list('out/suite~2')]).toEqual([['bare', 'once'], ['extra']]);
  });

  test('no name leads out of the folder, or onto another case', () => {
    const long = 'é'.repeat(300);
    const names = ['..', '.', '../../up', 'a/b', 'a%2Fb', 'twin', 'twin', 'twin~2', '', 'case-9', 'link'];
    names.push(long, `${long}x`);
    const suite = names.map((name, i) => `${name && `"${name}"`} semantics:[kim(k${i})]`).join('\n');
    const { cwd, run, read, list } = setUp({ suite, 'elsewhere/kept': 'mine' });
    mkdirSync(join(cwd, 'out/suite/twin'), { recursive: true });
    symlinkSync(join(cwd, 'elsewhere'), join(cwd, 'out/suite/link'));
    symlinkSync(join(cwd, 'elsewhere/kept'), join(cwd, 'out/suite/twin/responses'));

    expect(run('-s suite --batchdir out').status).toBe(0);
    const folders = list('out/suite').filter((name) => name !== 'link');
    expect(folders.map((name) => read(`out/suite/${name}/semantics`)).sort()).toEqual(
      names.map((_, i) => `semantics:[kim(k${i})]`).sort(),
    );
    expect([list('out'), list('elsewhere'), read('elsewhere/kept')]).toEqual([['suite'], ['kept'], 'mine']);
    expect(existsSync(join(cwd, 'up'))).toBe(false);
  });
});
