import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { component, page, routes, service, uses, useSite, type Visitor } from './site.js';

const lifecycle = (name: string) =>
  `init() { note('init ${name}'); } destroy() { note('destroy ${name}'); }`;

const files = {
  ...component(
    'Admin',
    `<Shell title="Admin: {section}">
      <input id="search" /><b id="section">{section} {badge}</b>
      <button id="save" (click)="emitEvent('save')">Save</button>
      <button id="toggle" (click)="isOpen = !isOpen">Toggle</button>
      <header><slot name="tools">No tools</slot></header>
      <aside if="_slots.side"><slot name="side" /></aside>
      <div id="drawer" if="isOpen"><slot name="drawer" /></div>
      <ul><li foreach="[1, 2] as n"><slot name="row" data="{n}" /></li></ul>
      <slot />
      <div id="modals"><Portal name="modals" /></div>
    </Shell>`,
    `section = ''; badge = 'none'; isOpen = false; ${lifecycle('admin')}`,
  ),
  ...component(
    'Users',
    `<Admin section="users" badge="{count}" (save)="count++">
      <h1>Users</h1>
      <slotContent name="tools"><button id="add" (click)="count++">{count}</button></slotContent>
      <slotContent name="drawer">users drawer</slotContent>
      <slotContent name="row" data="n">user {n}</slotContent>
      <Portal to="modals"><p>users modal</p></Portal>
      <Portal to="head"><meta name="description" content="users" /></Portal>
    </Admin>`,
    `count = 0; ${lifecycle('users')}`,
  ),
  ...component(
    'Orders',
    `<Admin section="orders" (save)="saves++">
      <h1>Orders</h1><p id="saves">{saves}</p><Remote name="orders" />
      <slotContent name="side"><Remote name="side" /></slotContent>
      <slotContent name="drawer">orders drawer</slotContent>
      <slotContent name="row" data="n">order {n}</slotContent>
      <Portal to="modals"><p>orders modal</p></Portal>
      <Portal to="head"><meta name="description" content="orders" /></Portal>
    </Admin>`,
    `saves = 0; init() { this.provide('owner', 'Orders'); }`,
  ),
  ...component(
    'Remote',
    '<p id="{name}">{text}</p>',
    `name = ''; text = 'loading';
    constructor(private http: HttpClient) { super(); }
    async mounted() {
      const owner = this.inject('owner');
      this.text = (await this.http.get<any>('/api/' + this.name)).name + ' of ' + owner;
    }
    rendered() { note('rendered ' + this.name + ' ' + (this._element as any).isConnected); }
    destroy() { note('destroy ' + this.name); }`,
  ),
  ...page('Home'),
  ...service('Trail', '@Scoped', `steps: string[] = []; dispose() { note('dispose trail'); }`),
  ...component(
    'Wizard',
    '<Shell title="Wizard"><p id="trail">{trail.steps.join()}</p><slot /></Shell>',
    `constructor(public trail: Trail) { super(); } ${lifecycle('wizard')}`,
    uses('Trail'),
  ),
  ...component(
    'Step',
    '<Wizard><h1>Step {id}</h1></Wizard>',
    'constructor(public id: string, trail: Trail) { super(); trail.steps.push(id); }',
    uses('Trail'),
  ),
  ...component(
    'Sheet',
    `<!doctype html><html lang="{lang}"><head><title>Sheet {trail.steps.join()}</title>
      <link rel="icon" href="data:," /><link rel="stylesheet" href="/sheet.css" /></head>
      <body><slot /><ViewiAssets /></body></html>`,
    `lang = '';
    constructor(public trail: Trail, private route: ClientRoute) { super(); }
    rendered() { Object.assign(window, { route: this.route }); }`,
    uses('Trail'),
  ),
  'public/sheet.css': 'h1 { color: rgb(1, 2, 3) }',
  ...component(
    'Leaf',
    '<Sheet lang="{id}"><h1>Leaf {id}</h1></Sheet>',
    'constructor(public id: string, trail: Trail) { super(); trail.steps.push(id); }',
    uses('Trail'),
  ),
  ...component(
    'Safe',
    `<Shell title="Safe"><ErrorBoundary><slot />
      <slotContent name="error" data="error"><h1>Caught</h1></slotContent></ErrorBoundary></Shell>`,
  ),
  ...component(
    'Risky',
    '<Safe><h1>Risky {item.id}</h1><button (click)="item = null">Break</button></Safe>',
    'item: any; constructor(id: string) { super(); this.item = { id }; }',
  ),
  ...component(
    'Bare',
    '<h1>Bare {id}</h1><ViewiAssets />',
    `constructor(public id: string, private route: ClientRoute) { super(); }
    rendered() { Object.assign(window, { route: this.route }); }`,
  ),
  ...component(
    'Frame',
    '<Shell title="Frame"><p id="parameter">{id}</p><slot /></Shell>',
    'constructor(public id: string) { super(); }',
  ),
  ...component(
    'Framed',
    '<Frame><h1>Framed {id}</h1></Frame>',
    `constructor(public id: string, public route: ClientRoute) { super(); }
    rendered() { ((window as any).made ??= []).push(new WeakRef(this)); }`,
  ),
  ...component(
    'Asker',
    '<Shell title="Asker"><p id="request">{request.path}</p><slot /></Shell>',
    'constructor(public request: HttpRequest) { super(); }',
  ),
  ...component('Asked', '<Asker><h1>Asked</h1></Asker>'),
  ...routes(
    ['Home', 'Users', 'Orders', 'Step', 'Leaf', 'Risky', 'Bare', 'Framed', 'Asked'],
    `router.get('/', Home);
    router.get('/users', Users);
    router.get('/orders', Orders);
    router.get('/step/{id}', Step);
    router.get('/leaf/{id}', Leaf);
    router.get('/risky/{id}', Risky);
    router.get('/framed/{id}', Framed);
    router.get('/asked/{id}', Asked);
    router.get('/bare/{id}', Bare);`,
  ),
};

async function open(visitor: Visitor, path: string, heading: string) {
  await visitor.clearLog();
  await visitor.follow(path);
  await visitor.sees(heading);
}

const mark = ({ page }: Visitor, selector: string) =>
  page.$eval(selector, (node) => void Object.assign(node, { isMarked: true }));
const isMarked = ({ page }: Visitor, selector: string) =>
  page.$eval(selector, (node) => 'isMarked' in node);
const descriptions = ({ page }: Visitor) =>
  page.$$eval('meta[name=description]', (tags) => tags.map((tag) => tag.getAttribute('content')));
const markup = async ({ page }: Visitor) =>
  (await page.innerHTML('main')).replace(/<!--.*?-->/g, '');

describeInChromium('layouts across navigations', (chromium) => {
  const site = useSite(chromium, files);

  test('shared layouts keep their instances and DOM, and get new props and slots', async () => {
    const visitor = await site.visit('/users');
    await visitor.page.fill('#search', 'typed');
    await visitor.page.click('#toggle');
    await mark(visitor, 'nav');
    await open(visitor, '/orders', 'Orders');

    expect(await visitor.page.inputValue('#search')).toBe('typed');
    expect(await isMarked(visitor, 'nav')).toBe(true);
    expect(await visitor.page.title()).toBe('Admin: orders');
    expect(await visitor.text('#section')).toBe('orders none');
    expect(await visitor.text('header')).toBe('No tools');
    expect(await visitor.text('#drawer')).toBe('orders drawer');
    expect(await visitor.page.locator('li').allTextContents()).toEqual(['order 1', 'order 2']);
    expect((await visitor.log()).filter((entry) => /admin|users/.test(entry))).toEqual([
      'destroy users',
    ]);
    expect(visitor.loads).toEqual(['/users']);
    expect(visitor.problems).toEqual([]);
  });

  test('the props, slots and events of the new page are live', async () => {
    const visitor = await site.visit('/orders');
    await open(visitor, '/users', 'Users');
    await visitor.page.click('#add');
    await visitor.page.click('#save');
    expect([await visitor.text('#section'), await visitor.text('#add')]).toEqual(['users 2', '2']);
    await open(visitor, '/orders', 'Orders');
    await visitor.page.click('#save');
    await visitor.page.click('#toggle');
    expect([await visitor.text('#saves'), await visitor.text('#drawer')]).toEqual([
      '1',
      'orders drawer',
    ]);
  });

  test('an inner layout comes and goes inside a kept one', async () => {
    const visitor = await site.visit('/');
    await mark(visitor, 'nav');
    await open(visitor, '/users', 'Users');
    expect(await visitor.log()).toEqual(['init users', 'init admin']);
    await open(visitor, '/', 'Home');
    expect(await visitor.log()).toEqual(['destroy users', 'destroy admin']);
    expect(await isMarked(visitor, 'nav')).toBe(true);
    expect(await descriptions(visitor)).toEqual([]);
  });

  test('by whatever way a page is reached, it equals its full load', async () => {
    const pages = { '/': 'Home', '/users': 'Users', '/orders': 'Orders', '/step/1': 'Step 1' };
    const expected: Record<string, string> = {};
    for (const path in pages) expected[path] = await markup(await site.visit(path));

    const visitor = await site.visit('/');
    const entries = Object.entries(pages);
    for (const from of entries) {
      for (const to of entries) {
        for (const [path, heading] of [from, to]) await open(visitor, path, heading);
        await expect
          .poll(() => markup(visitor), { message: `${from[0]} to ${to[0]}` })
          .toBe(expected[to[0]]);
      }
    }
    expect(visitor.loads).toEqual(['/']);
    expect(visitor.problems).toEqual([]);
  });

  test('it waits for an async component in slot content, and holds portals back', async () => {
    const visitor = await site.visit('/users');
    const before = await markup(visitor);
    const data = await visitor.hold('/api/orders');
    await visitor.follow('/orders');
    await data.asked();
    await visitor.settle();
    expect(await markup(visitor)).toBe(before);
    expect(await descriptions(visitor)).toEqual(['users']);

    await data.release();
    await visitor.sees('Orders');
    expect(await visitor.text('#orders')).toBe('orders of Orders');
    expect(await visitor.log()).toContain('rendered orders true');
    expect((await visitor.text('#modals'))!.trim()).toBe('orders modal');
    expect(await descriptions(visitor)).toEqual(['orders']);
    expect(visitor.calls().filter((url) => url === '/api/orders')).toHaveLength(1);
  });

  test('a slot that the layout opens for the new page renders at once, and fills in', async () => {
    const visitor = await site.visit('/users');
    const data = await visitor.hold('/api/side');
    await open(visitor, '/orders', 'Orders');
    expect(await visitor.text('#side')).toBe('loading');
    await data.release();
    await expect.poll(() => visitor.text('#side')).toBe('side of Orders');
  });

  test('a layout that holds the request or a route parameter sees the new one', async () => {
    const visitor = await site.visit('/framed/1');
    await open(visitor, '/framed/2', 'Framed 2');
    expect(await visitor.text('#parameter')).toBe('2');
    await open(visitor, '/asked/1', 'Asked');
    await visitor.follow('/asked/2');
    await expect.poll(() => visitor.text('#request')).toBe('/asked/2');
  });

  test('pages that were left can be collected', async () => {
    const visitor = await site.visit('/');
    for (const id of [1, 2, 3, 4]) await open(visitor, `/framed/${id}`, `Framed ${id}`);
    await visitor.settle();
    await visitor.page.requestGC();
    const alive = await visitor.page.evaluate('made.map((page) => page.deref()?.id ?? null)');
    expect(alive).toEqual([null, null, null, '4']);
  });

  test('a dropped navigation leaves nothing behind, and the old page live', async () => {
    const visitor = await site.visit('/users');
    const before = await visitor.page.content();
    const data = await visitor.hold('/api/orders');
    await visitor.clearLog();
    await visitor.follow('/orders');
    await data.asked();
    await visitor.navigate('/users', { replace: true });
    await data.release();
    await visitor.settle();
    expect(await visitor.page.content()).toBe(before);
    expect(await visitor.log()).toContain('destroy orders');
    expect((await visitor.log()).filter((entry) => /rendered|users|admin/.test(entry))).toEqual([]);
    await visitor.page.click('#save');
    expect(await visitor.text('#section')).toBe('users 1');
    expect(visitor.problems).toEqual([]);
  });

  test('a layout that holds a scoped service is rebuilt, inside the kept one', async () => {
    const visitor = await site.visit('/step/1');
    await mark(visitor, 'nav');
    await open(visitor, '/step/2', 'Step 2');
    expect(await visitor.text('#trail')).toBe('2');
    expect(await visitor.log()).toEqual(['init wizard', 'destroy wizard', 'dispose trail']);
    expect(await isMarked(visitor, 'nav')).toBe(true);
  });

  test('a document layout that holds one is rebuilt, head and all, and stays styled', async () => {
    const visitor = await site.visit('/leaf/en');
    const color = () => visitor.page.$eval('h1', (node) => getComputedStyle(node).color);
    for (const id of ['de', 'fr']) {
      await open(visitor, `/leaf/${id}`, `Leaf ${id}`);
      expect(await color()).toBe('rgb(1, 2, 3)');
      expect(await visitor.page.locator('title').allTextContents()).toEqual([`Sheet ${id}`]);
      expect(await visitor.page.getAttribute('html', 'lang')).toBe(id);
    }
    await expect.poll(() => visitor.page.locator('link[rel=stylesheet]').count()).toBe(1);
    expect(visitor.loads).toEqual(['/leaf/en']);
    expect(visitor.problems).toEqual([]);
  });

  test('an error that a kept layout caught does not hide the next page', async () => {
    const visitor = await site.visit('/risky/1');
    await open(visitor, '/risky/2', 'Risky 2');
    await visitor.page.click('button');
    await visitor.sees('Caught');
    await open(visitor, '/risky/3', 'Risky 3');
    await visitor.page.click('button');
    await visitor.sees('Caught');
  });

  test('pages with no layout replace each other', async () => {
    const visitor = await site.visit('/bare/1');
    await open(visitor, '/bare/2', 'Bare 2');
    await open(visitor, '/bare/3', 'Bare 3');
    expect(await visitor.page.locator('h1').count()).toBe(1);
    expect(visitor.loads).toEqual(['/bare/1']);
  });
});
