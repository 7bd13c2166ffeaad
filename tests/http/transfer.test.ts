import { describe, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { pageState, printed } from './support/client.js';
import { probe } from './support/probe-app.js';
import { AWKWARD_JSON, hex, reply, startMock, useSite } from './support/site.js';

const { start } = useSite();

describe('what is embedded', () => {
  test('only the status, the body and harmless headers', async () => {
    const { get } = await start({ transferHeaders: ['X-Page'] });
    const headers = { 'content-type': 'text/plain', 'x-total-count': '9', 'x-page': '2' };
    const url = reply({ ...headers, 'x-internal': 'a', 'set-cookie': 'a=1', hex: hex('hi') });
    expect(pageState(await get(probe([url]))).calls).toEqual([
      { key: expect.stringMatching(/^\w+$/), status: 200, headers, body: 'hi' },
    ]);
  });

  test('an external call with credentials only with transfer: true', async () => {
    const [{ get }, { url }] = [await start(), await startMock()];
    const headers = { 'X-Api-Key': 'k' };
    const embedded = async (options: object) =>
      pageState(await get(probe([{ url, options }]))).calls;
    expect(await embedded({})).toHaveLength(1);
    expect(await embedded({ headers })).toBeUndefined();
    expect(await embedded({ headers, transfer: true })).toHaveLength(1);
  });
});

describeInChromium('transfer and the browser', (chromium) => {
  /** Loads a page, and gives what its component holds once it has hydrated. */
  async function hydrate(url: string) {
    const tab = await chromium.open();
    const response = await tab.page.goto(url);
    const read = () => tab.page.evaluate(() => (window as any).results);
    await expect.poll(read).toBeDefined();
    const results = await read();
    const call = (step: unknown) => tab.page.evaluate((given) => (window as any).call(given), step);
    return { ...tab, call, results: results as string, text: await response!.text() };
  }

  test('four components have their calls in flight at once, and the browser repeats none', async () => {
    const { url, hits } = await start();
    const { page, problems, requests } = await hydrate(`${url}/board`);
    await page.getByText('tile 4').click();
    await expect
      .poll(() => page.locator('button').allTextContents())
      .toEqual(['tile 1 0', 'tile 2 0', 'tile 3 0', 'tile 4 1']);
    expect(hits).toHaveLength(4);
    expect([problems, requests.filter((sent) => sent.includes('/api/'))]).toEqual([[], []]);
  });

  test('awkward text makes an exact round trip, and no element', async () => {
    const { url, hits } = await start();
    const text = reply({ 'content-type': 'text/html', hex: hex('</script><b>\u2028') });
    const { page, results, problems } = await hydrate(url + probe(['/api/awkward', text]));
    expect(results).toBe(`[${AWKWARD_JSON},"</script><b>\u2028"]`);
    expect(await page.locator('b').count()).toBe(0);
    expect(await page.evaluate('({}).polluted')).toBeUndefined();
    expect([hits.length, problems]).toEqual([2, []]);
  });

  test('every kind of outcome is the same on both sides, with no second request', async () => {
    const { url, hits } = await start();
    const calls = [
      { method: 'POST', url: '/api/say', body: 'one' },
      { method: 'POST', url: '/api/say', body: 'two' },
      '/api/count',
      '/api/count',
      '/api/status/404',
      reply({ 'content-type': 'image/png', hex: '00ff' }),
      reply({ 'content-type': 'application/json', hex: hex('Down'), status: 503 }),
      reply({ status: 204 }),
      { method: 'PUT', url: '/api/count', form: 'Ann' },
      { url: '/api/hang', options: { timeout: 200 } },
    ];
    const { results, text, problems } = await hydrate(url + probe(calls));
    expect(JSON.parse(results)).toEqual(printed({ text }));
    expect(JSON.parse(results).slice(0, 5)).toEqual([
      { said: 'one' },
      { said: 'two' },
      { count: 1 },
      { count: 2 },
      { failed: 404, body: { code: 404 } },
    ]);
    expect([hits.length, problems]).toEqual([calls.length, []]);
  });

  test('an unsafe call is not sent again although its body differs, but a later one is', async () => {
    const { url } = await start();
    const step = { method: 'POST', url: '/api/count', stamped: true };
    const { results, call } = await hydrate(url + probe([step]));
    expect(results).toBe('[{"count":1}]');
    expect(await call(step)).toEqual({ count: 2 });
  });

  test('an unsafe call whose answer stays on the server is not sent again either', async () => {
    const [{ url }, mock] = [await start(), await startMock()];
    const step = { method: 'POST', url: mock.url, options: { headers: { 'x-api-key': 'k' } } };
    expect((await hydrate(url + probe([step]))).results).toBe('[null]');
    expect(mock.seen).toHaveLength(1);
  });

  test('the browser asks again after transfer: false, or past the limit', async () => {
    const { url, hits, errors } = await start({ limits: { transfer: 200 } });
    const large = reply({ size: 300, 'content-type': 'text/plain' });
    const calls = [{ url: '/api/user', options: { transfer: false } }, large, '/api/count'];
    await hydrate(url + probe(calls));
    expect(hits.slice(3)).toEqual(['GET /api/user', `GET ${large}`]);
    expect(errors).toMatchObject([{ message: expect.stringContaining('limits.transfer') }]);
  });

  test('a visitor who leaves the page and returns gets fresh data', async () => {
    const { url } = await start();
    const { page, call, requests } = await hydrate(url + probe(['/api/count']));
    await call({ method: 'POST', url: '/api/count' });
    await page.click('#away');
    await page.waitForSelector('h1');
    await page.goBack();
    await expect.poll(() => page.textContent('#out')).toBe('[{"count":3}]');
    expect(requests.filter((sent) => sent.includes('/probe?'))).toHaveLength(1);
  });

  test('calls made in the browser send bodies and cookies, and fail as on the server', async () => {
    const [{ url }, mock] = [await start(), await startMock()];
    const { call } = await hydrate(url + probe(['/api/session']));
    const echo = await call({
      method: 'PATCH',
      url: '/api/echo',
      body: { a: 1 },
      options: { query: { q: 1 } },
    });
    expect(echo).toMatchObject({
      url: '/api/echo?q=1',
      body: { a: 1 },
      headers: { cookie: 'b=2; a=1' },
    });
    expect((await call({ method: 'POST', url: '/api/echo', form: 'Ann' })).body).toContain('Ann');
    expect(await call('/api/status/404')).toEqual({ failed: 404, body: { code: 404 } });
    expect(await call({ url: '/api/hang', options: { timeout: 20 } })).toEqual({ failed: 0 });
    expect(await call(`${mock.url}/drop`)).toEqual({ failed: 0 });
  });

  test.each([
    ['/Models', [true, 'Hi!', 'hi', 'First!', 'from Hi', null], 3],
    ['/Intercepted', ['in, trace on', 'trace is on', 405, 'untouched'], 4],
    ['/Chained', { a: 5, b: 30, c: 60 }, 3],
    ['/Missing', [404, 'No such <post>'], 0],
  ])('%s holds the same on both sides', async (path, expected, callCount) => {
    const { url, hits } = await start();
    const { results, text } = await hydrate(url + path);
    expect([printed({ text }), JSON.parse(results)]).toEqual([expected, expected]);
    expect(hits).toHaveLength(callCount);
  });

  test('a failure that nobody took is reported in the console', async () => {
    const { problems } = await hydrate(`${(await start()).url}/Floating`);
    await expect.poll(() => problems.join()).toMatch(/gave 501/);
    await expect.poll(() => problems).toHaveLength(3);
  });

  test('ConfigService and HttpRequest are there on both sides', async () => {
    const publicConfig = { name: '</script>', list: [1] };
    const { url, get } = await start({ publicConfig });
    expect(printed(await get('/Configured'))).toEqual([publicConfig, true]);
    expect(JSON.parse((await hydrate(`${url}/Configured`)).results)).toEqual([publicConfig, false]);
    expect(printed(await get('/Asked?a', { headers: { 'x-a': '1' } }))).toEqual([
      'GET',
      '/Asked?a',
      '1',
    ]);
    expect((await hydrate(`${url}/Asked?a`)).results).toBe('["GET","/Asked?a",null]');
  });

  test.each([
    "default-src 'self'; img-src data:; object-src 'none'",
    "script-src 'nonce-c2VjcmV0' 'strict-dynamic'; base-uri 'none'",
  ])('a page hydrates and navigates under %s', async (policy) => {
    const { url } = await start({}, (server) =>
      server.addHook('onRequest', async (_, response) => {
        response.header('content-security-policy', policy);
      }),
    );
    const { page, problems, requests } = await hydrate(url + probe(['/api/count']));
    await page.click('#away');
    await page.waitForSelector('h1');
    expect([problems, requests.filter((sent) => sent.endsWith('/plain'))]).toEqual([[], []]);
  });
});
