/** What `Storage.list` tells of a record. Times are milliseconds since 1970. */
export interface StorageEntry {
  key: string;
  /** When the record was last written or touched. */
  updatedAt: number;
  expiresAt: number | undefined;
}

/** The options of a write. */
export interface WriteOptions {
  /** The milliseconds until the record expires. Without it, the record stays. */
  ttl?: number;
}

/**
 * Text by key, for tokens and stores. A write is durable before it resolves. While the storage is
 * down, each method promptly rejects with an error that is answered as a 503.
 */
export abstract class Storage {
  /** `undefined` if there is no such record, or it has expired. */
  abstract get(key: string): Promise<string | undefined>;

  /**
   * Replaces a record with what `change` makes of it, and resolves to that. `change` runs exactly
   * once, while no other update of the key runs in any process. If it gives `undefined` the record
   * is deleted, and if it throws nothing is written. If it gives the same text and there is no
   * `ttl`, the record is left as it is, with its times.
   */
  abstract update(
    key: string,
    change: (current: string | undefined) => string | undefined | Promise<string | undefined>,
    options?: WriteOptions,
  ): Promise<string | undefined>;

  /**
   * Marks a record as seen now, if there is one. With a `ttl` it also expires that long from now,
   * and without one its expiry stays.
   */
  abstract touch(key: string, options?: WriteOptions): Promise<void>;

  abstract delete(key: string): Promise<void>;

  /** Deletes a listed record unless it was written or touched since, and tells whether it did. */
  abstract deleteIfUnchanged(entry: StorageEntry): Promise<boolean>;

  /** The live records whose keys start with `prefix`, in no particular order. */
  abstract list(prefix?: string): AsyncIterable<StorageEntry>;

  /** Removes expired records and what dead processes left, and resolves to the number of records. */
  abstract sweep(): Promise<number>;

  /** Rejects if the storage can never work as it is set up. One that is only down passes. */
  ready(): Promise<void> {
    return Promise.resolve();
  }

  /** Lets the writes under way finish, and gives up connections. */
  abstract close(): Promise<void>;

  /** @internal The container calls it at shutdown. */
  dispose(): Promise<void> {
    return this.close();
  }
}
