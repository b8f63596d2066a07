import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readGrammarXml } from '../formats/xmg/read-grammar.ts';
import { writeGrammarXml } from '../formats/xmg/write-grammar.ts';
import { folderWith } from '../testing/cli.ts';
import { compile, HEADER, showEntry } from '../testing/metagrammar.ts';
import { pack, unpack } from './metagrammar-packing.ts';
import { loadMetagrammar } from './metagrammar.ts';

const leaf = (cat: string) => `class Leaf declare ?F { <syn>{ node [cat=${cat}, top=?F, bot=?F] } ; ?F.num = sg }`;
const tree = (cat: string) => `${cat}[bot=#1[num=sg] top=#1[num=sg]]`;

function project() {
  const folder = folderWith({
    'main.mg': `${HEADER}include parts/all.mg\nclass Barren { x = y }\nvalue Leaf value Barren`,
    'parts/all.mg': 'include leaf.mg',
    'parts/leaf.mg': leaf('x'),
  });
  const cache = join(folder, 'cache');
  vi.stubEnv('GENI_CACHE', cache);
  const load = async () => {
    const warnings: unknown[] = [];
    const loaded = await loadMetagrammar(join(folder, 'main.mg'), (warning) => warnings.push(warning));
    return { ...loaded, warnings, trees: loaded.entries.map(showEntry) };
  };
  return { folder, cache, load, cacheFile: () => join(cache, readdirSync(cache)[0]) };
}

afterEach(() => vi.unstubAllEnvs());

test('a second load comes from the cache, with the same entries, files and warnings', async () => {
  const { folder, load, cacheFile } = project();
  const first = await load();
  expect(first.trees).toEqual([tree('x')]);
  expect(first.files).toEqual(['main.mg', 'parts/all.mg', 'parts/leaf.mg'].map((name) => join(folder, name)));
  expect(first.warnings).toHaveLength(1);
  const written = statSync(cacheFile());
  expect(await load()).toEqual(first);
  expect(statSync(cacheFile())).toMatchObject({ ino: written.ino, mtimeMs: written.mtimeMs });
});

test('an edit to an include is seen, and so is a new file that hides one', async () => {
  const { folder, load } = project();
  await load();
  writeFileSync(join(folder, 'parts/leaf.mg'), leaf('y'));
  expect((await load()).trees).toEqual([tree('y')]);
  writeFileSync(join(folder, 'leaf.mg'), leaf('z'));
  expect((await load()).trees).toEqual([tree('z')]);
});

test('a damaged cache changes nothing', async () => {
  const { load, cacheFile } = project();
  const first = await load();
  const good = readFileSync(cacheFile());
  const altered = Buffer.from(good.toString('latin1').replace('Leaf_0', 'Loaf_0'), 'latin1');
  for (const bytes of [altered, good.subarray(0, -5), Buffer.alloc(0)]) {
    writeFileSync(cacheFile(), bytes);
    expect(await load()).toEqual(first);
  }
});

test('nor does one that cannot be written', async () => {
  const { cache, load } = project();
  writeFileSync(cache, 'a file, not a folder');
  expect(await load()).toMatchObject({ trees: [tree('x')], warnings: [expect.anything()] });
});

test('XDG_CACHE_HOME is respected', async () => {
  const { cache, load } = project();
  mkdirSync(cache);
  vi.stubEnv('GENI_CACHE', '');
  vi.stubEnv('XDG_CACHE_HOME', cache);
  await load();
  expect(readdirSync(join(cache, 'geni'))).toHaveLength(1);
});

test('a cycle of includes is found through a link', async () => {
  const { folder, load } = project();
  symlinkSync(folder, join(folder, 'again'));
  writeFileSync(join(folder, 'parts/leaf.mg'), 'include again/main.mg');
  await expect(load()).rejects.toThrow(/leaf.mg:1:1: error: a cycle of includes/);
});

test('every part of an entry survives the cache, and XML', () => {
  const { entries } = compile(`class A declare ?F ?N ?L {
    {| <syn>{ node (name=agent) [top=?F, bot=?F] { node (mark=subst) [num=?N, cat=@{x,y}] } } |} ;
    <sem>{ ?L:see(?N, "<&>") ; ~cat() ; ?L << ?L } ; ?N = @{sg, pl} ; ?F.num = ?N
  } *= [rel=?L] value A`);
  expect(entries).toHaveLength(2);
  expect(unpack(JSON.parse(JSON.stringify(pack(entries))))).toStrictEqual(entries);
  const read = readGrammarXml({ name: 'a.xml', text: writeGrammarXml(entries) });
  expect(read.map((entry) => showEntry(entry).replace('@XMGVAR_1', ''))).toEqual(entries.map(showEntry));
});
