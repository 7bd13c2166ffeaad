import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { page, routes, useSite } from './site.js';

const files = {
  ...page(
    'Home',
    `<a id="about" href="/about"><b>About</b></a>
    <a id="prevented" href="/about" (click.prevent)="clicks++">{clicks}</a>
    <div (click.stop)="clicks++"><a id="stopped" href="/about">Stopped</a></div>
    <a id="held" href="/about" (click.stop.prevent)="clicks++">Held</a>
    <svg width="20" height="20"><a href="/about"><rect width="20" height="20" /></a></svg>
    <a id="external" href="/about" rel="nofollow external">External</a>`,
    'clicks = 0;',
  ),
  ...page('About', '<p>words only in the about chunk</p>'),
  ...page(
    'Post',
    '<p id="post">{id + 1} {name}</p><a id="next" href="{route.url(\'post\', { id: id + 1 })}">Next</a>',
    `name = '';
    constructor(public id: number, private http: HttpClient, public route: ClientRoute) { super(); }
    async init() { this.name = (await this.http.get<any>('/api/post-' + this.id)).name; }`,
  ),
  ...page('Word', '<p id="word">{word}</p>', 'constructor(public word: string) { super(); }'),
  ...page(
    'Search',
    '<p id="query">{route.query.q}</p>',
    `constructor(public route: ClientRoute) { super(); }
    init() { note('init'); this.watch(() => this.route.query, (query) => note('query ' + query.q)); }`,
  ),
  ...routes(
    ['Home', 'About', 'Post', 'Word', 'Search'],
    `router.get('/', Home);
    router.get('/about', About);
    router.get('/post/{id}', Post).name('post');
    router.get('/t/{word}', Word);
    router.get('/search', Search);`,
  ),
};

describeInChromium('links', (chromium) => {
  const site = useSite(chromium, files);

  test('a link changes the page, the URL and the title without a load', async () => {
    const visitor = await site.visit('/');
    await visitor.page.click('#about b');
    await visitor.sees('About');
    expect(await visitor.address()).toBe('/about');
    expect(await visitor.page.title()).toBe('About');
    expect(await visitor.text('#path')).toBe('/about');
    expect(visitor.loads).toEqual(['/']);
    expect(visitor.problems).toEqual([]);
  });

  test('links in SVG and in a shadow root navigate too', async () => {
    const visitor = await site.visit('/');
    await visitor.page.click('rect');
    await visitor.sees('About');
    await visitor.page.evaluate(() => {
      const host = document.body.appendChild(document.createElement('div'));
      host.attachShadow({ mode: 'open' }).innerHTML = '<a id="shadowed" href="/">Home</a>';
    });
    await visitor.page.click('#shadowed');
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('a handler that prevents the default keeps the page', async () => {
    const visitor = await site.visit('/');
    await visitor.page.click('#prevented');
    await visitor.settle();
    expect(await visitor.text('#prevented')).toBe('1');
    expect(await visitor.address()).toBe('/');
  });

  test('a click that a handler stops navigates without a load, unless it is also prevented', async () => {
    const visitor = await site.visit('/');
    await visitor.page.click('#held');
    await visitor.settle();
    expect([await visitor.text('#prevented'), await visitor.address()]).toEqual(['1', '/']);
    await visitor.page.click('#stopped');
    await visitor.sees('About');

    await visitor.page.evaluate(
      `document.querySelector('nav').addEventListener('click', (event) => event.stopPropagation())`,
    );
    await visitor.page.click('#first');
    await visitor.sees('Home');
    await visitor.go(-1);
    await visitor.sees('About');
    expect([visitor.loads, visitor.problems]).toEqual([['/'], []]);
  });

  test('only a plain click on a plain link is taken from the browser', async () => {
    const visitor = await site.visit('/');
    const isTaken = (init: object, attributes: object = {}) =>
      visitor.page.evaluate(
        ([init, attributes]) => {
          const link = document.body.appendChild(document.createElement('a'));
          Object.assign(link, { href: '/about', ...attributes });
          let taken;
          const observe = (event: Event) => {
            taken = event.defaultPrevented;
            event.preventDefault();
          };
          addEventListener('click', observe, { once: true });
          link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
          return taken;
        },
        [init, attributes],
      );

    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey']) {
      expect(await isTaken({ [key]: true }), key).toBe(false);
    }
    expect(await isTaken({ button: 1 })).toBe(false);
    for (const attributes of [
      { target: '_blank' },
      { target: 'other' },
      { download: '' },
      { rel: 'External' },
      { contentEditable: 'true' },
      { href: 'mailto:someone@example.test' },
      { href: 'http://[' },
      { href: `blob:${site.url}/about` },
      { href: site.url.replace('127.0.0.1', 'localhost') },
      { href: '/no/such/route' },
    ]) {
      expect(await isTaken({}, attributes), JSON.stringify(attributes)).toBe(false);
    }
    await visitor.page.evaluate(`document.head.insertAdjacentHTML('beforeend', '<base target=x>')`);
    expect(await isTaken({})).toBe(false);
    expect(await isTaken({}, { target: '_self' })).toBe(true);
    expect(visitor.problems).toEqual([]);
  });

  test('rel="external" makes a full load', async () => {
    const visitor = await site.visit('/');
    await visitor.page.click('#external');
    await visitor.sees('About');
    expect(visitor.loads).toEqual(['/', '/about']);
  });

  test.each(['hover', 'focus'] as const)('%s fetches the code of a link', async (action) => {
    const visitor = await site.visit('/');
    const response = visitor.page.waitForResponse(async (response) =>
      (await response.text()).includes('words only in the about chunk'),
    );
    await visitor.page[action]('#about');
    await response;
    await visitor.settle();
    const before = visitor.requests.length;
    await visitor.page.click('#about');
    await visitor.sees('About');
    expect(visitor.requests.slice(before)).toEqual([]);
  });

  test('a new parameter makes a new page, and a return asks for fresh data', async () => {
    const visitor = await site.visit('/post/1');
    expect(visitor.calls()).toEqual([]);
    await visitor.page.click('#next');
    await expect.poll(() => visitor.text('#post')).toBe('3 post-2');
    await visitor.go(-1);
    await expect.poll(() => visitor.text('#post')).toBe('2 post-1');
    expect(visitor.calls()).toEqual(['/api/post-2', '/api/post-1']);
    expect(visitor.loads).toEqual(['/post/1']);
  });

  test('a parameter is decoded once', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/t/caf%C3%A9%2F%2541');
    await visitor.sees('Word');
    expect(await visitor.text('#word')).toBe('café/%41');
  });

  test.each(['/t/%E0%A4', '/t/%'])('%s is left to the server, which says 400', async (path) => {
    const visitor = await site.visit('/');
    const response = visitor.page.waitForResponse((answer) => answer.url().endsWith(path));
    await visitor.navigate(path);
    expect((await response).status()).toBe(400);
    await visitor.page.waitForURL((url) => url.pathname === path);
    expect((await fetch(`${site.url}/t/fine`)).status).toBe(200);
  });

  test('a change of query keeps the instance, and a change of hash is not one', async () => {
    const visitor = await site.visit('/search?q=a');
    await visitor.follow('?q=b');
    await expect.poll(() => visitor.text('#query')).toBe('b');
    await visitor.follow('#results');
    await expect.poll(visitor.address).toBe('/search?q=b#results');
    await visitor.go(-2);
    await expect.poll(() => visitor.text('#query')).toBe('a');
    expect(await visitor.log()).toEqual(['init', 'query b', 'query a']);
    expect(visitor.loads).toEqual(['/search?q=a']);
  });

  test('replace, and a link to the current URL, add no history entry', async () => {
    const visitor = await site.visit('/');
    await visitor.navigate('/search');
    await visitor.sees('Search');
    await visitor.follow('/search');
    await visitor.navigate('?q=x', { replace: true });
    await visitor.navigate('/about', { replace: true });
    await visitor.sees('About');
    await visitor.page.evaluate('route.navigateBack()');
    await visitor.sees('Home');
    expect(visitor.loads).toEqual(['/']);
  });

  test('navigate() leaves the origin only when told to', async () => {
    const elsewhere = `${site.url.replace('127.0.0.1', 'localhost')}/about`;
    const visitor = await site.visit('/search');
    await visitor.navigate(elsewhere);
    await visitor.sees('Home');
    await visitor.navigate(elsewhere, { external: true });
    await visitor.page.waitForURL(elsewhere);
  });
});
