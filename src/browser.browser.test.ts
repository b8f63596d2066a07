/** Bundles `geni/browser` as a user does, and runs it in Chromium. */
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { inPackage } from './load/package-root.ts';
import { launchBrowser } from './testing/browser.ts';
import { XMG } from './testing/fuzz/samples.ts';

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** The example's page, with this script. No request leaves the browser. */
async function open(script: string) {
  const stdin = { contents: script, resolveDir: inPackage('examples/browser') };
  const [bundle] = (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles;
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.route('**', (route) =>
    route.request().url().endsWith('/bundle.js')
      ? route.fulfill({ body: bundle.text, contentType: 'text/javascript' })
      : route.fulfill({ path: inPackage('examples/browser/index.html') }),
  );
  await page.goto('http://localhost/');
  return page;
}

test('the example realises and parses as the user types', async () => {
  const page = await open(readFileSync(inPackage('examples/browser/main.js'), 'utf8'));
  const shown = (id: string) => expect.poll(() => page.textContent(id), { timeout: 20_000 });
  await shown('#sentences').toBe('Tom chases Jerry\nTom pursues Jerry');
  await shown('#readings').toContain('chase(e1 x1 x2)');
  await page.fill('#meaning', 'chase(e x x');
  await shown('#sentences').toMatch(/^<input>:1:\d+: error/);
});

test('a metagrammar with includes compiles in the page', async () => {
  const page = await open(`
    import { paraphrase, readGrammar } from 'geni/browser';
    globalThis.said = readGrammar(${JSON.stringify(XMG)}).then((grammar) => [...paraphrase(grammar, 'Kim sees old cats')]);`);
  expect(await page.evaluate('said')).toContain('Kim sees old cats');
});
