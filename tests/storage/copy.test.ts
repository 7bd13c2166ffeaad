import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { copyRecords } from '../../dist/runtime-server/src/storage/copy.js';
import { directoryForTest } from '../support/files.js';
import { gate } from '../support/gate.js';
import { describeWithRedis, type RedisServer } from '../support/redis.js';
import { viewi } from '../support/run.js';
import { entries, fileOf, increment, newFolder, newPrefix, open } from './support.js';

async function copy(cwd: string, ...args: string[]) {
  const { code, stdout, stderr } = await viewi(['storage', ...args], { cwd });
  expect(stdout + stderr).not.toContain('hunter2');
  return { code, output: stdout + stderr };
}

async function filled() {
  const folder = await newFolder();
  const storage = open(folder);
  for (let n = 0; n < 20; n++) {
    await storage.update(`é/${n}`, () => `value ${n}`, { ttl: n % 2 ? 3_600_000 : undefined });
  }
  await storage.touch('é/0');
  return { folder, storage, cwd: dirname(folder) };
}

function copyCases(redis: RedisServer): void {
  test('copies to Redis and back with the times, and is safe to run again', async () => {
    const { storage, cwd } = await filled();
    await storage.update('expired', increment, { ttl: 1 });
    const url = newPrefix(redis);
    expect(await copy(cwd, 'copy', 'storage', url)).toEqual({
      code: 0,
      output: 'Records copied: 20\nVerified: <to> has every record of <from>.\n',
    });
    expect(await entries(open(url))).toEqual(await entries(storage));
    expect(await redis.command('TTL', `${url.split('=')[1]}:record:é/1`)).toBeGreaterThan(3000);

    await storage.update('é/1', () => 'changed in files');
    await open(url).update('é/2', () => 'changed in Redis');
    await open(url).update('new', increment);
    expect((await copy(cwd, 'copy', 'storage', url)).output).toContain(
      'copied: 1\nAlready there: 18\nLater in <to>, and kept: 1\nOnly in <to>, and kept: 1\n',
    );

    expect((await copy(cwd, 'copy', url, './back')).code).toBe(0);
    const back = open(`${cwd}/back`);
    expect(await entries(back)).toEqual(await entries(open(url)));
    const values = await Promise.all(['é/0', 'é/1', 'é/2'].map((key) => back.get(key)));
    expect(values).toEqual(['value 0', 'changed in files', 'changed in Redis']);
  });

  test('copies the rest, and fails, when records are damaged or too new', async () => {
    const { folder, cwd } = await filled();
    await writeFile(fileOf(folder, 'é/1'), 'junk');
    await writeFile(fileOf(folder, 'é/2'), 'viewi-record 2 abc\n');
    const { code, output } = await copy(cwd, 'copy', folder, newPrefix(redis));
    expect(code).toBe(1);
    expect(output).toMatch(/copied: 18\n.*set aside as .*not copied: 1\n.*newer Viewi: 1\n$/s);
  });

  test('explains a mistake or an outage, and prints no password', async () => {
    const { cwd } = await filled();
    const empty = await directoryForTest();
    await redis.stop();
    for (const [directory, args, code, message] of [
      [cwd, ['copy', 'storage', redis.url], 1, /^Cannot read <to>.*ECONNREFUSED\.\n$/],
      [empty, ['copy', './storage', redis.url], 1, /^There are no records in/],
      [cwd, ['copy', redis.url, redis.url], 2, /the same storage/],
      [cwd, ['copy', 'storage', `${redis.url}/x`], 2, /^<to> is not a Redis URL/],
      [cwd, [redis.url, 'storage'], 2, /^<action> must be copy/],
      [cwd, ['copy', 'a', 'b', redis.url], 2, /^Unexpected argument/],
    ] as const) {
      const output = expect.stringMatching(message);
      expect(await copy(directory, ...args)).toEqual({ code, output });
    }
  });
}

describeWithRedis('viewi storage copy', copyCases, { password: 'hunter2' });

test('the check after a copy finds a record that was written meanwhile', async () => {
  const [from, to] = [open('memory'), open('memory')];
  await from.update('n', increment);
  const { opened, open: release } = gate();
  void to.update('n', () => opened.then(() => undefined));
  const report = copyRecords(from as any, to as any);
  await sleep(10);
  await from.update('n', increment);
  release();
  expect(await report).toMatchObject({ copied: 1, unverified: 1 });
});
