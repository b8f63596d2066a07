import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../testing/browser.ts';
import { awkwardReport } from '../../testing/harness.ts';

test('the report works offline: charts, filter, sorting, sentences and print', async () => {
  const address = pathToFileURL(join(awkwardReport().folder, 'out/index.html')).href;
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const events = [];
  page.on('request', (request) => events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(address);
  const names = () => page.locator('#cases tbody tr:visible > td:first-child').allTextContents();

  expect(await page.locator('figure:has([aria-label=dot] path) b').allTextContents()).toEqual([
    'chart size against foot nodes',
    'time (ms) against literals',
    'paths before and after the filter',
    'paraphrases against chart size',
  ]);

  await page.getByRole('button', { name: 'test' }).click();
  expect(await names()).toEqual(['dog', 'owns', 'sleeps', 'sum', 'tag']);
  await page.getByRole('searchbox').fill('HOUND');
  expect(await names()).toEqual(['dog']);
  const sentence = page.getByText('the hound sleep');
  expect(await sentence.isVisible()).toBe(false);
  await page.locator('#cases summary:visible').click();
  expect(await sentence.isVisible()).toBe(true);

  await page.getByRole('searchbox').fill('');
  await page.getByLabel('Verdict').selectOption('fail');
  expect(await names()).toEqual(['tag']);
  expect(await page.locator('#cases').innerText()).toContain("<script>document.title='x'</script> sleep");
  expect(await page.title()).toMatch(/^Tests/);

  await page.emulateMedia({ media: 'print' });
  expect([await page.getByRole('searchbox').isVisible(), await page.locator('svg:visible').count()]).toEqual([
    false,
    4,
  ]);
  expect(events).toEqual([address]);
});
