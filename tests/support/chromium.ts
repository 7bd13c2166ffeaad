import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { describeIfPresent } from './requirement.js';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser named by CHROMIUM_PATH, or else the first one on PATH. */
export function findChromium(): string | undefined {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : PROGRAM_NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return candidates.find((file) => existsSync(file));
}

/** Playwright switches off the back/forward cache, which a visitor's browser has. */
export function launchChromium({ keepsPagesForBack = false } = {}): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic'],
    ignoreDefaultArgs: keepsPagesForBack ? ['--disable-back-forward-cache'] : [],
  });
}

export interface Tab {
  page: Page;
  /** Console errors and warnings, and uncaught exceptions, so far. */
  problems: string[];
  /** The URL of every request so far. */
  requests: string[];
}

export interface Chromium {
  readonly browser: Browser;
  /** A tab with its own cookies and cache, closed when the test ends. */
  open(options?: BrowserContextOptions): Promise<Tab>;
}

/** A suite that shares one browser. Without Chromium it is skipped by name, or fails under CI. */
export function describeInChromium(name: string, define: (chromium: Chromium) => void): void {
  const requirement = {
    name: 'Chromium',
    present: findChromium() !== undefined,
    remedy: 'install it, or set CHROMIUM_PATH',
  };
  describeIfPresent(requirement, name, () => {
    let browser: Browser;
    const pages: Page[] = [];

    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterEach(() => Promise.all(pages.splice(0).map(closeTab)));
    afterAll(() => browser?.close());

    define({
      get browser() {
        return browser;
      },
      async open(options) {
        const page = await (await browser.newContext(options)).newPage();
        pages.push(page);
        return observe(page);
      },
    });
  });
}

/** A route's handler may still be reading a response, which goes with the tab. */
async function closeTab(page: Page): Promise<void> {
  if (!page.isClosed()) await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.context().close();
}

function observe(page: Page): Tab {
  const tab: Tab = { page, problems: [], requests: [] };
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) tab.problems.push(message.text());
  });
  page.on('pageerror', (error) => tab.problems.push(String(error)));
  page.on('request', (request) => tab.requests.push(request.url()));
  return tab;
}
