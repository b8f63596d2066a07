import { existsSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { inPackage } from '../load/package-root.ts';
import { launchBrowser } from '../testing/browser.ts';
import { serve } from '../testing/server.ts';
import { openWorkbench, soon } from '../testing/workbench.ts';

const BUILDERS = ['earley', 'simple', 'simple-1p'];
const semfrag = (file) => inPackage('../shared/realise/semfrag', file);
let browser, server;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

function serving(...args) {
  beforeAll(async () => void (server = await serve(['--timeout', '60', ...args])));
  afterAll(() => server.stop());
}

describe('English', () => {
  const semantics = 'like(e x y) def(x) girl(x) indef(y) horse(y)';
  const sentence = 'The girl likes a horse.';
  serving();

  test('from the editor to the sentences, and back by the parser', async () => {
    const { page, editor, sentences, wordsIn, write } = await openWorkbench(browser, server.url, {
      semantics: 'sleep(e x) def(x) cat(x)',
    });
    await soon(sentences).toContain('The cat sleeps.');
    await editor.fill('');
    await editor.pressSequentially('inde');
    await soon(() => page.locator('.cm-completionLabel').allTextContents()).toContain('indef');
    await write(semantics);
    await soon(async () => (await sentences())[0]).toBe(sentence);
    await page.locator('.chip', { hasText: 'girl(x)' }).hover();
    expect(await page.locator('.chip.word.lit').allTextContents()).toContain('girl');

    await write(`${semantics} past(e)`);
    await page.locator('.chip', { hasText: 'past(e)' }).hover();
    expect(await page.locator('.chip.word.lit').allTextContents()).toContain('liked');

    await page.getByRole('link', { name: 'Parse it' }).click();
    await soon(() => page.getByRole('listbox', { name: 'Readings' }).innerText()).toContain('like(');
    expect(await wordsIn('Derived tree')).toContain('liked');
  });

  test('through each stage, and the grammar', async () => {
    const { page, tab, shown, figure } = await openWorkbench(browser, server.url, {
      semantics,
      asked: sentence,
      view: 'why',
    });
    await soon(shown).toContain('is produced');
    await tab('Polarity');
    await soon(shown).toMatch(/Before any key\s+[\d,]+ paths/);
    await tab('Selection');
    await soon(() => figure('Anchored tree').locator('svg').textContent()).toContain('like');
    await page.getByRole('link', { name: 'In the grammar' }).click();
    await soon(shown).toMatch(/Trace[^]*(Initial|Auxiliary) tree/);
    await page.getByLabel('Search the grammar').fill('giraffe');
    await soon(shown).toMatch(/trees? in (\d families|1 family)/);
  });

  test.each(BUILDERS)('through the steps of %s', async (builder) => {
    const state = { semantics: 'sleep(e x) def(x) cat(x)', builder, view: 'steps' };
    const { page, click, list, wordsIn } = await openWorkbench(browser, server.url, state);
    await click('Last step');
    await page.getByLabel('Filter items').fill('the cat');
    await list('Chart').getByRole('option').first().click();
    await soon(() => wordsIn('Item tree')).toEqual(expect.arrayContaining(['the', expect.stringContaining('cat')]));
  });
});

describe.skipIf(!existsSync(semfrag('hard.sem')))("SemFRAG's hard.sem", () => {
  /** What keeps the page quick is that it draws little, however large the work. */
  const MOST_ELEMENTS = 4000;
  const elements = (page) => page.locator('#view *').count();
  serving('-t', semfrag('trees'), '-l', semfrag('lexicon'), '-r', '[cat:s]', '--suite', semfrag('hard.sem'));

  test('each view shows it', async () => {
    const { page, tab, shown } = await openWorkbench(browser, server.url);
    const views = {
      Sentences: '1,536 derivations',
      Selection: 'Anchored tree',
      Polarity: '600,000 paths',
      Grammar: '268 trees',
    };
    for (const [name, text] of Object.entries(views)) {
      await tab(name);
      await soon(shown).toContain(text);
      expect(await elements(page)).toBeLessThan(MOST_ELEMENTS);
    }
  });

  test.each(BUILDERS)(
    'the stepper reaches the end of %s, and the page works while the server does',
    async (builder) => {
      const { page, click, list, wordsIn, tab, shown } = await openWorkbench(browser, server.url, {
        builder,
        view: 'steps',
      });
      await tab('Grammar');
      await soon(shown).toContain('268 trees');
      await tab('Steps');
      await click('Last step');
      expect(await list('Agenda').getByRole('option').count()).toBe(0);
      await click('Next result');
      await soon(() => wordsIn('Item tree')).toHaveLength(10);
      expect(await elements(page)).toBeLessThan(MOST_ELEMENTS);
    },
  );
});
