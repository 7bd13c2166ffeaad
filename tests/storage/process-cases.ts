import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { gate } from '../support/gate.js';
import { increment, open, startWorker, UNAVAILABLE, type NewSetting } from './support.js';

/** What a storage does when processes share it. */
export function processCases(newSetting: NewSetting): void {
  test('200 concurrent updates from two processes all count', async () => {
    const setting = await newSetting();
    const workers = [startWorker('count', setting), startWorker('count', setting)];
    await Promise.all(workers.map((worker) => worker.nextLine()));
    // Both queue behind this update, so neither has a head start.
    await open(setting).update('n', () => {
      for (const worker of workers) worker.proceed();
      return sleep(200, '0');
    });
    const lines = await Promise.all(workers.map((worker) => worker.nextLine()));
    const [first, second] = lines.map((line) => line!.split(',').map(Number));
    expect(new Set([...first, ...second]).size).toBe(200);
    expect(await open(setting).get('n')).toBe('200');
  });

  // In one process, since another that is kept off the processor rightly loses its turn.
  test('a waiter goes before later updates of the holder', async () => {
    const setting = await newSetting();
    const [holder, waiter] = [open(setting), open(setting)];
    await waiter.get('n');
    const held = gate();
    const queue = Array.from({ length: 50 }, () =>
      holder.update('n', (current) => (held.open(), sleep(20, increment(current)))),
    );
    await held.opened;
    expect(Number(await waiter.update('n', increment))).toBeLessThan(50);
    await Promise.all(queue);
  });

  test('when the holder is killed, many waiters go on without waiting for its lease', async () => {
    const setting = await newSetting();
    const options = { lease: 600_000 };
    const worker = startWorker('holdThenWrite', setting, options);
    await worker.nextLine();
    const change = vi.fn(async (current?: string) => increment(await sleep(1, current)));
    const updates = Array.from({ length: 8 }, () => open(setting, options).update('n', change));
    await sleep(100);
    expect(change).not.toHaveBeenCalled();
    await worker.kill();
    expect((await Promise.all(updates)).sort().join('')).toBe('12345678');
  });

  test.each(['holdThenWrite', 'holdThenDelete'])(
    'a holder that was paused past its lease cannot commit: %s',
    async (job) => {
      const setting = await newSetting();
      await open(setting).update('n', increment);
      const worker = startWorker(job, setting, { lease: 500 });
      await worker.nextLine();
      worker.signal('SIGSTOP');
      const storage = open(setting, { lease: 500 });
      await storage.update('n', increment);
      // It wakes while the lock is another's, and must not disturb that either.
      await storage.update('n', async (current) => {
        worker.signal('SIGCONT');
        worker.proceed();
        expect(await worker.nextLine()).toMatch(/^503 .*lost its lock/);
        expect(await storage.get('n')).toBe('2');
        return increment(current);
      });
      expect(await storage.get('n')).toBe('3');
    },
  );

  test('a live holder keeps its lock past the lease, and a waiter gets a 503', async () => {
    const setting = await newSetting();
    const [held, done] = [gate(), gate()];
    const update = open(setting, { lease: 4000 }).update('n', () => {
      held.open();
      return done.opened.then(() => 'slow');
    });
    await held.opened;
    const waiter = open(setting, { lease: 4000, waitTimeout: 5000 });
    await expect(waiter.update('n', increment)).rejects.toMatchObject(UNAVAILABLE);
    done.open();
    await update;
    expect(await open(setting).update('n', (current) => current)).toBe('slow');
  });
}
