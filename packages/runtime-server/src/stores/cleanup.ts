import type { Storage } from '../storage/storage.js';
import { hasExpired, KEY_PREFIX, parseRecord } from './visitor/record.js';

export interface CleanupReport {
  removed: number;
  kept: number;
}

interface CleanupOptions {
  /** Also remove the visitors who were last seen more than these milliseconds ago. */
  olderThan?: number;
  isDryRun?: boolean;
}

/** Removes the visitors who have nothing left, or have been away too long. Servers may be running. */
export async function removeStaleVisitors(
  storage: Storage,
  { olderThan = Infinity, isDryRun = false }: CleanupOptions,
): Promise<CleanupReport> {
  const report = { removed: 0, kept: 0 };
  const seenBefore = Date.now() - olderThan;
  for await (const listed of storage.list(KEY_PREFIX)) {
    const isStale = listed.updatedAt < seenBefore || hasLapsed(await storage.get(listed.key));
    const isRemoved = isStale && (isDryRun || (await storage.deleteIfUnchanged(listed)));
    report[isRemoved ? 'removed' : 'kept']++;
  }
  return report;
}

/** A record with no entries at all stays: it is a new visitor's, whose cookie is in use. */
function hasLapsed(text: string | undefined): boolean {
  const entries = text === undefined ? [] : parseRecord(text).entries;
  return entries.length > 0 && entries.every((entry) => hasExpired(entry) && !entry.chosen);
}
