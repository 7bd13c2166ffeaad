import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { gate } from '../support/gate.js';
import { component, page, routes, service, useSite } from './site.js';

const files = {
  ...page('Home'),
  ...page('About'),
  ...page(
    'Edited',
    '<p id="query">{route.query.q}</p>',
    'constructor(public route: ClientRoute) { super(); }',
  ),
  ...page('Missing'),
  ...page('Post', '{id}', 'constructor(public id: number) { super(); }'),
  ...page('Gone', '', 'async init() { throw new HttpError(410); }'),
  ...page('Faulty', '', `init() { if (inBrowser) throw new Error('only in the browser'); }`),
  ...page('Broken', '{user.name}', 'user: any = null;'),
  ...service('Thrower', '', 'check(): boolean { throw new HttpError(401); }'),
  ...page(
    'Failure',
    '<p id="status">{status}</p><button (click)="clicks++">{clicks}</button>',
    'clicks = 0; constructor(public status: number) { super(); }',
  ),
  ...component(
    'Print',
    '<!doctype html><html><head><title>Print</title></head><body><h1>Print</h1><ViewiAssets /></body></html>',
  ),
  ...routes(
    ['Home', 'About', 'Edited', 'Missing', 'Post', 'Gone', 'Faulty', 'Broken', 'Print', 'Thrower'],
    `router.get('/', Home);
    router.get('/about', About);
    router.get('/edited', Edited).transform((response) => response.withHeader('x-edited', '1'));
    router.get('/post/feed', () => ({ feed: true }));
    router.get('/post/{id}', Post);
    router.get('/gone', Gone);
    router.get('/faulty', Faulty);
    router.get('/broken', Broken);
    router.get('/guarded', About).guard(Thrower);
    router.get('/print', Print);
    router.get('*', Missing);`,
  ),
  'app/app.ts': `import { createApp } from 'viewi/server';
import { Failure } from './Failure.js';
import routes from './routes.js';
export default createApp({ routes, errorPage: Failure });`,
};

describeInChromium('full loads', (chromium) => {
  const site = useSite(chromium, files);

  test.each([
    ['a URL that only * matches', '/nowhere', 'Missing'],
    ['a server route before a page pattern', '/post/feed', '"feed":true'],
    ['a route with a transform', '/edited', 'Edited'],
    ['another document layout', '/print', 'Print'],
    ['a parameter that does not convert', '/post/abc', '404'],
    ['a hook that throws', '/gone', '410'],
    ['a template that throws', '/broken', '500'],
    ['a guard that throws', '/guarded', '401'],
    ['a page that throws in the browser alone', '/faulty', 'Faulty'],
  ])('%s is loaded once, and back returns', async (_, path, text) => {
    const visitor = await site.visit('/');
    await visitor.follow(path);
    await visitor.page.waitForURL(path);
    await visitor.settle();
    expect(await visitor.page.innerText('body')).toContain(text);
    expect(visitor.loads).toEqual(['/', path]);
    await visitor.go(-1);
    await visitor.sees('Home');
  });

  test('a chunk that is gone makes one full load, and no loop', async () => {
    const visitor = await site.visit('/');
    const known = new Set(visitor.requests);
    // The server's own answer to a file that a deploy has removed.
    await visitor.page.route(
      (url) => url.pathname.endsWith('.js') && !known.has(url.href),
      (route) => route.continue({ url: route.request().url().replace(/\.js$/, '-removed.js') }),
    );
    const chunk = visitor.page.waitForResponse(/\.js$/);
    await visitor.follow('/about');
    expect((await chunk).status()).toBe(404);
    await visitor.sees('About');
    await expect.poll(() => visitor.problems.join()).toContain('dynamically imported module');
    await visitor.settle();
    await visitor.settle();
    expect(visitor.loads).toEqual(['/', '/about']);

    // This page has no script of its own either, so its links are loads, even to another query.
    await visitor.follow('?q=1');
    await visitor.page.waitForURL('/about?q=1');
    await visitor.follow('/');
    await visitor.sees('Home');
    expect(visitor.loads.slice(2)).toEqual(['/about?q=1', '/']);
  });

  test('a page that threw while it hydrated does not spoil the next', async () => {
    const visitor = await site.open();
    await visitor.page.goto('/faulty');
    await expect.poll(() => visitor.problems.join()).toContain('only in the browser');
    await visitor.page.click('#first');
    await visitor.sees('Home');
    expect(await visitor.page.locator('title').allTextContents()).toEqual(['Home']);
    expect(await visitor.page.locator('nav').count()).toBe(1);
  });

  test('a step back to a page that needs a full load keeps the history', async () => {
    const visitor = await site.visit('/edited#part');
    await visitor.follow('/about');
    await visitor.sees('About');
    await visitor.go(-1);
    await visitor.sees('Edited');
    expect(visitor.loads).toEqual(['/edited', '/edited']);
    expect(await visitor.address()).toBe('/edited#part');
    await visitor.hydrated();
    await visitor.go(1);
    await visitor.sees('About');
  });

  test('a step through the history before the script has come leads to its page', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/about');
    await visitor.sees('About');
    const scripts = gate();
    await visitor.page.route(/\.js$/, (route) => scripts.opened.then(() => route.continue()));
    await visitor.page.reload({ waitUntil: 'commit' });
    await visitor.sees('About');
    await visitor.page.evaluate('history.back()');
    await expect.poll(visitor.address).toBe('/');
    scripts.open();
    await visitor.sees('Home');
    await visitor.hydrated();
    expect(visitor.loads).toEqual(['/', '/about', '/']);
  });

  test('once such a page is on show, a change of query keeps it', async () => {
    const visitor = await site.visit('/edited');
    await visitor.follow('?q=a');
    await expect.poll(() => visitor.text('#query')).toBe('a');
    expect(visitor.loads).toEqual(['/edited']);
  });

  test('the error page is live, and leads on without a load', async () => {
    const visitor = await site.visit('/gone');
    await visitor.page.click('button');
    expect([await visitor.text('#status'), await visitor.text('button')]).toEqual(['410', '1']);
    await visitor.follow('#detail');
    await visitor.follow('/about');
    await visitor.sees('About');
    expect(visitor.loads).toEqual(['/gone']);
  });

  test('on the error page, a link to the same URL tries again', async () => {
    const visitor = await site.visit('/gone');
    await Promise.all([visitor.page.waitForEvent('load'), visitor.follow('/gone')]);
    expect(visitor.loads).toEqual(['/gone', '/gone']);
  });
});
