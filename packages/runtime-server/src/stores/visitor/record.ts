import type { Persistence } from '../../../../core/src/stores/decorators.js';
import type { Receipt } from './receipts.js';

/** The start of each visitor's key in the storage. */
export const KEY_PREFIX = 'stores/';

/** How long a store's state is kept. */
export interface Keeping {
  kind: Persistence;
  ttl?: number;
}

/** One store of one visitor. */
export interface Entry {
  name: string;
  /** Its fields, encoded. Missing if only `chosen` is kept. */
  state?: string;
  version: number;
  updatedAt: number;
  expiresAt?: number;
  /** The browser session that it ends with. */
  session?: string;
  /** What `setPersistence` has put in the place of the class's own. */
  chosen?: Keeping;
}

/**
 * All the stores of a visitor. With one record a request makes one read, and an action takes one
 * lock: so it is atomic across stores, and no two actions can wait for each other.
 */
export interface VisitorRecord {
  revision: number;
  /** When the cookie was last sent. */
  renewedAt: number;
  entries: Entry[];
  /** Of the latest calls from the browser, the newest first. */
  receipts?: Receipt[];
}

export function parseRecord(text: string): VisitorRecord {
  let record: Partial<VisitorRecord> | undefined;
  try {
    record = JSON.parse(text) as typeof record;
  } catch {
    // The parser's own message would quote the visitor's data.
  }
  if (Array.isArray(record?.entries)) return record as VisitorRecord;
  throw new Error(`Other code has written under the storage's "${KEY_PREFIX}" keys.`);
}

export function hasExpired({ expiresAt }: Entry): boolean {
  return expiresAt !== undefined && expiresAt <= Date.now();
}

/** The entries without the state that has ended. */
export function liveEntries(entries: readonly Entry[], session: () => string): Entry[] {
  return entries.flatMap((entry) => {
    const hasEnded =
      hasExpired(entry) || (entry.session !== undefined && entry.session !== session());
    if (!hasEnded) return entry;
    const { name, version, updatedAt, chosen } = entry;
    return chosen ? { name, version, updatedAt, chosen } : [];
  });
}

/** Whether the visitor has anything that should outlast their browser's session. */
export function isLasting({ entries }: VisitorRecord): boolean {
  return entries.some(({ state, session }) => state !== undefined && session === undefined);
}
