import { within } from '../time-limit.js';
import type { Driver } from './driver.js';
import { StorageUnavailableError } from './errors.js';
import { checkKey, checkValue, readTtl } from './limits.js';
import { live, Records } from './locking/records.js';
import { withDefaults, type StorageOptions } from './options.js';
import { timeAfter } from './record.js';
import { Storage, type StorageEntry, type WriteOptions } from './storage.js';
import { Sweeper } from './sweeper.js';

type Change = Parameters<Storage['update']>[1];

/** What the three storages share, which is all but the place of the records. */
export abstract class DriverStorage extends Storage {
  readonly #records: Records;
  readonly #sweeper: Sweeper;

  /** @internal */
  constructor(driver: Driver, options: StorageOptions) {
    super();
    this.#records = new Records(driver, withDefaults(options));
    this.#sweeper = new Sweeper(this.#records);
  }

  /** @internal */
  static recordsOf(storage: DriverStorage): Records {
    return storage.#records;
  }

  async get(key: string): Promise<string | undefined> {
    return (await this.#records.read(this.#idOf(key)))?.value;
  }

  async update(key: string, change: Change, options?: WriteOptions): Promise<string | undefined> {
    const ttl = readTtl(options);
    return this.#records.locked(this.#idOf(key), async (stored, lock) => {
      const current = live(stored)?.value;
      const value = await this.#runChange(change, current);
      if (value === undefined) {
        if (stored) await lock.remove();
      } else if (value !== current || ttl !== undefined) {
        checkValue(value);
        await lock.write({ key, value, updatedAt: timeAfter(stored), expiresAt: expiryOf(ttl) });
        this.#sweeper.noteWrite();
      }
      return value;
    });
  }

  async touch(key: string, options?: WriteOptions): Promise<void> {
    const id = this.#idOf(key);
    const ttl = readTtl(options);
    this.#records.checkOpen();
    if (ttl === undefined) return this.#records.driver.markSeen(id);
    await this.#records.lockedIfPresent(id, async (stored, lock) => {
      const record = live(stored);
      if (!record) return;
      await lock.write({ ...record, updatedAt: timeAfter(record), expiresAt: expiryOf(ttl) });
    });
  }

  async delete(key: string): Promise<void> {
    await this.#records.lockedIfPresent(this.#idOf(key), async (stored, lock) => {
      if (stored) await lock.remove();
    });
  }

  async deleteIfUnchanged({ key, updatedAt }: StorageEntry): Promise<boolean> {
    const deleted = await this.#records.lockedIfPresent(this.#idOf(key), async (stored, lock) => {
      if (!stored || stored.updatedAt !== updatedAt) return false;
      await lock.remove();
      return true;
    });
    return deleted ?? false;
  }

  async *list(prefix: string = ''): AsyncIterable<StorageEntry> {
    const records = this.#records;
    records.checkOpen();
    for await (const id of records.driver.ids(prefix)) {
      const reading = await records.driver.read(id);
      if (reading && 'newerVersion' in reading) continue;
      const record = await records.resolve(id, reading);
      if (!record?.key.startsWith(prefix)) continue;
      yield { key: record.key, updatedAt: record.updatedAt, expiresAt: record.expiresAt };
    }
  }

  sweep(): Promise<number> {
    return this.#sweeper.sweepAll();
  }

  override async ready(): Promise<void> {
    await this.#records.driver.ready?.();
  }

  async close(): Promise<void> {
    await this.#records.close();
    await this.#sweeper.idle();
  }

  #idOf(key: string): string {
    checkKey(key);
    return this.#records.driver.idOf(key);
  }

  /** A `change` that never ends must not keep its record locked for ever. */
  #runChange(change: Change, current: string | undefined): ReturnType<Change> {
    const result = change(current);
    if (typeof result !== 'object') return result;
    const { changeTimeout } = this.#records.options;
    const reason = `an update took over ${changeTimeout} ms, so it wrote nothing`;
    return within(
      Promise.resolve(result),
      changeTimeout,
      () => new StorageUnavailableError(reason),
    );
  }
}

function expiryOf(ttl: number | undefined): number | undefined {
  return ttl === undefined ? undefined : Date.now() + ttl;
}
