import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { newClaim } from '../../dist/runtime-server/src/storage/locking/claim.js';
import { travel } from '../support/clock.js';
import { writeFiles } from '../support/files.js';
import { commonCases } from './common-cases.js';
import { damageCases } from './damage-cases.js';
import { processCases } from './process-cases.js';
import {
  entries,
  fileOf,
  increment,
  newFolder,
  open,
  sha256,
  startWorker,
  UNAVAILABLE,
} from './support.js';

describe('the file storage', () => {
  commonCases(newFolder);
  processCases(newFolder);
  damageCases(newFolder, {
    read: (folder, key) => readFile(fileOf(folder, key), 'utf8'),
    write: (folder, key, text) => writeFile(fileOf(folder, key), text),
    readSetAside: (location) => readFile(location, 'utf8'),
  });

  test('makes nothing before the first write, and then only private files', async () => {
    const folder = await newFolder();
    const storage = open(folder);
    await Promise.all([storage.ready(), storage.get('a'), storage.delete('a'), storage.sweep()]);
    await Promise.all([storage.touch('a'), storage.touch('a', { ttl: 5 }), entries(storage)]);
    expect(existsSync(folder)).toBe(false);

    await storage.update('../a', increment);
    const paths = ['', ...(await readdir(folder, { recursive: true }))];
    const modes = await Promise.all(paths.map((path) => stat(join(folder, path))));
    const kinds = modes.map(({ mode }) => mode.toString(8)).sort();
    expect(kinds).toEqual(['100600', '40700', '40700', '40700', '40700']);
  });

  test('100 kills of a writer lose no acknowledged write, and damage nothing', async () => {
    const folder = await newFolder();
    const onDamage = vi.fn();
    const storage = open(folder, { onDamage });
    let stored = 0;
    for (let round = 0; round < 100; round++) {
      const writer = startWorker('writeUntilKilled', folder);
      let acknowledged = Number(await writer.nextLine());
      expect(acknowledged).toBe(stored + 1);
      await sleep(round % 10);
      await writer.kill();
      for (let line; (line = await writer.nextLine());) acknowledged = Number(line);
      stored = parseInt((await storage.get('n'))!);
      expect([acknowledged, acknowledged + 1]).toContain(stored);
    }
    await storage.sweep();
    expect(await readdir(join(folder, 'locks'))).toEqual([]);
    expect(onDamage).not.toHaveBeenCalled();
  }, 600_000);

  test.each([
    ['in another container', () => `${'1'.padStart(15, '0')}-elsewhere-99999999-abc`],
    ['whose pid is in use again', newClaim],
  ])('the lock of a dead process %s is taken when its lease ends', async (_, claimName) => {
    const folder = await newFolder();
    const claim = join(folder, 'locks', sha256('"n"'), claimName());
    await writeFiles(claim, { new: 'half a rec' });
    const impatient = open(folder, { lease: 60_000, waitTimeout: 50 });
    await impatient.sweep();
    await expect(impatient.update('n', increment)).rejects.toMatchObject(UNAVAILABLE);

    const longAgo = new Date(Date.now() - 61_000);
    await utimes(claim, longAgo, longAgo);
    const breakers = Array.from({ length: 8 }, () => open(folder, { lease: 60_000 }));
    const results = await Promise.all(breakers.map((storage) => storage.update('n', increment)));
    expect(results.sort().join('')).toBe('12345678');
    expect(await readdir(join(folder, 'locks'))).toEqual([]);
  });

  test('when live locks are broken all the time, exactly the acknowledged updates count', async () => {
    const folder = await newFolder();
    let acknowledged = 0;
    async function compete(lease: number) {
      const storage = open(folder, { lease });
      for (let round = 0; round < 25; round++) {
        await storage
          .update('n', (current) => sleep(round % 4, increment(current)))
          .then(
            () => acknowledged++,
            (error) => expect(error).toMatchObject(UNAVAILABLE),
          );
      }
    }
    await Promise.all([1, 2, 5, 60_000].map(compete));
    expect(acknowledged).toBeGreaterThan(0);
    expect(await open(folder).get('n')).toBe(String(acknowledged));
  });

  test.each([
    ['ahead of', 3_600_000],
    ['behind', -3_600_000],
  ])("a live lock holds on a machine whose clock is %s the disk's", async (_, offset) => {
    travel(offset);
    const folder = await newFolder();
    const holder = open(folder, { lease: 60_000 });
    const rival = open(folder, { lease: 60_000, waitTimeout: 50 });
    await holder.update('n', async () => {
      await rival.sweep();
      await expect(rival.update('n', () => 'rival')).rejects.toMatchObject(UNAVAILABLE);
      return 'holder';
    });
    expect(await rival.get('n')).toBe('holder');
  });

  test('an unusable folder is a 503, never an empty storage, and then service resumes', async () => {
    const folder = await newFolder();
    const storage = open(folder);
    await storage.update('n', increment);
    // A file in its place stops root too, which permissions do not.
    await rename(folder, `${folder}-away`);
    await writeFile(folder, '');
    const operations = [storage.get('n'), storage.update('n', increment), storage.delete('n')];
    for (const result of await Promise.allSettled([...operations, entries(storage)])) {
      expect(result).toMatchObject({ reason: UNAVAILABLE });
    }
    await rm(folder);
    await rename(`${folder}-away`, folder);
    expect(await storage.update('n', increment)).toBe('2');
  });

  test('carries on when its folder is deleted, and leaves stray files alone', async () => {
    const folder = await newFolder();
    const storage = open(folder);
    await storage.update('n', increment);
    await rm(folder, { recursive: true });
    await mkdir(folder);
    expect(await storage.update('n', increment)).toBe('1');
    await writeFiles(folder, { 'records/.DS_Store': 'x', 'records/ab/notes': 'x', 'locks/x': 'x' });
    expect([await storage.sweep(), (await entries(storage)).length]).toEqual([0, 1]);
  });

  test('writes remove expired files as they go by', async () => {
    const folder = await newFolder();
    const storage = open(folder);
    await storage.update('old', increment, { ttl: 1000 });
    travel(0);
    for (let round = 0; round < 200 && existsSync(fileOf(folder, 'old')); round++) {
      vi.setSystemTime(Date.now() + 11_000);
      await storage.update('busy', increment);
    }
    expect(existsSync(fileOf(folder, 'old'))).toBe(false);
  });
});
