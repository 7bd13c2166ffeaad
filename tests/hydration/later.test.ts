import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { createScratchApp, serveScratchApp } from '../support/scratch-app.js';

const component = (name: string, body: string, html: string) => ({
  [`app/${name}.ts`]: `import { BaseComponent, HttpClient } from 'viewi';
export class ${name} extends BaseComponent {
  ${body}
  rendered() { ((globalThis as any).ready ??= []).push('${name}'); }
}`,
  [`app/${name}.html`]: html,
});

const files = {
  'public/favicon.ico': '',
  ...component(
    'Far',
    `label = ''; clicks = 0; answer = 0; text = ''; sent = '';
    constructor(private http: HttpClient) { super(); }
    async init() { await this.load(); }
    async load() { this.answer = (await this.http.get<any>('/api/next')).n; }`,
    `<section id="far">
      <p id="state">{label} {clicks} {sent}</p><p id="answer">{answer}</p>
      <button id="count" (click)="clicks++">only-in-far</button>
      <button id="reload" (click)="load">Reload</button>
      <form (submit.prevent)="sent = text"><input id="text" model="text"></form>
    </section>`,
  ),
  ...component('Soon', 'n = 0;', '<button id="soon" (click)="n++">{n}</button>'),
  ...component(
    'Home',
    `label = 'first'; isShown = true;`,
    `<button id="rename" (click)="label = 'second'">Rename</button>
    <button id="hide" (click)="isShown = false">Hide</button>
    <Soon hydrate="idle" />
    <div style="height: 5000px"></div>
    <Far if="isShown" hydrate="visible" label="{label}" />
    <ViewiAssets />`,
  ),
  ...component('Other', '', '<a id="home" href="/">Home</a><ViewiAssets />'),
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';
import { Other } from './Other.js';
let n = 0;
export default defineRoutes((router) => {
  router.get('/', Home);
  router.get('/other', Other);
  router.get('/api/next', () => ({ n: ++n }));
});`,
};

const ready = (page: Page) => page.evaluate(() => (globalThis as any).ready ?? []);
const until = (page: Page, name: string) => expect.poll(() => ready(page)).toContain(name);

describeInChromium('hydrating later', (chromium) => {
  let app: Awaited<ReturnType<typeof serveScratchApp>>;
  beforeAll(async () => {
    app = await serveScratchApp(files);
  });
  afterAll(() => app?.stop());

  /** Opens the page. The code of `Far` is held up until `deliver` or `fail` is called. */
  async function open() {
    const tab = await chromium.open();
    const gate = { asked: 0, deliver() {}, fail() {} };
    const verdict = new Promise((resolve) => {
      gate.deliver = () => resolve(true);
      gate.fail = () => resolve(false);
    });
    await tab.page.route('**/*.js', async (route) => {
      const response = await route.fetch();
      if (!(await response.text()).includes('only-in-far')) return route.fulfill({ response });
      gate.asked++;
      return (await verdict) ? route.fulfill({ response }) : route.abort();
    });
    await tab.page.goto(app.url);
    await until(tab.page, 'Soon');
    return { ...tab, gate };
  }

  test('an idle component hydrates by itself, and a far one once it is near', async () => {
    const { page, gate, problems, requests } = await open();
    await page.click('#soon');
    expect(await page.textContent('#soon')).toBe('1');
    expect(await ready(page)).toEqual(['Home', 'Soon']);
    expect(gate.asked).toBe(0);

    const sent = await page.$('#count');
    const answer = await page.textContent('#answer');
    gate.deliver();
    await page.evaluate(() => scrollTo(0, 5000));
    await until(page, 'Far');
    expect(await sent!.evaluate((node) => node.isConnected)).toBe(true);
    expect(await page.textContent('#answer')).toBe(answer);
    expect(requests.filter((url) => url.includes('/api/'))).toEqual([]);

    await page.click('#reload');
    await expect.poll(() => page.textContent('#answer')).not.toBe(answer);
    expect(problems).toEqual([]);
  });

  test('clicks, typing and a submission that come before its code are not lost', async () => {
    const { page, gate, problems } = await open();
    await page.click('#count');
    await page.click('#count');
    await page.fill('#text', 'hello');
    await page.press('#text', 'Enter');
    expect(await page.textContent('#state')).toBe('first 0 ');

    gate.deliver();
    await expect.poll(() => page.textContent('#state')).toBe('first 2 hello');
    expect(page.url()).toBe(`${app.url}/`);
    expect(problems).toEqual([]);
  });

  test('a changed prop wakes it', async () => {
    const { page, gate } = await open();
    gate.deliver();
    await page.click('#rename');
    await expect.poll(() => page.textContent('#state')).toBe('second 0 ');
  });

  test('one that is removed first never loads', async () => {
    const { page, gate, problems } = await open();
    await page.click('#hide');
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => done(scrollTo(0, 5000)))),
    );
    expect(await page.$('#far')).toBeNull();
    expect([gate.asked, problems]).toEqual([0, []]);
  });

  test('when its code cannot be had, its form is sent as plain HTML', async () => {
    const { page, gate } = await open();
    await page.press('#text', 'Enter');
    gate.fail();
    await page.waitForURL(`${app.url}/?`);
  });

  test('after a navigation it comes with the page', async () => {
    const { page, problems } = await chromium.open();
    await page.goto(`${app.url}/other`);
    await until(page, 'Other');
    await page.click('#home');
    await until(page, 'Home');
    expect((await ready(page)).sort()).toEqual(['Far', 'Home', 'Other', 'Soon']);
    expect(problems).toEqual([]);
  });
});

test('an unknown moment, and a portal inside, are compile errors', async () => {
  const app = await createScratchApp({
    ...files,
    'app/Soon.html': '<Portal to="top">Hi</Portal>',
    'app/Other.html': '<Far hydrate="later" />',
  });
  const { diagnostics } = await app.build().catch((error) => error);
  await app.remove();
  expect(diagnostics.map(({ message }) => message).sort()).toEqual([
    'hydrate cannot be used on <Soon>.',
    'hydrate needs "visible" or "idle".',
  ]);
});
