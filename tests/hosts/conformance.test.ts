import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { importApp, printed, send, type Listening, type Sent } from '../http/support/client.js';
import { probe } from '../http/support/probe-app.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { CONFORMANCE_FILES } from './conformance-app.js';
import { createApi, TOKEN } from './host-api.js';
import { HOSTS } from './hosts.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const JSON_BODY = { 'content-type': 'application/json' };

let project: ScratchApp;
beforeAll(async () => {
  project = await createScratchApp(CONFORMANCE_FILES);
  await project.build();
});
afterAll(() => project.remove());

describe.each(Object.keys(HOSTS))('%s', (name) => {
  // `app.fetch` always answers, and is told of no proxy.
  const isNodeHost = name !== 'Hono';
  const api = createApi();
  const errors: Error[] = [];
  let built: any;
  let host: Listening;

  beforeAll(async () => {
    built = await importApp(project.root, { onError: (error: Error) => errors.push(error) });
    host = await HOSTS[name](built.default, api);
  });
  afterAll(() => host.close());
  beforeEach(() => void (errors.length = 0));

  const get = (path: string, sent?: Sent) => send(host.url, path, sent);
  const post = (path: string, body: Sent['body'], headers: Sent['headers']) =>
    get(path, { method: 'POST', body, headers });
  const results = async (calls: unknown[], headers?: Sent['headers']) =>
    printed(await get(probe(calls), { headers }));

  test.runIf(isNodeHost)('renderToString reaches the host before any request', async () => {
    const render = (headers = {}) =>
      built.default.renderToString(built.Mail, { name: '<Ann>' }, { headers });
    expect(await render({ authorization: TOKEN })).toMatch(
      /^<p>Dear &lt;Ann(>|&gt;), you are a member\.<\/p>$/,
    );
    expect(await render()).toContain('a stranger');
  });

  describe('pages', () => {
    test('a page passes through the middleware of the host', async () => {
      const page = await get('/long', { headers: { 'accept-encoding': 'gzip' } });
      expect(page.headers).toMatchObject({
        'content-type': 'text/html; charset=utf-8',
        'content-encoding': 'gzip',
        'x-host': 'yes',
      });
      expect(gunzipSync(page.bytes).toString()).toContain('worth compressing');
    });

    test('HEAD follows GET', async () => {
      const [head, page] = [await get('/plain', { method: 'HEAD' }), await get('/plain')];
      expect([head.status, head.text]).toEqual([200, '']);
      expect(head.headers['content-length']).toBe(String(page.bytes.length));
    });

    test('the routes of the host win', async () => {
      expect((await get('/both/host')).text).toBe('{"from":"host"}');
      expect((await get('/both/page')).text).toContain('<h1>Plain</h1>');
    });

    test('what nothing matches goes back to the host', async () => {
      for (const sent of [{}, { method: 'POST', body: '{}', headers: JSON_BODY }]) {
        const { status, text } = await get('/nowhere', sent);
        expect([status, text]).toEqual([
          404,
          isNodeHost ? 'host 404' : '{"title":"Not Found","status":404,"detail":"Not Found"}',
        ]);
      }
    });

    test.each(['PUT', 'OPTIONS'])('%s of a known path is a 405', async (method) => {
      const { status, headers } = await get('/plain', { method });
      expect([status, headers.allow]).toEqual([405, 'GET, HEAD']);
    });

    test.each(['/t/%E0%A4', '/t/%'])('%s is a 400, and the next request succeeds', async (path) => {
      expect((await get(path)).status).toBe(400);
      expect((await get('/t/%C3%A9')).status).toBe(200);
    });

    test('a URL past the limit is a 414', async () => {
      expect((await get(`/plain?${'a'.repeat(9000)}`)).status).toBe(414);
    });

    test('a transform edits the response', async () => {
      const { status, headers } = await get('/gone');
      expect([status, headers['x-gone']]).toEqual([410, 'yes']);
    });

    test('an uncaught failure of a call shows the error page with its status', async () => {
      const { status, text } = await get(probe([{ url: '/api/protected', uncaught: true }]));
      expect(status).toBe(401);
      expect(text).toMatch(/Sorry: .*401.*Unauthorized/);
    });
  });

  describe('function routes', () => {
    test('they get parameters, the query and the visitor', async () => {
      expect(JSON.parse((await get('/own/7?q=a+b')).text)).toEqual({
        id: '7',
        query: { q: 'a b' },
        address: '127.0.0.1',
        origin: host.url,
      });
    });

    test('they read a body, whether or not the host has', async () => {
      expect((await post('/own/json', '{"é":[1]}', JSON_BODY)).text).toBe('{"got":{"é":[1]}}');
      const bytes = Buffer.from([0, 255, 13, 10, 128]);
      expect((await post('/own/bytes', bytes, { 'content-type': 'image/png' })).bytes).toEqual(
        bytes,
      );
    });

    test('a bad body is refused', async () => {
      expect((await post('/own/json', '{', JSON_BODY)).status).toBe(400);
      expect((await post('/own/json', 'a=1', FORM)).status).toBe(415);
      const large = Buffer.alloc(1024 * 1024 + 1);
      const headers = { 'content-type': 'image/png', connection: 'keep-alive' };
      expect((await post('/own/bytes', large, headers)).status).toBe(413);
      const chunked = { ...headers, 'transfer-encoding': 'chunked' };
      expect((await post('/own/bytes', large, chunked)).status).toBe(413);
    });

    test('they answer with nothing, cookies or a stream', async () => {
      expect(await get('/own/nothing', { method: 'DELETE' })).toMatchObject({
        status: 204,
        text: '',
      });
      expect(await get('/own/empty')).toMatchObject({
        status: 201,
        text: '',
        headers: { 'x-made': '1' },
      });
      expect((await get('/own/cookies')).cookies).toEqual(['x=1', 'y=2']);
      expect(await get('/own/stream')).toMatchObject({ status: 202, text: 'ab' });
      expect((await get('/own/options', { method: 'OPTIONS' })).text).toBe('{"asked":true}');
    });

    test('an HttpError is sent, and any other error is logged and hidden', async () => {
      expect(await get('/own/invalid')).toMatchObject({ status: 422, text: '{"field":"name"}' });
      expect(await get('/own/broken')).toMatchObject({
        status: 500,
        text: '{"title":"Internal Server Error","status":500,"detail":"Internal Server Error"}',
      });
      expect(errors.map((error) => error.message)).toEqual(['a private detail']);
    });

    test('a line break in a header is a 500', async () => {
      const { status, headers } = await get('/own/bad-header');
      expect([status, headers['x-b']]).toEqual([500, undefined]);
    });
  });

  describe('forms', () => {
    test('a page reads a form, and its answer is not hydrated', async () => {
      const page = await post('/form', 'name=Zo%C3%AB+B&tag=a&tag=b&user%5Bcity%5D=Oslo', FORM);
      expect(printed(page)).toEqual([
        ['name', 'Zoë B'],
        ['tag', 'a'],
        ['tag', 'b'],
        ['user[city]', 'Oslo'],
      ]);
      expect(page.text).not.toContain('<script');
      expect(printed(await get('/form'))).toEqual([]);
    });

    test('a field may have any name', async () => {
      expect(printed(await post('/form', 'a%5Bmimetype%5D=1&b%5Bpipe%5D=2', FORM))).toEqual([
        ['a[mimetype]', '1'],
        ['b[pipe]', '2'],
      ]);
    });

    test('a page reads an upload', async () => {
      const body = new FormData();
      body.set('file', new Blob(['contents']), 'a.txt');
      const response = await fetch(`${host.url}/form`, { method: 'POST', body });
      expect(printed({ text: await response.text() })).toEqual([['file', 'contents']]);
    });

    test.each([
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://other.test' },
      { origin: 'null' },
    ])('a form from another origin is refused: %o', async (foreign) => {
      const before = api.state.count;
      expect((await post('/form', 'save=1', { ...FORM, ...foreign })).status).toBe(403);
      expect(api.state.count).toBe(before);
      expect((await post('/open-form', 'a=1', { ...FORM, ...foreign })).status).toBe(200);
    });

    test('a form from this origin acts once, and redirects', async () => {
      const before = api.state.count;
      const { status, headers } = await post('/form', 'save=1', { ...FORM, origin: host.url });
      expect([status, headers.location, api.state.count]).toEqual([302, '/plain', before + 1]);
    });
  });

  describe('files', () => {
    const entry = async () =>
      /<script type="module" src="(.*?)"/.exec((await get('/plain')).text)![1];

    test('a hashed file is immutable and precompressed', async () => {
      const path = await entry();
      const plain = await get(path);
      expect(plain.headers['cache-control']).toBe('public, max-age=31536000, immutable');
      expect(plain.headers['content-type']).toMatch(/javascript/);

      const brotli = await get(path, { headers: { 'accept-encoding': 'gzip, br' } });
      expect(brotli.headers['content-type']).toBe(plain.headers['content-type']);
      expect(brotli.headers.vary).toMatch(/accept-encoding/i);
      expect(brotliDecompressSync(brotli.bytes)).toEqual(plain.bytes);
      const gzip = await get(path, { headers: { 'accept-encoding': 'gzip, br;q=0' } });
      expect(gunzipSync(gzip.bytes)).toEqual(plain.bytes);
    });

    test('a public file is revalidated, and can be had in part', async () => {
      const path = '/caf%C3%A9%20menu.txt';
      const file = await get(path);
      expect([file.text, file.headers['cache-control']]).toEqual(['soup', 'public, max-age=0']);
      expect((await get(path, { headers: { 'if-none-match': file.headers.etag } })).status).toBe(
        304,
      );
      expect(await get(path, { headers: { range: 'bytes=1-2' } })).toMatchObject({
        status: 206,
        text: 'ou',
      });
      expect((await get(path, { headers: { range: 'bytes=9-' } })).status).toBe(416);
      expect((await get(path, { method: 'HEAD' })).headers['content-length']).toBe('4');
      expect((await get('/.well-known/security.txt')).status).toBe(200);
    });

    test.each(['/.env', '/../app.js', '/..%2fapp.js', '/app.js.map', '/_viewi/gone-1234.js'])(
      '%s is not served',
      async (path) => {
        expect([400, 404]).toContain((await get(path)).status);
      },
    );
  });

  describe('the bridge', () => {
    test('it opens no socket', async () => {
      let connections = 0;
      const count = () => connections++;
      host.server.on('connection', count);
      const [echo, file, own] = await results(['/api/echo', '/data.json', '/own/3']);
      host.server.off('connection', count);
      expect([echo.method, file, own.id]).toEqual(['GET', { from: 'public' }, '3']);
      expect(connections).toBe(1);
    });

    test('a call looks like one from the script of the page', async () => {
      const visitor = { authorization: TOKEN, 'accept-language': 'nb', cookie: 'theme=dark' };
      const call = { method: 'POST', url: '/api/echo', body: { é: 1 } };
      const [echo] = await results([call], { ...visitor, 'x-private': 'no', range: 'bytes=0-' });
      expect(echo).toMatchObject({
        body: { é: 1 },
        cookies: { theme: 'dark' },
        address: '127.0.0.1',
        headers: { ...visitor, origin: host.url, 'sec-fetch-site': 'same-origin' },
      });
      expect(Object.keys(echo.headers)).not.toContain('x-private');
      expect(Object.keys(echo.headers)).not.toContain('range');
    });

    test.runIf(isNodeHost)('it works behind a proxy', async () => {
      const [echo, own] = await results([{ method: 'POST', url: '/api/echo' }, '/own/1'], {
        'x-forwarded-for': '203.0.113.9',
        'x-forwarded-proto': 'https',
        'x-forwarded-host': 'shop.test:8443',
      });
      expect(echo).toMatchObject({ address: '203.0.113.9', protocol: 'https' });
      expect(echo.headers.origin).toBe('https://shop.test:8443');
      expect(own).toMatchObject({ address: '203.0.113.9', origin: 'https://shop.test:8443' });
    });

    test('an API that the host protects stays protected', async () => {
      expect(await results(['/api/protected'])).toMatchObject([{ failed: 401 }]);
      expect(await results(['/api/protected'], { authorization: TOKEN })).toEqual([
        { role: 'a member' },
      ]);
    });

    test('a large answer arrives whole, although the visitor accepts compression', async () => {
      const page = await get(probe(['/api/large']), { headers: { 'accept-encoding': 'gzip' } });
      const [{ text }] = printed({ text: gunzipSync(page.bytes).toString() });
      expect(text === 'é✓'.repeat(200_000)).toBe(true);
    });

    test('a session begun in a render holds for later calls and later requests', async () => {
      const login = { method: 'POST', url: '/api/login', body: { user: 'ann' } };
      const page = await get(probe(['/api/me', login, '/api/me']));
      expect(printed(page)).toEqual([{ user: null }, {}, { user: 'ann' }]);
      expect(page.headers['cache-control']).toBe('private');
      expect((await get('/api/me', { headers: { cookie: page.cookie } })).text).toBe(
        '{"user":"ann"}',
      );
    });

    test('two cookies reach the next call and the redirect', async () => {
      const calls = ['/api/cookies', '/api/echo'];
      expect((await results(calls))[1].cookies).toEqual({ a: '1', b: '2' });
      const redirect = await get(`${probe(calls)}&redirect=/plain`);
      expect([redirect.status, redirect.cookie]).toEqual([302, 'a=1; b=2']);
    });

    test('it follows a redirect, and never renders a page', async () => {
      const [moved, page] = await results(['/api/moved', '/plain']);
      expect(moved.method).toBe('GET');
      expect(page).toEqual({ failed: 404, body: 'Not Found' });
    });

    test('real and bridged requests of many visitors mix', async () => {
      const users = Array.from({ length: 25 }, (_, index) => `user${index}`);
      const seen = await Promise.all(
        users.map(async (user) => {
          const { cookie } = await post('/api/login', JSON.stringify({ user }), JSON_BODY);
          const [bridged, real] = await Promise.all([
            results(['/api/me', '/api/me'], { cookie }),
            get('/api/me', { headers: { cookie } }),
          ]);
          return [...bridged, JSON.parse(real.text)].map((body) => body.user);
        }),
      );
      expect(seen).toEqual(users.map((user) => [user, user, user]));
      expect(errors).toEqual([]);
    });

    test('a visitor who disconnects ends the call and the render', async () => {
      const before = api.state.count;
      const controller = new AbortController();
      const pending = get(probe(['/api/hang', '/api/count']), { signal: controller.signal });
      await expect.poll(() => api.state.hanging).toBe(1);
      controller.abort();
      await expect(pending).rejects.toThrow();
      await expect.poll(() => api.state.hanging, { timeout: 5000 }).toBe(0);
      await get('/plain');
      expect([api.state.count, errors]).toEqual([before, []]);
    });
  });
});
