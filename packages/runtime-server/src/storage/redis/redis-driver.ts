import type { Driver, Lock } from '../driver.js';
import { isOrphan, newClaim, pauseBeforeRetry } from '../locking/claim.js';
import { decodeRecord, isRecord, sha256, type Reading } from '../record.js';
import type { Argument } from './client.js';
import type { Connection } from './connection.js';
import { RedisLock, type RedisClaim } from './redis-lock.js';
import { LOCK, MARK_SEEN, READ } from './scripts.js';

type Fields = [record?: Buffer, seenAt?: Buffer | null];

/** One hash for each record, which Redis itself removes when it expires. */
export class RedisDriver implements Driver {
  /** Our claims that an outage may have left in Redis. Nobody here need wait for their leases. */
  readonly #abandoned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly prefix: string,
    private readonly lease: number,
  ) {}

  /** JSON's escapes keep apart the keys that UTF-8 cannot write. */
  idOf(key: string): string {
    return JSON.stringify(key).slice(1, -1);
  }

  async read(id: string): Promise<Reading> {
    return this.#decode(id, await this.#run<Fields>(READ, [this.#recordKey(id)], []));
  }

  async lock(id: string, deadline: number): Promise<Lock> {
    const claim = this.#claimOn(id);
    let dead = '';
    for (let tries = 0; ; tries++) {
      const answer = await claim.run<Fields | Buffer>(LOCK, this.lease, dead).catch((error) => {
        claim.abandon();
        throw error;
      });
      if (Array.isArray(answer)) return new RedisLock(this.#decode(id, answer), claim, this.lease);
      const rival = answer.toString();
      if (this.#abandoned.has(rival) || isOrphan(rival)) dead = rival;
      await pauseBeforeRetry(tries, deadline);
    }
  }

  async markSeen(id: string): Promise<void> {
    await this.#run(MARK_SEEN, [this.#recordKey(id)], [Date.now()]);
  }

  async *ids(prefix: string): AsyncIterable<string> {
    // Half a surrogate pair is escaped, unlike the whole pair in a key that it starts.
    const start = this.#recordKey(this.idOf(prefix.replace(/[\ud800-\udbff]$/, '')));
    const options = ['MATCH', `${start.replace(/[\\*?[\]]/g, '\\$&')}*`, 'COUNT', 1000];
    const given = new Set<string>();
    let cursor = '0';
    do {
      const page = await this.connection.send<[Buffer, Buffer[]]>('SCAN', [cursor, ...options]);
      cursor = page[0].toString();
      for (const key of page[1]) {
        const id = key.toString().slice(this.#recordKey('').length);
        if (!given.has(id)) yield id;
        given.add(id);
      }
    } while (cursor !== '0');
  }

  async ready(): Promise<void> {
    await this.connection.load();
  }

  async close(): Promise<void> {
    this.connection.close();
  }

  #claimOn(id: string): RedisClaim {
    const name = newClaim();
    const damagedKey = `${this.prefix}:damaged:${sha256(`"${id}"`)}-${Date.now()}`;
    const keys = [this.#recordKey(id), `${this.prefix}:lock:${id}`, damagedKey];
    return {
      damagedKey,
      run: (script, ...args) => this.#run(script, keys, [name, ...args]),
      abandon: () => {
        this.#abandoned.add(name);
        setTimeout(() => this.#abandoned.delete(name), this.lease).unref();
      },
    };
  }

  #decode(id: string, [bytes, seenAt]: Fields): Reading {
    if (!bytes) return undefined;
    const reading = decodeRecord(bytes, (key) => this.idOf(key) === id);
    const seen = Number(seenAt?.toString());
    if (isRecord(reading) && seen > reading.updatedAt) reading.updatedAt = seen;
    return reading;
  }

  #recordKey(id: string): string {
    return `${this.prefix}:record:${id}`;
  }

  #run<T>(script: string, keys: string[], args: Argument[]): Promise<T> {
    return this.connection.send('EVAL', [script, keys.length, ...keys, ...args]);
  }
}
