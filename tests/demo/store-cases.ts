import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import type { Chromium } from '../support/chromium.js';

interface Demo {
  url(): string;
  /** Starts a new process, on the same storage. */
  restart(): Promise<void>;
}

const FILLED = { count: ['3'], total: ['$37.50'], theme: 'dark' };
const UNTOUCHED = { count: [], total: ['$0.00'], theme: 'auto' };

const shown = async (page: Page) => ({
  count: await page.locator('nav .cart-count').allTextContents(),
  total: await page.locator('.total strong').allTextContents(),
  theme: await page.getAttribute('html', 'data-theme'),
});

/** The demo's cart and theme, for one host. */
export function storeCasesInBrowser(chromium: Chromium, demo: Demo) {
  const go = (page: Page, path: string) =>
    page.goto(demo.url() + path, { waitUntil: 'networkidle' });
  const press = (page: Page, name: string) =>
    page.getByRole('button', { name, exact: true }).click();

  test("the cart and the theme are one visitor's, in every tab and after a restart", async () => {
    const { page, problems, requests } = await chromium.open();
    await go(page, '/counter');
    await page.getByRole('link', { name: 'Shop' }).click();
    for (const name of ['Add Mug', 'Add Notebook', 'One Mug more', 'dark']) await press(page, name);
    await expect.poll(() => shown(page)).toEqual(FILLED);
    expect(requests).not.toContain(`${demo.url()}/shop`);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(14, 21, 20)',
    );

    const html = await (await page.request.get(`${demo.url()}/shop`)).text();
    expect(html).toMatch(/<html [^>]*data-theme="dark".*In your cart"[^>]*>3<.*\$37\.50/s);
    await page.reload();
    expect(await shown(page)).toEqual(FILLED);

    const stranger = await chromium.open();
    await go(stranger.page, '/shop');
    expect(await shown(stranger.page)).toEqual(UNTOUCHED);
    await press(stranger.page, 'Add Bottle');
    await expect.poll(() => shown(stranger.page)).toMatchObject({ total: ['$18.50'] });

    await demo.restart();
    const tab = await page.context().newPage();
    await go(tab, '/shop');
    expect(await shown(tab)).toEqual(FILLED);

    // The first tab learns of the second's change when it navigates.
    await go(page, '/counter');
    await press(tab, 'Empty');
    await press(tab, 'auto');
    await expect.poll(() => shown(tab)).toEqual(UNTOUCHED);
    await page.getByRole('link', { name: 'Shop' }).click();
    await expect.poll(() => shown(page)).toEqual(UNTOUCHED);
    expect(problems).toEqual([]);
  });
}
