import type { Storage } from '../../storage/storage.js';

const INTERVAL = 60_000;
const MAX_KEYS = 50_000;

/** Tells the storage of the visitors who read, at most once a minute for each. */
export class Sightings {
  readonly #recent = new Set<string>();
  #since = Date.now();

  async note(storage: Storage, key: string): Promise<void> {
    if (Date.now() - this.#since > INTERVAL || this.#recent.size >= MAX_KEYS) {
      this.#recent.clear();
      this.#since = Date.now();
    }
    if (this.#recent.has(key)) return;
    this.#recent.add(key);
    await storage.touch(key);
  }
}
