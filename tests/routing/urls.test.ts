import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handler, paramsOf, routerOf } from './support.js';

const router = routerOf((routes) => {
  routes.get('/', handler).name('home');
  routes.get('/post/{id}', handler).name('post');
  routes.get('/list/{sort?}/{page?}', handler, { sort: 'new', page: 1 }).name('list');
  routes.get('/café/{name}.{format?}', handler).name('file');
  routes.get('/tree/{path<.+>}/view', handler).name('tree');
  routes.get('/shop', handler).host('{tenant}.example.test').name('shop');
  routes.get('/{path<.*>}', handler).name('rest');
});

test.each([
  ['home', {}, '/'],
  ['post', { id: 5, page: 2 }, '/post/5?page=2'],
  ['post', { id: 0, tag: ['a b', '&'], no: null, off: false }, '/post/0?tag=a+b&tag=%26&off=false'],
  ['post', { id: 'a/b?c#d%' }, '/post/a%2Fb%3Fc%23d%25'],
  ['list', {}, '/list'],
  ['list', { sort: 'old' }, '/list/old'],
  ['list', { page: 3 }, '/list/new/3'],
  ['file', { name: 'a' }, '/caf%C3%A9/a'],
  ['file', { name: 'a', format: 'pdf' }, '/caf%C3%A9/a.pdf'],
  ['tree', { path: 'a b/c' }, '/tree/a%20b/c/view'],
  ['shop', { tenant: 'acme' }, '//acme.example.test/shop'],
  ['rest', {}, '/'],
  ['rest', { path: '/other.test' }, '/%2Fother.test'],
])('%s with %j is %s', (name, params, url) => {
  expect(router.url(name, params)).toBe(url);
});

test('an unknown name, a missing value and a dot segment are errors', () => {
  expect(() => router.url('toString')).toThrow('No route is named "toString"');
  expect(() => router.url('post')).toThrow('"post" needs a usable value for "id"');
  expect(() => router.url('post', { id: '..' })).toThrow('"id"');
  expect(() => router.url('tree', { path: '../a' })).toThrow('"path"');
});

test('any value comes back from its URL unchanged', () => {
  const awkward = fc.constantFrom(...'/%2F.?#\\ +&\né😀a');
  const values = fc
    .oneof(fc.string({ unit: awkward, minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }))
    .filter((value) => !value.includes('\0') && !/(^|\/)\.\.?(\/|$)/.test(value));
  fc.assert(
    fc.property(values, (value) => {
      expect(paramsOf(router, router.url('post', { id: value }))).toEqual({ id: value });
      expect(paramsOf(router, router.url('tree', { path: value }))).toEqual({ path: value });
    }),
    { seed: 7, numRuns: 500 },
  );
});
