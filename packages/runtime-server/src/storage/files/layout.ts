import { dirname, join } from 'node:path';
import { hasCode, makeFolder, namesIn, syncFolder } from './disk.js';

const ID = /^[\da-f]{64}$/;
const SHARD = /^[\da-f]{2}$/;

/** The folders of a file storage. Records are spread over 256 shards, to keep each folder small. */
export class Layout {
  readonly records: string;
  readonly locks: string;
  readonly damaged: string;
  readonly #durable = new Set<string>();

  constructor(directory: string) {
    this.records = join(directory, 'records');
    this.locks = join(directory, 'locks');
    this.damaged = join(directory, 'damaged');
  }

  fileOf(id: string): string {
    return join(this.records, id.slice(0, 2), id);
  }

  async shards(): Promise<string[]> {
    return (await namesIn(this.records)).filter((name) => SHARD.test(name)).sort();
  }

  async idsIn(shard: string): Promise<string[]> {
    const names = await namesIn(join(this.records, shard));
    return names.filter((name) => ID.test(name) && name.startsWith(shard));
  }

  async lockedIds(): Promise<string[]> {
    return (await namesIn(this.locks)).filter((name) => ID.test(name));
  }

  /** Makes a folder, and the path to it durable: another process may have made it and not yet. */
  async prepare(folder: string): Promise<void> {
    if (await makeFolder(folder)) this.#durable.delete(folder);
    if (this.#durable.has(folder)) return;
    const parent = dirname(folder);
    for (let path = parent; path !== dirname(path); path = dirname(path)) {
      await syncFolder(path).catch((error: unknown) => {
        // A folder above the storage that we may not read or write is none that we made.
        if (path === parent || !hasCode(error, 'EACCES', 'EPERM', 'EROFS')) throw error;
      });
    }
    this.#durable.add(folder);
  }
}
