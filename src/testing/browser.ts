/** Chromium, for the browser tests. Nothing is downloaded: it is the one on PATH, or in GENI_BROWSER. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe'];

export function findBrowser(): string {
  const { GENI_BROWSER, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = GENI_BROWSER || onPath.find((path) => existsSync(path));
  if (!found) throw new Error('These tests need Chromium: put it on PATH, or set GENI_BROWSER to its program.');
  return found;
}

/** The caller closes it. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser() });
}
