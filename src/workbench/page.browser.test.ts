import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../testing/browser.ts';
import { folderWith } from '../testing/cli.ts';
import { CHASE, MARKUP, PETS, petsFolder, sleeper } from '../testing/pets.ts';
import { serve } from '../testing/server.ts';
import { openWorkbench, soon } from '../testing/workbench.ts';

const BOTH = ['dog chase grey cat', 'grey cat is chase by dog'];
let folder, server, browser;
const open = (state?) => openWorkbench(browser, server.url, state);

beforeAll(async () => {
  folder = petsFolder();
  [server, browser] = await Promise.all([serve(['-g', folder, '--max-chart', '100000']), launchBrowser()]);
});
afterAll(async () => {
  await Promise.all([browser.close(), server.stop()]);
  rmSync(folder, { recursive: true });
});

test('it opens with the first case of the suite, ranked, and offers the others', async () => {
  const { page, sentences, editor } = await open();
  await soon(sentences).toEqual(BOTH);
  expect(await page.locator('.rank').allTextContents()).toEqual(['1', '2']);
  await page.getByLabel('Suite case').selectOption({ label: 'sleeping' });
  await soon(sentences).toEqual(['cat sleeps']);
  expect(await editor.innerText()).toBe('semantics:[sleep(e c) cat(c)]');
  await page.goBack();
  await soon(sentences).toEqual(BOTH);
});

test('the editor marks a fault in its place, completes predicates, and realises as one types', async () => {
  const { page, editor, sentences } = await open({ semantics: CHASE });
  await editor.fill('sleep(e x)\ndog(x ]');
  await soon(() => page.locator('#editor-fault').innerText()).toMatch(/^Line 2: /);
  expect(await page.locator('.cm-line:nth-child(2) .cm-lintRange-error').innerText()).toBe(']');

  await editor.fill('sleep(e x) ');
  await editor.pressSequentially('do');
  await page.locator('.cm-completionLabel', { hasText: 'dog' }).click();
  await page.keyboard.type('x');
  await soon(sentences).toEqual(['dog sleeps']);
  expect(await page.locator('#editor-fault').innerText()).toBe('');
});

test('a sentence has its trees, features on demand, and words that light their literals', async () => {
  const { page, figure, wordsIn, click } = await open({ semantics: CHASE });
  await page.getByRole('option', { name: BOTH[1] }).click();
  await soon(() => wordsIn('Derived tree')).toEqual(BOTH[1].split(' '));
  expect(await figure('Derivation tree').locator('text.label').allTextContents()).toEqual([
    'chase',
    'cat',
    'grey',
    'dog',
  ]);
  expect(await figure('Derivation tree').locator('.adjoined').count()).toBe(1);

  const lit = () => page.locator('.chip.lit').allTextContents();
  await page.locator('.chip', { hasText: 'chase(e d c)' }).hover();
  expect(await lit()).toEqual(['is', 'chase', 'by', 'chase(e d c)']);
  await figure('Derived tree').getByText('grey').hover();
  expect(await lit()).toEqual(['grey', 'grey(c)']);

  const features = () => figure('Derived tree').locator('.feature').allTextContents();
  expect(await features()).toEqual([]);
  await figure('Derived tree').locator('.node').first().click();
  expect(await features()).toEqual(['idx:e']);
  await click('Features');
  expect(await features()).toContain('idx:d');
});

test('many sentences come a page at a time', async () => {
  const { sentences, click, shown } = await open({ semantics: sleeper(5) });
  const seen = new Set();
  for (const range of ['1 to 50', '51 to 100', '101 to 120']) {
    if (seen.size > 0) await click('Later');
    await soon(shown).toContain(range);
    for (const sentence of await sentences()) seen.add(sentence);
  }
  expect(seen.size).toBe(120);
});

test('a tree is saved as an SVG that stands alone, in light colours', async () => {
  const { page, click, sentences } = await open({ semantics: CHASE });
  await soon(sentences).toEqual(BOTH);
  await click('Theme');
  const [download] = await Promise.all([page.waitForEvent('download'), click('Save SVG')]);
  const text = readFileSync(await download.path(), 'utf8');
  expect(download.suggestedFilename()).toBe('derived-tree.svg');
  expect(text).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(text).toMatch(/fill="rgb\(28, 34, 48\)"[^>]*>np<\/text>/);
});

test('a sentence is parsed, and its reading realised', async () => {
  const { page, click, wordsIn, sentences, shown } = await open({ semantics: sleeper(0) });
  await page.getByLabel('Sentence', { exact: true }).fill('dog barks');
  await click('Parse');
  await soon(shown).toMatch(/No reading[^]*barks/);
  await page.getByLabel('Sentence', { exact: true }).fill(BOTH[1]);
  await click('Parse');
  await soon(() => wordsIn('Derived tree')).toEqual(BOTH[1].split(' '));
  await page.locator('.chip.word', { hasText: 'dog' }).hover();
  expect(await page.locator('.chip.literal.lit').allTextContents()).toEqual([expect.stringMatching(/^dog\(/)]);
  await page.getByRole('link', { name: 'Realise it' }).click();
  await soon(sentences).toEqual(BOTH);
});

test('it says where a sentence comes from, and why one is missing', async () => {
  const { page, shown, write, click } = await open({ semantics: CHASE });
  await page.getByRole('link', { name: 'Where from?' }).click();
  await soon(shown).toMatch(/is produced, by 1 derivation[^]*lexicon:7\s+trees:10/);
  await write('sleep(e x) mice(x)');
  await page.getByLabel('Sentence to ask about').fill('mice sleeps');
  await click('Explain');
  await soon(shown).toMatch(/is not produced[^]*num:(sg[^]*num:pl|pl[^]*num:sg)/);
});

test('selection tells what became of each tree', async () => {
  const { page, list, shown, wordsIn, write } = await open({ semantics: CHASE, view: 'selection' });
  await soon(() => wordsIn('Anchored tree')).toEqual(['chase']);
  await list('Selected trees').getByText('2 of 3').click();
  await page.getByRole('option', { name: 'short' }).click();
  await soon(shown).toContain('no choice of trees with it balances cat:np');

  await write('have(e d c) dog(d) cat(c)');
  await list('Selected trees').getByText('1 of 3').click();
  await page.getByRole('option', { name: 'passive' }).click();
  await soon(shown).toContain('the filter fails: voice cannot be both passive and active');
  await page.getByRole('link', { name: 'In the grammar' }).click();
  await soon(shown).toMatch(/transitive passive\s+trees:14/);
});

test('the automata are drawn before and after each key, and summarised when large', async () => {
  const { figure, shown, list, write } = await open({ semantics: CHASE, view: 'polarity' });
  await soon(shown).toContain('cat:np: from 3 to 2 paths');
  expect(await figure('Before cat:np').locator('.removed').allTextContents()).toEqual(['chase (−1)']);
  expect(await figure('After cat:np').locator('.arc').allTextContents()).toEqual([
    'chase ×2 (−2)',
    'dog (+1)',
    'cat (+1)',
    'grey',
  ]);
  await list('Keys').getByText('Before any key').click();
  expect(await figure('Every choice of trees').locator('.state').count()).toBe(5);

  await write(`${CHASE} mice(m)`);
  await soon(shown).toContain('No path is left');
  await write(`${CHASE} ${Array.from({ length: 70 }, (_, i) => `grey(x${i})`).join(' ')}`);
  await soon(shown).toContain('too large to draw');
});

test.each(['earley', 'simple', 'simple-1p'])('the stepper goes forward, back and anywhere with %s', async (builder) => {
  const { page, list, click, wordsIn, tab } = await open({ semantics: CHASE });
  const [step, item] = [page.getByRole('spinbutton', { name: 'Step' }), page.getByRole('region', { name: 'Item' })];
  const size = (name) => list(name).getByRole('option').count();
  await page.getByLabel('Builder').selectOption(builder);
  await tab('Steps');
  await soon(() => size('Agenda')).toBe(5);
  expect(await size('Chart')).toBe(0);
  await click('Forward');
  await page.keyboard.press('ArrowRight');
  expect(await size('Chart')).toBe(2);
  await click('Back');
  expect([await step.inputValue(), await size('Chart')]).toEqual(['1', 1]);
  await step.fill('4');
  expect(await size('Chart')).toBe(4);

  await click('Next result');
  await soon(async () => (await wordsIn('Item tree')).join(' ')).toBeOneOf(BOTH);
  expect(await item.innerText()).toMatch(/a result\s+Parents\s+Made in step/);
  await item.locator('button.item:not(.when)').first().click();
  await soon(() => item.innerText()).toContain('waits for');
  await click('Last step');
  expect(await size('Agenda')).toBe(0);
});

test('the stepper shows a failed unification', async () => {
  const { page, click, shown } = await open({ semantics: 'sleep(e x) mice(x)', view: 'steps' });
  await soon(shown).toContain('No item was made');
  await page.getByLabel('Builder').selectOption('simple');
  await click('Next failure');
  await soon(() => page.getByRole('region', { name: 'Item' }).innerText()).toMatch(
    /num cannot be both sg and pl[^]*substituting[^]*mice[^]*subject/,
  );
});

test('the grammar is searched by family, class and lemma', async () => {
  const { page, list, figure, shown } = await open({ view: 'grammar' });
  await soon(shown).toContain('6 trees in 4 families');
  const found = () => list('Trees').getByRole('option').allTextContents();
  for (const [query, trees] of [
    ['sleeps', ['intransitive']],
    ['transitive PASSIVE', ['passive', 'short']],
  ] as const) {
    await page.getByLabel('Search the grammar').fill(query);
    await soon(found).toEqual(trees);
  }
  await page.getByRole('option', { name: 'short' }).click();
  await soon(() => figure('Initial tree').locator('text').allTextContents()).toEqual(['s', 'np↓', 'is', 'v◇']);
});

test('the keyboard drives it, and the URL and the theme outlast a reload', async () => {
  const { page, list, sentences, wordsIn, figure, shown } = await open({ semantics: sleeper(0) });
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await soon(sentences).toEqual(['cat sleeps']);
  await press('e', 'Control+a');
  await page.keyboard.insertText(CHASE);
  await press('Control+Enter', 'Escape', '4');
  await soon(shown).toContain('Before any key');
  await press('1');
  await soon(sentences).toEqual(BOTH);
  await list('Sentences').press('ArrowDown');
  expect(await paper()).toBe('rgb(255, 255, 255)');
  await press('f', 't');
  await soon(async () => page.url()).toMatch(/features=true&result=1/);

  await page.reload();
  await soon(() => wordsIn('Derived tree')).toEqual(BOTH[1].split(' '));
  expect(await figure('Derived tree').locator('.feature').count()).toBeGreaterThan(0);
  expect(await paper()).toBe('rgb(22, 25, 31)');
});

test('a limit is told as one', async () => {
  await soon((await open({ semantics: sleeper(30) })).shown).toMatch(/A limit stopped the work\s+the chart outgrew/);
});

test('markup in a word or in the URL stays text in every view', async () => {
  const sentence = `${MARKUP} sleeps`;
  const { page, tab, shown } = await open({
    semantics: 'sleep(e x) markup(x)',
    sentence,
    asked: sentence,
    tree: 'noun/1',
  });
  for (const name of ['Sentences', 'Why?', 'Selection', 'Polarity', 'Steps', 'Readings', 'Grammar']) {
    await tab(name);
    await soon(shown).toContain(MARKUP);
    expect(await page.locator('main img').count()).toBe(0);
  }
});

test('it follows the files: a change, a fault over the last good grammar, and its cure', async () => {
  const lexicon = join(folderWith(PETS), 'lexicon');
  const own = await serve(['-g', join(lexicon, '..'), '--workers', '1']);
  onTestFinished(own.stop);
  const { page, sentences, write } = await openWorkbench(browser, own.url, { semantics: sleeper(0) });
  await soon(sentences).toEqual(['cat sleeps']);
  writeFileSync(lexicon, PETS.lexicon.replace('cat noun', 'kitten noun'));
  await soon(sentences).toEqual(['kitten sleeps']);

  writeFileSync(lexicon, `${PETS.lexicon}cow noun(`);
  await soon(() => page.getByRole('alert').innerText()).toMatch(/last good grammar[^]*lexicon:49:/);
  await write(sleeper(1));
  await soon(sentences).toEqual(['odd0 kitten sleeps']);

  writeFileSync(lexicon, PETS.lexicon);
  await soon(sentences).toEqual(['odd0 cat sleeps']);
  expect(await page.getByRole('alert').count()).toBe(0);
});
