import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import {
  expectText,
  LAYOUT,
  overlay,
  PATIENCE,
  visit,
  wasReloaded,
  watchScratchApp,
  type WatchedApp,
} from './support/watched-app.js';

const FILES = {
  ...LAYOUT,
  'app/Layout.html': String(LAYOUT['app/Layout.html']).replace(
    '</head>',
    `<CssBundle links="{['/site.css']}" combine minify purge inline /></head>`,
  ),
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Home from './Home.html';
export default defineRoutes((router) => {
  router.get('/', Home);
});
`,
  'app/Home.html': '<Layout><h1>Home</h1><i>plain</i><u>imported</u></Layout>',
  'app/Home.css': 'h1 { color: rgb(1, 0, 0); }',
  'app/Badge.html': '<b>Badge</b>',
  'app/Badge.css': 'b { color: rgb(5, 0, 0); }',
  'public/site.css': 'i { color: rgb(0, 1, 0); }',
  'public/app.css': "@import './part.css';",
  'public/part.css': 'u { color: rgb(0, 0, 1); }',
};

async function expectColor(page: Page, selector: string, color: string) {
  const read = () => page.locator(selector).evaluate((element) => getComputedStyle(element).color);
  await expect.poll(read, PATIENCE).toBe(`rgb(${color})`);
}

describeInChromium('the stylesheets of a watched app', (chromium) => {
  let app: WatchedApp;
  beforeAll(async () => void (app = await watchScratchApp(FILES)));
  afterAll(() => app?.remove());

  test('scoped, bundled and imported ones are swapped, broken and mended in one load', async () => {
    const { page, problems } = await chromium.open();
    await visit(page, app.url);
    await app.edit('app/Home.css', '1, 0, 0', '2, 0, 0');
    await expectColor(page, 'h1', '2, 0, 0');
    await app.edit('public/site.css', '0, 1, 0', '0, 2, 0');
    await expectColor(page, 'i', '0, 2, 0');
    await app.edit('public/part.css', '0, 0, 1', '0, 0, 2');
    await expectColor(page, 'u', '0, 0, 2');

    await app.save('app/Home.css', 'h1 {\n  color: rgb(3, 0, 0);\n');
    await expectText(page, 'viewi-overlay code', 'app/Home.css:');
    await app.save('app/Home.css', 'h1 { color: rgb(3, 0, 0); }');
    await expectColor(page, 'h1', '3, 0, 0');
    expect(await overlay(page).count()).toBe(0);

    await app.edit('app/Layout.html', 'Menu', 'List');
    await app.edit('app/Home.html', '<h1>', '<Badge /><h1>');
    await expectColor(page, 'b', '5, 0, 0');
    await expectColor(page, 'h1', '3, 0, 0');
    await expectColor(page, 'i', '0, 2, 0');
    expect(await app.text()).toMatch(/<link[^>]*Badge[^>]*\.css/);
    expect(await wasReloaded(page)).toBe(false);
    expect(problems).toEqual([]);
  });

  test('a component gains a stylesheet', async () => {
    const { page } = await chromium.open();
    await visit(page, app.url);
    await app.save('app/Layout.css', 'button { color: rgb(7, 0, 0); }');
    await page.waitForFunction(() => !('isFirstLoad' in window));
    await expectColor(page, '#menu', '7, 0, 0');
  });
});
