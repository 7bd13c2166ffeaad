import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  FileReporter,
  HttpError,
  MemoryStorage,
  StorageReporter,
  StorageUnavailableError,
} from '../../dist/runtime-server/src/index.js';
import { listen } from '../http/support/client.js';
import { stopTimers } from '../support/clock.js';
import { directoryForTest } from '../support/files.js';
import { throwing, useApp } from './support.js';

const start = useApp();
const broken = throwing(new Error('broken'));

describe('what is reported', () => {
  test('a server error goes to the log and to each reporter, of which a class is injected', async () => {
    const { ask, lines, reports, built } = await start({
      act: broken,
      env: { TEAM: 'shop' },
      prepare: (errors, { addTracker }) => addTracker(errors),
    });
    await ask();
    expect(built.Tracker.seen).toEqual([['shop', 'broken']]);
    expect(lines()).toMatchObject([
      {
        level: 'error',
        msg: 'GET /act failed',
        requestId: reports[0].request!.id,
        reportId: reports[0].id,
        error: { message: 'broken', stack: expect.stringContaining('reporting.test.ts') },
      },
    ]);
  });

  test('not client errors, @NonReportable classes or those of dontReport, with their subclasses', async () => {
    let thrown: unknown;
    const { ask, built, reports, printed } = await start({
      act: () => Promise.reject(thrown),
      prepare: (errors) => errors.dontReport(RangeError),
    });
    const statuses = [];
    for (thrown of [
      new HttpError(404),
      new built.Expected(),
      new (class extends built.Expected {})(),
      new (class extends RangeError {})(),
    ]) {
      statuses.push((await ask()).status);
    }
    expect([statuses, reports, printed]).toEqual([[404, 500, 500, 500], [], []]);
  });

  test('anything that can be thrown', async () => {
    const circular = new Error('round');
    circular.cause = circular;
    const unreadable = {
      get field() {
        throw new Error('no');
      },
    };
    const odd = [
      undefined,
      null,
      'text',
      1n,
      Symbol('s'),
      Object.create(null),
      circular,
      unreadable,
    ];
    let thrown: unknown;
    const { ask, lines } = await start({
      act: () => Promise.reject(thrown),
      env: { ERROR_VERBOSITY: 'debug' },
    });
    for (thrown of odd) expect((await ask()).status).toBe(500);
    expect(lines().map(({ error }) => error.message)).toEqual([
      'undefined',
      'null',
      'text',
      '1',
      'Symbol(s)',
      '{}',
      'round',
      '[unreadable]',
    ]);
  });

  test('a promise that a component drops', async () => {
    const { ask, reports } = await start();
    expect((await ask('/dropper')).status).toBe(200);
    expect(reports.map(({ error }) => error.message)).toEqual(['dropped']);
  });

  test('an outage once, with a count of the rest', async () => {
    const { ask, app, lines } = await start({ act: throwing(new StorageUnavailableError('down')) });
    for (let round = 0; round < 20; round++) expect((await ask('/caller')).status).toBe(503);
    await app.shutdown();
    expect(lines().map(({ msg }) => msg)).toEqual([
      'GET /act failed',
      'GET /caller failed',
      'StorageUnavailableError (503): 19 more within 10 seconds.',
      'HttpError (503): 19 more within 10 seconds.',
    ]);
  });
});

describe('collectors', () => {
  test('each of many requests at once has its own tags and lines', async () => {
    const { ask, reports } = await start({
      prepare: (errors) =>
        errors.tag({ release: '1.2' }).addCollector((_, request) => ({ asked: request?.query.n })),
      async act({ request: { query }, logger, errors }) {
        logger.info(`first ${query.n}`);
        errors.tag({ [`n${query.n}`]: true });
        await sleep(Number(query.n) % 5);
        logger.warn(`second ${query.n}`);
        errors.report(new Error(query.n));
      },
    });
    await Promise.all(Array.from({ length: 30 }, (_, n) => ask(`/act?n=${n}`)));
    expect(new Set(reports.map(({ request }) => request!.id)).size).toBe(30);
    for (const { error, tags, logs, extra } of reports) {
      const n = error.message;
      expect([tags, extra]).toEqual([{ release: '1.2', [`n${n}`]: true }, { asked: n }]);
      expect(logs.map(({ message }) => message)).toEqual([`first ${n}`, `second ${n}`]);
    }
  });
});

describe('credentials', () => {
  const env = {
    ERROR_VERBOSITY: 'debug',
    STRIPE_KEY: 'SECRET-of-env',
    DATABASE_URL: 'postgres://shop:SECRET%2Fof-db@db.test/shop',
    REGION: 'north-west',
  };

  test('are in no report, log line or response, wherever they turn up', async () => {
    const { ask, reports, printed } = await start({
      env,
      async act({ request, logger, errors }) {
        const { user } = await request.json<any>();
        const repeated = [user.password, request.query.api_key, request.headers['x-auth-token']];
        const text = `${repeated} SECRET-cookie SECRET-basic SECRET-of-env SECRET/of-db north-west`;
        logger.info(text, { accessToken: 'SECRET-field', nested: [{ text }] });
        errors.tag({ text });
        const cause = new Error(
          'redis://:SECRET@cache.test {"client_secret":"SECRET a"} Bearer SECRET-123',
        );
        throw Object.assign(new Error(text, { cause }), {
          config: { headers: { Cookie: 'SECRET' } },
        });
      },
    });
    const { text } = await ask('/act?page=2&api_key=SECRET+query&%70assword=SECRET2', {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: `Basic ${btoa('ann:SECRET-basic')}`,
        cookie: 'theme=dark; viewi-auth=SECRET-cookie',
        'x-auth-token': 'SECRET-header',
        referer: 'https://app.test/in?token=SECRET3&lang=en',
      },
      body: JSON.stringify({ user: { author: 'Ann', password: 'SECRET "body"' } }),
    });
    for (const all of [text, JSON.stringify(reports), printed.join()]) {
      expect(all).not.toContain('SECRET');
      expect(all).toContain('north-west');
    }
    expect(reports[0].request).toMatchObject({
      url: '/act?page=2&api_key=[redacted]&%70assword=[redacted]',
      headers: {
        authorization: '[redacted]',
        referer: 'https://app.test/in?token=[redacted]&lang=en',
      },
      body: { user: { author: 'Ann', password: '[redacted]' } },
    });
  });

  test('a route parameter, a form and a body of text', async () => {
    const { ask, reports } = await start({ act: broken });
    await ask('/reset/SECRET');
    await ask('/act', { method: 'POST', body: new URLSearchParams('name=Ann&pwd=x') });
    await ask('/act', { method: 'POST', body: 'SECRET' });
    expect(reports.map(({ request }) => request!.body ?? request!.url)).toEqual([
      '/reset/[redacted]',
      { name: 'Ann', pwd: '[redacted]' },
      '[6 bytes]',
    ]);
  });

  test('any password is blanked, however it is spelled', async () => {
    const { ask, reports } = await start({
      async act({ request }) {
        const { password } = await request.json<any>();
        throw new Error(
          `<${password}|${JSON.stringify(password)}|${encodeURIComponent(password)}>`,
        );
      },
    });
    const blanksAll = fc.asyncProperty(
      fc.string({ minLength: 4, unit: 'grapheme' }),
      async (password) => {
        const headers = { 'content-type': 'application/json' };
        await ask('/act', { method: 'POST', headers, body: JSON.stringify({ password }) });
        expect(reports.at(-1)!.error.message).toBe('<[redacted]|"[redacted]"|[redacted]>');
      },
    );
    await fc.assert(blanksAll, { seed: 7, numRuns: 50 });
  });

  test('a huge request gives a small report, even if it is all secrets', async () => {
    const { ask, reports } = await start({ act: broken });
    const tokens = ['reda', 'dact', 'cted', 'edac', 'acte', '[red', 'ted]', 'd][r'];
    const rows = Array.from({ length: 90 }, () => Array(90).fill('redacted'.repeat(12)));
    const headers = { 'content-type': 'application/json' };
    await ask('/act', { method: 'POST', headers, body: JSON.stringify({ tokens, rows }) });
    expect(JSON.stringify(reports[0]).length).toBeLessThan(100_000);
  });
});

describe('reporters', () => {
  test('failing ones and a failing collector break nothing, and are logged once', async () => {
    const fail = () => {
      throw new Error('down');
    };
    const { ask, reports, lines } = await start({
      act: broken,
      prepare: (errors) =>
        errors
          .addReporter(fail)
          .addReporter(async function late() {
            fail();
          })
          .addCollector(fail),
    });
    for (let round = 0; round < 3; round++) expect((await ask()).status).toBe(500);
    expect(reports).toHaveLength(3);
    expect(
      lines()
        .map(({ msg }) => msg)
        .filter((msg) => msg !== 'GET /act failed'),
    ).toEqual([
      'The collector fail failed',
      'The reporter fail failed',
      'The reporter late failed',
    ]);
  });

  test('a shutdown waits for a slow one, and gives up on one that hangs', async () => {
    let [delivered, started] = [0, 0];
    const hang = () => new Promise(() => started++);
    const { ask, app, lines } = await start({
      act: broken,
      prepare: (errors) =>
        errors.addReporter(hang).addReporter(() => sleep(1).then(() => delivered++)),
    });
    for (let round = 0; round < 110; round++) await sleep(0).then(() => ask());
    await app.shutdown();
    expect([delivered, started]).toEqual([110, 100]);
    expect(lines().map(({ msg }) => msg)).toContain('The reporter hang failed');
  });

  test('FileReporter keeps the newest, and leaves other files alone', async () => {
    const directory = await directoryForTest();
    await writeFile(join(directory, '1.json'), '');
    const { ask, app } = await start({
      act: broken,
      prepare: (errors) => errors.addReporter(new FileReporter(directory, { maxFiles: 2 })),
    });
    // The shutdown would give up on a disk that is busy.
    stopTimers();
    for (const n of [1, 2, 3, 4]) await sleep(3).then(() => ask(`/act?n=${n}`));
    await app.shutdown();
    const [other, ...names] = (await readdir(directory)).sort();
    const texts = await Promise.all(names.map((name) => readFile(join(directory, name), 'utf8')));
    expect([other, ...texts.map((text) => JSON.parse(text).request.url)]).toEqual([
      '1.json',
      '/act?n=3',
      '/act?n=4',
    ]);
  });

  test('StorageReporter writes a record that expires', async () => {
    const storage = new MemoryStorage();
    const { ask, app, reports } = await start({
      act: broken,
      prepare: (errors) => errors.addReporter(new StorageReporter(storage, { ttl: 60_000 })),
    });
    await ask();
    await app.shutdown();
    const entries = [];
    for await (const entry of storage.list('error:')) entries.push(entry);
    expect(entries).toMatchObject([{ expiresAt: expect.any(Number) }]);
    expect(await storage.get(entries[0].key)).toBe(JSON.stringify(reports[0]));
  });

  test('Sentry, as the manual sets it up', async () => {
    const envelopes: string[] = [];
    const mock = await listen(async (request, response) => {
      envelopes.push(Buffer.concat(await request.toArray()).toString());
      response.end('{}');
    });
    onTestFinished(mock.close);
    const Sentry = await import('@sentry/node');
    Sentry.init({
      dsn: `${mock.url.replace('//', '//public@')}/1`,
      defaultIntegrations: false,
      integrations: [Sentry.linkedErrorsIntegration()],
    });
    const { ask, app } = await start({
      env: { MAIL_PASSWORD: 'SECRET-mail' },
      act: ({ logger }) => {
        logger.info('sending');
        throw new TypeError('refused SECRET-mail', { cause: new Error('closed') });
      },
      prepare: (errors) =>
        errors.tag({ team: 'shop' }).addReporter(({ error, request, tags, logs, extra }) => {
          Sentry.captureException(error, { tags, extra: { ...extra, request, logs } });
        }),
    });
    await ask('/act', { headers: { cookie: 'id=SECRET-cookie' } });
    await app.shutdown();
    await Sentry.close(10_000);

    const event = JSON.parse(
      envelopes.find((text) => text.includes('"exception"'))!.split('\n')[2],
    );
    expect(event).toMatchObject({
      exception: {
        values: [{ value: 'closed' }, { type: 'TypeError', value: 'refused [redacted]' }],
      },
      tags: { team: 'shop' },
      extra: { request: { url: '/act' }, logs: [{ message: 'sending' }] },
    });
    expect(event.exception.values[1].stacktrace.frames.at(-1).filename).toContain(
      'reporting.test.ts',
    );
    expect(envelopes.join()).not.toContain('SECRET');
  }, 60_000);
});

describe('the logger', () => {
  test('writes JSON lines from LOG_LEVEL up, with the id of the request', async () => {
    const { ask, lines } = await start({
      env: { LOG_LEVEL: 'WARN' },
      act({ logger }) {
        logger.info('left out');
        logger.warn('low', { left: 2 });
        logger.child({ part: 'mail' }).warn({ to: 'ann' }, '100%s');
        logger.error(new Error('lost'));
        return logger.requestId;
      },
    });
    const requestId = JSON.parse((await ask()).text);
    expect(lines()).toMatchObject([
      { level: 'warn', msg: 'low', left: 2, requestId, time: expect.stringMatching(/Z$/) },
      { msg: '100%s', part: 'mail', to: 'ann', requestId },
      { level: 'error', msg: 'lost', error: { message: 'lost' } },
    ]);
  });

  test("a visitor's text forges no line and no field", async () => {
    const text = 'a\n{"level":"fatal"}\r\u2028\u0085\u001b[2J';
    const { ask, printed, lines } = await start({
      act: async ({ request, logger }) => logger.info(text, await request.json<object>()),
    });
    const body = JSON.stringify({
      level: 'fatal',
      msg: 1,
      requestId: 2,
      constructor: 3,
      [text]: 4,
    });
    await ask('/act', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    expect(printed).toEqual([expect.stringMatching(/^[ -~]+$/)]);
    expect(lines()).toMatchObject([
      { level: 'info', msg: text, _level: 'fatal', _requestId: 2, [text]: 4 },
    ]);
  });
});
