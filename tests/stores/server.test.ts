import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'devalue';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import type { RunningServer } from '../support/server-process.js';
import { STORE_APP } from './server-app.js';
import { setClock, storesOfPage, Visitor } from './server-visitor.js';

const COOKIE = 'viewi-visitor';
let app: ScratchApp;
let server: RunningServer;
let visitor: Visitor;
let logStart: number;
const log = () => server.output().slice(logStart);

beforeAll(async () => {
  app = await createScratchApp(STORE_APP);
  await app.build();
  server = await app.start({ STORES: '{"maxSize":2000,"actionTimeout":1500}' });
}, 180_000);
afterAll(() => app?.remove());
beforeEach(() => {
  visitor = new Visitor(server);
  logStart = server.output().length;
});

describe('a visitor', () => {
  test('gets no cookie and no record from a page, or from an action that changes nothing', async () => {
    const page = await visitor.send('GET', '/');
    expect(page.text).toContain('items: .');
    expect(page.headers.get('cache-control')).toBe('private, no-store');
    expect(storesOfPage(page.text).snapshots[0]).toMatchObject({ visitor: '', revision: 0 });
    expect(existsSync(join(app.root, 'storage'))).toBe(false);
    expect((await visitor.act('cart/look')).status).toBe(200);
    expect(visitor.cookies.size).toBe(0);
  });

  test('gets a cookie at the first write, and state of their own', async () => {
    const first = await visitor.act('cart/add', '</script>é');
    expect(first.result).toBe(1);
    expect(first.setCookies[0]).toMatch(
      /^viewi-visitor=[\w-]{43}; Max-Age=\d{7}; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    expect(first.headers.get('cache-control')).toBe('private, no-store');
    expect(first.text).not.toContain(visitor.cookies.get(COOKIE));
    const second = await visitor.act('cart/add', 'b');
    expect(second.setCookies).toEqual([]);
    expect(second.body.stores[0].revision).toBeGreaterThan(first.body.stores[0].revision);

    const { snapshots } = storesOfPage((await visitor.send('GET', '/')).text);
    const cart = snapshots.find(({ name }: any) => name === 'cart');
    expect(parse(cart.state)).toMatchObject({ items: ['</script>é', 'b'], size: 2 });
    // The default of `items` is a constant of the module.
    expect((await new Visitor(server).state()).items).toEqual([]);
  });

  test('cannot choose their id', async () => {
    const chosen = 'A'.repeat(43);
    visitor.cookies.set(COOKIE, chosen);
    await visitor.act('cart/add', 'a');
    expect(visitor.cookies.get(COOKIE)).not.toBe(chosen);
    expect((await visitor.state()).items).toEqual(['a']);
    visitor.cookies.set(COOKIE, chosen);
    expect((await visitor.state()).items).toEqual([]);
  });

  test('with a malformed id is refused once, and can still see pages', async () => {
    visitor.cookies.set(COOKIE, '../../x');
    expect((await visitor.act('cart/add', 'a')).status).toBe(400);
    expect((await visitor.act('cart/add', 'b')).result).toBe(1);
    visitor.cookies.set(COOKIE, '%');
    expect((await visitor.send('GET', '/')).status).toBe(200);
    expect(visitor.cookies.has(COOKIE)).toBe(false);
  });

  test('keeps their stores at login, and is a new one after logout', async () => {
    await visitor.act('cart/add', 'a');
    await visitor.send('POST', '/api/login');
    expect((await visitor.state()).items).toEqual(['a']);
    const old = visitor.cookies.get(COOKIE)!;
    await visitor.send('POST', '/api/logout');
    expect(visitor.cookies.get(COOKIE)).not.toBe(old);
    await Promise.all([visitor.act('cart/bump'), visitor.act('cart/bump')]);
    expect(await visitor.state()).toMatchObject({ items: [], count: 2 });
    visitor.cookies.set(COOKIE, old);
    expect((await visitor.state()).items).toEqual([]);
  });

  test('can be forgotten inside an action', async () => {
    const before = await visitor.act('wallet/spend', 3);
    const after = await visitor.act('wallet/leave');
    const wallet = after.body.stores.find(({ name }: any) => name === 'wallet');
    expect(parse(wallet.state)).toEqual({ credit: 10 });
    expect(wallet.visitor).not.toBe(before.body.stores[0].visitor);
  });
});

describe('state', () => {
  test('keeps private fields, and sends none', async () => {
    const answer = await visitor.act('cart/hide', 'kept-inside');
    expect((await visitor.act('cart/look')).result).toEqual(['kept-inside', 'kept-inside']);
    const others = await Promise.all(['/', '/api/state'].map((path) => visitor.send('GET', path)));
    for (const { text } of [answer, ...others]) expect(text).not.toContain('kept-inside');
    expect(others[1].body).toEqual({ items: [], count: 0, size: 0, credit: 10 });
  });

  test('keeps dates, maps and sets', async () => {
    const value = new Map<unknown, unknown>([[new Date(5), new Set([1n, undefined])]]);
    await visitor.act('cart/keep', value);
    expect((await visitor.state()).extra).toEqual(value);
  });

  test("lasts for the ttl, the browser's session or the request", async () => {
    await visitor.act('draft/bump');
    expect((await visitor.act('flash/bump')).result).toBe(1);
    expect((await visitor.act('flash/bump')).result).toBe(1);
    expect((await visitor.act('draft/bump')).result).toBe(2);
    await visitor.act('cart/bump');
    await visitor.act('recent/bump');
    expect((await visitor.state('recent')).count).toBe(1);

    visitor.cookies.delete(`${COOKIE}-session`);
    await setClock(server, 11);
    onTestFinished(() => setClock(server, 0));
    expect((await visitor.state('draft')).count).toBe(0);
    expect((await visitor.state('recent')).count).toBe(0);
    expect((await visitor.state()).count).toBe(1);
    await Promise.all([visitor.act('draft/bump'), visitor.act('draft/bump')]);
    expect((await visitor.state('draft')).count).toBe(2);
  });

  test('has a lasting cookie only if something lasts', async () => {
    expect((await visitor.act('draft/bump')).setCookies.join()).not.toContain('Max-Age');
    expect((await visitor.act('cart/bump')).setCookies.join()).toContain('Max-Age');
  });

  test('is managed by Stores', async () => {
    expect(await visitor.manage('clientId')).toBeUndefined();
    expect(await visitor.manage('all')).toContain('ServerOnlyStore');
    await visitor.act('cart/bump');
    await visitor.act('wallet/spend', 1);
    expect(await visitor.manage('clientId')).toMatch(/^[\w-]{43}$/);
    expect(await visitor.manage('info', 'cart')).toMatchObject({
      persistence: 'file',
      exists: true,
      version: 1,
    });
    await visitor.manage('reset', 'wallet');
    expect(await visitor.manage('exists', 'wallet')).toBe(false);

    await visitor.manage('setPersistence', 'cart', 'session');
    expect((await visitor.act('cart/bump')).result).toBe(2);
    visitor.cookies.delete(`${COOKIE}-session`);
    expect(await visitor.manage('info', 'cart')).toMatchObject({
      persistence: 'session',
      exists: false,
    });
    await visitor.manage('setPersistence', 'cart', 'none');
    await visitor.act('cart/bump');
    expect((await visitor.state()).count).toBe(0);
    await visitor.manage('setPersistence', 'cart', 'file');
    await visitor.act('cart/bump');
    expect((await visitor.state()).count).toBe(1);
    await visitor.manage('reset');
    expect(await visitor.manage('exists', 'cart')).toBe(false);
  });
});

describe('an action', () => {
  beforeEach(async () => void (await visitor.act('cart/add', 'a')));
  const untouched = { items: ['a'], count: 0, extra: undefined, credit: 10 };

  test.each(
    [
      ['cart/helper', [], 404],
      ['cart/reset', [], 404],
      ['cart/constructor', [], 404],
      ['cart/__proto__', [], 404],
      ['ServerOnlyStore/bump', [], 404],
      ['cart/add', [], 422],
      ['cart/add', [null], 422],
      ['cart/add', [['a']], 422],
      ['cart/add', ['a', 'b'], 400],
      ['cart/buy', ['a', NaN], 422],
      ['cart/keep', [Array(1e9)], 400],
      ['cart/keep', [Array.from({ length: 40 }).reduce((inner) => [inner, inner], [])], 400],
      ['cart/add', ['x'.repeat(2000)], 413],
      ['cart/buy', ['b', 11], 402],
    ].map(([action, args, status]: any) => ({ action, status, args: () => args })),
  )(
    '$action is refused with $status, and changes nothing (%#)',
    async ({ action, args, status }) => {
      expect((await visitor.act(action, ...args())).status).toBe(status);
      expect(await visitor.state()).toMatchObject(untouched);
    },
  );

  test('is refused with a bad body, or from another origin', async () => {
    const path = '/_viewi/stores/cart/bump';
    for (const body of [
      undefined,
      null,
      {},
      { arguments: [] },
      { arguments: '[' },
      { arguments: '[1]' },
    ]) {
      expect([400, 415]).toContain((await visitor.send('POST', path, body)).status);
    }
    const good = { arguments: '[[]]' };
    expect((await visitor.send('POST', path, good, { origin: 'https://other.test' })).status).toBe(
      403,
    );
    expect((await visitor.send('GET', path)).status).toBe(405);
    expect((await visitor.send('GET', '/_viewi/stores?name=ServerOnlyStore')).status).toBe(404);
    expect(await visitor.state()).toMatchObject(untouched);
    expect((await visitor.send('POST', path, good)).status).toBe(200);
  });

  test("names its bad arguments, and gets a schema's output", async () => {
    const { body } = await visitor.act('cart/ship', 'soon', { city: 1 }, '2');
    expect(body.errors).toEqual({
      speed: 'Expected "fast" or "slow"',
      'to.city': expect.any(String),
      floor: 'Expected a finite number',
    });
    await visitor.act('cart/ship', 'fast', { city: ' Oslo ', isAdmin: true });
    expect((await visitor.state()).extra).toEqual(['fast', { city: 'Oslo' }, undefined]);
  });

  test.each([
    ['crash', 'database-detail'],
    ['keepInstance', 'CartStore.extra.product cannot be stored or sent'],
    ['giveInstance', 'CartStore.giveInstance() cannot be stored or sent'],
    ['steal', 'WalletStore.credit was changed outside'],
    ['loop', 'Is it a loop?'],
    ['viaHttp', 'would wait for the other'],
  ])('%s fails, is undone, and tells only the log why', async (action, cause) => {
    const { status, text } = await visitor.act(`cart/${action}`);
    expect(status).toBe(500);
    expect(text).not.toContain(cause);
    await expect.poll(log).toContain(cause);
    expect(await visitor.state()).toMatchObject(untouched);
  });

  test('that hangs is undone, and frees the visitor', async () => {
    expect((await visitor.act('cart/late')).status).toBe(504);
    expect((await visitor.act('cart/bump')).result).toBe(1);
    expect((await visitor.send('POST', '/api/open-gate')).status).toBe(204);
    expect((await visitor.state()).count).toBe(1);
  });

  test('commits with the actions that it calls, and brings back each store', async () => {
    expect((await visitor.act('cart/buy', 'b', 11)).body.detail).toBe('Not enough credit.');
    const { body } = await visitor.act('cart/buy', 'b', 4);
    expect(body.stores.map(({ name }: any) => name).sort()).toEqual(['cart', 'wallet']);
    await visitor.act('cart/tryBuy', 7);
    await visitor.act('cart/forgetful');
    expect(await visitor.state()).toMatchObject({ items: ['a', 'b', 'wish'], credit: 6, count: 2 });
  });

  test('brings back the stores whose getters read the changed one', async () => {
    const { body } = await visitor.act('wallet/spend', 1);
    expect(parse(body.stores.find(({ name }: any) => name === 'cart').state).credit).toBe(9);
  });

  test('does not deadlock with one that takes two stores in the other order', async () => {
    const calls = Array.from({ length: 10 }, (_, index) =>
      index % 2 ? 'cart/both' : 'wallet/reward',
    );
    await Promise.all(calls.map((action) => visitor.act(action)));
    expect(await visitor.state()).toMatchObject({ count: 10, credit: 15 });
  });

  test('can reset its store', async () => {
    await visitor.act('cart/empty');
    expect((await visitor.state()).items).toEqual([]);
    expect(await visitor.manage('exists', 'cart')).toBe(false);
  });
});

describe('hooks', () => {
  const hooks = () => log().match(/(?<=hook ).*/g);

  test('run in order', async () => {
    await visitor.act('hooked/set', 7);
    await visitor.act('hooked/reset');
    await expect
      .poll(hooks)
      .toEqual([
        ...['before 7', 'middleware set 0', 'update 0 7', 'after done 7'],
        ...['middleware reset 7', 'update 7 0', 'reset'],
      ]);
  });

  test('veto, and cannot hide a failure', async () => {
    const statuses = [];
    for (const value of [13, 1, 2, 3, 4])
      statuses.push((await visitor.act('hooked/set', value)).status);
    expect(statuses).toEqual([409, 409, 409, 403, 418]);
    expect(visitor.cookies.size).toBe(0);
    expect(log()).not.toMatch(/hook (after|update)/);
  });

  test('that fail after the commit are reported, and the action stands', async () => {
    expect((await visitor.act('hooked/set', 5)).status).toBe(200);
    await expect.poll(log).toContain('listener-failed');
    expect((await visitor.state('hooked')).value).toBe(5);
  });
});

describe('server code', () => {
  test('gets loaded stores in controllers, bound services, proxies, middleware and guards', async () => {
    expect((await visitor.send('GET', '/guarded')).status).toBe(403);
    expect((await visitor.send('POST', '/api/add/a')).body).toBe(1);
    expect((await visitor.send('GET', '/api/bound')).body).toBe(1);
    expect((await visitor.send('GET', '/api/proxied')).body).toBe(1);

    const behind = await visitor.send('GET', '/behind');
    expect(behind.headers.get('x-size')).toBe('1');
    expect(storesOfPage(behind.text)).toBeUndefined();
    const { snapshots } = storesOfPage((await visitor.send('GET', '/guarded')).text);
    expect(snapshots.map(({ name }: any) => name)).toContain('cart');
  });

  test('is told how to get a store that its route does not declare', async () => {
    expect((await visitor.send('GET', '/api/undeclared')).status).toBe(500);
    await expect.poll(log).toContain('await container.get(Stores).get(CartStore)');
  });

  test('cannot write outside an action', async () => {
    expect((await visitor.send('POST', '/api/stray')).status).toBe(500);
    await expect.poll(log).toContain("CartStore.items was changed outside its store's actions");
  });

  test('need not await an action for its cookie to be sent', async () => {
    await visitor.send('POST', '/api/unawaited');
    expect((await visitor.state()).count).toBe(1);
  });

  test("shares a new visitor between a page's actions and its bridged calls", async () => {
    const { text } = await visitor.send('GET', '/welcome');
    expect(text).toContain('items: a,b,c; count: 1.');
    expect((await visitor.state()).items.sort()).toEqual(['a', 'b', 'c']);
    const key = expect.any(String);
    const saw = (items: string[]) =>
      expect.toSatisfy(({ state }) => `${parse(state).items.sort()}` === `${items}`);
    expect(storesOfPage(text).outcomes).toEqual([
      { name: 'cart', action: 'add', key, before: [saw([])], result: expect.any(String) },
      {
        name: 'cart',
        action: 'crash',
        key,
        failure: { status: 500, detail: 'Internal Server Error' },
      },
      { name: 'cart', action: 'bump', key, before: [saw(['a', 'b', 'c'])], result: '[1]' },
    ]);
  });

  test('leaves a page without stores cacheable', async () => {
    const { headers, text } = await visitor.send('GET', '/plain');
    expect(headers.get('cache-control')).toBeNull();
    expect(storesOfPage(text)).toBeUndefined();
  });
});
