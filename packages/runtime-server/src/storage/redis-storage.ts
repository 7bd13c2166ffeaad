import { DriverStorage } from './driver-storage.js';
import { readTime } from './limits.js';
import { withDefaults, type StorageOptions } from './options.js';
import { parseAddress } from './redis/address.js';
import { Connection } from './redis/connection.js';
import { RedisDriver } from './redis/redis-driver.js';

/** The options of a `RedisStorage`. */
export interface RedisStorageOptions extends StorageOptions {
  /** The milliseconds that Redis has to accept a connection or to answer. 2,000 by default. */
  answerTimeout?: number;
}

/** A storage that several machines can share. It needs `ioredis`, and connects at its first use. */
export class RedisStorage extends DriverStorage {
  constructor(url: string, options: RedisStorageOptions = {}) {
    const address = parseAddress(url, "The storage's address");
    const answerTimeout = readTime('answerTimeout', options.answerTimeout ?? 2000);
    const connection = new Connection(address, answerTimeout);
    super(new RedisDriver(connection, address.prefix, withDefaults(options).lease), options);
  }
}
