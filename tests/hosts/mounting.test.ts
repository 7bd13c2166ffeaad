import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fastifyStatic from '@fastify/static';
import express from 'express';
import Fastify, { type FastifyInstance } from 'fastify';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { viewi as forExpress } from '../../dist/runtime-server/src/hosts/express.js';
import { viewi as forFastify } from '../../dist/runtime-server/src/hosts/fastify.js';
import { importApp, listen, printed, send, type Sent } from '../http/support/client.js';
import { probe } from '../http/support/probe-app.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { CONFORMANCE_FILES } from './conformance-app.js';
import { createApi } from './host-api.js';
import { HOSTS } from './hosts.js';

const require = createRequire(import.meta.url);

function useProject(files = {}, options?: Parameters<ScratchApp['build']>[0]) {
  let project: ScratchApp;
  beforeAll(async () => {
    project = await createScratchApp({ ...CONFORMANCE_FILES, ...files });
    await project.build(options);
  });
  afterAll(() => project.remove());
  return {
    root: () => project.root,
    load: async (appOptions?: object) => (await importApp(project.root, appOptions)).default,
  };
}

async function open(host: Parameters<typeof listen>[0]) {
  const { url, close } = await listen(host);
  onTestFinished(close);
  return (path: string, sent?: Sent) => send(url, path, sent);
}

describe('under a basePath', () => {
  const { load } = useProject({ 'viewi.config.ts': `export default { basePath: '/shop' };` });

  test.each(Object.keys(HOSTS))('%s', async (name) => {
    const { url, close } = await HOSTS[name](await load(), createApi());
    onTestFinished(close);
    const page = await send(url, probe(['/api/count', '/shop/data.json'], '/shop/probe'));
    expect(printed(page)).toEqual([{ count: 1 }, { from: 'public' }]);
    const entry = /src="(\/shop\/.*?)"/.exec(page.text)![1];
    expect((await send(url, entry)).status).toBe(200);
    expect((await send(url, '/shop/probe?redirect=/plain')).headers.location).toBe('/shop/plain');
    for (const outside of ['/plain', '/data.json', '/shopplain']) {
      expect((await send(url, outside)).status).toBe(404);
    }
  });

  test('in an Express sub-application, calls enter at the outermost one', async () => {
    const shop = express().use(forExpress(await load()));
    const outer = express().get('/api/outer', (_, response) => response.json('outer'));
    const get = await open(outer.use('/shop', shop));
    expect(printed(await get(probe(['/api/outer'], '/shop/probe')))).toEqual(['outer']);
  });

  test('in an Express router', async () => {
    const router = express.Router().use(forExpress(await load()));
    expect((await (await open(express().use('/shop', router)))('/shop/plain')).status).toBe(200);
  });

  test('in a Fastify scope with a prefix', async () => {
    const [server, app] = [Fastify(), await load()];
    await server.register((scope) => scope.register(forFastify, { app }), { prefix: '/shop' });
    await server.ready();
    expect((await (await open(server.server))('/shop/plain')).status).toBe(200);
  });

  test('app.router.resolve tells beforehand', async () => {
    const { router } = await load();
    expect(router.resolve('/shop/t/a', 'GET')).toMatchObject({
      kind: 'route',
      params: { text: 'a' },
    });
    expect(router.resolve('/t/a', 'GET')).toBeNull();
  });
});

describe('beside other Fastify plugins', () => {
  const { load, root } = useProject({ 'static/host.txt': 'from the host' });

  async function start(prepare: (server: FastifyInstance, mount: () => unknown) => unknown) {
    const [server, app] = [Fastify(), await load()];
    await prepare(server, () => server.register(forFastify, { app }));
    await server.ready();
    return open(server.server);
  }

  test("the host's own @fastify/static at the root keeps its files", async () => {
    const get = await start(async (server, mount) => {
      await server.register(fastifyStatic, { root: join(root(), 'static') });
      await mount();
    });
    expect((await get('/host.txt')).text).toBe('from the host');
    expect(printed(await get(probe(['/host.txt', '/data.json'])))).toEqual([
      'from the host',
      { from: 'public' },
    ]);
    expect(JSON.parse((await get('/nowhere')).text)).toMatchObject({ statusCode: 404 });
  });

  test('@fastify/cors, and routes, may come later', async () => {
    const get = await start(async (server, mount) => {
      await mount();
      await server.register(require('@fastify/cors'));
      server.get('/plain', async () => 'late');
    });
    expect((await get('/plain')).text).toBe('late');
  });

  test('a body that @fastify/compress inflates is read', async () => {
    const get = await start(async (server, mount) => {
      await server.register(require('@fastify/compress'));
      await mount();
    });
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    expect((await get('/own/json', { method: 'POST', headers, body: gzipSync('[1]') })).text).toBe(
      '{"got":[1]}',
    );
  });

  test('each call has its own connection, and the async context of its own page', async () => {
    const storage = new AsyncLocalStorage<string>();
    const sockets = new Set();
    const get = await start(async (server, mount) => {
      server.addHook('onRequest', ({ headers }, _, done) =>
        headers['x-id'] ? storage.run(String(headers['x-id']), done) : done(),
      );
      server.get(
        '/api/id',
        async ({ socket }) => (sockets.add(socket), { id: storage.getStore() }),
      );
      await mount();
    });
    const ids = ['a', 'b', 'c', 'd'];
    const pages = await Promise.all(
      ids.map((id) => get(probe(['/api/id', '/api/id']), { headers: { 'x-id': id } })),
    );
    expect(pages.map(printed)).toEqual(ids.map((id) => [{ id }, { id }]));
    expect(sockets.size).toBe(8);
  });

  test('pages and forms work over HTTP/2', async () => {
    const server = Fastify({ http2: true });
    server.get('/api/who', async ({ ip, host }) => [ip, host]);
    await server.register(forFastify as never, { app: await load() });
    const url = await server.listen({ host: '127.0.0.1', port: 0 });
    const session = connect(url);
    onTestFinished(async () => {
      session.close();
      await once(session, 'close');
      await server.close();
    });
    const ask = async (headers: Record<string, string>, body?: string) => {
      const stream = session.request(headers, { endStream: false }).end(body);
      return printed({ text: Buffer.concat(await stream.toArray()).toString() });
    };
    expect(await ask({ ':path': probe(['/api/who']) })).toEqual([['127.0.0.1', new URL(url).host]]);
    const form = { ':method': 'POST', 'content-type': 'application/x-www-form-urlencoded' };
    expect(await ask({ ':path': '/form', ...form }, 'a=1')).toEqual([['a', '1']]);
  });

  test('a missing app is named', async () => {
    await expect(Fastify().register(forFastify, {} as never)).rejects.toThrow('createApp()');
  });
});

describe('a development build with a CDN', () => {
  const config = `export default { publicUrl: 'https://cdn.test/v1/' };`;
  const { load } = useProject({ 'viewi.config.ts': config }, { development: true });
  const fetchText = async (path: string, options?: object) =>
    (
      await (await load({ onError() {} })).fetch(new Request(`http://app.test${path}`), options)
    ).text();

  test('it shows the detail of an error', async () => {
    expect(await fetchText('/own/broken')).toContain('a private detail');
  });

  test('scripts come from the CDN, with the nonce given to app.fetch', async () => {
    expect(await fetchText('/plain', { nonce: 'abc' })).toMatch(
      /<script type="module" src="https:\/\/cdn\.test\/v1\/_viewi\/[^"]+" nonce="abc">/,
    );
  });
});
