import { DriverStorage } from './driver-storage.js';
import { live, type Records } from './locking/records.js';
import { isExpired, type StoredRecord } from './record.js';

const AT_ONCE = 16;

/** Numbers of records. */
export interface CopyReport {
  copied: number;
  /** The destination had them already. */
  same: number;
  /** The destination had a later state of them, and keeps it. */
  later: number;
  /** Of a format that this version cannot read. */
  unreadable: number;
  /** Missing or behind in the destination, when all was read again. */
  unverified: number;
  onlyInDestination: number;
}

/** Copies each live record with its times, then reads both sides again to compare them. */
export async function copyRecords(from: DriverStorage, to: DriverStorage): Promise<CopyReport> {
  const [source, destination] = [from, to].map((storage) => DriverStorage.recordsOf(storage));
  const report = {
    copied: 0,
    same: 0,
    later: 0,
    unreadable: 0,
    unverified: 0,
    onlyInDestination: 0,
  };

  await forEachRecord(source, async (record) => {
    if (record) report[await copyRecord(record, destination)]++;
    else report.unreadable++;
  });

  const keys = new Set<string>();
  await forEachRecord(source, async (record) => {
    if (!record) return;
    keys.add(record.key);
    const copy = await destination.read(destination.driver.idOf(record.key));
    if (!compare(record, copy) && !isExpired(record)) report.unverified++;
  });
  for await (const { key } of to.list()) if (!keys.has(key)) report.onlyInDestination++;
  return report;
}

function copyRecord(record: StoredRecord, to: Records): Promise<'copied' | 'same' | 'later'> {
  return to.locked(to.driver.idOf(record.key), async (stored, lock) => {
    const standing = compare(record, live(stored));
    if (!standing) await lock.write(record);
    return standing ?? 'copied';
  });
}

/** `undefined` if the copy is missing or behind. */
function compare(record: StoredRecord, copy?: StoredRecord): 'same' | 'later' | undefined {
  if (!copy || copy.updatedAt < record.updatedAt) return undefined;
  if (copy.updatedAt > record.updatedAt) return 'later';
  return copy.value === record.value && copy.expiresAt === record.expiresAt ? 'same' : undefined;
}

/** `visit` gets `undefined` for a record of a newer format. */
async function forEachRecord(
  records: Records,
  visit: (record: StoredRecord | undefined) => Promise<void>,
): Promise<void> {
  const ids = (async function* (): AsyncGenerator<string> {
    yield* records.driver.ids('');
  })();
  async function work(): Promise<void> {
    for await (const id of ids) {
      const reading = await records.driver.read(id);
      if (reading && 'newerVersion' in reading) await visit(undefined);
      else await records.resolve(id, reading).then((record) => record && visit(record));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
