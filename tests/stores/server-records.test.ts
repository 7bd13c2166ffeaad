import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FileStorage } from '../../dist/runtime-server/src/index.js';
import { removeStaleVisitors } from '../../dist/runtime-server/src/stores/cleanup.js';
import { describeWithRedis } from '../support/redis.js';
import { viewi } from '../support/run.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { STORE_APP } from './server-app.js';
import { setClock, Visitor } from './server-visitor.js';

const TIME = 120_000;
let app: ScratchApp;

beforeAll(async () => {
  app = await createScratchApp(STORE_APP);
  await app.build();
}, 180_000);
afterAll(() => app?.remove());

function startTwo(VIEWI_STORAGE: string) {
  return Promise.all([app.start({ VIEWI_STORAGE }), app.start({ VIEWI_STORAGE })]);
}

async function filesIn(folder: string) {
  const entries = await readdir(join(app.root, folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}

async function countEveryAction(storage: string) {
  const servers = await startTwo(storage);
  const visitor = new Visitor(servers[0]);
  await visitor.act('cart/add', 'a');
  const bump = (index: number) => visitor.at(servers[index % 2]).act('cart/bump');
  const answers = await Promise.all(Array.from({ length: 200 }, (_, index) => bump(index)));
  expect(answers.map(({ result }) => result).sort((a, b) => a - b)).toEqual(
    Array.from({ length: 200 }, (_, index) => index + 1),
  );

  const held = visitor.act('cart/hold').catch(() => 'lost');
  await expect.poll(servers[0].output, { timeout: 10_000 }).toContain('holding');
  const waiting = Array.from({ length: 20 }, () => bump(1));
  expect((await visitor.at(servers[1]).state()).count).toBe(200);
  await servers[0].stop();
  expect(await held).toBe('lost');
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual(Array(20).fill(200));
  expect((await visitor.at(servers[1]).state()).count).toBe(220);
  await servers[1].stop();
}

describe('on files', { timeout: TIME }, () => {
  test('200 actions over two processes count, also when the holder is killed', () =>
    countEveryAction('./shared'));

  test('a damaged record is set aside and reported', async () => {
    const server = await app.start({ VIEWI_STORAGE: './damage' });
    const visitor = new Visitor(server);
    await visitor.act('cart/add', 'apple');
    const [file] = await filesIn('damage/records');
    const damaged = (await readFile(file, 'utf8')).replace('apple', 'apply');
    await writeFile(file, damaged);

    expect((await visitor.state()).items).toEqual([]);
    await expect.poll(server.output).toContain('A stored record is damaged');
    expect((await visitor.act('cart/add', 'pear')).result).toBe(1);
    expect(await readFile((await filesIn('damage/damaged'))[0], 'utf8')).toBe(damaged);
    await server.stop();
  });

  test('an older version migrates once, and what cannot be read is kept', async () => {
    const [one, two] = await Promise.all(
      ['1', '2'].map((VERSION) => app.start({ VIEWI_STORAGE: './versions', VERSION })),
    );
    const [good, bad] = [new Visitor(one), new Visitor(one)];
    await good.act('profile/rename', 'ada');
    await bad.act('profile/rename', 'bad');

    expect(await good.at(two).state('profile')).toEqual({ name: 'ada from 1', added: 'default 2' });
    await good.at(two).act('profile/rename', 'grace');
    expect((await good.act('profile/rename', 'old server')).status).toBe(503);
    expect((await good.act('cart/bump')).status).toBe(200);
    expect((await good.at(two).state('profile')).name).toBe('grace');

    expect((await bad.at(two).act('profile/rename', 'x')).status).toBe(500);
    await expect.poll(two.output).toContain('ProfileStore.migrate failed on a state of version 1');
    expect((await bad.state('profile')).name).toBe('bad');
    await Promise.all([one.stop(), two.stop()]);
  });

  test('cleanup removes only what is stale, and reading counts without a write', async () => {
    const env = { VIEWI_STORAGE: './cleanup' };
    const server = await app.start(env);
    const [reader, absent, lapsed] = [1, 2, 3].map(() => new Visitor(server));
    await setClock(server, -20);
    await reader.act('cart/bump');
    const [file] = await filesIn('cleanup/records');
    const written = await stat(file);
    await absent.act('cart/bump');
    await lapsed.act('recent/bump');
    await lapsed.send('POST', '/api/login');
    await setClock(server, 0);

    const cleanUp = async (...args: string[]) =>
      (await viewi(['stores', 'cleanup', ...args], { cwd: app.root, env })).stdout;
    expect(await cleanUp('--dry-run')).toBe('Stale visitors: 1\nVisitors kept: 2\n');
    expect(await cleanUp('--older-than', '1h')).toContain('removed: 1\nVisitors kept: 2\n');

    const since = Date.now() - 600_000;
    await reader.state();
    await expect.poll(async () => (await stat(file)).mtimeMs).toBeGreaterThan(since);
    const seen = await stat(file);
    await reader.state();
    expect(await stat(file)).toMatchObject({ ino: written.ino, mtimeMs: seen.mtimeMs });

    // The command's shortest time is a minute.
    const storage = new FileStorage(join(app.root, 'cleanup'));
    const report = await removeStaleVisitors(storage, { olderThan: Date.now() - since });
    await storage.close();
    expect(report).toEqual({ removed: 1, kept: 1 });
    expect((await reader.state()).count).toBe(1);
    expect((await absent.state()).count).toBe(0);
    expect((await lapsed.send('GET', '/api/me')).body.actor).toMatchObject({ name: 'ada' });
    await server.stop();
  });

  test('a visitor who only reads stays, and one who is away expires', async () => {
    const server = await app.start({ VIEWI_STORAGE: './stale', STORES: '{"staleAfter":1500000}' });
    const [reader, absent] = [new Visitor(server), new Visitor(server)];
    await absent.act('cart/bump');
    await reader.act('cart/bump');
    for (let minutes = 5; minutes <= 30; minutes += 5) {
      await setClock(server, minutes);
      expect((await reader.send('GET', '/')).setCookies.join()).toContain('Max-Age=1650');
    }
    expect((await reader.state()).count).toBe(1);
    expect((await absent.state()).count).toBe(0);
    await server.stop();
  });

  test('over HTTPS the cookie is Secure, and renderToString reads it too', async () => {
    const env = {
      VIEWI_STORAGE: './mail',
      ORIGIN: 'https://shop.test',
      STORES: '{"cookie":"own"}',
    };
    const server = await app.start(env);
    const { setCookies } = await new Visitor(server).act('cart/add', 'apple');
    expect(setCookies[0]).toMatch(/^own=.*; Secure/);
    await server.stop();
    const restarted = await app.start({ ...env, MAIL_TO: setCookies[0].split(';')[0] });
    await expect.poll(restarted.output).toContain('items: apple.');
    await restarted.stop();
  });

  test('a wrong option stops the start, and a wrong time the command', async () => {
    await expect(app.start({ STORES: '{"maxSize":"big"}' })).rejects.toThrow(
      '"stores.maxSize" must be',
    );
    const result = await viewi(['stores', 'cleanup', '--older-than', '30'], { cwd: app.root });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('such as 30d') });
  });
});

describeWithRedis('on Redis', (redis) => {
  test(
    '200 actions over two processes count, also when the holder is killed',
    { timeout: TIME },
    () => countEveryAction(`${redis.url}?prefix=count`),
  );

  test(
    'a login and a cart move from files, and two servers take turns',
    { timeout: TIME },
    async () => {
      const onFiles = await app.start({ VIEWI_STORAGE: './before' });
      const visitor = new Visitor(onFiles);
      await visitor.send('POST', '/api/login');
      await visitor.act('cart/add', 'files');
      await onFiles.stop();
      const url = `${redis.url}?prefix=moved`;
      expect((await viewi(['storage', 'copy', './before', url], { cwd: app.root })).code).toBe(0);

      const servers = await startTwo(url);
      const [one, two] = servers.map((server) => visitor.at(server));
      for (const [index, turn] of [one, two, one, two].entries()) {
        expect((await turn.send('GET', '/api/me')).body.actor).toMatchObject({ name: 'ada' });
        await turn.act('cart/add', String(index));
      }
      expect((await one.send('GET', '/')).text).toContain('items: files,0,1,2,3.');
      expect(await readdir(app.root)).not.toContain('storage');

      await one.send('POST', '/api/logout');
      expect((await two.send('GET', '/api/me')).body.actor).toBeNull();
      expect((await two.state()).items).toEqual([]);
      await Promise.all(servers.map((server) => server.stop()));
    },
  );

  test('an outage fails only the requests that need a store', { timeout: TIME }, async () => {
    const server = await app.start({ VIEWI_STORAGE: `${redis.url}?prefix=outage` });
    const visitor = new Visitor(server);
    await visitor.act('cart/add', 'a');
    await redis.stop();
    for (const [path, status] of Object.entries({ '/': 503, '/plain': 200, '/api/me': 200 })) {
      expect(await visitor.send('GET', path)).toMatchObject({ status, setCookies: [] });
    }
    expect((await visitor.act('cart/add', 'b')).status).toBe(503);
    expect((await visitor.act('flash/bump')).result).toBe(1);
    await redis.start();
    await expect.poll(() => visitor.state(), { timeout: 20_000 }).toMatchObject({ items: ['a'] });
    await server.stop();
  });
});
