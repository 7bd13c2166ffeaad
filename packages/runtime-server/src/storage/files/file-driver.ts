import { open, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import type { Driver, Lock } from '../driver.js';
import { decodeRecord, isRecord, sha256, type Reading } from '../record.js';
import { removeIfDead, takeLock } from './claims.js';
import { asUnavailable, ifMissing } from './disk.js';
import { FileLock } from './file-lock.js';
import { Layout } from './layout.js';

/** One file for each record. A touch moves the file's modification time. */
export class FileDriver implements Driver {
  readonly #layout: Layout;
  // At random, so that processes that live briefly do not all sweep the same shards.
  #nextShard = Math.floor(Math.random() * 256);

  constructor(
    directory: string,
    private readonly lease: number,
  ) {
    this.#layout = new Layout(directory);
  }

  /** A hash is a safe name on every file system, whatever the key. */
  idOf(key: string): string {
    return sha256(JSON.stringify(key));
  }

  read(id: string): Promise<Reading> {
    return this.#withFile(id, 'r', async (file) => {
      const [bytes, { mtimeMs }] = await Promise.all([file.readFile(), file.stat()]);
      const reading = decodeRecord(bytes, (key) => this.idOf(key) === id);
      if (isRecord(reading)) reading.updatedAt = Math.max(reading.updatedAt, Math.round(mtimeMs));
      return reading;
    });
  }

  async lock(id: string, deadline: number): Promise<Lock> {
    const lock = join(this.#layout.locks, id);
    const claim = await takeLock(lock, this.lease, deadline).catch(asUnavailable);
    try {
      return new FileLock(await this.read(id), this.#layout.fileOf(id), claim, this.#layout);
    } catch (error) {
      await claim.release();
      throw error;
    }
  }

  markSeen(id: string): Promise<void> {
    return this.#withFile(id, 'r+', async (file) => {
      const seconds = Math.max(Date.now(), Math.round((await file.stat()).mtimeMs) + 1) / 1000;
      await file.utimes(seconds, seconds);
    });
  }

  async *ids(): AsyncIterable<string> {
    for (const shard of await this.#layout.shards().catch(asUnavailable)) {
      yield* await this.#layout.idsIn(shard).catch(asUnavailable);
    }
  }

  async someIds(): Promise<string[]> {
    const shards = await this.#layout.shards();
    return shards.length > 0 ? this.#layout.idsIn(shards[this.#nextShard++ % shards.length]) : [];
  }

  async removeLeftovers(): Promise<void> {
    for (const id of await this.#layout.lockedIds().catch(asUnavailable)) {
      await removeIfDead(join(this.#layout.locks, id), this.lease).catch(asUnavailable);
    }
  }

  async #withFile<T>(
    id: string,
    flags: string,
    use: (file: FileHandle) => Promise<T>,
  ): Promise<T | undefined> {
    const file = await open(this.#layout.fileOf(id), flags).catch(ifMissing).catch(asUnavailable);
    if (!file) return undefined;
    return use(file)
      .finally(() => file.close())
      .catch(asUnavailable);
  }
}
