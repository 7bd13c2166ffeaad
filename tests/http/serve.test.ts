import { Agent, get } from 'node:http';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HttpResponse, serve } from '../../dist/runtime-server/src/index.js';
import { importApp, printed, send } from './support/client.js';
import { probe } from './support/probe-app.js';
import { useSite } from './support/site.js';

const { project } = useSite();
const LONG = 'text '.repeat(400);

/** `answer` stands for the function of the route `/own/given`. */
async function start(options = {}, answer?: () => unknown) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  Object.assign(globalThis, { answer });
  const { default: app } = await importApp(project().root);
  const server = await serve(app, { port: 0, ...options });
  onTestFinished(server.close);
  return { app, ...server };
}

test('it serves pages, function routes and files, and closes', async () => {
  const { app, url, close } = await start();
  const page = await send(url, probe([{ method: 'POST', url: '/own/echo', body: 'hi' }]));
  expect(printed(page)).toEqual([{ method: 'POST', text: 'hi' }]);
  expect((await send(url, /src="(.*?)"/.exec(page.text)![1])).status).toBe(200);
  const exact = {
    method: 'POST',
    body: '{ "a" : 1 }',
    headers: { 'content-type': 'application/json' },
  };
  expect(JSON.parse((await send(url, '/own/echo', exact)).text).text).toBe(exact.body);

  const port = Number(new URL(url).port);
  await expect(serve(app, { port })).rejects.toThrow(`Port ${port} is in use`);
  await close();
  await expect(send(url, '/plain')).rejects.toThrow('ECONNREFUSED');
});

test('it compresses a page as the visitor asks', async () => {
  const { url } = await start({}, () => LONG);
  const ask = (accepted: string) =>
    send(url, probe(['/own/given']), { headers: { 'accept-encoding': accepted } });
  const [plain, brotli, gzip] = [await ask(''), await ask('gzip, br'), await ask('gzip, br;q=0')];
  expect([printed(plain), plain.headers.vary]).toEqual([[LONG], 'Accept-Encoding']);
  expect([brotli, gzip].map(({ headers }) => headers['content-encoding'])).toEqual(['br', 'gzip']);
  expect(brotliDecompressSync(brotli.bytes)).toEqual(plain.bytes);
  expect(gunzipSync(gzip.bytes)).toEqual(plain.bytes);
});

test('a compressed answer keeps its Vary, and its ETag becomes weak', async () => {
  const given = new HttpResponse([LONG], { headers: { vary: 'Cookie', etag: '"1"' } });
  const { url } = await start({}, () => given);
  const { headers } = await send(url, '/own/given', { headers: { 'accept-encoding': 'gzip' } });
  expect(headers).toMatchObject({ vary: 'Cookie, Accept-Encoding', etag: 'W/"1"' });
});

test.each([
  ['with compress: false', { compress: false }, LONG, {}],
  ['short text', {}, 'short', {}],
  ['no-transform', {}, LONG, { 'cache-control': 'no-transform' }],
  ['an image', {}, LONG, { 'content-type': 'image/png' }],
  ['a stream', {}, Readable.from([LONG]), { 'content-type': 'text/event-stream' }],
])('it does not compress: %s', async (_, options, body, headers) => {
  const { url } = await start(options, () => new HttpResponse(body, { headers }));
  const answer = await send(url, '/own/given', { headers: { 'accept-encoding': 'gzip' } });
  expect(answer.text).toBe(typeof body === 'string' ? body : LONG);
});

test('close() waits for a request in flight, but not for its connection to time out', async () => {
  let finish: ((text: string) => void) | undefined;
  const { url, close } = await start({}, () => new Promise((resolve) => (finish = resolve)));
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const answered = once(get(`${url}/own/given`, { agent }), 'response');
  await expect.poll(() => finish).toBeDefined();

  const closed = close();
  await expect.poll(() => send(url, '/plain').catch((error) => error.code)).toBe('ECONNREFUSED');
  finish!('done');
  const [response] = await answered;
  expect(String(await response.toArray())).toBe('"done"');
  await closed;
}, 30_000);
