import type { DamagedRecordError } from './errors.js';
import { readTime } from './limits.js';

/** The options of every storage. Times are in milliseconds. */
export interface StorageOptions {
  /** Told of each damaged record, once it is set aside. By default it is printed. */
  onDamage?: (error: DamagedRecordError) => unknown;
  /** How long an operation waits for a record's lock. 20,000 by default. */
  waitTimeout?: number;
  /** How long the `change` of an update may take. 30,000 by default. */
  changeTimeout?: number;
  /** How long a process may give no sign of life before its locks are taken. 5,000 by default. */
  lease?: number;
}

/** @internal */
export function withDefaults(options: StorageOptions): Required<StorageOptions> {
  return {
    onDamage: options.onDamage ?? ((error) => console.error(error.message)),
    waitTimeout: readTime('waitTimeout', options.waitTimeout ?? 20_000),
    changeTimeout: readTime('changeTimeout', options.changeTimeout ?? 30_000),
    lease: readTime('lease', options.lease ?? 5_000),
  };
}
