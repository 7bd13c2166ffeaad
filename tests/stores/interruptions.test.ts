// What becomes of an action whose caller does not see it end.
import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { serveScratchApp } from '../support/scratch-app.js';
import { Visitor } from './server-visitor.js';

/** Behind a host, nothing hears of unhandled rejections, and so one would end the process. */
const APP = {
  'server.ts': `import express from 'express';
    import { viewi } from 'viewi/express';
    import { listen } from 'viewi/server';
    import app from './app/app.js';
    import { gate } from './app/gate.js';
    const server = express();
    server.use((request, response, next) => {
      if (request.headers['x-leaves']) response.on('close', () => gate.open());
      next();
    });
    await listen(app, server.use(viewi(app)));`,
  'app/gate.ts': 'export const gate = { open() {} };',
  'app/Tally.ts': `import { Action, Store } from 'viewi';
    import { gate } from './gate.js';
    export class Tally extends Store {
      count = 0;
      @Action async bump() { return ++this.count; }
      @Action async bumpLater() {
        await new Promise<void>((resolve) => { gate.open = resolve; console.log('at the gate'); });
        this.count++;
      }
      @Action async fail(place: string) { throw new Error('failed in ' + place); }
      @Action async drop() { this.count++; void this.fail('an action'); }
    }`,
  'app/Api.server.ts': `import { HttpError } from 'viewi';
    import { Route } from 'viewi/server';
    import { Tally } from './Tally.js';
    export class Api {
      @Route('GET', '/controller') drop(tally: Tally) { void tally.fail('a controller'); }
      @Route('GET', '/nested') nested(tally: Tally) { return tally.drop(); }
      @Route('POST', '/refused') refuse(tally: Tally) { void tally.bump(); throw new HttpError(409); }
    }`,
  'app/Home.ts': `import { BaseComponent } from 'viewi';
    import { Tally } from './Tally.js';
    export class Home extends BaseComponent {
      constructor(public tally: Tally) { super(); }
      rendered() { Object.assign(window, { tally: this.tally }); }
    }`,
  'app/Home.html': '<a href="/broken">{tally.count}</a><ViewiAssets />',
  'app/Careless.ts': `import { BaseComponent } from 'viewi';
    import { Tally } from './Tally.js';
    export class Careless extends BaseComponent {
      init(tally: Tally) { void tally.fail('a hook'); }
    }`,
  'app/Careless.html': '<p></p><ViewiAssets />',
  'app/Broken.ts': `import { BaseComponent, HttpError } from 'viewi';
    import { Tally } from './Tally.js';
    export class Broken extends BaseComponent {
      async init(tally: Tally) { await tally.bump(); throw new HttpError(404); }
    }`,
  'app/Broken.html': '<p></p><ViewiAssets />',
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Api } from './Api.server.js';
    import { Broken } from './Broken.js';
    import { Careless } from './Careless.js';
    import { Home } from './Home.js';
    export default defineRoutes((router) => {
      router.get('/', Home);
      router.get('/hook', Careless);
      router.get('/broken', Broken);
      router.controller(Api);
    });`,
};

let app: Awaited<ReturnType<typeof serveScratchApp>>;
let visitor: Visitor;
beforeAll(async () => void (app = await serveScratchApp(APP)), 180_000);
afterAll(() => app?.stop());
beforeEach(() => void (visitor = new Visitor(app)));

test('an action commits although its client has left, and the next one builds on it', async () => {
  await visitor.act('Tally/bump');
  const cookie = Array.from(visitor.cookies, (pair) => pair.join('=')).join('; ');
  const headers = { cookie, 'content-type': 'application/json', 'x-leaves': 'yes' };
  const call = request(`${app.url}/_viewi/stores/Tally/bumpLater`, { method: 'POST', headers });
  call.end(JSON.stringify({ arguments: '[[]]' }));
  await expect.poll(app.output).toContain('at the gate');
  expect((await visitor.state('Tally')).count).toBe(1);
  await once(call.destroy(), 'error');
  expect((await visitor.act('Tally/bump')).result).toBe(3);
});

test('an error response waits for an action that nobody awaited, and has its cookie', async () => {
  expect((await visitor.send('POST', '/refused')).status).toBe(409);
  expect((await visitor.state('Tally')).count).toBe(1);
});

test.each([
  ['/hook', 'a hook'],
  ['/controller', 'a controller'],
  ['/nested', 'an action'],
])('a failure that %s drops is reported, and the process lives', async (path, place) => {
  expect((await visitor.send('GET', path)).status).toBeLessThan(300);
  await expect.poll(app.output).toContain(`failed in ${place}`);
  expect((await visitor.send('GET', '/')).status).toBe(200);
});

describeInChromium('a navigation that fails', (chromium) => {
  test("keeps its hook's action, which the full load then runs again", async () => {
    const { page } = await chromium.open();
    await page.goto(app.url);
    await page.waitForFunction('window.tally');
    const load = page.waitForResponse(`${app.url}/broken`);
    await page.click('a');
    expect((await load).status()).toBe(404);
    await page.waitForURL('**/broken');
    await page.goto(app.url);
    expect(await page.textContent('a')).toBe('2');
  });
});
