import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, geni } from '../../testing/cli.ts';
import { entry, fs, grammar, literal, node } from '../../testing/xmg-xml.ts';

const AS_GENI = ['-t', 'out/trees.geni', '-l', 'out/lexicon.geni', '--morph', 'out/morph.geni'];
const AS_XML = ['-t', 'out/grammar.xml', '-l', 'out/lemma.xml', '--morph', 'out/morph.xml'];
const SOURCES = ['-t', 'trees', '-l', 'lexicon', '--morph', 'morph'];

function sentences(cwd, files) {
  const { records } = geni(['realise', ...files, '-r', '[cat:s]', '--json', 'suite'], { cwd });
  return records().map((record) => record.sentences.toSorted());
}

const noun = (name, idx, more = {}) => node(`subst ${name}`, { cat: 'n', top: fs({ idx, ...more }) });
const verb = (voice) => node('anchor Head', { cat: 'v', bot: fs({ voice, agr: '@A' }) });
const [EVENT, AGENT, THEME] = [
  literal('@L', '@R', '@E'),
  literal('@L', 'agent', '@E', '@X'),
  literal('@L', 'theme', '@E', '@Y'),
];

const TULIPA = {
  trees: grammar(
    entry('noun', node('anchor', { cat: 'n', top: fs({ idx: '@X' }) }), literal('@L', '@R', '@X'), { rel: '@R' }),
    entry(
      'verb_active',
      node(
        'std',
        { cat: 's' },
        noun('Agent', '@X', { agr: '@A' }),
        verb('act'),
        node('coanchor Prep', { cat: 'p' }),
        noun('Theme', '@Y'),
      ),
      EVENT + AGENT + THEME,
      { rel: '@R' },
    ),
    entry(
      'verb_short',
      node(
        'std',
        { cat: 's' },
        noun('Theme', '@Y'),
        node('lex', { cat: 'got' }),
        verb('pas'),
        node('coanchor Prep', {}),
        node('std', { cat: 'n' }),
      ),
      EVENT + THEME,
      { rel: '@R' },
    ),
  ),
  lexicon: `*ENTRY: cat *CAT: n *SEM: one[rel=cat] *FAM: noun
    *ENTRY: Jo *CAT: n *SEM: one[rel=jo] *FAM: noun
    *ENTRY: look *CAT: v *SEM: two[rel=watch] *FAM: verb *COANCHORS: Prep -> at/p
    *ENTRY: swarm *CAT: v *SEM: two[rel=swarm] *FAM: verb *EQUATIONS: Agent -> top.agr.num = pl *COANCHORS: Prep -> on/p`,
  morph: `cat cat [pos=n; agr.num=sg]  cats cat [pos=n; agr.num=pl]  Jo Jo [pos=n; agr.num=sg]  looker look [pos=n]
    looks look [pos=v; voice=act; agr.num=sg]  look look [pos=v; voice=act; agr.num=pl]  looked look [pos=v; voice=pas]
    swarms swarm [pos=v; voice=act; agr.num=sg]  swarm swarm [pos=v; voice=act; agr.num=pl]  swarmed swarm [pos=v; voice=pas]`,
  suite: `a semantics:[l:watch(e) l:agent(e x) l:theme(e y) m:cat(x) n:jo(y)]
    b semantics:[l:watch(e) l:theme(e y) n:jo(y)]
    c semantics:[l:swarm(e) l:agent(e x) l:theme(e y) m:cat(x) n:jo(y)]
    d semantics:[l:swarm(e) l:theme(e y) n:jo(y)]`,
};

const GENI = {
  trees: `noun(?X) initial n anchor [cat:np idx:?X]![]
    verb:plain(?E ?X) initial s [cat:s]![] { subj type:subst [cat:np]![idx:?X] v anchor [cat:v]![] prt [cat:prt]![] }
    verb:cleft(?E ?X) initial s [cat:s]![] {
      it [phon:it]![] be type:subst [lemanchor:is]![] focus type:subst [cat:np idx:?X]![] c type:lex who|that
      gap type:lex "" v anchor [cat:v]![] prt [cat:prt]![] }`,
  lexicon: `"R&D"|lab noun(?X) semantics:[lab(?X)]
    pup noun(?X) semantics:[dog(?X) young(?X)]
    give verb(?E ?X) equations:[prt.lex:up|in subj.top.case:nom anc.tense:past] semantics:[yield(?E ?X)]`,
  morph: 'gave give [tense:past]\ngives give [tense:present]',
  suite: 'a semantics:[lab(x)] b semantics:[yield(e x) dog(x) young(x)] c semantics:[yield(e x) lab(x)]',
};

describe('a converted grammar says what its source does', () => {
  test("TuLiPA's files as GenI text, and that as XML", () => {
    const cwd = folderWith(TULIPA);
    const expected = [['cat looks at Jo', 'cats look at Jo'], ['Jo got looked at'], ['cats swarm on Jo'], []];
    expect(sentences(cwd, SOURCES)).toEqual(expected);
    expect(geni(['convert', 'morph', 'lexicon', 'trees', '-o', 'out'], { cwd })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(sentences(cwd, AS_GENI)).toEqual(expected);
    expect(geni(['convert', ...AS_GENI, '-o', 'out'], { cwd }).status).toBe(0);
    expect(sentences(cwd, AS_XML)).toEqual(expected);
  });

  test('a word without semantics is named, and the manifest keeps it in use', () => {
    const clause = node('std', { cat: 's' }, node('subst', { cat: 'pro' }), node('anchor', { cat: 'v' }));
    const cwd = folderWith({
      trees: grammar(entry('dummy', node('anchor', { cat: 'pro' })), entry('weather', clause, EVENT, { rel: '@R' })),
      lexicon: '*ENTRY: it *CAT: pro *FAM: dummy *ENTRY: rain *CAT: v *SEM: one[rel=rain] *FAM: weather',
      suite: 'semantics:[l:rain(e)]',
    });
    expect(geni(['convert', 'trees', 'lexicon', '-o', 'out'], { cwd }).stderr).toMatch(/pronoun.*: it \(dummy\)/);
    expect(sentences(cwd, ['-g', 'out'])).toEqual([['it rain']]);
  });

  test('GenI text as XML', () => {
    const cwd = folderWith(GENI);
    const expected = sentences(cwd, SOURCES);
    expect(expected.map(({ length }) => length)).toEqual([0, 6, 12]);
    expect(expected[1]).toContain('it is pup who gave in');
    expect(geni(['convert', ...SOURCES, '-o', 'out'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    expect(sentences(cwd, AS_XML)).toEqual(expected);
    expect(readFileSync(join(cwd, 'out/lemma.xml'), 'utf8')).not.toContain('<literal');
  });
});

describe('the command', () => {
  const LOSSY = {
    trees: 'join(?X ?Y) initial n anchor [idx:?X;?Y]![]',
    lexicon: 'and join(?X ?Y) semantics:[and(-?X ?Y)]\nit join(?X ?Y) semantics:[]',
  };

  test('names what the target cannot express, and with --strict then writes nothing', () => {
    const cwd = folderWith(LOSSY);
    const { status, stderr } = geni(['convert', 'trees', 'lexicon', '-o', 'out', '--strict'], { cwd });
    expect(stderr).toMatch(/lexicon:1:1: warning: .*index polarities.*: and \(join\)/);
    expect(stderr).toMatch(/lexicon:2:1: warning: .*pronouns.*: it \(join\)/);
    expect(stderr).toMatch(/trees:1:1: warning: XML has no unions.*: join/);
    expect(status).toBe(1);
    expect(existsSync(join(cwd, 'out'))).toBe(false);
  });

  test('one file goes from standard input to standard output', () => {
    expect(geni(['convert', '-'], { input: 'cats cat [pos=n; num=pl]' }).stdout).toBe('cats cat [cat:n num:pl]\n');
  });

  test.each([
    [['-l', 'trees'], /trees is a GenI tree file, not a lexicon/],
    [['suite'], /suite is a suite of semantic inputs/],
    [['trees', 'lexicon'], /name a folder/],
    [['trees', '-o', 'trees'], /trees is an input/],
    [['trees', '-l', 'broken', '-o', 'out'], /broken:1:\d+: error/],
    [[], /give the files/],
  ])('%j is refused, and nothing is written', (args, message) => {
    const cwd = folderWith({ ...GENI, broken: 'a b(' });
    const { status, stderr } = geni(['convert', ...args], { cwd });
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
    expect(readdirSync(cwd)).toHaveLength(5);
  });
});
