import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { HttpError, HttpRequest, HttpResponse } from '../../dist/core/src/index.js';

test('a request is changed only by copying', () => {
  const request = new HttpRequest('post', '/a?x=1&x=2&y=%C3%A9#z', { headers: { 'X-A': '1' } });
  const changed = request.withHeader('x-A', null).withHeader('B', '2').withBody([1]).withUrl('/b');
  expect(changed).toMatchObject({ method: 'POST', url: '/b', body: [1] });
  expect(changed.headers).toEqual({ b: '2' });
  expect([request.path, request.query, request.header('x-a')]).toEqual([
    '/a',
    { x: '2', y: 'é' },
    '1',
  ]);
  expect(request.header('constructor')).toBeUndefined();
  expect(() => Object.assign(request.headers, { c: '3' })).toThrow();
});

test('a response keeps its cookies apart, through every copy', () => {
  const first = new HttpResponse('a', {
    headers: { 'Set-Cookie': 'a=1; Expires=Thu, 01 Jan 2099' },
  });
  const second = first
    .withHeader('Set-Cookie', 'b=2')
    .withStatus(404)
    .withBody('b')
    .withHeader('X', '1');
  expect(second.setCookies).toEqual(['a=1; Expires=Thu, 01 Jan 2099', 'b=2']);
  expect([second.ok, second.body, second.headers]).toEqual([false, 'b', { x: '1' }]);
  expect([first.ok, first.setCookies.length]).toEqual([true, 1]);
  expect(second.withHeader('set-cookie', null).setCookies).toEqual([]);
});

test('a redirect encodes what a header cannot hold, once', () => {
  expect(HttpResponse.redirect('/café 😀/%20\r\nX: 1').header('location')).toBe(
    '/caf%C3%A9%20%F0%9F%98%80/%20%0D%0AX:%201',
  );
});

test('a logged HttpError does not print the headers of its response', () => {
  const response = new HttpResponse('', { headers: { 'x-token': 'hidden' } });
  const error = new HttpError(500, 'body', { response });
  expect(error.response).toBe(response);
  expect(inspect(error)).not.toContain('hidden');
});
