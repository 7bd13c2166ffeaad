import { DriverStorage } from './driver-storage.js';
import type { Driver, Lock } from './driver.js';
import type { StorageOptions } from './options.js';
import { timeAfter, type StoredRecord } from './record.js';

const SWEPT_AT_ONCE = 10_000;

/** A storage for tests. Its records end with the process, and no other process sees them. */
export class MemoryStorage extends DriverStorage {
  constructor(options: StorageOptions = {}) {
    super(new MemoryDriver(), options);
  }
}

class MemoryDriver implements Driver {
  readonly #records = new Map<string, StoredRecord>();
  #sweptUpTo = 0;

  idOf(key: string): string {
    return key;
  }

  async read(id: string): Promise<StoredRecord | undefined> {
    return this.#records.get(id);
  }

  /** Within one process, the queue in front of every driver is lock enough. */
  async lock(id: string): Promise<Lock> {
    return {
      reading: this.#records.get(id),
      write: async (record) => void this.#records.set(id, record),
      remove: async () => void this.#records.delete(id),
      setAside: () => Promise.reject(new Error('A record in memory cannot be damaged.')),
      release: async () => {},
    };
  }

  async markSeen(id: string): Promise<void> {
    const record = this.#records.get(id);
    if (record) this.#records.set(id, { ...record, updatedAt: timeAfter(record) });
  }

  ids(): string[] {
    return [...this.#records.keys()];
  }

  async someIds(): Promise<string[]> {
    const start = this.#sweptUpTo < this.#records.size ? this.#sweptUpTo : 0;
    this.#sweptUpTo = start + SWEPT_AT_ONCE;
    return this.ids().slice(start, this.#sweptUpTo);
  }
}
