import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HttpResponse } from '../../dist/runtime-server/src/index.js';
import { compileFiles, placeOf, takeMarks } from '../compiler/support.js';
import { HOSTS } from '../hosts/hosts.js';
import { send } from '../http/support/client.js';
import { describeInChromium } from '../support/chromium.js';
import { checkout } from '../support/files.js';
import { typeErrors, viewi } from '../support/run.js';
import { createScratchApp } from '../support/scratch-app.js';
import { REQUESTS_APP } from './requests-app.js';
import { useProject } from './support.js';

const { open, project } = useProject({
  ...REQUESTS_APP,
  'tsconfig.json': readFileSync(join(checkout, 'packages/cli/templates/project/tsconfig.json')),
});

const JSON_BODY = { 'content-type': 'application/json' };
const FORM_BODY = { 'content-type': 'application/x-www-form-urlencoded' };

async function behind(host: string, options: object = {}) {
  const opened = await open((parts) => ({
    bootloaders: [parts.Wiring],
    middleware: [parts.mark('global')],
    ...options,
  }));
  const { url, close } = await HOSTS[host](opened.app, { routes: {} } as any);
  onTestFinished(close);
  const ask = async (line: string, headers = {}, body?: string) => {
    const [method, path] = line.split(' ');
    const answer = await send(url, path, { method, headers, body });
    const isJson = answer.headers['content-type']?.includes('json');
    return { ...answer, body: isJson ? JSON.parse(answer.text) : answer.text };
  };
  return { ...opened, url, ask };
}

describe.each(Object.keys(HOSTS))('behind %s', (host) => {
  test('middleware nests, changes the request and binds into its scope', async () => {
    const { ask } = await behind(host);
    const tenants = ['a', 'b', 'c'];
    const answers = await Promise.all(
      tenants.map((name) => ask('GET /api/item/new', { 'x-tenant': name })),
    );
    const steps = ['boot', 'global', 'section', 'controller', 'decorator'];
    expect(answers.map(({ body }) => body)).toEqual(
      tenants.map((name) => [name, 'decorator', ...steps, 'intercepted']),
    );
    expect(answers[0].headers['x-out']).toBe(steps.toReversed().join(' '));
  });

  test('a resource answers its verbs, and no other method can be reached', async () => {
    const { ask } = await behind(host);
    expect((await ask('GET /users')).body).toEqual(['first', 'second']);
    expect((await ask('GET /users/1')).body).toEqual({ id: 1, name: 'second' });
    expect((await ask('PUT /users/1')).body).toEqual(['PUT', 1]);
    expect((await ask('PATCH /users/1')).body).toEqual(['PATCH', 1]);
    expect((await ask('DELETE /users/1')).status).toBe(204);
    expect((await ask('DELETE /users')).status).toBe(405);
    for (const path of ['/users/9', '/users/secret', '/users/constructor', '/api/secret']) {
      expect((await ask(`GET ${path}`)).status).toBe(404);
    }
  });

  test('input is validated, and bad input is never a 500', async () => {
    const { ask, errors } = await behind(host, { limits: { body: 1000 } });
    const made = { status: 201, body: { name: 'ab', tags: ['x'] } };
    expect(
      await ask('POST /users', JSON_BODY, '{"name":"ab","tags":["x"],"admin":1}'),
    ).toMatchObject(made);
    expect(await ask('POST /users', FORM_BODY, 'name=ab&tags[]=x')).toMatchObject(made);
    expect((await ask('GET /api/search?name=ab&tags=x&tags=y')).body.tags).toEqual(['x', 'y']);

    const invalid = await ask('POST /users', JSON_BODY, '{"name":"a","address":{"city":5}}');
    expect([invalid.status, Object.keys(invalid.body.errors)]).toEqual([
      422,
      ['name', 'address.city'],
    ]);
    expect((await ask('POST /users')).body.errors).toEqual({ name: expect.any(String) });
    expect((await ask('POST /users', JSON_BODY, '{"name":')).status).toBe(400);
    expect(
      (await ask('POST /users', JSON_BODY, JSON.stringify({ name: 'x'.repeat(1000) }))).status,
    ).toBe(413);
    expect((await ask('POST /users', { 'content-type': 'text/csv' }, 'ab')).status).toBe(415);
    expect(errors).toEqual([]);
  });

  test('listeners hear of routing, also of what the host answers', async () => {
    const { ask, parts } = await behind(host, { middleware: [] });
    await ask('GET /users/1');
    await ask('GET /nowhere');
    expect(parts.heard.slice(0, 5)).toEqual([
      ...['routing /users/1', 'matched users.show', 'middleware'],
      ...['routing /nowhere', 'not found'],
    ]);
    expect(parts.heard.filter((line: string) => line === 'not found')).toHaveLength(1);
  });
});

test('@Route takes several verbs, is inherited, and injects by name', async () => {
  const { json } = await open();
  expect(await json('/api/ping', { method: 'POST' })).toBe('POST');
  expect(await json('/api/item/a%20b')).toEqual(['a b', 1]);
});

test('an interceptor sees the action, changes its arguments and catches its error', async () => {
  const { json } = await open((parts) => ({ bootloaders: [parts.Wiring] }));
  const steps = ['boot', 'intercepted'];
  expect(await json('/shifted/0')).toEqual([
    'UserController',
    'show',
    0,
    { id: 1, name: 'second' },
    steps,
  ]);
  expect(await json('/shifted/1')).toEqual(['UserController', 'show', 1, 'caught 404', steps]);
});

test('an action can redirect and make calls, which end at the deadline', async () => {
  const { get, json } = await open();
  expect((await get('/api/away')).headers.get('location')).toBe('/users/1');
  expect(await json('/api/relay')).toEqual({ id: 0, name: 'first' });
  const hurried = await open(() => ({ deadline: 500, onError() {} }));
  expect((await hurried.get('/api/wait')).status).toBe(504);
});

test('global middleware wraps errors and refusals, and can answer a preflight', async () => {
  const preflight = (request: any, next: any) =>
    request.method === 'OPTIONS' ? new HttpResponse(undefined, { status: 204 }) : next();
  const { get } = await open((parts) => ({ middleware: [parts.mark('global'), preflight] }));
  const outcomes = await Promise.all([
    get('/users/9'),
    get('/nowhere'),
    get('/users', { method: 'OPTIONS' }),
    get('/users', { method: 'POST', headers: JSON_BODY, body: '{' }),
    get('/users', { method: 'POST', headers: { origin: 'https://other.test' } }),
  ]);
  expect(outcomes.map(({ status, headers }) => `${status} ${headers.get('x-out')}`)).toEqual(
    [404, 404, 204, 400, 403].map((status) => `${status} global`),
  );
});

test.each([
  ['/forgets', 'must return an HttpResponse'],
  ['/twice', 'called next() twice'],
])('a mistake in the middleware of %s is named', async (path, message) => {
  const { get, errors } = await open();
  expect((await get(path)).status).toBe(500);
  expect(errors[0].message).toContain(message);
});

test('a file input that was left empty is missing from the input, unlike an empty file', async () => {
  const { json } = await open();
  const upload = (...files: [field: string, name: string][]) => {
    const parts = files.map(
      ([field, name]) =>
        `--b\r\nContent-Disposition: form-data; name="${field}"; filename="${name}"\r\n` +
        'Content-Type: application/octet-stream\r\n\r\n\r\n',
    );
    const headers = { 'content-type': 'multipart/form-data; boundary=b' };
    return json('/api/upload', { method: 'POST', headers, body: `${parts.join('')}--b--\r\n` });
  };
  expect(await upload(['photo', ''], ['notes[]', ''])).toEqual(['no photo']);
  expect(await upload(['notes[]', ''], ['notes[]', 'a.txt'])).toEqual(['no photo', 'a.txt']);
});

test('a body that is nested too deeply for its schema is a 400', async () => {
  const { get } = await open();
  const body = '['.repeat(100_000) + ']'.repeat(100_000);
  expect((await get('/api/tree', { method: 'POST', headers: JSON_BODY, body })).status).toBe(400);
});

test("a page shares its middleware's services, but does not embed its calls", async () => {
  const response = await (await open()).get('/closed', { headers: { cookie: 'a=1' } });
  const html = await response.text();
  expect(html).toContain('Closed page');
  expect(html).not.toContain('for middleware alone');
  expect(response.headers.get('cache-control')).toBe('private');
});

test("a page under post can use the server's services, and show what fails validation", async () => {
  const { get } = await open();
  const headers = { ...FORM_BODY, 'x-tenant': 'acme' };
  const post = async (body: string) =>
    (await get('/posted', { method: 'POST', headers, body })).text();
  expect(await post('age=41')).toContain('acme 42');
  expect(await post('age=old')).toContain('A number, please');
});

test('viewi routes lists actions and middleware without running the controller', async () => {
  const { stdout } = await viewi(['routes'], { cwd: project().root });
  expect(stdout).toMatch(/PUT\|PATCH +\/users\/\{id\} +UserController\.update\(\) +users\.update/);
  expect(stdout).toMatch(
    /\/api\/item\/new +UserController\.fresh\(\) +new-item +middleware: FindTenant → .* → mark/,
  );
});

test('the application type-checks, and a wrong action does not', async () => {
  await project().write({
    'app/wrong.ts': `import type { Router } from 'viewi/server';
import UserController from './UserController.js';
export default (router: Router) => router.get('/', [UserController, 'shwo']);`,
  });
  const errors = await typeErrors(project().root);
  expect(errors.match(/\w+\.ts:\d+/g)).toEqual(['wrong.ts:3']);
});

test.each([
  ["@Route('GET', '/a') show(‸options: Options) {}", 'injection_type'],
  ["‸@Route('GET', PATH) show() {}", 'decorator_invalid'],
  ["‸@Route('GET', '/a', { name: PATH }) show() {}", 'decorator_invalid'],
  ["‸@Route('GET', '/a') private show() {}", 'decorator_invalid'],
  ["‸@Route('GET', '/a') static show() {}", 'decorator_invalid'],
])('%s is a compile error', async (member, code) => {
  const { files, places } = takeMarks({
    'app/A.ts': `import { Route } from 'viewi/server';
      interface Options {}
      const PATH = '/a';
      export class A { ${member} }`,
  });
  const { root, diagnostics } = await compileFiles(files);
  expect(diagnostics.map((each) => [each.code, placeOf(root, each)])).toEqual([[code, places[0]]]);
});

test("a page that the browser gets cannot inject the server's services", async () => {
  const app = await createScratchApp({
    'app/Home.html': '<p>home</p>',
    'app/Home.ts': `import { BaseComponent } from 'viewi';
      import type { Environment } from 'viewi/server';
      export class Home extends BaseComponent { init(_env: Environment) {} }`,
    'app/routes.ts': `import { Home } from './Home.js';
      export default (router: any) => { router.get('/', Home); };`,
  });
  onTestFinished(app.remove);
  await expect(app.build()).rejects.toThrow('Environment is server code');
});

describeInChromium('a page with middleware', (browser) => {
  test('is reached by a full load, so that the middleware runs', async () => {
    const { url, parts } = await behind('Fastify 5');
    const { page } = await browser.open();
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.click('a');
    await page.getByText('Closed').waitFor();
    expect(parts.heard).toContain('routing /closed');
  });
});
