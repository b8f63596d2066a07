/** Opens the workbench in Chromium. A test fails if its page throws, shows a dialog, or asks another host for anything. */
import type { Browser } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** An assertion that is tried until it holds. */
export function soon<T>(value: () => Promise<T>) {
  return expect.poll(value, { timeout: 30_000 });
}

export async function openWorkbench(browser: Browser, url: string, state: Record<string, string> = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 800 }, colorScheme: 'light' });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error.stack)));
  page.on('dialog', (dialog) => (faults.push(`a dialog: ${dialog.message()}`), dialog.dismiss()));
  page.on(
    'request',
    (request) =>
      request
        .url()
        .replace(/^blob:/, '')
        .startsWith(url) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${url}#${new URLSearchParams(state)}`);

  const editor = page.getByRole('textbox', { name: 'Semantics' });
  const list = (name: string) => page.getByRole('listbox', { name, exact: true });
  const figure = (name: string) => page.getByRole('figure', { name, exact: true });
  return {
    page,
    editor,
    list,
    figure,
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    click: (name: string) => page.getByRole('button', { name, exact: true }).first().click(),
    sentences: () => list('Sentences').locator('[role=option] > :last-child').allTextContents(),
    wordsIn: (name: string) => figure(name).locator('text.word').allTextContents(),
    shown: () => page.getByRole('tabpanel').innerText(),
    async write(semantics: string) {
      await editor.fill(semantics);
      await editor.press('Control+Enter');
    },
  };
}
