import { describe, expect, test } from 'vitest';
import { fs, pairs, source } from '../../testing/xmg-xml.ts';
import { showSemantics } from '../geni/show.ts';
import { writeLexicon } from '../geni/write-lexicon.ts';
import { readLemmaXml } from './read-lemmas.ts';
import { readLex } from './read-lex.ts';
import { readMorphXml } from './read-morphs.ts';
import { readMph } from './read-mph.ts';

function lex(text, files = {}) {
  const warnings = [];
  const include = (name) => (name in files ? source(files[name], name) : undefined);
  return { entries: readLex(source(text), include, (warning) => warnings.push(warning)), warnings };
}
const placeless = (items) => items.map((item) => ({ ...item, place: undefined }));

const COUNT_ON = `% a /* comment
*ENTRY: count /* nested /* comments */ too */
*CAT: v
*SEM: twoPlace[rel=Count_on, role=agent]
*LAM: x.y / z
*ACC: 1.0
*FAM: withPrep
*FILTERS: [voice=active|middle]
*EX: {a, b}
*EQUATIONS:
Subj -> top.agr.num = pl
Verb-> aux = have
*COANCHORS:
Prep -> On/p
`;

describe('lexicons', () => {
  test('a .lex file and its XML give one model', () => {
    const xml = `<mcgrammar><lemmas><lemma name="count" cat="v"><anchor tree_id="family[@name=withPrep]">
      <filter>${fs({ voice: 'active|middle' })}</filter>
      <equation type="top" node_id="Subj">${fs({ agr: fs({ num: 'pl' }) })}</equation>
      <equation type="bot" node_id="Verb">${fs({ aux: 'have' })}</equation>
      <coanchor node_id="Prep" cat="p"><lex>On</lex><lex>upon</lex></coanchor>
      <sem><semclass name="twoPlace"><args>${pairs({ rel: 'count_on', role: 'agent' })}</args></semclass></sem>
      </anchor></lemma></lemmas></mcgrammar>`;
    const { entries } = lex(COUNT_ON);
    expect(placeless(readLemmaXml(source(xml)))).toEqual(placeless(entries));
    expect(entries[0]).toMatchObject({ category: 'v', dialect: 'tulipa', place: { line: 2 } });
    expect(writeLexicon(entries)).toBe(`count withPrep(! rel:count_on role:agent)
equations:[Subj.top.agr.num:pl Verb.bot.aux:have Prep.lex:On]
filters:[voice:active|middle]
semantics:[]
`);
  });

  test('anc is the anchor, ?x a variable, curly quotes are quotes, and a repeated argument must unify too', () => {
    const { entries } = lex('*ENTRY: “ice cream” *SEM: a[rel=x] b[rel=y] *FAM: n *EQUATIONS: anc -> g = ?x');
    expect(writeLexicon(entries)).toContain('"ice cream" n(! rel:x)\nequations:[interface.rel:y anchor.bot.g:?X]');
  });

  test('a missing include is a warning', () => {
    const { entries, warnings } = lex(`include gone.mac\n${COUNT_ON}`);
    expect(entries).toHaveLength(1);
    expect(warnings).toMatchObject([{ severity: 'warning', message: /gone\.mac/, place: { line: 1 } }]);
  });

  test('a macro gives literals and an interface, and its ! constants are variables', () => {
    const mac =
      'twoPlace[rel=?R, role=?T] semantics: [!L:?R(!E) !L:?T(!E,?X) tense(!E now)] interface: [arg1=?X, rel=?R]';
    const [entry] = lex(`include m.mac\n${COUNT_ON}`, { 'm.mac': mac }).entries;
    expect(showSemantics(entry.semantics)).toBe(
      'semantics:[?L.own:count_on(?E.own) ?L.own:agent(?E.own ?X-1) tense(?E.own now)]',
    );
    expect(writeLexicon([entry])).toContain('(! arg1:?X-1 rel:count_on role:agent)');
  });

  test.each([
    ['*ENTRY: a\n*CAT: n\n*ENTRY: b *FAM: f', /^test:1:1: .*"a" has no \*FAM/],
    ['*ENTRY: a\n*FAMILY: f', /^test:2:1: .*found "\*FAMILY:"/],
    ['*ENTRY: a *FAM: f *FAM: g', /\*FAM twice/],
    ['*ENTRY: a *FAM: f *EQUATIONS:\nn -> g m', /^test:2:8: error: expected "="/],
    ['*ENTRY: "a\n', /not closed/],
    ['/* a /* b */', /never closed/],
  ])('%j is refused', (text, message) => expect(() => lex(text)).toThrow(message));

  test('lemma XML must name a family', () => {
    const xml = '<lemmas><lemma name="a">\n<anchor tree_id="n"/></lemma></lemmas>';
    expect(() => readLemmaXml(source(xml))).toThrow(/^test:2:1: .*family\[@name=NAME\]/);
  });
});

describe('morphologies', () => {
  test('a .mph file and its XML give one model', () => {
    const xml = `<mcgrammar><morphs>
      <morph lex="Deer"><lemmaref cat="n" name="deer">${fs({ num: 'sg|pl', agr: fs({ per: '3' }) })}</lemmaref></morph>
      <morph lex="oh"><lemmaref name="oh"/></morph></morphs></mcgrammar>`;
    const forms = readMph(source('Deer deer [pos = n; num = Sg | pl; agr.per = 3;]\noh oh'));
    expect(placeless(readMorphXml(source(xml)))).toEqual(placeless(forms));
    expect(forms[0]).toMatchObject({ form: 'Deer', category: 'n' });
    expect([...forms[0].features.keys()]).toEqual(['num', 'agr.per']);
  });

  test('a disjunctive pos is a form for each', () => {
    expect(readMph(source('run run [pos = n | v]')).map(({ category }) => category)).toEqual(['n', 'v']);
  });

  test('variables are refused', () => {
    expect(() => readMph(source('a a [num = ?n]'))).toThrow(/^test:1:12: .*cannot be variables/);
  });
});
