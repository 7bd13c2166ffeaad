import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { fetchBridge, HttpResponse } from '../../dist/runtime-server/src/index.js';
import { importApp, pageState, printed } from './support/client.js';
import { probe } from './support/probe-app.js';
import { hex, reply, startMock, useSite } from './support/site.js';

const { start, project } = useSite();

describe('a call during a render', () => {
  test('every verb and kind of body reaches the host', async () => {
    const { results } = await start();
    const url = '/api/echo';
    const [json, text, form, blob, removed] = await results([
      { method: 'POST', url, body: { a: [1] } },
      { method: 'PUT', url, body: 'héllo' },
      { method: 'PATCH', url, form: 'Ann' },
      { method: 'POST', url, blob: [0, 255] },
      { method: 'DELETE', url: `${url}?a=1#x`, options: { query: { b: ['x y', 2], c: null } } },
    ]);
    expect(json).toMatchObject({ method: 'POST', body: { a: [1] } });
    expect(text).toMatchObject({ method: 'PUT', body: 'héllo' });
    expect(form.headers['content-type']).toMatch(/^multipart\/form-data; boundary=/);
    expect(form.body).toMatch(/Ann.*filename="a.txt".*contents/s);
    expect(blob).toMatchObject({ body: '\x00\xff', headers: { 'content-type': 'image/png' } });
    expect(removed).toMatchObject({ method: 'DELETE', url: '/api/echo?a=1&b=x+y&b=2' });
  });

  test('a query may be URLSearchParams', async () => {
    expect(printed(await (await start()).get('/Queried'))).toBe('/api/echo?a=1&a=2');
  });

  test('a relative URL starts from the page', async () => {
    const { get } = await start();
    expect(printed(await get(probe(['../api/count'], '/deep/probe')))).toEqual([{ count: 1 }]);
  });

  test('a body is read by its type', async () => {
    const { results } = await start();
    expect(
      await results([
        reply({ 'content-type': 'application/problem+json', hex: hex('\ufeff{"a":1}') }),
        reply({ 'content-type': 'text/plain; charset=iso-8859-1', hex: hex('é', 'latin1') }),
        reply({ 'content-type': 'image/png', hex: '00ff' }),
        reply({ status: 204 }),
        '/api/zipped',
        reply({ 'content-type': 'application/json', hex: hex('{') }),
        reply({ 'content-type': 'application/json', hex: hex('Down'), status: 503 }),
      ]),
    ).toEqual([
      { a: 1 },
      'é',
      { type: 'image/png', bytes: [0, 255] },
      null,
      'unzipped',
      { failed: 0 },
      { failed: 503, body: 'Down' },
    ]);
  });

  test('request() gives the response whatever its status, without its cookies', async () => {
    const { results } = await start();
    const [response] = await results([
      { whole: true, url: reply({ status: 404, 'x-a': 1, 'set-cookie': 'a=1' }) },
    ]);
    expect(response).toMatchObject({ status: 404, headers: { 'x-a': '1' } });
    expect(response.headers['set-cookie']).toBeUndefined();
  });

  test('an answer that ends with its connection is read, and one cut short fails', async () => {
    const raw = (how: string, text: string) => `/api/raw/${how}?text=${encodeURIComponent(text)}`;
    const short = 'HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf';
    const whole = 'HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\n\r\nwhole';
    const calls = [
      raw('end', whole),
      raw('end', short),
      raw('destroy', short),
      raw('destroy', 'HT'),
    ];
    expect(await (await start()).results(calls)).toEqual([
      'whole',
      ...Array(3).fill({ failed: 0 }),
    ]);
  });

  test('a timeout and a signal end a call', async () => {
    const { get, results } = await start();
    const slow = { url: '/api/hang', options: { timeout: 20 } };
    expect(await results([slow])).toEqual([{ failed: 0 }]);
    expect((await get(probe([{ ...slow, uncaught: true }]))).status).toBe(504);
    expect(printed(await get('/Aborting'))).toBe('AbortError');
  });

  test('a field that a response schema removes is not in the page', async () => {
    const page = await (await start()).get(probe(['/api/user']));
    expect(printed(page)).toEqual([{ name: 'Ann' }]);
    expect(page.text).not.toContain('hunter2');
  });

  test('calls of 5, 30 and 60 ms, one chaining another, are all in the HTML', async () => {
    expect(printed(await (await start()).get('/Chained'))).toEqual({ a: 5, b: 30, c: 60 });
  });

  test('50 overlapping visitors each fill their own singleton', async () => {
    const { get } = await start();
    const cookies = Array.from({ length: 50 }, (_, index) => `visitor=${index}`);
    const pages = await Promise.all(cookies.map((cookie) => get('/Who', { headers: { cookie } })));
    expect(pages.map(printed)).toEqual(cookies);
  });

  test('the * page calls a URL that does not exist: a plain 404, no recursion', async () => {
    const { get, hits } = await start();
    const page = await get('/nowhere');
    expect(page.status).toBe(404);
    expect(pageState(page).calls).toMatchObject([{ status: 404, body: 'Not Found' }]);
    expect(hits).toEqual(['GET /api/absent']);
  });
});

describe('cookies', () => {
  const cookieAfter = async (lines: string[], sent: string) => {
    const calls = [...lines.map((line) => reply({ 'set-cookie': line })), '/api/echo'];
    return (await (await start()).results(calls, { cookie: sent })).at(-1).headers.cookie;
  };

  test('two from one call reach the next call and the redirect', async () => {
    const { get, results } = await start();
    const calls = ['/api/session', '/api/echo'];
    expect((await results(calls))[1].headers.cookie).toBe('b=2; a=1');
    const { status, cookies } = await get(`${probe(calls)}&redirect=/plain`);
    expect([status, cookies]).toEqual([302, ['a=1; Path=/', 'b=2; HttpOnly; Path=/api']]);
  });

  test.each([
    [['a=new%20one; Path=/'], 'a=new%20one; z=1'],
    [['a=; Path=/; Max-Age=0'], 'z=1'],
    [['a=; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT'], 'z=1'],
    [['b=1; Path=/', 'b=2; Path=/'], 'b=2; a=old; z=1'],
    [['b=1; Path=/ap'], 'a=old; z=1'],
    [['b=1; Domain=other.test'], 'a=old; z=1'],
  ])('after %j a call carries %s', async (lines, expected) => {
    expect(await cookieAfter(lines, 'a=old; z=1')).toBe(expected);
  });

  test('one that the host set for the page is kept, and goes with the calls', async () => {
    const { get } = await start({}, (server) =>
      server.addHook('onRequest', async (request, response) => {
        if (!request.headers.cookie) response.raw.setHeader('set-cookie', 'id=7; Path=/');
      }),
    );
    const page = await get(probe(['/api/echo', '/api/session']));
    expect([printed(page)[0].headers.cookie, page.cookie]).toEqual(['id=7', 'id=7; a=1; b=2']);
  });

  test('a redirect waits for a call that nobody awaited', async () => {
    const { get, errors } = await start();
    const { status, cookie } = await get('/Away');
    expect([status, cookie, errors]).toEqual([302, 'a=1; b=2', []]);
  });

  test('a page made from credentials is private, whatever its transform says', async () => {
    const { get } = await start({ forwardHeaders: ['X-User'] });
    const caching = async (path: string, headers = {}) =>
      (await get(path, { headers })).headers['cache-control'];
    const calling = probe(['/api/count'], '/cached');
    expect(await caching(calling)).toBe('public, max-age=60, s-maxage=600');
    expect(await caching('/plain', { cookie: 'a=1' })).toBeUndefined();
    expect(await caching('/Asked', { cookie: 'a=1' })).toBe('private');
    for (const name of ['cookie', 'authorization', 'x-user']) {
      expect(await caching(calling, { [name]: 'a=1' })).toBe('private, max-age=60');
    }
  });
});

describe('redirects', () => {
  test.each([
    [302, 'POST', 'GET', undefined],
    [302, 'PUT', 'PUT', 'x'],
    [303, 'PUT', 'GET', undefined],
    [307, 'POST', 'POST', 'x'],
  ])('after a %i, %s goes on as %s', async (status, method, expected, body) => {
    const { results } = await start();
    const url = reply({ status, location: 'echo', 'set-cookie': 'hop=1' });
    const [echo] = await results([{ method, url, body: 'x' }]);
    expect([echo.method, echo.body, echo.headers.cookie]).toEqual([expected, body, 'hop=1']);
  });

  test('a loop ends at the limit', async () => {
    const { results, hits } = await start();
    expect(await results(['/api/loop'])).toEqual([{ failed: 0 }]);
    expect(hits).toHaveLength(21);
  });

  test('one to another origin drops the credentials', async () => {
    const [{ results }, mock] = [await start(), await startMock()];
    const call = {
      url: reply({ status: 302, location: mock.url }),
      options: { headers: { authorization: 'own' } },
    };
    expect(await results([call], { cookie: 'a=1' })).toEqual([{ from: 'mock' }]);
    expect(mock.seen[0].headers.cookie ?? mock.seen[0].headers.authorization).toBeUndefined();
  });
});

describe('other origins', () => {
  test('no path or header of a request steers a relative call', async () => {
    const [{ get, results }, mock] = [await start(), await startMock()];
    for (const path of [`//${mock.host}/`, `/\\${mock.host}/`, `${mock.url}/x`]) {
      expect(pageState(await get(path)).calls).toMatchObject([{ status: 404 }]);
    }
    const steering = { host: mock.host, 'x-forwarded-host': mock.host };
    expect(await results(['/api/count', '/api/absolute'], steering)).toEqual([
      { count: 1 },
      { count: 2 },
    ]);
    expect(mock.seen).toEqual([]);
  });

  test("post('//MOCK/x') is external: nothing of the visitor goes along, and no cookie comes back", async () => {
    const [{ get }, mock] = [await start(), await startMock()];
    const headers = { cookie: 'a=1', authorization: 'Bearer x', 'x-forwarded-for': '203.0.113.9' };
    const page = await get(probe([{ method: 'POST', url: `//${mock.host}/x`, body: [1] }]), {
      headers,
    });
    expect([printed(page), page.cookies]).toEqual([[{ from: 'mock' }], []]);
    expect(mock.seen).toMatchObject([{ method: 'POST', url: '/x', body: '[1]' }]);
    expect(Object.keys(headers).filter((name) => name in mock.seen[0].headers)).toEqual([]);
  });

  test('a broken connection is an HttpError of status 0, and a 502 if uncaught', async () => {
    const [{ get, errors }, mock] = [await start(), await startMock()];
    const page = await get(probe([{ url: `${mock.url}/drop`, uncaught: true }]));
    expect(page.status).toBe(502);
    expect(errors).toMatchObject([{ status: 0, message: `GET ${mock.url}/drop got no answer` }]);
  });

  test('the configured origin is bridged', async () => {
    const mock = await startMock();
    const { results } = await start({ origin: mock.url });
    expect([await results([`${mock.url}/api/count`]), mock.seen]).toEqual([[{ count: 1 }], []]);
  });
});

describe('limits', () => {
  test('an answer that is too large fails its call', async () => {
    const [{ results }, mock] = [await start({ limits: { answer: 12 } }), await startMock()];
    const text = (size: number) => reply({ size, 'content-type': 'text/plain' });
    expect(await results([text(12), text(13), mock.url])).toEqual([
      'x'.repeat(12),
      { failed: 0 },
      { failed: 0 },
    ]);
  });

  test('calls past the limit fail without being sent', async () => {
    const { results, hits } = await start({ limits: { calls: 2 } });
    expect((await results(Array(3).fill('/api/count')))[2]).toEqual({ failed: 0 });
    expect(hits).toHaveLength(2);
  });

  test('a guard that calls the route which it guards is stopped', async () => {
    const { get, built, errors } = await start();
    expect((await get('/own/loop', { headers: { 'viewi-bridge': '-99' } })).status).toBe(502);
    expect(errors).toHaveLength(6);
    expect((errors[0].cause as Error).message).toContain('limits.nesting');
    expect((await built.default.fetch(new Request('http://app.test/own/loop'))).status).toBe(502);
  });

  test('a route that renders a component which calls that route is stopped', async () => {
    const { get, hits } = await start({}, (server, { default: app, Tile }) =>
      server.get('/api/again', () => app.renderToString(Tile, { url: '/api/again' })),
    );
    expect((await get('/api/again')).text).toContain('failed 500');
    expect(hits).toHaveLength(5);
  });
});

describe('other bridges', () => {
  test('a bridge of your own gets the call and the page, and may answer with a value', async () => {
    const bridge = {
      request: async (call: any, page: any) =>
        new HttpResponse({
          call: call.url,
          cookie: call.header('cookie'),
          page: page.path,
        }).withHeader('Set-Cookie', 'b=2'),
    };
    const page = await (
      await start({ bridge })
    ).get(probe(['/x?y']), { headers: { cookie: 'a=1' } });
    expect(printed(page)).toEqual([{ call: '/x?y', cookie: 'a=1', page: '/probe' }]);
    expect(page.cookie).toBe('b=2');
  });

  test('a bridge is never given a path that could be taken for a host', async () => {
    const urls: string[] = [];
    const bridge = { request: async (call: any) => (urls.push(call.url), new HttpResponse('ok')) };
    const { get } = await start({ bridge });
    expect(pageState(await get('//other.test/')).calls).toMatchObject([{ status: 404 }]);
    await get('/other.test/');
    expect(urls).toEqual(['/other.test/api/absent']);
  });

  test('an endless answer is let go when its call ends', async () => {
    const stream = new Readable({ read() {} });
    const { results } = await start({ bridge: { request: async () => new HttpResponse(stream) } });
    expect(await results([{ url: '/x', options: { timeout: 20 } }])).toEqual([{ failed: 0 }]);
    expect(stream.destroyed).toBe(true);
  });

  test('a bridge back into app.fetch renders no page', async () => {
    const bridge = fetchBridge((request) => site.built.default.fetch(request));
    const site = await start({ bridge });
    expect(await site.results(['/plain'])).toEqual([{ failed: 404, body: 'Not Found' }]);
  });

  test('with no host, calls reach the function routes', async () => {
    const { fetch } = (await importApp(project().root)).default;
    const path = probe([{ method: 'PUT', url: '/own/echo', body: [1] }]);
    const response = await fetch(
      new Request(`http://app.test${path}`, { headers: { cookie: 'a=1' } }),
    );
    expect(printed({ text: await response.text() })).toEqual([
      { method: 'PUT', text: '[1]', cookie: 'a=1' },
    ]);
  });
});
