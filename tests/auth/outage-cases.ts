import { expect, test } from 'vitest';
import { describeWithRedis } from '../support/redis.js';
import type { ScratchApp } from '../support/scratch-app.js';
import { clientOf } from './support.js';

export function outageCases(app: () => ScratchApp): void {
  describeWithRedis('a server process on Redis', (redis) => {
    test('answers 503 where a token is needed while Redis is down, and then resumes', async () => {
      const server = await app().start({ VIEWI_STORAGE: redis.url });
      const { ask, login, nameOf } = clientOf(fetch, server.url);
      const { cookie, data } = await login('admin');
      const outcomes = (paths: string[], asking = {}) =>
        Promise.all(
          paths.map(async (path) => {
            const { status, setCookie } = await ask(path, asking);
            return setCookie ?? status;
          }),
        );

      await redis.stop();
      // A page that waited for Redis would end in its deadline's 504.
      const needy = ['/me', '/who', '/redirect/a', '/inline/1', '/throw', '/role'];
      expect(await outcomes(needy, { cookie })).toEqual(needy.map(() => 503));
      const changing = { cookie, json: { name: 'member' } };
      expect(await outcomes(['/login', '/logout', '/form'], changing)).toEqual([503, 503, 503]);
      expect(await outcomes(['/plain', '/open'], { cookie })).toEqual([200, 200]);
      expect(await outcomes(needy)).toEqual([200, 200, 302, 401, 401, 401]);

      await redis.start();
      await expect.poll(() => nameOf({ cookie }), { timeout: 20_000 }).toBe('admin');

      redis.pause();
      expect(await outcomes(['/who', '/plain'], { cookie })).toEqual([503, 200]);
      redis.resume();
      await expect.poll(() => nameOf({ cookie }), { timeout: 20_000 }).toBe('admin');
      expect(server.output()).toContain('storage is unavailable');
      expect(server.output()).not.toContain(data.id);
    });
  });
}
