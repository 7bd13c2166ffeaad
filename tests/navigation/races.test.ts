import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { page, routes, service, uses, useSite } from './site.js';

const files = {
  ...service(
    'Where',
    '@Singleton',
    'constructor(private route: ClientRoute) {} get path() { return this.route.path; }',
  ),
  ...service('Draft', '@Scoped', `dispose() { note('dispose draft'); }`),
  ...page(
    'Home',
    `<p id="seen">{route.path} {where.path}</p>
    <button id="poll" (click)="http.get('/api/poll')">Poll</button>`,
    `constructor(public route: ClientRoute, public where: Where, public http: HttpClient) { super(); }
    destroy() { note('destroy home'); }`,
    uses('Where'),
  ),
  ...page('Fast'),
  ...page(
    'Slow',
    '<p id="data">{name}</p>',
    `name = '';
    constructor(private http: HttpClient, private route: ClientRoute, private where: Where, draft: Draft) { super(); }
    async init() {
      note('init ' + this.route.path + ' ' + this.where.path);
      this.name = (await this.http.get<any>('/api/slow')).name;
    }
    mounted() { note('mounted'); }
    rendered() { note('rendered'); }`,
    uses('Where', 'Draft'),
  ),
  ...page(
    'Chained',
    '<p id="data">{name}</p>',
    `name = '';
    constructor(private http: HttpClient) { super(); }
    init() {
      this.http.get('/api/first').then(() => this.http.get<any>('/api/slow')).then(({ name }) => (this.name = name));
    }`,
  ),
  ...page(
    'Late',
    '',
    `constructor(private route: ClientRoute) { super(); }
    async init() {
      await new Promise((resume) => Object.assign(globalThis, { resume }));
      this.route.navigate('/');
      throw new Error('too late');
    }`,
  ),
  ...page(
    'Moved',
    '',
    `constructor(private route: ClientRoute, draft: Draft) { super(); }
    init() { this.route.navigate('/fast'); }
    rendered() { note('rendered'); }
    destroy() { note('destroy moved'); }`,
    uses('Draft'),
  ),
  ...page(
    'Relative',
    '',
    `constructor(private http: HttpClient) { super(); }
    async init() { await this.http.get('sibling'); }`,
  ),
  ...routes(
    ['Home', 'Fast', 'Slow', 'Chained', 'Late', 'Moved', 'Relative'],
    `router.get('/', Home);
    router.get('/fast', Fast);
    router.get('/slow', Slow);
    router.get('/chained', Chained);
    router.get('/late', Late);
    router.get('/moved', Moved);
    router.get('/deep/page', Relative);
    router.get('/deep/sibling', () => ({}));`,
  ),
};

describeInChromium('navigations that take time', (chromium) => {
  const site = useSite(chromium, files);

  test('the old page stays, with its own route, while the hooks of the next see theirs', async () => {
    const visitor = await site.visit('/');
    const slow = await visitor.hold('/api/slow');
    await visitor.follow('/slow');
    await slow.asked();
    expect(await visitor.log()).toEqual(['init /slow /slow']);
    expect(await visitor.text('#seen')).toBe('/ /');
    expect(await visitor.text('#path')).toBe('/');
    expect(await visitor.address()).toBe('/');
    expect(await visitor.page.title()).toBe('Home');

    await slow.release();
    await visitor.sees('Slow');
    expect(await visitor.text('#data')).toBe('slow');
    expect((await visitor.log()).slice(1)).toEqual(['mounted', 'destroy home', 'rendered']);

    await visitor.clearLog();
    await visitor.follow('/fast');
    await visitor.sees('Fast');
    expect(await visitor.log()).toEqual(['dispose draft']);
  });

  test('it waits for calls that a hook did not return', async () => {
    const visitor = await site.visit('/');
    const slow = await visitor.hold('/api/slow');
    await visitor.follow('/chained');
    await slow.asked();
    await visitor.settle();
    expect(await visitor.text('h1')).toBe('Home');
    await slow.release();
    await visitor.sees('Chained');
    expect(await visitor.text('#data')).toBe('slow');
  });

  test('a call of the old page neither holds the next one back nor is aborted', async () => {
    const visitor = await site.visit('/');
    const poll = await visitor.hold('/api/poll');
    await visitor.page.click('#poll');
    await poll.asked();
    await visitor.follow('/chained');
    await visitor.sees('Chained');
    expect(visitor.aborted).toEqual([]);
  });

  test.each(['/slow', '/chained'])('a newer navigation drops %s, quietly', async (path) => {
    const visitor = await site.visit('/');
    const slow = await visitor.hold('/api/slow');
    await visitor.follow(path);
    await slow.asked();
    await visitor.follow('/fast');
    await visitor.sees('Fast');
    await slow.release();
    await expect.poll(() => visitor.aborted).toEqual(['/api/slow']);
    await visitor.settle();
    expect(await visitor.text('h1')).toBe('Fast');
    expect(await visitor.log()).toEqual(
      path === '/slow' ? ['init /slow /slow', 'dispose draft', 'destroy home'] : ['destroy home'],
    );
    expect(visitor.problems).toEqual([]);
    await visitor.go(-1);
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('a dropped page can neither redirect nor fail', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/late');
    await visitor.page.waitForFunction('window.resume');
    await visitor.follow('/fast');
    await visitor.sees('Fast');
    await visitor.page.evaluate('resume()');
    await visitor.settle();
    expect(await visitor.address()).toBe('/fast');
    expect(visitor.loads).toEqual(['/']);
    expect(visitor.problems).toEqual([]);
  });

  test('a link to the page on show drops the navigation under way', async () => {
    const visitor = await site.visit('/');
    const slow = await visitor.hold('/api/slow');
    await visitor.follow('/slow');
    await slow.asked();
    await visitor.follow('/');
    await slow.release();
    await visitor.settle();
    expect(await visitor.text('#seen')).toBe('/ /');
    expect(await visitor.address()).toBe('/');
  });

  test('back and forward in quick succession end on the page of the URL', async () => {
    const visitor = await site.visit('/slow');
    await visitor.follow('/');
    await visitor.sees('Home');
    const slow = await visitor.hold('/api/slow');
    await visitor.go(-1);
    await slow.asked();
    await visitor.go(1);
    await expect.poll(visitor.address).toBe('/');
    await slow.release();
    await visitor.settle();
    expect(await visitor.text('h1')).toBe('Home');
    expect(await visitor.log()).not.toContain('destroy home');
  });

  test('a hook that navigates is a redirect: its page is never shown or in the history', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/moved');
    await visitor.sees('Fast');
    expect(await visitor.log()).toEqual(['destroy moved', 'dispose draft', 'destroy home']);
    await visitor.go(-1);
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('a relative call starts from the URL of the page that makes it', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/deep/page');
    await visitor.sees('Relative');
    expect(visitor.requests).toContain(`${site.url}/deep/sibling`);
    expect(visitor.loads).toEqual(['/']);
  });
});
