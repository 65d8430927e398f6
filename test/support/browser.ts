import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { findProgram, lacks } from './toolchain.js';

const executablePath = findProgram('chromium', 'chromium-browser', 'google-chrome');

// Without these Chromium calls its maker's servers as it starts.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** For `describe.skipIf`. */
export const lacksBrowser = () => lacks('Chromium', executablePath);

/** A headless Chromium that lives until the current test ends. */
export async function openBrowser() {
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  onTestFinished(() => browser.close());
  return browser;
}

/** A Playwright page at this URL. */
export async function openPage(url: string) {
  const page = await (await openBrowser()).newPage();
  await page.goto(url);
  return page;
}
