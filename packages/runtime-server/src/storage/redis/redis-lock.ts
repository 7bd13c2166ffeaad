import type { Lock } from '../driver.js';
import { lockLost } from '../errors.js';
import { keepAlive } from '../locking/claim.js';
import { encodeRecord, type Reading, type StoredRecord } from '../record.js';
import type { Argument } from './client.js';
import { RELEASE, REMOVE, RENEW, SET_ASIDE, WRITE } from './scripts.js';

/** A claim on one record's lock. */
export interface RedisClaim {
  damagedKey: string;
  /** Runs a script on the record's keys, with the claim as its first argument. */
  run<T>(script: string, ...args: Argument[]): Promise<T>;
  /** Notes that the lock may still be held in Redis, though nobody uses it. */
  abandon(): void;
}

/** Each script checks the holder and makes its change in one step. A commit also unlocks. */
export class RedisLock implements Lock {
  readonly #stopRenewing: () => void;
  #isReleased = false;

  constructor(
    readonly reading: Reading,
    private readonly claim: RedisClaim,
    lease: number,
  ) {
    this.#stopRenewing = keepAlive(lease, () => claim.run(RENEW, lease));
  }

  async write(record: StoredRecord): Promise<void> {
    const { updatedAt, expiresAt } = record;
    // As a duration, since Redis's clock may differ from ours.
    const ttl = expiresAt === undefined ? [] : [expiresAt - Date.now()];
    await this.#asHolder(WRITE, encodeRecord(record), updatedAt, ...ttl);
    this.#isReleased = true;
  }

  async remove(): Promise<void> {
    await this.#asHolder(REMOVE);
    this.#isReleased = true;
  }

  async setAside(): Promise<string> {
    await this.#asHolder(SET_ASIDE);
    return this.claim.damagedKey;
  }

  async release(): Promise<void> {
    this.#stopRenewing();
    if (!this.#isReleased) await this.claim.run(RELEASE).catch(() => this.claim.abandon());
  }

  async #asHolder(script: string, ...args: Argument[]): Promise<void> {
    if ((await this.claim.run(script, ...args)) !== 1) throw lockLost();
  }
}
