import { expect, test } from 'vitest';
import { loadGrammar } from '../../index.ts';
import { type Plant, planted } from '../../testing/planted.ts';
import { check } from './check.ts';

test('a sound grammar has no finding', () => {
  expect(planted().run(['check', '--strict'])).toMatchObject({
    status: 0,
    stdout: '0 errors and 0 warnings in 7 trees and 7 entries\n',
  });
});

test('an open vocabulary leaves no family unused and no site empty', async () => {
  const findings = check(await loadGrammar({ grammar: 'english' }));
  expect(findings.filter(({ rule }) => rule === 'unused-family' || rule === 'unfillable-site')).toEqual([]);
});

test.each<[string, Plant, string, string]>([
  ['undefined-family', ['lexicon', 'Bo name', 'Bo nmae'], 'lexicon:2', "did you mean 'name'"],
  ['unused-family', ['lexicon', 'big adjective', 'big noun'], 'trees:7', "'adjective'"],
  ['duplicate', ['trees', 'transitive:fronted', 'transitive:active'], 'trees:13', 'trees:11'],
  ['duplicate', ['trees', 'd anchor', 'f anchor'], 'trees:5', "2 nodes named 'f'"],
  ['duplicate', ['lexicon', 'Bo name(?X) semantics:[bo', 'Ana name(?X) semantics:[ana'], 'lexicon:2', 'lexicon:1'],
  ['parameters', ['lexicon', 'Bo name(?X)', 'Bo name(?X ?Y)'], 'lexicon:2', 'gives 2 parameters, and name takes 1'],
  ['missing-node', ['lexicon', '?Y) sem', '?Y) equations:[sbuj.top.num:sg] sem'], 'lexicon:7', "mean 'subj'"],
  ['no-tree', ['lexicon', '?Y) sem', '?Y) filters:[voice:passive] sem'], 'lexicon:7', 'the filter fails: voice'],
  ['idle-filter', ['lexicon', '?Y) sem', '?Y) filters:[mood:active] sem'], 'lexicon:7', "'mood'"],
  ['idle-equation', ['lexicon', 'name(?X)', 'name(?X) equations:[np.top.num:pl]'], 'lexicon:1', 'sg and pl'],
  ['root-foot', ['trees', 'foot [cat:n]', 'foot [cat:s]'], 'trees:7', 'cat:n at its root, and cat:s at its foot'],
  ['contradiction', ['trees', 'foot [cat:n]![]', 'foot [cat:n]![cat:s]'], 'trees:7', 'no adjunction at f'],
  [
    'unfillable-site',
    ['trees', 'obj type:subst [cat:np', 'obj type:subst [cat:pp'],
    'trees:11',
    'obj of transitive:active',
  ],
  ['unfillable-site', ['trees', '![det:-] { n', '![det:zero] { n'], 'trees:3', 'something must adjoin at np'],
  ['polarity-key', ['trees', 's [cat:s]![]', 's []![cat:s]'], 'trees:9', "no cat on its root's top"],
  ['unlicensed', ['lexicon', '[bo(?X)]', '[]'], 'lexicon:2', "'Bo' has no semantics"],
  ['typo', ['trees', 'idx:?X num:sg', 'idx:?X nmu:sg'], 'trees:1', "'nmu' is used only here; did you mean 'num'"],
  ['typo', ['morph', 'see [num:sg]', 'see [num:sgg]'], 'morph:5', "did you mean 'sg'"],
  ['reading', ['lexicon', '?Y) sem', '?Y) equations:[subj.num:sg] sem'], 'lexicon:7', 'neither top nor bot'],
])('%s: %j', async (rule, plant, where, words) => {
  const findings = check(await loadGrammar({ grammar: planted(plant).cwd }));
  expect(findings.map(({ rule }) => rule)).toEqual([rule]);
  expect(`${findings[0]!.place!.file}:${findings[0]!.place!.line}`).toMatch(new RegExp(`${where}$`));
  expect(findings[0]!.message).toContain(words);
});

test('errors fail, warnings fail only with --strict, and repeats are one finding', () => {
  const errors = planted(['lexicon', 'Ana name', 'Ana nom'], ['lexicon', 'Bo name', 'Bo nom']).run(['check']);
  expect(errors.status).toBe(1);
  expect(errors.stdout).toMatch(/^lexicon:1:1: error: .*\[undefined-family\]\n {2}also at line 2\n/);
  const { run } = planted(['trees', 'num:sg', 'nmu:sg']);
  expect(run(['check']).status).toBe(0);
  const strict = run(['check', '--strict', '--json']);
  expect(strict.status).toBe(1);
  expect(strict.records()).toMatchObject([{ status: 'failed', errors: 0, warnings: 1, findings: [{ rule: 'typo' }] }]);
});
