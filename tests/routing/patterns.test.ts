import { describe, expect, test } from 'vitest';
import { answer, handler, paramsOf, routerOf } from './support.js';

const UUID = '123e4567-e89b-12d3-A456-426614174000';

const CASES: [pattern: string, urls: Record<string, object | null>][] = [
  ['/', { '/': {}, '/?a=1#b': {}, '/a': null }],
  ['about/', { '/about': {}, '/about/': {}, '/About': null, '/about/x': null, '/aboutx': null }],
  ['/a.b+(c)', { '/a.b+(c)': {}, '/a.b%2B(c)': {}, '/axb+(c)': null }],
  ['/café/{x}', { '/caf%C3%A9/1': { x: '1' }, '/caf%c3%a9/1': { x: '1' }, '/café/1': { x: '1' } }],
  ['/caf%C3%A9', { '/café': {} }],
  ['/admin/{x?}', { '/admin': {}, '//admin': null, '/%61dmin': null, '/admin%2Fx': null }],
  [
    '/t/{id}',
    {
      '/t/5': { id: '5' },
      '/t/a%20b+c': { id: 'a b+c' },
      '/t/%2541': { id: '%41' },
      '/t/%252F': { id: '%2F' },
      '/t/%2500': { id: '%00' },
      '/t/a%2Fb': { id: 'a/b' },
      '/t/a%0Ab': { id: 'a\nb' },
      '/t/%61': { id: 'a' },
      '/t': null,
      '/t/a/b': null,
    },
  ],
  ['/t/{id?}', { '/t': {}, '/t/': {}, '/t/5': { id: '5' }, '/t5': null }],
  ['/{lang<en|de>?}/about', { '/about': {}, '/de/about': { lang: 'de' }, '/end/about': null }],
  ['/t/{id<\\d+>}', { '/t/12': { id: '12' }, '/t/12a': null, '/t/a12': null, '/t/1%0A': null }],
  ['/t/{id<^\\d{2,3}$>}', { '/t/123': { id: '123' }, '/t/1': null }],
  ['/t/{q<[a-z]+>?}', { '/t': {}, '/t/cat': { q: 'cat' }, '/t/1': null }],
  ['/t/{v<(?<major>\\d)(\\.\\d)?>}/{w}', { '/t/1.2/x': { v: '1.2', w: 'x' } }],
  ['/t/{v<[>}]+>}', { '/t/>}': { v: '>}' } }],
  ['/t/{v<\\p{L}+>}', { '/t/日本': { v: '日本' }, '/t/1': null }],
  ['/t/{file<[^/]+>}', { '/t/a.txt': { file: 'a.txt' }, '/t/..%2Fa.txt': null }],
  ['/t/{date<\\d+/\\d+>}', { '/t/1/2': { date: '1/2' }, '/t/1%2F2': { date: '1/2' } }],
  ['/t/{id<int>}', { '/t/7': { id: '7' }, '/t/7.5': null }],
  ['/t/{id<uuid>}', { [`/t/${UUID}`]: { id: UUID }, [`/t/${UUID}0`]: null }],
  ['/t/{id<slug>}', { '/t/a-1': { id: 'a-1' }, '/t/a--1': null, '/t/A': null }],
  ['post-{id}', { '/post-5': { id: '5' }, '/post-': null }],
  ['/{a}-{b}', { '/x-y-z': { a: 'x-y', b: 'z' } }],
  ['/{id<int>}-{title}', { '/1-a-b': { id: '1', title: 'a-b' } }],
  ['/{name}.{format?}', { '/a.b.pdf': { name: 'a.b', format: 'pdf' }, '/a': { name: 'a' } }],
  ['/f/{path<.*>}', { '/f/a/b': { path: 'a/b' }, '/f': { path: '' }, '/fa': null }],
  ['/f/{path<.+>}/edit', { '/f/a/b/edit': { path: 'a/b' }, '/f/edit': null }],
  ['/docs/*', { '/docs': {}, '/docs/a/b': {}, '/docsa': null }],
  ['list-*', { '/list-': {}, '/list-a/b': {}, '/list': null }],
  ['*', { '/': {}, '/a/b': {}, '//a/': {}, '/%0A': {} }],
];

describe.each(CASES)('%s', (pattern, urls) => {
  test.each(Object.entries(urls))('%s gives %j', (url, params) => {
    const router = routerOf((routes) => routes.get(pattern, handler));
    expect(paramsOf(router, url)).toStrictEqual(params);
  });
});

test('constraints come from where, the fourth argument, sections and router.pattern', () => {
  const router = routerOf((routes) => {
    routes.get('/a/{path}', handler).where('path', '.*');
    routes.get('/b/{x}/{y}', handler).where({ x: /\d/g, y: 'int' });
    routes.get('/c/{x}', handler, {}, { x: 'one|two' });
    routes.get('/d/{x<year>}', handler);
    routes.section('/e/{x}', (section) => section.get('/', handler)).where('x', 'year');
    routes.pattern('year', /\d{4}/);
  });
  const matching = ['/a/1/2', '/b/1/22', '/c/two', '/d/2024', '/e/2024'];
  const others = ['/b/11/2', '/b/1/x', '/c/onetwo', '/d/24', '/e/24'];
  expect([...matching, ...others].filter((url) => paramsOf(router, url))).toEqual(matching);
});

test('defaults fill what the URL leaves out', () => {
  const router = routerOf((routes) => routes.get('/{page?}', handler, { page: 1, kind: 'all' }));
  expect(paramsOf(router, '/')).toEqual({ page: 1, kind: 'all' });
  expect(paramsOf(router, '/2')).toEqual({ page: '2', kind: 'all' });
});

test.each(['/t/%', '/t/%E0%A4', '/t/%zz', '/t/%00', '/t/%C0%AF'])('%s is refused', (url) => {
  const router = routerOf((routes) => routes.get('/t/{x}', handler));
  expect(answer(router, url)).toBe(400);
});

test('a long path is refused, and the longest allowed is not split in every possible way', () => {
  // With plain groups, the second request would take about 4000^5 steps.
  const router = routerOf((routes) => routes.get('/{a}-{b}-{c}-{d}-{e}-{f}/end', handler));
  expect(answer(router, `/${'a'.repeat(4096)}`)).toBe(414);
  expect(answer(router, `/${'a-'.repeat(2040)}a/other`)).toBe(null);
});

test.each([
  ['/t/{id', /does not start with a parameter/],
  ['/t/id}', /has no "\{"/],
  ['/t/{1}', /does not start with a parameter/],
  ['/t/:id', /as \{id\}/],
  ['/t?x=1', /query and hash/],
  ['/{a}/{a}', /two parameters named "a"/],
  ['/{a}{b}', /where \{b\} begins/],
  ['/*/a', /can only end a pattern/],
  ['/{a<integer>}', /No constraint is named "integer".*int, uuid, slug/],
  ['/{a<(>}', /Invalid regular expression/],
  ['/{a<(.)\\1>}', /back reference/],
])('%s is an error', (pattern, message) => {
  const declare = () => routerOf((routes) => routes.get(pattern, handler));
  expect(declare).toThrow(message);
  expect(declare).toThrow(`"${pattern}"`);
});
