import { createReadStream } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import Fastify from 'fastify';
import Koa from 'koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { viewi as forFastify } from '../../dist/runtime-server/src/hosts/fastify.js';
import { viewi as forKoa } from '../../dist/runtime-server/src/hosts/koa.js';
import { HttpResponse, serve } from '../../dist/runtime-server/src/index.js';
import { HOSTS } from '../hosts/hosts.js';
import { listen, send } from '../http/support/client.js';
import { useProject } from './support.js';

const { open, project } = useProject({
  'app/Session.ts': `import { HttpClient, Singleton } from 'viewi';
    @Singleton export class Session {
      note = 'none';
      constructor(readonly http: HttpClient) {}
    }`,
  'app/Member.ts': `import { Session } from './Session.js';
    export class Member {
      constructor(private session: Session) {}
      check() { this.session.note = 'member'; return true; }
    }`,
  'app/Leaving.html': '<p>Leaving</p>',
  'app/Leaving.ts': `import { BaseComponent, ClientRoute } from 'viewi';
    import { Session } from './Session.js';
    export class Leaving extends BaseComponent {
      async init(session: Session, route: ClientRoute) {
        session.note = 'page';
        if (route.query.to) route.navigate(route.query.to);
        await new Promise(() => {});
      }
    }`,
  'app/parts.server.ts': `import { Singleton } from 'viewi';
    import type { Container, HttpRequest, Next } from 'viewi/server';
    import { Session } from './Session.js';
    export { Leaving } from './Leaving.js';
    export const state = { disposed: 0, answer: (): unknown => 'answer', work: async () => {} };
    export const answer = () => state.answer();
    @Singleton export class Lease { dispose() { state.disposed++; } }
    export function lease(_: HttpRequest, next: Next, container: Container) {
      container.get(Lease);
      return next();
    }
    export async function audit(_: HttpRequest, next: Next, container: Container) {
      const response = await next();
      const { note, http } = container.get(Session);
      return response.withHeader('x-audit', note + ' ' + (await http.get('/given')));
    }`,
  'app/Orders.ts': `import { state } from './parts.server.js';
    import { Session } from './Session.js';
    export class Orders {
      async place(session: Session) {
        await state.work();
        return [session.note, await session.http.get('/given')];
      }
    }`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Leaving } from './Leaving.js';
    import { Member } from './Member.js';
    import { Orders } from './Orders.js';
    import { answer, audit } from './parts.server.js';
    export default defineRoutes((router) => {
      router.all('/given', answer);
      router.get('/order', [Orders, 'place']).guard(Member);
      router.get('/leaving', Leaving).middleware(audit);
    });`,
});

const endless = () => new Readable({ read() {} });
const missingFile = () => createReadStream(join(project().root, 'missing.pdf'));
const closed = (stream: Readable) => new Promise((resolve) => stream.on('close', resolve));

describe("a service that a guard or a page has made still gets its calls' answers", () => {
  test('in an action whose visitor has left', async () => {
    const { get, parts } = await open();
    const visitor = new AbortController();
    parts.state.work = async () => visitor.abort();
    const response = await get('/order', { signal: visitor.signal });
    expect(await response.json()).toEqual(['member', 'answer']);
  });

  test('in an action that outlasts the deadline', async () => {
    const { json, parts } = await open(() => ({ deadline: 1000 }));
    parts.state.work = () => new Promise((resolve) => setTimeout(resolve, 1100));
    expect(await json('/order')).toEqual(['member', 'answer']);
  });

  test.each([
    ['a redirect', '/leaving?to=/given', 10_000, 302],
    ['the deadline', '/leaving', 1000, 504],
  ])('in middleware, after %s has stopped the render', async (_, path, deadline, status) => {
    const { get } = await open(() => ({ deadline }));
    const response = await get(path);
    expect([response.status, response.headers.get('x-audit')]).toEqual([status, 'page answer']);
  });
});

test('renderToString heeds a signal that fires as it begins', async () => {
  const { app, parts } = await open();
  const controller = new AbortController();
  const html = app.renderToString(parts.Leaving, {}, { signal: controller.signal });
  controller.abort(new Error('No longer wanted'));
  await expect(html).rejects.toThrow('No longer wanted');
});

describe('a stream that is not sent is closed', () => {
  test.each([
    ['makes it a 304', (response: HttpResponse) => response.withStatus(304), 304],
    ['replaces it', () => new HttpResponse('other'), 200],
    ['adds a bad header', (response: HttpResponse) => response.withHeader('x', '\n'), 500],
    ['throws', () => Promise.reject(new Error('No')), 500],
  ])('when middleware %s', async (_, change, status) => {
    const middleware = [async (_: unknown, next: any) => change(await next())];
    const { get, parts } = await open(() => ({ middleware }));
    const stream = endless();
    parts.state.answer = () => stream;
    expect((await get('/given')).status).toBe(status);
    expect(stream.destroyed).toBe(true);

    const cancel = vi.fn(() => Promise.reject(new Error('Its source is gone')));
    parts.state.answer = () => new Response(new ReadableStream({ cancel }));
    expect((await get('/given')).status).toBe(status);
    expect(cancel).toHaveBeenCalledOnce();
  });

  test.each(['Fastify', 'Koa'])('when %s has answered meanwhile', async (name) => {
    const { app, parts } = await open();
    let raw: any;
    const fastify = Fastify().addHook('onRequest', async (_, reply) => void (raw = reply.raw));
    const koa = new Koa().use((context, next) => ((raw = context.res), next()));
    if (name === 'Koa') koa.use(forKoa(app));
    else await fastify.register(forFastify, { app }).ready();
    const { url, close } = await listen(name === 'Koa' ? koa.callback() : fastify.server);
    onTestFinished(close);
    const stream = endless();
    parts.state.answer = () => (raw.writeHead(503).end(), stream);
    expect((await send(url, '/given')).status).toBe(503);
    await expect.poll(() => stream.destroyed).toBe(true);
  });

  test.each([
    ['a Node stream', (stream: Readable) => stream],
    ['a web stream', (stream: Readable) => Readable.toWeb(stream)],
  ])('unless it is %s that middleware is reading', async (_, convert) => {
    let copy: Promise<unknown> | undefined;
    const keep = async (_: unknown, next: any) => {
      copy = text((await next()).body);
      return new HttpResponse('accepted');
    };
    const { get, parts } = await open(() => ({ middleware: [keep] }));
    const stream = endless();
    parts.state.answer = () => convert(stream);
    await get('/given');
    stream.push('late');
    stream.push(null);
    expect(await copy).toBe('late');
  });
});

test('a stream that fails while middleware waits is a 500, and the process lives', async () => {
  const wait = async (_: unknown, next: any) => {
    const response = await next();
    await closed(response.body);
    return response;
  };
  const { get, parts, errors } = await open(() => ({ middleware: [wait] }));
  parts.state.answer = missingFile;
  expect((await get('/given')).status).toBe(500);
  expect(errors).toMatchObject([{ code: 'ENOENT' }]);
});

test('serve tells the visitor nothing of why a stream could not begin', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { app, parts, errors } = await open();
  const { url, close } = await serve(app, { port: 0 });
  onTestFinished(close);
  const headers = { 'cache-control': 'max-age=600', 'content-disposition': 'attachment' };
  parts.state.answer = () => new HttpResponse(missingFile(), { headers });
  const answer = await send(url, '/given');
  expect([answer.status, answer.text]).toEqual([500, 'Internal Server Error']);
  expect(answer.headers['cache-control']).toBe('no-store');
  expect(answer.headers).not.toHaveProperty('content-disposition');
  expect(errors).toMatchObject([{ code: 'ENOENT' }]);
});

test('a body that a hook of Fastify cannot inflate is a 400', async () => {
  const { app } = await open();
  const { url, close } = await HOSTS['Fastify 5'](app, { routes: {} } as any);
  onTestFinished(close);
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  expect((await send(url, '/given', { method: 'POST', headers, body: 'no gzip' })).status).toBe(
    400,
  );
});

describe.each(Object.keys(HOSTS))('a stream behind %s', (host) => {
  async function start() {
    const opened = await open((parts) => ({ middleware: [parts.lease] }));
    const { url, close } = await HOSTS[host](opened.app, { routes: {} } as any);
    onTestFinished(close);
    const stream = endless();
    const { state } = opened.parts;
    state.answer = () => new HttpResponse(stream, { headers: { 'content-type': 'video/mp4' } });
    const begin = () =>
      new Promise<Readable>((resolve) => {
        stream.push('first');
        request(`${url}/given`, { agent: false }, resolve).end();
      });
    return { ...opened, state, url, stream, begin };
  }

  test('is not read for a HEAD', async () => {
    const { url, stream, state, errors } = await start();
    const { status, headers } = await send(url, '/given', { method: 'HEAD' });
    expect([status, headers['content-type']]).toEqual([200, 'video/mp4']);
    await expect.poll(() => [stream.destroyed, state.disposed]).toEqual([true, 1]);
    expect(errors).toEqual([]);
  });

  test('is reported if it fails midway', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { begin, stream, state, errors } = await start();
    const response = await begin();
    stream.destroy(new Error('The disk is gone'));
    await closed(response.resume());
    await expect.poll(() => state.disposed).toBe(1);
    expect(errors).toMatchObject([{ message: 'The disk is gone' }]);
  });

  test('ends with no report if its visitor leaves', async () => {
    const { begin, stream, state, errors } = await start();
    (await begin()).destroy();
    await expect.poll(() => [stream.destroyed, state.disposed]).toEqual([true, 1]);
    expect(errors).toEqual([]);
  });

  test('is closed if its visitor has left before it was ready', async () => {
    const { url, stream, state, errors } = await start();
    const outgoing = request(`${url}/given`, { agent: false }).on('error', () => {});
    state.answer = async () => {
      outgoing.destroy();
      await new Promise((resolve) => setTimeout(resolve, 100));
      return stream;
    };
    outgoing.end();
    await expect.poll(() => [stream.destroyed, state.disposed]).toEqual([true, 1]);
    expect(errors).toEqual([]);
  });
});
