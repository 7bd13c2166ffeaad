import { inTime } from '../../time-limit.js';

const MOST_PENDING = 100;
const MILLISECONDS_TO_FLUSH = 2000;

/** The reports that one reporter has been given and has not finished with. */
export class Deliveries {
  readonly #pending = new Set<Promise<unknown>>();

  /** Calls `deliver` now. Never throws, and nobody waits for it. */
  start(deliver: () => unknown, fail: (failure: unknown) => void): void {
    if (this.#pending.size >= MOST_PENDING) {
      return fail(new Error(`It has not finished with ${MOST_PENDING} earlier reports.`));
    }
    const delivery = new Promise((resolve) => resolve(deliver()))
      .catch(fail)
      .finally(() => this.#pending.delete(delivery));
    this.#pending.add(delivery);
  }

  async flush(fail: (failure: unknown) => void): Promise<void> {
    if (this.#pending.size === 0) return;
    const all = Promise.all(this.#pending);
    this.#pending.clear();
    await inTime(MILLISECONDS_TO_FLUSH, 'Its last reports', () => all).catch(fail);
  }
}
