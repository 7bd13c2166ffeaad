import type { Records } from './locking/records.js';
import { isExpired, isRecord } from './record.js';

const INTERVAL = 10_000;

/** Removes expired records: all on demand, and a share of them now and then as writes go by. */
export class Sweeper {
  #lastRound = Date.now();
  #round: Promise<void> | undefined;

  constructor(private readonly records: Records) {}

  async sweepAll(): Promise<number> {
    this.records.checkOpen();
    return this.#sweep(this.records.driver.ids(''));
  }

  /** Writes drive the rounds, so an idle storage has no timer and does no work. */
  noteWrite(): void {
    if (this.#round || Math.abs(Date.now() - this.#lastRound) < INTERVAL) return;
    this.#round = this.#sweepSome()
      // Requests report a storage that is down, and a later round makes up for this one.
      .catch(() => {})
      .finally(() => {
        this.#lastRound = Date.now();
        this.#round = undefined;
      });
  }

  async idle(): Promise<void> {
    await this.#round;
  }

  async #sweepSome(): Promise<void> {
    const ids = await this.records.driver.someIds?.();
    if (ids) await this.#sweep(ids);
  }

  async #sweep(ids: AsyncIterable<string> | Iterable<string>): Promise<number> {
    let removed = 0;
    for await (const id of ids) if (await this.#removeIfExpired(id)) removed++;
    await this.records.driver.removeLeftovers?.();
    return removed;
  }

  async #removeIfExpired(id: string): Promise<boolean> {
    this.records.checkOpen();
    const reading = await this.records.driver.read(id);
    if (!reading || 'newerVersion' in reading) return false;
    if (isRecord(reading) && !isExpired(reading)) return false;
    return this.records.locked(id, async (stored, lock) => {
      if (!stored || !isExpired(stored)) return false;
      await lock.remove();
      return true;
    });
  }
}
