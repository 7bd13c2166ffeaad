import { BaseComponent } from 'viewi';
import { defineRoutes, type Router } from 'viewi/server';
import { expect, test } from 'vitest';
import { answer, handler, paramsOf, routerOf } from './support.js';

class Page extends BaseComponent {}

test('each verb has its own route, and HEAD follows GET', () => {
  const verbs = ['get', 'post', 'put', 'patch', 'delete', 'options'] as const;
  const router = routerOf((routes) => {
    for (const verb of verbs) routes[verb](`/x`, handler).name(verb);
    routes.register(['report', 'SEARCH'], '/x', handler).name('custom');
    routes.all('/any', handler).name('all');
  });
  expect(verbs.map((verb) => answer(router, '/x', verb))).toEqual(verbs);
  expect(answer(router, '/x', 'HEAD')).toBe('get');
  expect(answer(router, '/x', 'REPORT')).toBe('custom');
  expect(answer(router, '/any', 'PURGE')).toBe('all');
});

test('a known path with the wrong method is 405, wildcards aside', () => {
  const router = routerOf((routes) => {
    routes.get('/page', Page);
    routes.put('/page', handler);
    routes.post('/send', handler);
    routes.get('/docs/*', Page);
    routes.options('*', handler).name('preflight');
    routes.get('*', Page).name('missing');
  });
  expect(router.resolve('/page', 'POST')).toEqual({
    kind: 'refusal',
    status: 405,
    allow: ['GET', 'PUT', 'HEAD'],
  });
  expect(answer(router, '/send', 'GET')).toBe(405);
  expect(answer(router, '/send', 'OPTIONS')).toBe('preflight');
  expect(answer(router, '/docs/a', 'POST')).toBe(null);
  expect(answer(router, '/other', 'POST')).toBe(null);
  expect(answer(router, '/other', 'GET')).toBe('missing');
});

test('the first match wins, priority moves a route up, and fallbacks come last', () => {
  const router = routerOf((routes) => {
    routes.fallback(handler).name('fallback').priority(9);
    routes.get('/p/{id}', handler).name('any');
    routes.get('/p/new', handler).name('late');
    routes.get('/p/top', handler).name('raised').priority(1);
    routes.get('/{a}/low', handler).name('lowered').priority(-1);
    routes.section('/admin', (admin) => admin.fallback(handler).name('admin'));
  });
  const urls = ['/p/new', '/p/top', '/p/low', '/q/low', '/admin/x/y', '/x'];
  expect(urls.map((url) => answer(router, url))).toEqual([
    'any',
    'raised',
    'any',
    'lowered',
    'admin',
    'fallback',
  ]);
});

test('sections nest their prefixes and names', () => {
  const users = defineRoutes((routes) => {
    routes.get('/', handler).name('list');
    routes.lazy('edit', (lazy) => lazy.get('{id}', handler).name('show'));
  });
  const router = routerOf((routes) => {
    routes
      .section('/{lang}/admin/', (admin) => admin.section('users', users).name('users.'))
      .name('admin');
  });
  expect(answer(router, '/en/admin/users')).toBe('admin.users.list');
  expect(answer(router, '/en/admin/users/5')).toBe('admin.users.show');
  expect(paramsOf(router, '/en/admin/users/5')).toEqual({ lang: 'en', id: '5' });
});

test('a host matches in any case and on any port, and gives parameters', () => {
  const router = routerOf((routes) => {
    routes
      .section('/', (tenant) => tenant.get('/', handler).name('tenant'))
      .host('{id}.Example.test');
    routes.get('/', handler).name('books').host('bücher.test');
    routes.get('/', handler).name('main');
  });
  expect(paramsOf(router, 'http://ACME.example.test:8080/')).toEqual({ id: 'acme' });
  expect(answer(router, 'https://bücher.test/')).toBe('books');
  for (const host of [
    'example.test',
    'a.b.example.test',
    'a.example.test.other',
    'a.exampleXtest',
  ]) {
    expect(answer(router, `http://${host}/`)).toBe('main');
  }
});

test('a thousand routes keep their order', () => {
  const router = routerOf((routes) => {
    for (let n = 0; n < 1000; n++) {
      if (n === 500) routes.get('/{area}/items/7', handler).name('across');
      routes.get(`/area${n}/items/{id}`, handler).name(`area${n}`);
    }
  });
  for (let n = 0; n < 1000; n++) {
    expect(answer(router, `/area${n}/items/1`)).toBe(`area${n}`);
    expect(answer(router, `/area${n}/items/7`)).toBe(n < 500 ? `area${n}` : 'across');
  }
});

test.each<[RegExp, (router: Router) => unknown]>([
  [/'action'\], but is undefined/, (r) => r.get('/', undefined as never)],
  [/Plain is not a page/, (r) => r.get('/', class Plain {} as never)],
  [/constrains "b", but has no such/, (r) => r.get('/{a}', handler).where('b', '.')],
  [/cannot keep its "i" flag/, (r) => r.get('/{a}', handler).where('a', /a/i)],
  [/guard must be a class/, (r) => r.get('/', handler).guard((() => true) as never)],
  [/no scheme, port or path/, (r) => r.get('/', handler).host('example.test:80')],
  [/is not an HTTP method/, (r) => r.register('/path', '/', handler)],
  [/"\/a" is named "x" already/, (r) => ['/a', '/b'].map((p) => r.get(p, handler).name('x'))],
  [/Remove "async"/, async (r) => r.get('/', handler)],
])('a mistake is an error: %s', (message, routes) => {
  expect(() => routerOf(routes)).toThrow(message);
});

test('no other spelling of a guarded path reaches a more general route', () => {
  class Member {
    check = () => false;
  }
  const router = routerOf((routes) => {
    routes.get('/files/private/{path<.*>}', handler).guard(Member).name('private');
    routes.get('/files/{path<.*>}', handler).name('public');
    routes.get('/post/draft', handler).guard(Member).name('draft');
    routes.get('/post/{id}/edit', handler).guard(Member).name('edit');
    routes.get('/post/{id}', handler).name('post');
    routes.get('/{lang<en|de>?}/admin', handler).name('admin');
  });
  const expected = {
    '/files/private/a': 'private',
    '/files/private/%61%2Fb': 'private',
    '/files/%70rivate/a': null,
    '/files/private%2Fa': null,
    '/files/%70rivate%2fa': null,
    '/files/other%2Fa': 'public',
    '/post/%64raft': null,
    '/post/%70ost': 'post',
    '/post/a%2Fedit': 'post',
    '/en/admin': 'admin',
    '/en/%61dmin': null,
  };
  const answers = Object.keys(expected).map((url) => [url, answer(router, url)]);
  expect(Object.fromEntries(answers)).toEqual(expected);
});
