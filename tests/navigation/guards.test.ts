import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { page, routes, service, uses, useSite, type Visitor } from './site.js';

const files = {
  ...service(
    'Door',
    '',
    `constructor(private route: ClientRoute) {}
    check(to: any) {
      note('check ' + to.path + ' ' + this.route.path);
      if (to.query.send) this.route.navigate(to.query.send);
      return (globalThis as any).answer ?? true;
    }`,
  ),
  ...service('Circle', '', `check(to: any) { return to.path === '/ping' ? '/pong' : '/ping'; }`),
  ...service('Account', '@Scoped', `name = '';`),
  ...service(
    'SignedIn',
    '',
    `constructor(private http: HttpClient, private account: Account) {}
    async check() {
      this.account.name = (await this.http.get<any>('/api/ann')).name;
      return !inBrowser;
    }`,
    uses('Account'),
  ),
  ...page(
    'Profile',
    '<p id="name">{account.name}</p>',
    'constructor(public account: Account) { super(); }',
    `${uses('Account', 'SignedIn')}@Guards(SignedIn)`,
  ),
  ...page('Home'),
  ...page('Login'),
  ...page('Members', '', `init() { note('init members'); }`, `${uses('Door')}@Guards(Door)`),
  ...page('Plain', '', `init() { note('init plain'); }`),
  ...page(
    'Editor',
    '',
    `canLeave(to: any) { note('leave for ' + to.path); return (globalThis as any).leave?.() ?? true; }`,
  ),
  ...routes(
    ['Home', 'Login', 'Members', 'Plain', 'Editor', 'Profile', 'Door', 'Circle'],
    `router.get('/', Home);
    router.get('/login', Login);
    router.get('/members', Members);
    router.get('/plain', Plain).guard(Door);
    router.get('/ping', Plain).guard(Circle);
    router.get('/pong', Plain).guard(Circle);
    router.get('/profile', Profile);
    router.get('/editor', Editor);`,
  ),
};

async function walk(visitor: Visitor, ...headings: string[]) {
  for (const heading of headings) {
    await visitor.follow(heading === 'Home' ? '/' : `/${heading.toLowerCase()}`);
    await visitor.sees(heading);
  }
  await visitor.clearLog();
}

describeInChromium('guards and canLeave in the browser', (chromium) => {
  const site = useSite(chromium, files);

  test.each(['members', 'plain'])('the guard of /%s runs before the page is made', async (name) => {
    const visitor = await site.visit('/');
    await visitor.follow(`/${name}`);
    await expect.poll(visitor.log).toEqual([`check /${name} /${name}`, `init ${name}`]);
    expect(visitor.loads).toEqual(['/']);
  });

  test("what a guard loads is there when the first page hydrates, and the server's verdict stands", async () => {
    const visitor = await site.visit('/profile');
    await visitor.settle();
    expect(await visitor.text('#name')).toBe('ann');
    expect([visitor.calls(), visitor.loads, visitor.problems]).toEqual([[], ['/profile'], []]);
  });

  test('false stays on the page', async () => {
    const visitor = await site.visit('/');
    await visitor.page.evaluate('answer = false');
    await visitor.follow('/members');
    await expect.poll(visitor.log).toEqual(['check /members /members']);
    await visitor.settle();
    expect(await visitor.address()).toBe('/');
    expect(await visitor.text('h1')).toBe('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('a path redirects, and leaves the guarded URL out of the history', async () => {
    const visitor = await site.visit('/');
    await visitor.page.evaluate(`void (answer = Promise.resolve('/login?next=1'))`);
    await visitor.follow('/members');
    await visitor.sees('Login');
    expect(await visitor.address()).toBe('/login?next=1');
    await visitor.go(-1);
    await visitor.sees('Home');
  });

  test('a guard cannot send the visitor to another origin', async () => {
    const elsewhere = site.url.replace('http://127.0.0.1', '//localhost');
    const visitor = await site.visit('/login');
    await visitor.follow(`/members?send=${elsewhere}`);
    await visitor.sees('Home');
    await walk(visitor, 'Login');
    await visitor.page.evaluate(`answer = '${elsewhere}'`);
    await visitor.follow('/members');
    await visitor.sees('Home');
    expect(visitor.requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
  });

  test('the answer of a slow guard is ignored after a newer navigation', async () => {
    const visitor = await site.visit('/');
    await visitor.page.evaluate('void (answer = new Promise((resolve) => (give = resolve)))');
    await visitor.follow('/members');
    await expect.poll(visitor.log).toHaveLength(1);
    await walk(visitor, 'Editor');
    await visitor.page.evaluate(`give('/login')`);
    await visitor.settle();
    expect(await visitor.address()).toBe('/editor');
  });

  test('guards that redirect in a circle end in one full load', async () => {
    const visitor = await site.visit('/');
    await visitor.page.route(/p[io]ng$/, (route) => route.fulfill({ body: 'from the server' }));
    await Promise.all([visitor.page.waitForEvent('load'), visitor.follow('/ping')]);
    expect(visitor.loads).toHaveLength(2);
  });

  test('a guard that refuses a step back leaves the history as it was', async () => {
    const visitor = await site.visit('/');
    await walk(visitor, 'Members', 'Login');
    await visitor.page.evaluate('answer = false');
    await visitor.go(-1);
    await expect.poll(visitor.log).toHaveLength(1);
    await expect.poll(visitor.address).toBe('/login');
    await visitor.go(-2);
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('a guard that redirects a step back replaces that entry', async () => {
    const visitor = await site.visit('/');
    await walk(visitor, 'Members', 'Editor');
    await visitor.page.evaluate(`answer = '/login'`);
    await visitor.go(-1);
    await visitor.sees('Login');
    expect(await visitor.log()).toEqual(['leave for /members', 'check /members /members']);
    await visitor.go(1);
    await visitor.sees('Editor');
    await visitor.go(-2);
    await visitor.sees('Home');
  });

  test('canLeave holds back links, navigate() and full loads, but no change of query', async () => {
    const visitor = await site.visit('/editor');
    await visitor.page.evaluate('void (leave = () => false)');
    await visitor.follow('/members');
    await visitor.navigate('/login');
    await visitor.follow('/api/file');
    await visitor.follow('?tab=2');
    await visitor.settle();
    expect(await visitor.log()).toEqual(
      ['/members', '/login', '/api/file'].map((path) => `leave for ${path}`),
    );
    expect(await visitor.address()).toBe('/editor?tab=2');
    expect(visitor.loads).toEqual(['/editor']);
  });

  test('canLeave may answer later', async () => {
    const visitor = await site.visit('/editor');
    await visitor.page.evaluate('void (leave = () => new Promise((resolve) => (give = resolve)))');
    await visitor.follow('/login');
    await visitor.settle();
    expect(await visitor.text('h1')).toBe('Editor');
    await visitor.page.evaluate('give(true)');
    await visitor.sees('Login');
  });

  test('a canLeave that throws is reported, and keeps the page', async () => {
    const visitor = await site.visit('/editor');
    await visitor.page.evaluate(`void (leave = () => { throw new Error('broken'); })`);
    await visitor.follow('/login');
    await expect.poll(() => visitor.problems).toEqual(['Error: broken']);
    expect(visitor.loads).toEqual(['/editor']);
    expect(await visitor.address()).toBe('/editor');
  });

  test('canLeave undoes a move of any length in the history, hash entries included', async () => {
    const visitor = await site.visit('/');
    await walk(visitor, 'Login', 'Editor');
    await visitor.follow('#a');
    await visitor.follow('#a');
    await visitor.page.evaluate(`location.hash = 'b'`);
    await walk(visitor, 'Plain');
    await visitor.go(-1);
    await visitor.sees('Editor');
    await visitor.page.evaluate('void (leave = () => false)');

    for (const [delta, path] of [
      [-3, '/login'],
      [-4, '/'],
      [1, '/plain'],
    ] as const) {
      await visitor.clearLog();
      await visitor.go(delta);
      await expect.poll(visitor.log).toEqual([`leave for ${path}`]);
      await expect.poll(visitor.address).toBe('/editor#b');
    }
    await visitor.page.evaluate('leave = undefined');
    await visitor.go(1);
    await visitor.sees('Plain');
    expect(visitor.loads).toEqual(['/']);
  });
});
