import type { DriverStorage } from './driver-storage.js';
import { FileStorage } from './file-storage.js';
import { MemoryStorage } from './memory-storage.js';
import type { StorageOptions } from './options.js';
import { RedisStorage } from './redis-storage.js';
import { readSetting, type Place } from './setting.js';
import type { Storage } from './storage.js';

/** The storage that a value of VIEWI_STORAGE names. Nothing is made or connected until it is used. */
export function openStorage(
  setting: string | undefined,
  { root, ...options }: StorageOptions & { root: string },
): Storage {
  return storageAt(readSetting(setting, root, 'VIEWI_STORAGE'), options);
}

export function storageAt(place: Place, options: StorageOptions): DriverStorage {
  if (place.kind === 'files') return new FileStorage(place.directory, options);
  if (place.kind === 'redis') return new RedisStorage(place.url, options);
  return new MemoryStorage(options);
}
