import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createAdaptorServer } from '@hono/node-server';
import { getConnInfo } from '@hono/node-server/conninfo';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { getCookie, getSignedCookie, setCookie, setSignedCookie } from 'hono/cookie';
import Koa from 'koa';
import { viewi as forExpress } from '../../dist/runtime-server/src/hosts/express.js';
import { viewi as forFastify } from '../../dist/runtime-server/src/hosts/fastify.js';
import { viewi as forKoa } from '../../dist/runtime-server/src/hosts/koa.js';
import { fetchBridge, type App } from '../../dist/runtime-server/src/index.js';
import { listen, type Listening } from '../http/support/client.js';
import { SECRET, TOKEN, type Api } from './host-api.js';

const require = createRequire(import.meta.url);

/**
 * Each host has its usual middleware and trusts a proxy on loopback. It sets `X-Host` on every
 * response, and answers what nobody matches with "host 404".
 */
export const HOSTS: Record<string, (app: App, api: Api) => Promise<Listening>> = {
  'Fastify 5': startFastify,
  'Express 5': (app, api) => startExpress(require('express'), app, api),
  'Express 4': (app, api) => startExpress(require('express4'), app, api),
  'Koa 3': startKoa,
  Hono: startHono,
};

async function startFastify(app: App, api: Api) {
  const server = Fastify({ trustProxy: '127.0.0.1' });
  await server.register(require('@fastify/compress'));
  await server.register(require('@fastify/formbody'));
  await server.register(require('@fastify/cookie'));
  await server.register(require('@fastify/session'), {
    secret: SECRET,
    saveUninitialized: false,
    cookie: { secure: false },
  });
  server.addHook('onRequest', async (request, reply) => {
    reply.header('x-host', 'yes');
    if (request.url === '/api/protected' && request.headers.authorization !== TOKEN) {
      return reply.code(401).send();
    }
  });
  for (const [path, handle] of Object.entries(api.routes)) {
    server.all(path, async (request: any, reply: any) => {
      const { method, headers, body, cookies, session, protocol, ip: address } = request;
      const answer = await handle({
        ...{ method, headers, body, cookies, session, protocol, address },
        setCookie: (name, value) => reply.setCookie(name, value, { path: '/' }),
        closed: () => once(reply.raw, 'close'),
      });
      return reply
        .code(answer.status ?? 200)
        .headers(answer.headers ?? {})
        .send(answer.json);
    });
  }
  server.setNotFoundHandler((_, reply) => reply.code(404).send('host 404'));
  await server.register(forFastify, { app });
  await server.ready();
  return listen(server.server);
}

function startExpress(express: any, app: App, api: Api) {
  const server = express().set('trust proxy', 'loopback');
  server.use(require('compression')());
  server.use(express.json({ limit: '2mb' }), express.urlencoded({ extended: true, limit: '2mb' }));
  server.use(require('cookie-parser')(SECRET));
  server.use(
    require('express-session')({ secret: SECRET, resave: false, saveUninitialized: false }),
  );
  server.use((_: any, response: any, next: any) => (response.set('x-host', 'yes'), next()));
  server.use('/api/protected', (request: any, response: any, next: any) =>
    request.headers.authorization === TOKEN ? next() : response.status(401).end(),
  );
  for (const [path, handle] of Object.entries(api.routes)) {
    server.all(path, async (request: any, response: any) => {
      const { method, headers, body, cookies, session, protocol, ip: address } = request;
      const answer = await handle({
        ...{ method, headers, body, cookies, session, protocol, address },
        setCookie: (name, value) => response.cookie(name, value),
        closed: () => once(response, 'close'),
      });
      response
        .status(answer.status ?? 200)
        .set(answer.headers ?? {})
        .json(answer.json);
    });
  }
  server.use(forExpress(app));
  server.use((_: any, response: any) => response.status(404).send('host 404'));
  return listen(server.set('env', 'test'));
}

async function startKoa(app: App, api: Api) {
  const server = new Koa({ proxy: true, keys: [SECRET] });
  server.silent = true;
  server.use(require('koa-compress')());
  server.use(require('@koa/bodyparser').bodyParser({ jsonLimit: '2mb', formLimit: '2mb' }));
  server.use((await import('koa-session')).createSession({}, server));
  server.use((context, next) => {
    context.set('x-host', 'yes');
    if (context.path !== '/api/protected' || context.get('authorization') === TOKEN) return next();
    context.status = 401;
  });
  server.use(async (context: any, next) => {
    if (!Object.hasOwn(api.routes, context.path)) return next();
    const { method, headers, session, protocol, ip: address } = context;
    const names = [...context.get('cookie').matchAll(/([^; =]+)=[^;]*/g)].map((match) => match[1]);
    const answer = await api.routes[context.path]({
      ...{ method, headers, session, protocol, address, body: context.request.body },
      cookies: Object.fromEntries(names.map((name) => [name, context.cookies.get(name)])),
      setCookie: (name, value) => context.cookies.set(name, value),
      closed: () => once(context.res, 'close'),
    });
    context.set(answer.headers ?? {});
    context.status = answer.status ?? 200;
    if (answer.json) context.body = answer.json;
  });
  server.use(forKoa(app, { server }));
  server.use((context) => Object.assign(context, { status: 404, body: 'host 404' }));
  return listen(server.callback());
}

function startHono(app: App, api: Api) {
  const server = new Hono<{ Bindings: { address?: string } }>();
  const addressOf = (context: any) => context.env.address ?? getConnInfo(context).remote.address;
  server.use(compress());
  server.use(async (context, next) => {
    await next();
    context.header('x-host', 'yes');
  });
  server.use('/api/protected', async (context, next) =>
    context.req.header('authorization') === TOKEN ? next() : context.body(null, 401),
  );
  for (const [path, handle] of Object.entries(api.routes)) {
    server.all(path, async (context) => {
      const { req: request } = context;
      const user = (await getSignedCookie(context, SECRET, 'user')) || undefined;
      const session = { user };
      const isJson = request.header('content-type')?.includes('json');
      const answer = await handle({
        ...{ session, method: request.method, headers: request.header() },
        body: isJson ? await request.json() : await request.parseBody(),
        cookies: getCookie(context),
        address: addressOf(context),
        protocol: new URL(request.url).protocol.slice(0, -1),
        setCookie: (name, value) => setCookie(context, name, value),
        closed: () => once(request.raw.signal, 'abort'),
      });
      if (session.user !== user) await setSignedCookie(context, 'user', session.user!, SECRET);
      return context.json(answer.json ?? null, (answer.status ?? 200) as 200, answer.headers);
    });
  }
  const bridge = fetchBridge((request, page) => server.fetch(request, { address: page.address }));
  server.all('*', (context) => app.fetch(context.req.raw, { bridge, address: addressOf(context) }));
  const options = { fetch: server.fetch, overrideGlobalObjects: false };
  return listen(createAdaptorServer(options) as Listening['server']);
}
