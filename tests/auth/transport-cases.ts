import { expect, test } from 'vitest';
import { HOSTS } from '../hosts/hosts.js';
import { bearer, bootApp, clientOf } from './support.js';

export function transportCases(root: () => string): void {
  test('the cookie is HttpOnly and Lax, and Secure over HTTPS or with an https origin', async () => {
    const { login } = await bootApp(root());
    const { setCookie, headers } = await login('member');
    expect(setCookie).toMatch(
      /^viewi-auth=[\w-]{43}; Max-Age=1209\d+; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    expect(headers['cache-control']).toBe('private, no-store');
    expect((await login('member', { origin: 'https://app.test' })).setCookie).toContain('Secure');
    const proxied = await bootApp(root(), { origin: 'https://app.test' });
    expect((await proxied.login('member')).setCookie).toContain('Secure');
  });

  test('a section takes only its own transports', async () => {
    const { ask, login, nameOf } = await bootApp(root());
    const { cookie } = await login('member');
    expect(await nameOf({ cookie }, '/header/me')).toBe(null);
    const { data, setCookie } = await ask('/header/login', { json: { name: 'admin' }, cookie });
    expect(setCookie).toBeUndefined();
    expect(await nameOf(bearer(data.id), '/header/me')).toBe('admin');
    expect(await nameOf({ cookie })).toBe('member');
  });

  test("a section's tokens hold for a firewall that is further out", async () => {
    const { ask, login } = await bootApp(root(), {
      routes: (router: any, { acceptTokens, ThrowFirewall }: any) =>
        router
          .section('/outer', (outer: any) => {
            outer.get('/inner', () => 1).middleware(acceptTokens({ transports: ['header'] }));
          })
          .middleware(acceptTokens({ transports: ['cookie'] }), new ThrowFirewall()),
    });
    const { cookie, data } = await login('member');
    expect((await ask('/outer/inner', { cookie })).status).toBe(401);
    expect((await ask('/outer/inner', bearer(data.id))).status).toBe(200);
  });

  test("the cookie can be replaced, and a transport can be one's own", async () => {
    const { login, nameOf } = await bootApp(root(), {
      setUp(auth: any, { CookieTransport, TokenTransport }: any) {
        class KeyTransport extends TokenTransport {
          read = (request: any) => request.header('x-key');
          headersFor = (token: any) => ({ 'X-Key': token?.id ?? '' });
        }
        auth
          .addTransport('cookie', new CookieTransport({ name: '__Host-id', sameSite: 'strict' }))
          .addTransport('key', new KeyTransport())
          .setDefaults({ transports: ['cookie', 'key'] });
      },
    });
    const { setCookie, cookie, headers } = await login('member');
    expect(setCookie).toMatch(/^__Host-id=.*; Secure; SameSite=Strict$/);
    expect(await nameOf({ cookie })).toBe('member');
    expect(await nameOf({ headers: { 'x-key': headers['x-key'] } })).toBe('member');
  });

  test('a response is private once a real actor has been read for it', async () => {
    const { ask, login } = await bootApp(root());
    const { cookie, data } = await login('member');
    const caching = async (...question: Parameters<typeof ask>) =>
      (await ask(...question)).headers['cache-control'];
    expect(await caching('/me')).toBe('public, no-cache');
    expect(await caching('/me', { cookie })).toBe('private, no-cache');
    expect(await caching('/who', { headers: { 'x-auth-token': data.id } })).toBe('private');
    expect(await caching('/open', { cookie })).toBeUndefined();
    expect(await caching('/plain', { cookie: 'a=b' })).toBeUndefined();
  });

  test('concurrent visitors each see their own name', async () => {
    const { ask, login } = await bootApp(root());
    const names = ['member', 'admin', 'editor'];
    const logins = await Promise.all(names.map((name) => login(name)));
    const turns = Array.from({ length: 40 }, (_, index) => index % 4);
    const pages = await Promise.all(turns.map((n) => ask('/who', { cookie: logins[n]?.cookie })));
    expect(pages.map((page) => page.heading)).toEqual(turns.map((n) => names[n] ?? 'nobody'));
  });

  test.each(Object.keys(HOSTS))('behind %s, the identity crosses the bridge', async (name) => {
    const { app } = await bootApp(root());
    const host = await HOSTS[name](app, { routes: {} } as never);
    try {
      const { ask, login } = clientOf(fetch, host.url);
      const admin = await login('admin');
      const byHeader = { headers: { 'x-auth-token': admin.data.id } };
      for (const asking of [{ cookie: admin.cookie }, bearer(admin.data.id), byHeader]) {
        expect((await ask('/who', asking)).heading).toBe('admin');
      }

      // The page logs in with one call, and asks who it is with the next.
      const headers = { 'x-forwarded-proto': 'https' };
      const form = await ask('/form', { method: 'POST', cookie: admin.cookie, headers });
      expect(form.heading).toBe('member');
      expect(form.setCookie.includes('Secure')).toBe(name !== 'Hono');
      expect((await ask('/who', { cookie: form.cookie })).heading).toBe('member');
      expect((await ask('/who', { cookie: admin.cookie })).heading).toBe('nobody');
    } finally {
      await host.close();
    }
  });
}
