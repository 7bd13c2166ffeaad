import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { component, page, routes, service, uses, useSite } from './site.js';

const files = {
  'viewi.config.ts': `export default { basePath: '/shop' };`,
  'app/app.ts': `import { createApp } from 'viewi/server';
import routes from './routes.js';
export default createApp({ routes, publicConfig: { siteName: 'Shop' } });`,
  ...service(
    'Words',
    '@Singleton @StartUp',
    `greeting = '';
    visits = 0;
    constructor(private http: HttpClient) {}
    async setUp() {
      note('setUp');
      await (globalThis as any).beforeSetUp?.();
      this.greeting = (await this.http.get<any>('/shop/api/hello')).name;
    }`,
  ),
  ...page(
    'Home',
    `<p id="facts">{words.greeting} {config.get('siteName')}</p>
    <a id="item" href="{route.url('item', { id: 5, tab: 'a' })}">Item</a>`,
    `constructor(public words: Words, public config: ConfigService, public route: ClientRoute) { super(); }
    init() { note(['init', this.words.greeting, ++this.words.visits, this.config.isBrowser()].join(' ')); }`,
    uses('Words'),
  ),
  ...component(
    'Asked',
    '<p id="request">{request.method} {request.url} {request.params.id} {Object.keys(request.headers).length}</p>',
    'constructor(public request: HttpRequest) { super(); }',
  ),
  ...page(
    'Item',
    `<Asked if="route.query.tab === 'a'" /><Asked else />`,
    'constructor(public route: ClientRoute) { super(); }',
  ),
  ...page(
    'Forward',
    '',
    `constructor(private route: ClientRoute) { super(); }
    rendered() { this.route.navigate('/item/1', { replace: true }); }`,
  ),
  ...routes(
    ['Home', 'Item', 'Forward'],
    `router.get('/', Home);
    router.get('/item/{id}', Item).name('item');
    router.get('/forward', Forward);`,
  ),
};

describeInChromium('starting the application, under a base path', (chromium) => {
  const site = useSite(chromium, files);

  test('@StartUp runs once, first, on transferred data, and singletons outlast pages', async () => {
    const visitor = await site.visit('/shop');
    expect(await visitor.text('#facts')).toBe('hello Shop');
    await visitor.page.click('#item');
    await visitor.sees('Item');
    await visitor.navigate('/');
    await visitor.sees('Home');
    expect(await visitor.log()).toEqual(['setUp', 'init hello 1 true', 'init hello 2 true']);
    expect(visitor.calls()).toEqual([]);
    expect(visitor.problems).toEqual([]);
  });

  test('HttpRequest is a GET of the current URL, with no headers', async () => {
    const visitor = await site.visit('/shop/');
    await visitor.page.click('#item');
    await expect.poll(() => visitor.text('#request')).toBe('GET /shop/item/5?tab=a 5 0');
    await visitor.follow('?tab=b');
    await expect.poll(() => visitor.text('#request')).toBe('GET /shop/item/5?tab=b 5 0');
  });

  test('navigate() adds the base path, path leaves it out, and href is literal', async () => {
    const visitor = await site.visit('/shop');
    await visitor.navigate('/item/7');
    await visitor.sees('Item');
    expect([await visitor.address(), await visitor.text('#path')]).toEqual([
      '/shop/item/7',
      '/item/7',
    ]);
    await Promise.all([visitor.page.waitForEvent('load'), visitor.follow('/item/7')]);
    expect(visitor.loads).toEqual(['/shop', '/item/7']);
  });

  test('rendered() may navigate, on the first page and on a later one', async () => {
    const visitor = await site.visit('/shop/forward');
    await visitor.sees('Item');
    await visitor.navigate('/');
    await visitor.sees('Home');
    await visitor.navigate('/forward');
    await visitor.sees('Item');
    await visitor.go(-1);
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/shop/forward']);
  });

  async function openWith(beforeSetUp: string) {
    const visitor = await site.open();
    await visitor.page.addInitScript(`beforeSetUp = ${beforeSetUp}`);
    await visitor.page.goto('/shop');
    await expect.poll(visitor.log).toEqual(['setUp']);
    return visitor;
  }

  test('a click during hydration is followed once that is done', async () => {
    const visitor = await openWith('() => new Promise((resolve) => (resume = resolve))');
    await visitor.page.evaluate(`document.getElementById('item').click(); resume()`);
    await visitor.sees('Item');
    expect(visitor.loads).toEqual(['/shop']);
  });

  test('links still work if hydration never ends', async () => {
    const visitor = await openWith('() => new Promise(() => {})');
    await visitor.page.click('#item');
    await visitor.sees('Item');
    expect(visitor.loads).toEqual(['/shop', '/shop/item/5?tab=a']);
  });

  test('a setUp() that fails is reported, and leaves the HTML of the server', async () => {
    const visitor = await openWith(`() => { throw new Error('no words'); }`);
    await expect.poll(() => visitor.problems).toEqual(['Error: no words']);
    expect(await visitor.text('#facts')).toBe('hello Shop');
    await visitor.page.click('#item');
    await visitor.sees('Item');
  });
});
