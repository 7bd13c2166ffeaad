import { expect, test } from 'vitest';
import { SECRET } from './auth-app.js';
import { bootApp } from './support.js';

export function startCases(root: () => string): void {
  const jwtByDefault = { setUp: (auth: any) => auth.setDefaults({ storage: 'jwt' }) };
  const onRoute = (settings: object) => ({
    routes: (router: any, { acceptTokens }: any) =>
      router.get('/x', () => 1).middleware(acceptTokens(settings)),
  });

  test.each([
    ['production', '', jwtByDefault],
    ['stage', '', onRoute({ storage: 'jwt' })],
    ['production', 'hunter2', jwtByDefault],
    ['production', 'my-secret-key!'.repeat(3), jwtByDefault],
  ])('in %s, the secret "%s" stops a start that needs one', async (APP_ENV, secret, options) => {
    const env = { APP_ENV, VIEWI_SECRET: secret };
    const { message } = await bootApp(root(), { env, ...options }).catch((error) => error);
    expect(message).toMatch(secret ? /^VIEWI_SECRET is weak/ : /^VIEWI_SECRET is not set/);
    expect(message).toContain('node -p');
    expect(message).not.toContain(secret || SECRET);
  });

  test('an actor that is read before it is looked up is an error, and not nobody', async () => {
    const { ask, errors } = await bootApp(root(), {
      setUp: (_: unknown, { Routing, AuthContext }: any, events: any) =>
        events.on(Routing, (_: unknown, container: any) => container.get(AuthContext).actor),
    });
    expect((await ask('/open')).status).toBe(500);
    expect(errors[0].message).toContain("before AuthBootloader's middleware");
  });

  test('locally, a secret is made up', async () => {
    const { login, nameOf } = await bootApp(root(), { env: { APP_ENV: 'local' }, ...jwtByDefault });
    expect(await nameOf({ cookie: (await login('member')).cookie })).toBe('member');
  });

  test.each([
    ['no token storage "jtw". Choose from opaque, jwt', onRoute({ storage: 'jtw' })],
    ['no token transport "query"', onRoute({ transports: ['query'] })],
    ['"transport" is none of', onRoute({ transport: ['header'] })],
    ['"transports" must be a list', onRoute({ transports: 'header' })],
    ['"ttl" must be a number of milliseconds', onRoute({ ttl: 60 })],
    ['has no actor provider', { isBare: true }],
    ['acceptTokens needs AuthBootloader', { bootloaders: [] }],
    ['with a getActor method', { setUp: (auth: any) => auth.addActorProvider(() => null) }],
  ])('a mistake stops the start: %s', async (message, options) => {
    await expect(bootApp(root(), options)).rejects.toThrow(message);
  });
}
