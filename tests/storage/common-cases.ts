import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { travel } from '../support/clock.js';
import { gate } from '../support/gate.js';
import { entries, increment, open, UNAVAILABLE, type NewSetting } from './support.js';

const HOUR = 3_600_000;

/** What every storage does. */
export function commonCases(newSetting: NewSetting): void {
  const fresh = async (options = {}) => open(await newSetting(), options);

  test('writes, reads and deletes', async () => {
    const storage = await fresh();
    expect(await storage.get('a')).toBeUndefined();
    expect(await storage.update('a', (current) => `${current}!`)).toBe('undefined!');
    expect(await storage.update('a', async (current) => `${current}?`)).toBe('undefined!?');
    await storage.update('b', () => '');
    expect([await storage.get('a'), await storage.get('b')]).toEqual(['undefined!?', '']);
    await storage.delete('a');
    await storage.delete('a');
    expect(await storage.update('b', () => undefined)).toBeUndefined();
    expect(await entries(storage)).toEqual([]);
  });

  test('keeps any text apart, as key and as value', async () => {
    const storage = await fresh();
    const units = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
    const keys = new Set([
      ...['', 'a', 'A', 'a.', 'a ', '.', '..', '../../x', '/', 'C:\\x', 'CON', 'nul', '\0', '\r\n'],
      ...['é', 'e\u0301', '\ud800', '\udc00', '\ufffd', '\\ud800', '\ufeff', '"', '__proto__'],
      'x'.repeat(1024),
      ...fc.sample(fc.string({ unit: units }), { seed: 7, numRuns: 30 }),
    ]);
    await Promise.all([...keys].map((key) => storage.update(key, () => key)));
    for (const key of keys) expect(await storage.get(key)).toBe(key);
    expect((await entries(storage)).map(({ key }) => key)).toEqual([...keys].sort());
  });

  test('lists by a literal prefix', async () => {
    const storage = await fresh();
    const keys = ['a*1', 'a?1', 'a[b]1', 'a\\1', 'ab1', 'Ab1', 'a"1', '😀'];
    for (const key of keys) await storage.update(key, () => 'x');
    for (const prefix of ['a', 'a*', 'a?', 'a[b]', 'a\\', 'a"', '\ud83d', 'z']) {
      const listed = (await entries(storage, prefix)).map(({ key }) => key);
      expect(listed).toEqual(keys.filter((key) => key.startsWith(prefix)).sort());
    }
  });

  test('runs each change once, in the order of the calls', async () => {
    const storage = await fresh();
    const change = vi.fn(async (current?: string) => increment(await current));
    const results = await Promise.all(
      Array.from({ length: 50 }, () => storage.update('n', change)),
    );
    expect(results).toEqual(results.map((_, index) => String(index + 1)));
    expect(change).toHaveBeenCalledTimes(50);
    await Promise.all([storage.update('new', increment), storage.delete('new')]);
    expect(await storage.get('new')).toBeUndefined();
  });

  test('a change that throws writes nothing, and its own error comes out', async () => {
    const storage = await fresh();
    await storage.update('n', increment);
    const error = Object.assign(new Error('mine'), { syscall: 'open', code: 'ENOENT' });
    await expect(storage.update('n', () => Promise.reject(error))).rejects.toBe(error);
    expect(await storage.update('n', increment)).toBe('2');
  });

  test('an update holds up neither reads, touches nor other keys', async () => {
    const storage = await fresh();
    await storage.update('n', increment);
    await storage.update('n', async () => {
      await storage.touch('n');
      return `${await storage.get('n')} ${await storage.update('other', increment)}`;
    });
    expect(await storage.get('n')).toBe('1 1');
  });

  test('the same text without a ttl leaves the record as it is', async () => {
    const storage = await fresh();
    await storage.update('a', () => 'x', { ttl: HOUR });
    const before = await entries(storage);
    await storage.update('a', (current) => current);
    expect(await entries(storage)).toEqual(before);
    await storage.update('a', (current) => current, { ttl: 3 * HOUR });
    expect((await entries(storage))[0].expiresAt).toBeGreaterThan(before[0].expiresAt! + HOUR);
    await storage.update('a', () => 'y');
    expect((await entries(storage))[0].expiresAt).toBeUndefined();
  });

  test('an expired record is gone, and no touch brings it back', async () => {
    const storage = await fresh();
    await storage.update('a', () => '5', { ttl: HOUR });
    expect(await storage.get('a')).toBe('5');
    travel(HOUR + 1);
    await storage.touch('a');
    await storage.touch('a', { ttl: HOUR });
    expect(await storage.get('a')).toBeUndefined();
    expect(await entries(storage)).toEqual([]);
    expect(await storage.update('a', increment)).toBe('1');
  });

  test('a touch marks a record as seen, and moves its expiry only with a ttl', async () => {
    const storage = await fresh();
    await storage.update('a', () => 'x', { ttl: 2 * HOUR });
    const [{ expiresAt }] = await entries(storage);
    travel(HOUR);
    await storage.touch('a');
    await storage.touch('absent');
    await storage.touch('absent', { ttl: HOUR });
    expect(await entries(storage)).toEqual([{ key: 'a', updatedAt: Date.now(), expiresAt }]);
    await storage.touch('a', { ttl: 2 * HOUR });
    travel(1.5 * HOUR);
    expect(await storage.get('a')).toBe('x');
  });

  test('a listed record is deleted only if unchanged, even within one millisecond', async () => {
    const storage = await fresh();
    travel(0);
    for (const key of ['idle', 'touched', 'written']) await storage.update(key, increment);
    const listed = await entries(storage);
    await storage.touch('touched');
    await storage.update('written', increment);
    const deleted = await Promise.all(listed.map((entry) => storage.deleteIfUnchanged(entry)));
    expect(deleted).toEqual([true, false, false]);
    expect(await storage.deleteIfUnchanged(listed[0])).toBe(false);
    expect((await entries(storage)).map(({ key }) => key)).toEqual(['touched', 'written']);
  });

  test('a sweep removes what has expired, and nothing else', async () => {
    const storage = await fresh();
    await storage.update('short', increment, { ttl: HOUR });
    await storage.update('long', increment, { ttl: 3 * HOUR });
    await storage.update('lasting', increment);
    travel(2 * HOUR);
    expect([await storage.sweep(), await storage.sweep()]).toEqual([1, 0]);
    expect((await entries(storage)).map(({ key }) => key)).toEqual(['lasting', 'long']);
  });

  test('the wait for a lock ends in a 503, without running the change', async () => {
    const storage = await fresh({ waitTimeout: 50 });
    const { opened, open } = gate();
    const first = storage.update('n', () => opened.then(() => 'first'));
    const change = vi.fn(increment);
    await expect(storage.update('n', change)).rejects.toMatchObject(UNAVAILABLE);
    open();
    await first;
    expect(await storage.update('n', (current) => current)).toBe('first');
    expect(change).not.toHaveBeenCalled();
  });

  test('a change that takes too long gives up the lock, and is never written', async () => {
    const storage = await fresh({ changeTimeout: 50 });
    const { opened, open } = gate();
    const slow = storage.update('n', () => opened.then(() => 'late'));
    await expect(slow).rejects.toMatchObject(UNAVAILABLE);
    await storage.update('n', increment);
    open();
    await sleep(20);
    expect(await storage.get('n')).toBe('1');
  });

  test('refuses what is past a limit or of the wrong type, and loses nothing', async () => {
    const storage = await fresh();
    await storage.update('a', () => 'kept');
    await expect(storage.get('x'.repeat(1025))).rejects.toThrow('at most 1024 characters');
    await expect(storage.get(7 as any)).rejects.toThrow('key is text, not number');
    const large = 'é'.repeat(4 * 1024 * 1024 + 1);
    await expect(storage.update('a', () => large)).rejects.toThrow('at most 8388608 bytes');
    for (const value of [null, 7, {}] as any[]) {
      await expect(storage.update('a', () => value)).rejects.toThrow('must give text');
    }
    for (const ttl of [0, -1, NaN, Infinity, '5' as any]) {
      await expect(storage.update('a', increment, { ttl })).rejects.toThrow('positive number');
    }
    expect(await storage.get('a')).toBe('kept');
  });

  test('closing lets an update finish, and refuses later ones', async () => {
    const storage = await fresh();
    let written;
    void storage.update('n', () => sleep(20, 'x')).then((value) => (written = value));
    await storage.close();
    await sleep(0);
    expect(written).toBe('x');
    await expect(storage.get('n')).rejects.toMatchObject(UNAVAILABLE);
  });
}
