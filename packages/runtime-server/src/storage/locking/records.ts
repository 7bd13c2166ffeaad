import type { Driver, Lock } from '../driver.js';
import { DamagedRecordError, StorageUnavailableError } from '../errors.js';
import type { StorageOptions } from '../options.js';
import { isExpired, isRecord, newerFormat, type Reading, type StoredRecord } from '../record.js';
import { KeyQueue } from './key-queue.js';

/** Runs under a record's lock. `stored` may have expired. */
type Task<T> = (stored: StoredRecord | undefined, lock: Lock) => Promise<T>;

/** A driver's records, read and locked by the rules that all storages share. */
export class Records {
  readonly #queue = new KeyQueue();
  #closed = false;

  constructor(
    readonly driver: Driver,
    readonly options: Required<StorageOptions>,
  ) {}

  /** The live record. */
  async read(id: string): Promise<StoredRecord | undefined> {
    this.checkOpen();
    return this.resolve(id, await this.driver.read(id));
  }

  /** The live record of a reading. A damaged one is looked at again under its lock. */
  async resolve(id: string, reading: Reading): Promise<StoredRecord | undefined> {
    if (reading && 'newerVersion' in reading) throw newerFormat(reading.newerVersion);
    if (!reading || isRecord(reading)) return live(reading);
    return this.locked(id, async (stored) => live(stored));
  }

  locked<T>(id: string, task: Task<T>): Promise<T> {
    return this.#inTurn(id, (deadline) => this.#underLock(id, deadline, task));
  }

  /** As `locked`, but takes no lock, and so makes no file, where there is no record. */
  lockedIfPresent<T>(id: string, task: Task<T>): Promise<T | undefined> {
    return this.#inTurn(id, async (deadline) =>
      (await this.driver.read(id)) ? this.#underLock(id, deadline, task) : undefined,
    );
  }

  checkOpen(): void {
    if (this.#closed) throw new StorageUnavailableError('it was closed');
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#queue.idle();
    await this.driver.close?.();
  }

  async #inTurn<T>(id: string, task: (deadline: number) => Promise<T>): Promise<T> {
    this.checkOpen();
    const { waitTimeout } = this.options;
    const deadline = performance.now() + waitTimeout;
    return this.#queue.run(id, waitTimeout, () => task(deadline));
  }

  async #underLock<T>(id: string, deadline: number, task: Task<T>): Promise<T> {
    const lock = await this.driver.lock(id, deadline);
    try {
      const { reading } = lock;
      if (!reading || isRecord(reading)) return await task(reading, lock);
      if ('newerVersion' in reading) throw newerFormat(reading.newerVersion);
      void this.#report(new DamagedRecordError(reading.damage, await lock.setAside()));
      return await task(undefined, lock);
    } finally {
      await lock.release();
    }
  }

  /** Not awaited, since a reporter may be slow or use the storage itself. */
  async #report(error: DamagedRecordError): Promise<void> {
    try {
      await this.options.onDamage(error);
    } catch {
      console.error(error.message);
    }
  }
}

export function live(record: StoredRecord | undefined): StoredRecord | undefined {
  return record && !isExpired(record) ? record : undefined;
}
