import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import {
  component,
  expectText,
  hydrated,
  LAYOUT,
  markLoad,
  overlay,
  PATIENCE,
  visit,
  wasReloaded,
  watchScratchApp,
  type WatchedApp,
} from './support/watched-app.js';

const POLICY = "default-src 'none'; script-src 'nonce-abc'; style-src 'self'; img-src data:";

const FILES = {
  ...LAYOUT,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';
export default defineRoutes((router) => {
  router.get('/', Home);
});
`,
  'app/Home.ts': component('Home', `  user: any = null;\n  title = 'Home';`),
  'app/Home.html': '<Layout>\n<h1>{title}</h1>\n<Counter />\n</Layout>\n',
  'app/Counter.ts': component('Counter', '  count = 0;\n  add() {\n    this.count += 1;\n  }'),
  'app/Counter.html': '<button id="count" (click)="add">Count {count}</button>\n',
  'server.ts': `import compression from 'compression';
import express from 'express';
import { viewi } from 'viewi/express';
import app from './app/app.js';

const server = express();
let visits = 0;
server.use(compression({ threshold: 0 }), (_request, response, next) => {
  response.setHeader('content-security-policy', "${POLICY}");
  next();
});
server.get('/api/visits', (_request, response) => void response.send('visit ' + ++visits));
server.use(viewi(app));
server.listen(Number(process.env.PORT));
`,
};

describeInChromium('editing a watched app, behind Express and a strict policy', (chromium) => {
  let app: WatchedApp;
  beforeAll(async () => void (app = await watchScratchApp(FILES)));
  afterAll(() => app?.remove());

  async function openAndCount() {
    const tab = await chromium.open();
    await visit(tab.page, app.url);
    await tab.page.click('#count');
    return tab;
  }

  test('a template changes under its instance, in the browser and in the running server', async () => {
    const { page, problems } = await openAndCount();
    expect(await app.text('/api/visits')).toBe('visit 1');

    expect(await app.edit('app/Counter.html', 'Count', 'Total')).toMatch(/Counter.html: updated/);
    await expectText(page, '#count', 'Total 1');
    await page.click('#count');
    await expectText(page, '#count', 'Total 2');
    expect(await wasReloaded(page)).toBe(false);
    expect(await app.text()).toContain('Total 0');
    expect(await app.text('/api/visits')).toBe('visit 2');

    await visit(page, app.url);
    await page.click('#count');
    await expectText(page, '#count', 'Total 1');
    expect(problems).toEqual([]);
  });

  test('a broken template shows where, and mending it loses nothing', async () => {
    const { page, problems } = await openAndCount();
    expect(await app.edit('app/Counter.html', '{count}', '{cuont}')).toMatch(/1 error/);
    await expectText(page, 'viewi-overlay dialog', 'app/Counter.html:1:41');
    await expectText(page, 'viewi-overlay .faulty', '{cuont}');
    expect(await overlay(page).evaluate((each) => getComputedStyle(each).borderTopWidth)).toBe(
      '4px',
    );
    expect(app.output()).toMatch(/app.Counter.html:1:41 error[^]*> 1 \| .*\{cuont\}/);

    const late = await chromium.open();
    expect((await late.page.goto(app.url))!.status()).toBe(500);
    await expectText(late.page, 'viewi-overlay dialog', 'app/Counter.html:1:41');

    await app.edit('app/Counter.html', '{cuont}', '{count}!');
    await expectText(page, '#count', '1!');
    await expectText(late.page, '#count', '0!');
    expect(await overlay(page).count()).toBe(0);
    expect(await wasReloaded(page)).toBe(false);
    expect(problems).toEqual([]);
  });

  test('a template that throws is placed at its line, on both sides', async () => {
    const { page } = await openAndCount();
    await app.edit('app/Home.html', '{title}', '{user.name}');
    await expectText(page, 'viewi-overlay dialog', 'error in the browser');
    await expectText(page, 'viewi-overlay code', 'app/Home.html:2:');
    await expectText(page, 'viewi-overlay .faulty', '{user.name}');

    const late = await chromium.open();
    await late.page.goto(app.url);
    await expectText(late.page, 'viewi-overlay dialog', 'error in GET /');
    await expectText(late.page, 'viewi-overlay .faulty', '{user.name}');
    expect(app.output()).toMatch(/app\/Home.html:2:\d+ error in the browser: TypeError/);
    expect(app.output()).toMatch(/app\/Home.html:2:\d+ error in GET \/: TypeError/);

    await app.edit('app/Home.html', '{user.name}', '{title} again');
    for (const each of [page, late.page]) {
      await expectText(each, 'h1', 'Home again');
      expect(await overlay(each).count()).toBe(0);
    }
    await expectText(page, '#count', '1');
  });

  test('a stylesheet is swapped, broken and mended with no reload', async () => {
    const { page, problems } = await openAndCount();
    const color = () => page.locator('main').evaluate((main) => getComputedStyle(main).color);
    await app.edit('public/app.css', '1, 1, 1', '2, 2, 2');
    await expect.poll(color, PATIENCE).toBe('rgb(2, 2, 2)');

    await app.edit('public/app.css', 'color:', 'color');
    await expectText(page, 'viewi-overlay code', 'public/app.css:1:');
    await app.edit('public/app.css', 'color rgb(2, 2, 2)', 'color: rgb(3, 3, 3)');
    await expect.poll(color, PATIENCE).toBe('rgb(3, 3, 3)');
    await expect.poll(() => page.locator('link[rel=stylesheet]').count(), PATIENCE).toBe(1);
    expect(await overlay(page).count()).toBe(0);
    await expectText(page, '#count', '1');
    expect(problems).toEqual([]);
  });

  test('a class is edited, broken in two ways and mended', async () => {
    const { page } = await openAndCount();
    expect(await app.edit('app/Counter.ts', 'count = 0', 'count = 40')).toMatch(/restarted/);
    await expectText(page, '#count', '40');
    expect(await wasReloaded(page)).toBe(true);

    await app.edit('app/Counter.ts', '+= 1', '+= ');
    await expectText(page, 'viewi-overlay code', 'app/Counter.ts:5:');
    await expectText(page, '#count', '40');

    await markLoad(page);
    await app.edit('app/Counter.ts', '+= ', '+= (this as any).step.size');
    await page.waitForFunction(() => !('isFirstLoad' in window));
    await hydrated(page);
    expect(await overlay(page).count()).toBe(0);
    await markLoad(page);
    await page.click('#count');
    await expectText(page, 'viewi-overlay code', 'app/Counter.ts:5:');
    await expectText(page, 'viewi-overlay .faulty', 'step.size');
    await page.keyboard.press('Escape');
    expect(await overlay(page).count()).toBe(0);

    await app.edit('app/Counter.ts', '(this as any).step.size', '2');
    await page.waitForFunction(() => !('isFirstLoad' in window));
    await hydrated(page);
    await page.click('#count');
    await expectText(page, '#count', '42');
  });

  test('server.ts is edited, broken in two ways and mended', async () => {
    const { page } = await openAndCount();
    expect(await app.edit('server.ts', "'visit '", "'call '")).toMatch(/server.ts: restarted/);
    expect(await app.text('/api/visits')).toBe('call 1');
    await page.waitForFunction(() => !('isFirstLoad' in window));

    await app.edit('server.ts', 'visits = 0', 'visits = ');
    await expectText(page, 'viewi-overlay code', 'server.ts:7:');
    expect(await app.text('/api/visits')).toBe('call 2');

    await app.edit('server.ts', 'visits = ', "visits = JSON.parse('{')");
    await expectText(page, 'viewi-overlay dialog', 'server stopped');
    await expectText(page, 'viewi-overlay .faulty', "JSON.parse('{')");
    expect(app.output()).toMatch(/server.ts:7:\d+ server stopped: SyntaxError/);

    await app.edit('server.ts', "JSON.parse('{')", '10');
    await hydrated(page);
    expect(await overlay(page).count()).toBe(0);
    expect(await app.text('/api/visits')).toBe('call 11');
  });
});
