import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createApp, serve } from '../../dist/runtime-server/src/index.js';
import { NO_TIME_PASSES, stopTimers } from '../support/clock.js';
import { printed, send } from './support/client.js';
import { probe } from './support/probe-app.js';
import { useSite } from './support/site.js';

// Express installs no handler of its own, so an unhandled rejection would end this process.
const { start, project } = useSite({
  'server.ts': `import express from 'express';
import { viewi } from 'viewi/express';
import app from './app/app.js';
const server = express();
server.get('/api/status/:code', (request, response) => response.sendStatus(Number(request.params.code)));
server.get('/api/slow/:ms', (request, response) => setTimeout(() => response.json(1), Number(request.params.ms)));
server.get('/handlers', (_, response) =>
  response.json(process.listenerCount('unhandledRejection') + process.listenerCount('uncaughtException')));
server.use(viewi(app));
server.listen(Number(process.env.PORT), '127.0.0.1');`,
});

describe('error pages', () => {
  test('an HttpError in a hook shows the error page with its status, and is not logged', async () => {
    const { get, errors } = await start();
    const page = await get('/Missing');
    expect([page.status, printed(page), errors]).toEqual([404, [404, 'No such <post>'], []]);
  });

  test('any other error is a logged 500 that shows no detail', async () => {
    const { get, errors } = await start();
    const page = await get('/Throws');
    expect([page.status, printed(page)]).toEqual([500, [500, 'Internal Server Error']]);
    expect(page.text).not.toContain('private');
    expect(errors).toMatchObject([{ message: 'a <private> detail' }]);
  });

  test('without an error page, or when it fails too, a plain one is shown', async () => {
    const bare = await (await start({ errorPage: undefined })).get('/Missing');
    expect(bare.text).toMatch(/<h1>404 Not Found<\/h1><pre>No such &lt;post/);

    const { get, errors } = await start();
    const page = await get(probe([{ url: '/api/status/409', uncaught: true }]));
    expect([page.status, errors[0].message]).toEqual([409, 'the error page failed']);
    expect(page.text).toContain('<h1>409 Conflict</h1>');
  });

  test('cookies that were set before the failure are kept', async () => {
    const { get } = await start();
    const page = await get(probe(['/api/session', { url: '/api/status/403', uncaught: true }]));
    expect([page.status, page.cookie]).toEqual([403, 'a=1; b=2']);
  });

  test('a failing onError breaks nothing', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { get } = await start({ onError: () => Promise.reject(new Error('reporter down')) });
    expect((await get('/Throws')).status).toBe(500);
    expect(log.mock.calls.map((call) => JSON.parse(call[0]).error.message)).toEqual([
      'a <private> detail',
      'reporter down',
    ]);
  });
});

describe('guards and statuses', () => {
  test('a guard runs after @StartUp, shares its services with the page, refuses and redirects', async () => {
    const { get } = await start();
    const visit = (cookie?: string) => get('/members', { headers: cookie ? { cookie } : {} });
    expect(printed(await visit('member=1'))).toEqual(['member=1', 1]);
    expect(printed(await visit('other=1'))).toEqual([403, 'Forbidden']);
    expect(await visit()).toMatchObject({
      status: 302,
      cookie: 'a=1; b=2',
      headers: { location: '/plain' },
    });
  });

  test('a page sets its status', async () => {
    expect((await (await start()).get('/Teapot')).status).toBe(418);
  });

  test.each(['/x/../plain', '/x/%2e%2E/plain', '/./plain'])('%s is a 400', async (path) => {
    expect((await (await start()).get(path)).status).toBe(400);
  });

  test('a Host that is not one is a 400', async () => {
    const { get } = await start();
    for (const host of ['a/plain#', 'a b', 'a@b', '[']) {
      expect((await get('/nowhere', { headers: { host } })).status).toBe(400);
    }
  });

  test('the * page does not answer for a missing chunk', async () => {
    expect(await (await start()).get('/_viewi/gone-123.js')).toMatchObject({
      status: 404,
      text: 'Not Found',
    });
  });
});

describe('the deadline', () => {
  test('a call that never answers meets it, and the log names the call', async () => {
    const { get, errors, hits } = await start({ deadline: 300 });
    stopTimers();
    const page = get(probe(['/api/hang', '/api/count']));
    await expect.poll(() => hits, NO_TIME_PASSES).toHaveLength(1);
    vi.advanceTimersByTime(300);
    expect((await page).status).toBe(504);
    expect(errors).toMatchObject([
      { message: expect.stringContaining('waiting for GET /api/hang') },
    ]);
    expect(hits).toEqual(['GET /api/hang']);
  });

  test('so does a hook that never settles', async () => {
    const { get } = await start({ deadline: 300 });
    stopTimers();
    const page = get('/Stuck');
    await expect.poll(() => vi.getTimerCount(), NO_TIME_PASSES).toBeGreaterThan(0);
    vi.advanceTimersByTime(300);
    expect(printed(await page)).toEqual([504, 'Gateway Timeout']);
  });
});

describe('promises that nobody awaits', () => {
  test('each failure is logged once, and one that is caught later is not', async () => {
    const { get, errors } = await start();
    expect(printed(await get('/LateButCaught'))).toBe('caught');
    expect(printed(await get('/Floating'))).toBe('rendered');
    expect((await get('/Late')).status).toBe(500);
    expect(errors.map((error) => error.message).sort()).toEqual([
      'GET /api/status/500 gave 500',
      'GET /api/status/501 gave 501',
      'GET /api/status/502 gave 502',
      'thrown in then',
    ]);
  });

  test.each([
    ['/Late', 500, 'gave 500'],
    ['/Floating', 200, 'thrown in then'],
    ['/FloatingMethod', 200, 'gave 503'],
    ['/FloatingElsewhere', 200, 'gave 505'],
  ])('the process lives through %s, with no global handler', async (path, status, logged) => {
    const server = await project().start();
    onTestFinished(server.stop);
    expect((await send(server.url, path)).status).toBe(status);
    await expect.poll(server.output).toContain(logged);
    expect((await send(server.url, '/handlers')).text).toBe('0');
  });
});

describe('mistakes in setting up', () => {
  const routes = () => {};

  test.each([
    [{ deadline: 0 }, '"deadline"'],
    [{ limits: { bodySize: 1 } }, '"limits.bodySize" is not a limit'],
    [{ limits: { body: '1mb' } }, '"limits.body" must be a number'],
    [{ origin: 'example.test' }, '"origin"'],
  ])('%j names the option', (options, message) => {
    expect(() => createApp({ routes, ...(options as object) })).toThrow(message);
  });

  test('an application that is not built says so', async () => {
    await expect(serve(createApp({ routes }))).rejects.toThrow('Run "viewi build"');
  });
});
