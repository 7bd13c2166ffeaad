import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test, vi } from 'vitest';
import { travel } from '../support/clock.js';
import { SECRET } from './auth-app.js';
import { bearer, bootApp } from './support.js';

const DAY = 86_400_000;

/** It keeps expired tokens, as a simple table would. */
function mapStorage() {
  const records = new Map();
  let count = 0;
  return {
    create: async (record: object) => (records.set(`row;${++count}`, record), `row;${count}`),
    load: async (id: string) => records.get(id),
    delete: async (id: string) => void records.delete(id),
  };
}

export function tokenCases(root: () => string): void {
  const bootWith = (storage: string, options?: object) =>
    bootApp(root(), {
      env: { VIEWI_SECRET: SECRET },
      setUp: (auth: any) => auth.addTokenStorage('own', mapStorage()).setDefaults({ storage }),
      ...options,
    });

  describe.each(['opaque', 'jwt', 'own'])('%s tokens', (storage) => {
    test('work through the cookie and both headers, until they expire', async () => {
      const { ask, login, nameOf } = await bootWith(storage);
      const { cookie, data } = await login('member');
      const brief = await ask('/login', { json: { name: 'admin', ttl: 60_000 } });
      expect(await nameOf({})).toBe(null);
      expect(await nameOf({ cookie: `a=b; ${cookie}` })).toBe('member');
      expect(await nameOf({ ...bearer(data.id), cookie: 'viewi-auth=stale' })).toBe('member');
      expect(await nameOf({ headers: { 'x-auth-token': brief.data.id } })).toBe('admin');
      travel(62_000);
      expect([await nameOf({ cookie }), await nameOf(bearer(brief.data.id))]).toEqual([
        'member',
        null,
      ]);
      vi.setSystemTime(Date.now() + 14 * DAY);
      expect(await nameOf({ cookie })).toBe(null);
    });

    test('are replaced by a login and revoked by a logout, if they are stored', async () => {
      const { ask, login, nameOf } = await bootWith(storage);
      const afterwards = storage === 'jwt' ? 'member' : null;
      const first = await login('member');
      const second = await login('member', { cookie: first.cookie });
      expect(second.cookie).not.toBe(first.cookie);
      expect(await nameOf({ cookie: first.cookie })).toBe(afterwards);
      const out = await ask('/logout', { method: 'POST', cookie: second.cookie });
      expect(out.data).toEqual({ actor: null });
      expect(out.setCookie).toMatch(/^viewi-auth=; Max-Age=0;/);
      expect(await nameOf({ cookie: second.cookie })).toBe(afterwards);
    });

    test('mean nobody when they are altered, oversized or malformed', async () => {
      const { ask, login, errors } = await bootWith(storage);
      const { id } = (await login('admin')).data;
      const altered = [id.slice(1), `${id}x`, `x${id.slice(1)}x`, id.slice(0, -2), id.repeat(900)];
      const junk = [
        '',
        '%',
        '%E0%A4%A',
        '%00',
        'é',
        '"',
        '..',
        'a.b.c',
        'e30.e30.',
        'bnVsbA.W10.x',
      ];
      for (const text of [...altered, ...junk, '__proto__', '../../x', 'A'.repeat(43)]) {
        for (const asking of [{ cookie: `viewi-auth=${text}` }, bearer(text)]) {
          expect((await ask('/me', asking)).data, text).toEqual({ name: null });
          expect((await ask('/logout', { ...asking, method: 'POST' })).status).toBe(200);
        }
      }
      expect(errors).toEqual([]);
    });
  });

  test('a JWT counts only with the right key, algorithm, audience and an expiry', async () => {
    const { nameOf } = await bootWith('jwt');
    const claims = { data: { name: 'admin' }, aud: 'viewi-auth', exp: Date.now() / 1000 + 600 };
    const sign = (changes = {}, alg = 'HS256', key = SECRET) =>
      new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg }).sign(Buffer.from(key));
    expect(await nameOf(bearer(await sign()))).toBe('admin');
    for (const id of [
      new UnsecuredJWT(claims).encode(),
      await sign({}, 'HS512'),
      await sign({}, 'HS256', `${SECRET}!`),
      await sign({ aud: 'password-reset' }),
      await sign({ exp: undefined }),
    ]) {
      expect(await nameOf(bearer(id))).toBe(null);
    }
  });

  test('a payload that would not fit a cookie is refused, and logs nobody in', async () => {
    const { ask, errors } = await bootWith('jwt');
    const answer = await ask('/login', { json: { name: 'member', note: 'x'.repeat(4000) } });
    expect([answer.status, answer.setCookie]).toEqual([500, undefined]);
    expect(errors[0].message).toContain('make that smaller');
  });

  test('only a hash is stored, and a request without a token reads nothing', async () => {
    let Storage: unknown;
    const { container, login, nameOf } = await bootApp(root(), {
      setUp: (_: unknown, viewi: any) => (Storage = viewi.Storage),
    });
    const storage = container.get(Storage);
    const { id } = (await login('member')).data;
    const entries = [];
    for await (const entry of storage.list()) entries.push(entry);
    const key = `token:${createHash('sha256').update(id).digest('hex')}`;
    expect(entries).toMatchObject([{ key, expiresAt: expect.closeTo(Date.now() + 14 * DAY, -5) }]);
    expect(JSON.parse(await storage.get(key))).toEqual({
      payload: { name: 'member' },
      expiresAt: expect.any(String),
    });

    const get = vi.spyOn(storage, 'get');
    for (const asking of [{}, { cookie: 'a=b' }, bearer('foreign')]) await nameOf(asking);
    expect(get).not.toHaveBeenCalled();
    await nameOf(bearer(id));
    expect(get).toHaveBeenCalledOnce();
  });

  test('events tell of logins and logouts, and a printed token hides its id', async () => {
    const heard: any[] = [];
    const { ask, login } = await bootApp(root(), { heard });
    const first = await login('member');
    const { cookie, data } = await login('admin', { cookie: first.cookie });
    expect((await ask('/token', { cookie })).text).not.toContain(data.id);
    await ask('/logout', { method: 'POST', cookie });
    expect(heard).toMatchObject([
      { actor: { name: 'member' }, previous: null },
      { actor: { name: 'admin' }, previous: { name: 'member' }, token: { id: data.id } },
      { actor: { name: 'admin' } },
    ]);
    expect(inspect(heard, { depth: 9 })).not.toContain(data.id);
  });

  test('providers are asked in turn, and one that fails spoils only what needs it', async () => {
    const { ask, login, errors } = await bootApp(root());
    const { cookie, data } = await ask('/login', { json: { robot: 1 } });
    expect(data.name).toBe('robot');
    const broken = { cookie, headers: { 'x-break': '1' } };
    expect((await ask('/open', broken)).status).toBe(200);
    expect((await ask('/me', broken)).status).toBe(500);
    expect((await login('unknown')).setCookie).toBeUndefined();
    expect(errors.map(({ message }) => message)).toEqual([
      'The users are out of reach.',
      'AuthContext.start: no actor provider knows this payload.',
    ]);
  });
}
