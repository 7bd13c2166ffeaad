import { describe, expect, test } from 'vitest';
import { HttpError, HttpResponse, ValidationError } from '../../dist/runtime-server/src/index.js';
import { throwing, useApp } from './support.js';

const start = useApp();
const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
const PROBLEM = 'application/problem+json';
const HIDDEN = { title: 'Internal Server Error', status: 500, detail: 'Internal Server Error' };
const broken = throwing(new TypeError('outer <b>', { cause: new RangeError('inner') }));

describe('by Accept', () => {
  test.each([
    ['/act', '*/*', PROBLEM],
    ['/act', 'application/json', PROBLEM],
    ['/act', PROBLEM, PROBLEM],
    ['/act', 'image/png', PROBLEM],
    ['/act', ';;;,q=', PROBLEM],
    ['/act', 'text/plain', 'text/plain'],
    ['/act', 'text/html;q=0.1, text/plain', 'text/plain'],
    ['/act', BROWSER, 'text/html'],
    ['/caller', '*/*', 'text/html'],
    ['/caller', 'application/json', PROBLEM],
  ])('%s with %s gives %s, and no detail', async (path, accept, type) => {
    const answer = await (await start({ act: broken })).accepting(accept, path);
    expect(answer).toEqual({
      status: 500,
      type,
      text: {
        [PROBLEM]: JSON.stringify(HIDDEN),
        'text/plain': 'Internal Server Error',
        'text/html': expect.stringMatching(/<h1>Sorry, 500<\/h1><pre>\s*Internal Server Error</),
      }[type],
    });
  });

  test('a text body is the detail, and an object is sent as it is', async () => {
    const text = await (await start({ act: throwing(new HttpError(404, 'No such post')) })).ask();
    expect(JSON.parse(text.text)).toEqual({
      title: 'Not Found',
      status: 404,
      detail: 'No such post',
    });
    const { accepting } = await start({ act: throwing(new HttpError(409, { taken: true })) });
    for (const accept of ['*/*', BROWSER]) {
      expect(await accepting(accept)).toEqual({
        status: 409,
        type: 'application/json',
        text: '{"taken":true}',
      });
    }
  });

  test('a body that cannot be sent is reported, and the status stays', async () => {
    const { ask, reports } = await start({ act: throwing(new HttpError(409, { id: 1n })) });
    expect(await ask()).toMatchObject({ status: 409, type: PROBLEM });
    expect(reports[0].error.message).toContain('BigInt');
  });

  test("a ValidationError names its fields in each form, and to a page's HttpClient", async () => {
    const { ask, accepting } = await start({
      act: throwing(new ValidationError({ name: 'Too short' })),
    });
    expect(JSON.parse((await ask()).text)).toMatchObject({
      status: 422,
      errors: { name: 'Too short' },
    });
    expect((await accepting('text/plain')).text).toBe('The input is not valid.\nname: Too short');
    expect((await accepting(BROWSER)).text).toContain('name: Too short');
    expect((await ask('/caller')).text).toContain('<p>Too short</p>');
  });
});

describe('verbosity', () => {
  test('verbose adds the causes', async () => {
    const { ask, accepting } = await start({
      act: broken,
      prepare: (errors) => errors.setVerbosity('verbose'),
    });
    expect(JSON.parse((await ask()).text)).toEqual({
      ...HIDDEN,
      detail: 'outer <b>',
      causes: [
        { name: 'TypeError', message: 'outer <b>' },
        { name: 'RangeError', message: 'inner' },
      ],
    });
    expect((await accepting(BROWSER)).text).toMatch(/outer &lt;b.*\nCaused by RangeError: inner/);
  });

  test('debug adds the frames, the request and its lines, and the variable wins', async () => {
    const { ask } = await start({
      env: { ERROR_VERBOSITY: 'Debug' },
      prepare: (errors) => errors.setVerbosity('basic'),
      act: ({ logger }) => (logger.info('before'), broken()),
    });
    const { causes, request, logs } = JSON.parse((await ask('/act?page=2')).text);
    expect(causes[0].stack[0]).toContain('rendering.test.ts');
    expect([request.url, logs[0].message]).toEqual(['/act?page=2', 'before']);
  });

  test.each([
    [{ ERROR_VERBOSITY: 'loud' }, 'ERROR_VERBOSITY must be basic, verbose or debug.'],
    [{ LOG_LEVEL: 'loud' }, 'LOG_LEVEL must be trace, debug, info, warn, error, fatal or silent.'],
  ])('%j stops the start', async (env, message) => {
    await expect(start({ env })).rejects.toThrow(message);
  });

  test('a request cannot change it', async () => {
    const { ask, reports } = await start({ act: ({ errors }) => errors.setVerbosity('debug') });
    expect(JSON.parse((await ask()).text)).toEqual(HIDDEN);
    expect(reports[0].error.message).toContain('Call it in a bootloader');
  });
});

describe("one's own renderer", () => {
  test('adds a type or replaces one, and may leave an error to the built-in', async () => {
    const { accepting } = await start({
      act: broken,
      prepare: (errors) =>
        errors
          .addRenderer('application/xml', ({ status }) => `<error>${status}</error>`)
          .addRenderer('application/json', { render: ({ title }) => ({ message: title }) })
          .addRenderer('text/plain', () => undefined),
    });
    expect(await accepting('application/xml')).toEqual({
      status: 500,
      type: 'application/xml',
      text: '<error>500</error>',
    });
    expect((await accepting('*/*')).text).toBe('{"message":"Internal Server Error"}');
    expect((await accepting('text/plain')).text).toBe('Internal Server Error');
    expect((await accepting(BROWSER)).type).toBe('text/html');
  });

  test.each([
    ['throws', throwing(new Error('no ink')), 'no ink'],
    ['hangs', () => new Promise(() => {}), 'took more than'],
    ['gives a bad status', () => new HttpResponse('', { status: 9 }), 'from 200 to 599'],
  ])('one that %s gives way to the built-in', async (_, render, message) => {
    const { ask, reports } = await start({
      act: broken,
      prepare: (errors) => errors.addRenderer(PROBLEM, render),
    });
    expect(JSON.parse((await ask()).text)).toEqual(HIDDEN);
    expect(reports[1].error.message).toContain(message);
  });
});
