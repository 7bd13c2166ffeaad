import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { stopTimers } from '../support/clock.js';
import { describeWithRedis, type RedisServer } from '../support/redis.js';
import { commonCases } from './common-cases.js';
import { damageCases } from './damage-cases.js';
import { processCases } from './process-cases.js';
import { entries, increment, newPrefix, open, UNAVAILABLE } from './support.js';

const password = 'hunter2/#@é';

const keyOf = (setting: string, key: string) => `${setting.split('=')[1]}:record:${key}`;

function redisCases(redis: RedisServer): void {
  const newSetting = () => newPrefix(redis);
  commonCases(newSetting);
  processCases(newSetting);
  damageCases(newSetting, {
    read: (setting, key) => redis.command('HGET', keyOf(setting, key), 'record'),
    write: (setting, key, text) => redis.command('HSET', keyOf(setting, key), 'record', text),
    readSetAside: (location) => redis.command('HGET', location, 'record'),
  });

  test('keeps to its prefix and database, and lets Redis expire its records', async () => {
    const storage = open(`${redis.url}/3`);
    await storage.update('lasting', increment, { ttl: 60_000 });
    await storage.update('lasting', increment);
    await storage.update('brief', increment, { ttl: 20 });
    const keys = "redis.call('SELECT', 3) return redis.call('KEYS', '*')";
    await expect.poll(() => redis.command('EVAL', keys, 0)).toEqual(['viewi:record:lasting']);
    await expect.poll(() => redis.command('INFO', 'keyspace')).toMatch(/db3:keys=1,expires=0/);
    expect(await entries(open(`${redis.url}/3?prefix=other`))).toEqual([]);
    await expect(open(`${redis.url}/99`).get('a')).rejects.toMatchObject(UNAVAILABLE);
  });

  test('a key of another type is set aside', async () => {
    const [setting, onDamage] = [newSetting(), vi.fn()];
    await redis.command('SET', keyOf(setting, 'n'), 'stray', 'EX', 100);
    expect(await open(setting, { onDamage }).update('n', increment)).toBe('1');
    const [[{ location }]] = onDamage.mock.calls;
    expect(await redis.command('GET', location)).toBe('stray');
    expect(await redis.command('TTL', location)).toBe(-1);
  });

  test('while Redis is stopped each operation is a 503, and then service resumes', async () => {
    const setting = newSetting();
    const storage = open(setting);
    await storage.update('n', increment);
    await redis.stop();
    await open(setting).ready();
    const operations = [storage.get('n'), storage.update('n', increment), storage.touch('n')];
    for (const result of await Promise.allSettled([...operations, entries(storage)])) {
      expect(result).toMatchObject({ reason: UNAVAILABLE });
      expect(inspect(result, { depth: 9, showHidden: true })).not.toContain('hunter2');
    }
    await redis.start();
    expect(await storage.update('n', increment)).toBe('2');
  });

  test('a hung Redis costs one timeout, not one for each operation', async () => {
    stopTimers();
    const storage = open(newSetting(), { answerTimeout: 500 });
    await storage.update('n', increment);
    redis.pause();
    const hung = storage.update('n', increment).catch((error) => error);
    await vi.advanceTimersByTimeAsync(500);
    expect((await hung).message).toContain('no answer in 500 ms');
    for (const pause of [0, 700]) {
      await vi.advanceTimersByTimeAsync(pause);
      await nextTurn();
      const outcome = Promise.race([storage.get('n'), sleep(0, 'still waiting')]);
      await expect(outcome).rejects.toMatchObject(UNAVAILABLE);
    }
    redis.resume();
    await expect.poll(() => storage.get('n')).toBe('1');
    expect(await storage.update('n', increment)).toBe('2');
  });

  test('a commit that was cut off is not sent again, and its lock holds nobody up', async () => {
    const storage = open(newSetting(), { lease: 600_000 });
    await storage.update('n', increment);
    const update = storage.update('n', () => {
      redis.pause();
      setTimeout(() => void redis.stop(), 100);
      return 'cut off';
    });
    await expect(update).rejects.toMatchObject(UNAVAILABLE);
    await redis.restart();
    expect(await storage.update('n', increment)).toBe('2');
  });

  test('a wrong password and a full Redis are 503s that name the cause and no secret', async () => {
    const storage = open(newSetting().replace('hunter2', 'hunter3'));
    const error = await storage.get('n').catch((error) => error);
    expect(error).toMatchObject({ ...UNAVAILABLE, message: expect.stringContaining('WRONGPASS') });
    expect(inspect([error, storage], { depth: 9, showHidden: true })).not.toContain('hunter');

    await redis.command('CONFIG', 'SET', 'maxmemory', 1);
    const full = await open(newSetting())
      .update('n', increment)
      .catch((error) => error);
    await redis.command('CONFIG', 'SET', 'maxmemory', 0);
    expect(full).toMatchObject({ ...UNAVAILABLE, message: expect.stringContaining('OOM') });
  });
}

describeWithRedis('the Redis storage', redisCases, { password });
