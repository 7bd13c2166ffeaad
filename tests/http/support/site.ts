import { once } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import Fastify, { type FastifyInstance } from 'fastify';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { viewi } from '../../../dist/runtime-server/src/hosts/fastify.js';
import { createScratchApp, type ScratchApp } from '../../support/scratch-app.js';
import { importApp, listen, printed, send, type Sent } from './client.js';
import { probe } from './probe-app.js';
import { SITE_FILES } from './site-app.js';

export const AWKWARD_JSON = String.raw`{"a":"</script><b>","b":"<!--<script>","c":"${'\u2028'}","d":"$& $' $1","__proto__":{"polluted":true}}`;

function addApi(server: FastifyInstance) {
  let count = 0;
  const waiting: (() => void)[] = [];
  const route = (path: string, handler: (request: any, reply: any) => unknown) =>
    server.all(`/api/${path}`, async (request, reply) => handler(request, reply));

  server.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) =>
    done(null, body.toString('latin1')),
  );
  route('echo', ({ method, url, headers, body }) => ({ method, url, headers, body }));
  route('say', ({ body }) => ({ said: body }));
  route('count', () => ({ count: ++count }));
  route('status/:code', ({ params }, reply) =>
    reply.code(+params.code).send({ code: +params.code }),
  );
  route('slow/:ms', ({ params }) => sleep(+params.ms, +params.ms));
  route('hang', (_, reply) => once(reply.raw, 'close').then(() => ''));
  route('awkward', (_, reply) => reply.type('application/json').send(AWKWARD_JSON));
  route('session', (_, reply) =>
    reply.header('set-cookie', ['a=1; Path=/', 'b=2; HttpOnly']).send(),
  );
  route('token', () => ({ token: 'fresh' }));
  route('secret', ({ headers }, reply) =>
    headers.authorization === 'fresh' ? `in, trace ${headers['x-trace']}` : reply.code(401).send(),
  );
  route('posts', () => [{ title: 'First' }]);
  route('post', (_, reply) =>
    reply
      .type('application/json')
      .send('{"title":"Hi","slug":"no","shout":1,"constructor":2,"__proto__":{"polluted":1}}'),
  );
  // Answers with the status, headers and bytes that its query names.
  route('reply', ({ query: { status = 200, hex = '', size, ...headers } }, reply) => {
    const body = size ? Buffer.alloc(+size, 'x') : Buffer.from(hex, 'hex');
    return reply.code(+status).headers(headers).send(body);
  });
  route('zipped', (_, reply) =>
    reply.type('text/plain').header('content-encoding', 'gzip').send(gzipSync('unzipped')),
  );
  // Writes a response by hand, and then ends or drops the connection.
  route('raw/:how', ({ query, params }, reply) => {
    const { socket } = reply.hijack().raw;
    socket.write(query.text, () => socket[params.how]());
  });
  route('loop', (_, reply) => reply.redirect('/api/loop'));
  route('absolute', ({ host }, reply) => reply.redirect(`http://${host}/api/count`));
  // Nobody is answered until four calls wait at once.
  route('together/:n', async ({ params }) => {
    await new Promise<void>((resolve) => {
      if (waiting.push(resolve) === 4) for (const release of waiting.splice(0)) release();
    });
    return `tile ${params.n}`;
  });
  const schema = {
    response: { 200: { type: 'object', properties: { name: { type: 'string' } } } },
  };
  server.get('/api/user', { schema }, async () => ({ name: 'Ann', passwordHash: 'hunter2' }));
}

/** Builds the test application once for a file. `start` gives a fresh host for one test. */
export function useSite(files = {}, buildOptions?: Parameters<ScratchApp['build']>[0]) {
  let project: ScratchApp;
  beforeAll(async () => {
    project = await createScratchApp({ ...SITE_FILES, ...files });
    await project.build(buildOptions);
  });
  afterAll(() => project.remove());

  async function start(
    options: object = {},
    prepare?: (server: FastifyInstance, built: any) => unknown,
  ) {
    const errors: Error[] = [];
    /** Every API request that the host has had, bridged or real. */
    const hits: string[] = [];
    const onError = (error: Error) => errors.push(error);
    const built = await importApp(project.root, { onError, ...options });
    const server = Fastify();
    server.addHook('onRequest', async ({ method, url }) => {
      if (url.startsWith('/api/')) hits.push(`${method} ${url}`);
    });
    addApi(server);
    await prepare?.(server, built);
    await server.register(viewi, { app: built.default });
    await server.ready();
    const { url, close } = await listen(server.server);
    onTestFinished(close);

    const get = (path: string, sent?: Sent) => send(url, path, sent);
    const results = async (calls: unknown[], headers?: Sent['headers']) =>
      printed(await get(probe(calls), { headers }));
    return { url, built, errors, hits, get, results };
  }
  return { start, project: () => project };
}

/** A second server on loopback, which stands for another origin. */
export async function startMock() {
  const seen: { method?: string; url?: string; headers: IncomingHttpHeaders; body: string }[] = [];
  const { url, close } = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const body = Buffer.concat(await request.toArray()).toString();
    if (method !== 'OPTIONS') seen.push({ method, url, headers, body });
    if (url === '/drop') return request.socket.destroy();
    response.writeHead(200, {
      'content-type': 'application/json',
      'set-cookie': 'foreign=1',
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'x-api-key, content-type',
    });
    response.end('{"from":"mock"}');
  });
  onTestFinished(close);
  return { url, host: new URL(url).host, seen };
}

export function reply(parts: Record<string, string | number>): string {
  return `/api/reply?${new URLSearchParams(parts as Record<string, string>)}`;
}

export const hex = (text: string, encoding?: BufferEncoding) =>
  Buffer.from(text, encoding).toString('hex');
