import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { component } from '../build/support.js';
import { describeInChromium } from '../support/chromium.js';
import { serveScratchApp } from '../support/scratch-app.js';
import { stylesheetsIn } from './support.js';

const PAGES = ['Home', 'Other', 'Bundled', 'Chooser'];
const CLASSLESS = ['Other', 'Bundled', 'Bare', 'Rebuilt'];

// Each rule sets `order`, which is not inherited, to a number that says where it came from.
const FILES = {
  'server.ts': `import { createServer } from 'node:http';
import express from 'express';
import { viewi } from 'viewi/express';
import app from './app/app.js';
const host = express();
host.use((request, response, next) => {
  const policy = request.headers['x-policy'];
  if (policy) response.setHeader('content-security-policy', policy);
  next();
});
host.get('/favicon.ico', (request, response) => response.end());
host.use(viewi(app));
const server = createServer(host).listen(Number(process.env.PORT), '127.0.0.1', () =>
  console.log('Listening on http://127.0.0.1:' + server.address().port));`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';
import { Chooser } from './Chooser.js';
${CLASSLESS.map((name) => `import ${name} from './${name}.html';`).join('\n')}
export default defineRoutes((router) => {
${[...PAGES, 'Bare', 'Rebuilt'].map((name) => `router.get('/${name.toLowerCase()}', ${name});`).join('\n')}
router.get('/again', Rebuilt);
});`,
  'app/Layout.html': `<!doctype html><html><head><title>t</title>
    <CssBundle links="/site.css" inline /><ViewiAssets /></head><body>
    <nav class="site">${[...PAGES, 'Rebuilt'].map((name) => `<a href="/${name.toLowerCase()}">${name}</a>`).join(' ')}</nav>
    <slot /></body></html>`,
  'public/site.css': '.site { order: 1 }',
  'app/Layout.css': 'a { order: 2 }',

  'app/Home.ts': component('Home', "isOpen = false; tag = 'p';"),
  'app/Home.html': `<Layout><p id="own"></p><Card><p id="slotted"></p></Card><Fancy hydrate="idle" /><Fresh /><Old />
    <{tag} id="dynamic" /><table><tr id="row"></tr></table><svg><g id="shape" {...{ fill: 'red' }} /></svg>
    <button (click)="isOpen = true">Open</button><Late if="isOpen" /></Layout>`,
  'app/Home.css': 'p, tbody tr, g { order: 3 }',
  'app/Card.ts': component('Card'),
  'app/Card.html': '<div><p class="inner"></p><b></b><slot /></div>',
  'app/Card.css': 'p, b { order: 4 }',
  'app/Fancy.ts': "import { Card } from './Card.js';\nexport class Fancy extends Card {}",
  'app/Fancy.css': 'p { order: 5 }',
  'app/Fresh.ts': "import { Card } from './Card.js';\nexport class Fresh extends Card {}",
  'app/Fresh.html': '<p id="fresh"></p>',
  'app/Old.ts': component('Old'),
  'app/Old.html': '<p id="replaced"></p>',
  'app/Old.css': 'p { order: 6 }',
  'app/New.ts': `import { OverrideComponent } from 'viewi';\nimport { Old } from './Old.js';
@OverrideComponent(Old) export class New extends Old {}`,
  'app/New.css': 'p { order: 7 }',
  'app/Late.html': '<p id="late"></p>',
  'app/Late.css': 'p { order: 8 }',

  'app/Other.html': '<Layout><p id="other"></p></Layout>',
  'app/Other.css': 'p { order: 9 } body { order: 10 }',
  'app/Bundled.html': '<Layout><CssBundle links="/extra.css" /><p id="extra"></p></Layout>',
  'public/extra.css': '#extra { order: 11 } body { order: 12 }',
  'app/Bare.html': '<Card />',

  'app/Chooser.ts': component(
    'Chooser',
    "shown: unknown = 'Named'; ByClass = ByClass;",
    "\nimport ByClass from './ByClass.html';",
  ),
  'app/Chooser.html': `<Layout><{shown} /><button (click)="shown = 'Lazy'">Lazy</button>
    <button (click)="shown = ByClass">Class</button></Layout>`,
  'app/Named.html': '<p id="named">{Object.keys(_props)}</p>',
  'app/Named.css': 'p { order: 13 } body { order: 14 }',
  'app/Chooser.css': 'p { order: 99 }',
  'app/Lazy.html': '<Late />',
  'app/ByClass.html': '<p id="by-class"></p>',
  'app/ByClass.css': 'p { order: 15 }',

  // Its layout is made anew for each page, and so is the head.
  'app/Rebuilt.html': '<Shell><p class="site"></p></Shell>',
  'app/Shell.html': `<!doctype html><html><head><CssBundle links="/site.css" inline /><ViewiAssets /></head>
    <body><slot /><a href="/again">Again</a></body></html>`,
  'app/Shell.ts': `import { BaseComponent, Scoped } from 'viewi';
@Scoped export class Visit {}
export class Shell extends BaseComponent { constructor(visit: Visit) { super(); } }`,
};

const orders = (page: Page, selector: string) =>
  page.$$eval(selector, (all) => all.map((each) => Number(getComputedStyle(each).order)));

/** Runs `act`, and gives the style that a new element has before the browser can paint it. */
async function firstOrder(page: Page, selector: string, act: () => Promise<unknown>) {
  await page.evaluate((sought) => {
    const before = document.querySelector(sought);
    (window as any).first = new Promise((resolve) =>
      new MutationObserver(() => {
        const element = document.querySelector(sought);
        if (element && element !== before) resolve(Number(getComputedStyle(element).order));
      }).observe(document.body, { childList: true, subtree: true }),
    );
  }, selector);
  await act();
  return page.evaluate(() => (window as any).first);
}

for (const development of [false, true]) {
  describeInChromium(`styles in ${development ? 'development' : 'production'}`, (chromium) => {
    let app: Awaited<ReturnType<typeof serveScratchApp>>;
    beforeAll(async () => {
      app = await serveScratchApp(FILES, { development });
    });
    afterAll(() => app.stop());

    /** Stylesheets come well after scripts, as they may on any network. */
    async function open(path: string, policy?: string) {
      const tab = await chromium.open({ extraHTTPHeaders: policy ? { 'x-policy': policy } : {} });
      await tab.page.goto(app.url + path, { waitUntil: 'networkidle' });
      await tab.page.route('**/*.css', async (route) => {
        await new Promise((resolve) => setTimeout(resolve, 250));
        await route.continue().catch(() => {});
      });
      return { ...tab, click: (text: string) => () => tab.page.click(`text="${text}"`) };
    }

    async function expectHome(page: Page) {
      expect(await orders(page, '#own, #slotted, #dynamic, #row, #shape')).toEqual([3, 3, 3, 3, 3]);
      expect(await orders(page, '.inner, b')).toEqual([4, 4, 5, 4]);
      expect(await orders(page, 'body, nav, #fresh, #replaced')).toEqual([0, 1, 0, 7]);
    }

    test('rules reach the elements of their own template, without scripts', async () => {
      const { page } = await chromium.open({ javaScriptEnabled: false });
      await page.goto(`${app.url}/home`);
      await expectHome(page);
    });

    test('a page links its own stylesheets in the head, also with no layout or script', async () => {
      const html = await (await fetch(`${app.url}/bare`)).text();
      expect(html).not.toContain('<script');
      expect(stylesheetsIn(html.split('</head>')[0])).toEqual([expect.stringContaining('/Card-')]);
      const response = await fetch(app.url + stylesheetsIn(html)[0]);
      expect(response.headers.get('cache-control')!.includes('immutable')).toBe(!development);
    });

    test('hydration fetches nothing twice, and what appears later is styled at once', async () => {
      const { page, click, problems, requests } = await open('/home');
      await expectHome(page);
      expect(await firstOrder(page, '#late', click('Open'))).toBe(8);
      expect(requests).toEqual([...new Set(requests)]);
      expect(requests.join()).not.toMatch(/Other-|Named-/);
      expect(problems).toEqual([]);
    });

    test('a navigation shows its page styled, and takes back the styles of the last', async () => {
      const { page, click, problems } = await open('/other');
      expect(await firstOrder(page, '#own', click('Home'))).toBe(3);
      await expectHome(page);
      expect(await firstOrder(page, '#other', click('Other'))).toBe(9);
      expect(await orders(page, 'body')).toEqual([10]);
      expect(await firstOrder(page, '#extra', click('Bundled'))).toBe(11);
      expect(await orders(page, 'body')).toEqual([12]);
      expect(await firstOrder(page, '#own', click('Home'))).toBe(3);
      await expectHome(page);
      expect(problems).toEqual([]);
    });

    test('a stylesheet that is fetched ahead of a click does not apply yet', async () => {
      const { page } = await open('/home');
      await page.hover('text="Other"');
      await page.waitForFunction(() =>
        [...document.styleSheets].some(({ href }) => href?.includes('/Other-')),
      );
      await expectHome(page);
    });

    test('a layout that is made anew is never without its bundle', async () => {
      const { page, click, problems } = await open('/rebuilt');
      expect(await firstOrder(page, '.site', click('Again'))).toBe(1);
      await page.waitForFunction(
        () => [...document.styleSheets].filter(({ media }) => media[0] !== 'not all').length === 1,
      );
      expect(await orders(page, '.site')).toEqual([1]);
      expect(problems).toEqual([]);
    });

    test('a dynamic tag brings the styles of what it shows', async () => {
      const html = await (await fetch(`${app.url}/chooser`)).text();
      expect(stylesheetsIn(html).join()).toMatch(/Named-/);
      expect(stylesheetsIn(html).join()).not.toMatch(/Late-|ByClass-/);

      const { page, click, problems } = await open('/chooser');
      expect(await orders(page, 'body, #named')).toEqual([14, 13]);
      expect(await page.textContent('#named')).toBe('');
      expect(await firstOrder(page, '#late', click('Lazy'))).toBe(8);
      expect(await orders(page, 'body')).toEqual([0]);
      expect(await firstOrder(page, '#by-class', click('Class'))).toBe(15);
      expect(problems).toEqual([]);

      const arriving = await open('/other');
      expect(await firstOrder(arriving.page, '#named', arriving.click('Chooser'))).toBe(13);
    });

    if (development) return;

    test('a stylesheet that has gone makes a full load', async () => {
      const { page, click } = await open('/home');
      await page.route('**/Other-*.css', (route) => route.fulfill({ status: 404 }), { times: 1 });
      await Promise.all([page.waitForEvent('load'), click('Other')()]);
      expect(await orders(page, '#other')).toEqual([9]);
    });

    test.each([
      ["default-src 'self'", 0],
      ["default-src 'self'; style-src 'self' 'unsafe-inline'", 1],
      ["default-src 'self'; script-src 'nonce-abc' 'strict-dynamic'; style-src 'nonce-xyz'", 1],
    ])('under the policy %s', async (policy, inlined) => {
      const { page, click, problems } = await open('/home', policy);
      await expectHome(page);
      expect(await page.locator('style').count()).toBe(inlined);
      expect(await firstOrder(page, '#other', click('Other'))).toBe(9);
      expect(await firstOrder(page, '#extra', click('Bundled'))).toBe(11);
      expect(problems).toEqual([]);
    });
  });
}
