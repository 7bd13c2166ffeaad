import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { serveScratchApp } from '../support/scratch-app.js';

const page = (name: string, body: string, members = '', decorator = '') => ({
  [`app/${name}.ts`]: `import { BaseComponent, ClientRoute, Guards } from 'viewi';
import { Closed, Member } from './guards.js';
${decorator} export class ${name} extends BaseComponent { ${members} }`,
  [`app/${name}.html`]: `<Layout><h1>${body}</h1></Layout>`,
});

const FILES = {
  'viewi.config.ts': `export default { basePath: '/base' };`,
  'app/Layout.html': `<!doctype html><html><head><title>t</title><link rel="icon" href="data:," /><ViewiAssets /></head><body><slot /></body></html>`,
  'app/guards.ts': `import type { RouteLocation } from 'viewi';
export class Member {
  async check(to: RouteLocation) { return 'member' in to.query || '/?next=' + to.path; }
}
export class Closed { check() { return false; } }
export class Silent { check() {} }
export class Forward { check(to: RouteLocation) { return to.query.to; } }`,
  ...page(
    'Home',
    `Home {route.query.next} {route.queryAll('tag').join()}<a id="go" href="{route.url('post', { id: 5, page: 2 })}">.</a>`,
    'constructor(public route: ClientRoute) { super(); }',
  ),
  ...page(
    'Post',
    '{JSON.stringify([id, draft, tab, sort, note, route.path])}',
    `constructor(public route: ClientRoute, public id: number, public draft: boolean | null, public tab: string, public sort: string = 'own', public note?: string) { super(); }`,
  ),
  ...page(
    'Jump',
    'Jump',
    `init(route: ClientRoute) {
      const { to, external, status, back } = route.query;
      if (to) route.navigate(to, { external: Boolean(external) });
      if (back) route.navigateBack();
      if (status) route.setResponseStatus(Number(status));
    }`,
  ),
  ...page(
    'List',
    '{JSON.stringify([order, size, label])}',
    `constructor(public order: 'new' | 'top', public size: 10 | 50 = 10, public label?: 'all' | string) { super(); }`,
  ),
  ...page('Secret', 'Secret', '', '@Guards(Member)'),
  ...page('Users', 'Users'),
  ...page('Roles', 'Roles'),
  ...page('Missing', 'Missing'),
  'app/Reports.server.ts': `type Format = 'csv' | 'pdf';
export class Reports { show(format: Format) { return { format }; } }`,
  'app/Child.ts': `import { Guards } from 'viewi';
import { Secret } from './Secret.js';
class Adult { check(to: { query: Record<string, string> }) { return 'adult' in to.query; } }
@Guards(Adult) export class Child extends Secret {}`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Closed, Forward, Member, Silent } from './guards.js';
import { Reports } from './Reports.server.js';
${['Home', 'Post', 'Jump', 'List', 'Secret', 'Child', 'Users', 'Roles', 'Missing'].map((name) => `import { ${name} } from './${name}.js';`).join('\n')}
export default defineRoutes((router) => {
  router.get('/', Home);
  router.get('/post/0', () => ({ feed: true }));
  router.get('/post/{id}/{draft?}/{tab?}', Post, { tab: 'text' }).name('post');
  router.get('/jump', Jump);
  router.get('/list/{order}/{size?}/{label?}', List);
  router.get('/api/report/{format}', [Reports, 'show']);
  router.get('/secret', Secret);
  router.get('/child', Child);
  router.get('/closed', Home).guard(Closed);
  router.get('/silent', Home).guard(Silent);
  router.get('/forward', Home).guard(Forward);
  router.get('/api/closed', () => 'data').guard(Closed);
  router.section('/admin', (admin) => admin.lazy('admin', (lazy) => {
    lazy.get('/users', Users);
    lazy.get('/roles', Roles);
  })).guard(Member);
  router.get('*', Missing).transform((response) => response.withStatus(404));
});`,
};

let app: Awaited<ReturnType<typeof serveScratchApp>>;
beforeAll(async () => {
  app = await serveScratchApp(FILES);
});
afterAll(() => app?.stop());

const get = (path: string, headers = {}) =>
  fetch(`${app.url}/base${path}`, { redirect: 'manual', headers });
const heading = async (path: string) =>
  /<h1>(.*)<\/h1>/s.exec((await (await get(path)).text()).replace(/<!--.*?-->/g, ''))?.[1];
const outcome = async (path: string, headers = {}) => {
  const response = await get(path, headers);
  return response.headers.get('location') ?? response.status;
};

describe('on the server', () => {
  test("a missing parameter takes the route's default, its own, then null", async () => {
    expect(await heading('/post/5')).toBe('[5,null,"text","own",null,"/post/5"]');
    expect(await heading('/post/5/true/a%2520')).toContain('[5,true,"a%20",');
  });

  test('a union of literals takes its members', async () => {
    expect(await heading('/list/top')).toBe('["top",10,null]');
    expect(await heading('/list/new/50/any')).toBe('["new",50,"any"]');
  });

  test('url() has the base path, and the query is readable', async () => {
    expect(await heading('/?tag=a&tag=b')).toMatch(/a,b<a id="go" href="\/base\/post\/5\?page=2"/);
  });

  test.each([
    ['/post/abc', 404],
    ['/post/%E0%A4', 400],
    ['/post/%', 400],
    ['/post/1', 200],
    ['/list/old', 404],
    ['/list/new/20', 404],
    ['/api/report/csv', 200],
    ['/api/report/exe', 404],
    ['/unknown', 404],
    ['/jump?status=410', 410],
    ['/secret', '/base/?next=/secret'],
    ['/secret?member', 200],
    ['/child?adult', '/base/?next=/child'],
    ['/child?member', 403],
    ['/child?member&adult', 200],
    ['/admin/users', '/base/?next=/admin/users'],
    ['/closed', 403],
    ['/silent', 403],
    ['/api/closed', 403],
  ])('%s answers %s', async (path, expected) => {
    expect(await outcome(path)).toBe(expected);
  });

  test.each([
    ['/post/1?a=é#b', '/base/post/1?a=%C3%A9#b'],
    ['/base/post/1', '/base/post/1'],
    ['/basement', '/base/basement'],
    ['post/1', '/base/post/1'],
    ['/a\r\nX-Header: 1', '/base/aX-Header:%201'],
    ['//other.test/x', '/base/'],
    ['/\\other.test', '/base/'],
    ['/.//other.test', '/base/other.test'],
    ['https://other.test/', '/base/'],
    ['javascript:void 0', '/base/'],
    ['http://', '/base/'],
  ])('navigate(%j) and a guard redirect to %s', async (to, location) => {
    expect(await outcome(`/jump?to=${encodeURIComponent(to)}`)).toBe(location);
    expect(await outcome(`/forward?to=${encodeURIComponent(to)}`)).toBe(location);
  });

  test('external allows another origin, but never a script', async () => {
    expect(await outcome('/jump?external=1&to=https://other.test/x')).toBe('https://other.test/x');
    expect(await outcome('/jump?external=1&to=javascript:1')).toBe('/base/');
  });

  test('navigateBack goes to a referring page of this site only', async () => {
    expect(await outcome('/jump?back=1', { referer: `${app.url}/base/post/1` })).toBe(
      '/base/post/1',
    );
    expect(await outcome('/jump?back=1', { referer: 'https://other.test/x' })).toBe('/base/');
  });
});

describeInChromium('the built route table', (chromium) => {
  async function open() {
    const tab = await chromium.open();
    await tab.page.goto(`${app.url}/base/`, { waitUntil: 'networkidle' });
    await tab.page.evaluate('window.kept = true');
    const follow = (href: string) =>
      tab.page.evaluate((href) => {
        document.body.appendChild(Object.assign(document.createElement('a'), { href })).click();
      }, `/base${href}`);
    const shows = (text: string) => expect.poll(() => tab.page.textContent('body')).toContain(text);
    return { ...tab, follow, shows, isKept: () => tab.page.evaluate('window.kept === true') };
  }

  test('gives the same parameters as the server', async () => {
    const { follow, shows, isKept, problems } = await open();
    await follow('/post/7/1/a%2Fb%20%C3%A9');
    await shows((await heading('/post/7/1/a%2Fb%20%C3%A9'))!);
    await follow('/post/8/');
    await shows('[8,null,"text","own",null,"/post/8/"]');
    expect(await isKept()).toBe(true);
    expect(problems).toEqual([]);
  });

  test('runs the guards of pages, their ancestors and sections', async () => {
    const { follow, shows, isKept } = await open();
    await follow('/child?adult');
    await shows('Home /child');
    await follow('/admin/users');
    await shows('Home /admin/users');
    await follow('/child?adult&member');
    await shows('Secret');
    expect(await isKept()).toBe(true);
  });

  test('loads the pages of a lazy group together', async () => {
    const { follow, shows, requests } = await open();
    await follow('/admin/users?member');
    await shows('Users');
    const before = requests.length;
    await follow('/admin/roles?member');
    await shows('Roles');
    expect(requests.slice(before)).toEqual([]);
  });

  test.each([
    ['/post/0', 'feed'],
    ['/unknown', 'Missing'],
  ])('leaves %s to the server', async (path, text) => {
    const { page, follow, shows, isKept } = await open();
    await follow(path);
    await page.waitForURL(`**${path}`);
    await shows(text);
    expect(await isKept()).toBe(false);
  });
});
