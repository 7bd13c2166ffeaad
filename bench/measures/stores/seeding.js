// A first action of its own for each visitor would take minutes. So one visitor acts, and the others
// get copies of that record, written in bulk. An action that missed its copy would fail the row.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Redis } from 'ioredis';
import { FileDriver } from '../../../dist/runtime-server/src/storage/files/file-driver.js';
import { Layout } from '../../../dist/runtime-server/src/storage/files/layout.js';
import { storageAt } from '../../../dist/runtime-server/src/storage/open-storage.js';
import { encodeRecord } from '../../../dist/runtime-server/src/storage/record.js';
import { readSetting } from '../../../dist/runtime-server/src/storage/setting.js';
import { digest } from '../../../dist/runtime-server/src/stores/visitor/cookies.js';
import { KEY_PREFIX } from '../../../dist/runtime-server/src/stores/visitor/record.js';

const BATCH = 2000;

/** Stores `count` more visitors like the storage's only one, and gives their cookies. */
export async function copyVisitor(setting, count) {
  const place = readSetting(setting, '.', 'VIEWI_STORAGE');
  const original = await onlyRecordOf(storageAt(place, {}));
  const ids = Array.from({ length: count }, () => randomBytes(32).toString('base64url'));
  const records = ids.map((id) => ({ ...original, key: KEY_PREFIX + digest(id) }));
  await (place.kind === 'files' ? writeFiles : writeHashes)(setting, records);
  // Or else the disk would be catching up during the rounds. Windows has no such command.
  spawnSync('sync');
  return ids.map((id) => `viewi-visitor=${id}`);
}

async function onlyRecordOf(storage) {
  try {
    for await (const entry of storage.list(KEY_PREFIX)) {
      return { ...entry, value: await storage.get(entry.key) };
    }
    throw new Error('The first action has stored nothing.');
  } finally {
    await storage.close();
  }
}

function writeFiles(folder, records) {
  const [driver, layout] = [new FileDriver(folder), new Layout(folder)];
  const shards = new Set();
  for (const record of records) {
    const file = layout.fileOf(driver.idOf(record.key));
    const shard = dirname(file);
    if (!shards.has(shard)) mkdirSync(shard, { recursive: true, mode: 0o700 });
    shards.add(shard);
    writeFileSync(file, encodeRecord(record), { mode: 0o600 });
  }
}

async function writeHashes(url, records) {
  const redis = new Redis(url);
  try {
    // A rewrite of the log, which this many records set off, would run on into the rounds.
    await redis.config('SET', 'auto-aof-rewrite-percentage', 0);
    await redis.config('SET', 'appendfsync', 'no');
    for (let start = 0; start < records.length; start += BATCH) {
      const batch = redis.pipeline();
      for (const record of records.slice(start, start + BATCH)) {
        const key = `viewi:record:${record.key}`;
        batch.hset(key, 'record', encodeRecord(record), 'seenAt', record.updatedAt);
        batch.pexpireat(key, record.expiresAt);
      }
      for (const [error] of await batch.exec()) if (error) throw error;
    }
    await redis.config('SET', 'appendfsync', 'always');
  } finally {
    redis.disconnect();
  }
}
