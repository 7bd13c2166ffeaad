import { resolve } from 'node:path';
import { FileStorage } from './file-storage.js';
import { MemoryStorage } from './memory-storage.js';
import type { StorageOptions } from './options.js';
import type { Storage } from './storage.js';

export function openStorage(
  setting: string | undefined,
  { root, ...options }: StorageOptions & { root: string },
): Storage {
  if (setting === 'memory') return new MemoryStorage(options);
  if (setting && /^[a-z]+:\/\//i.test(setting)) throw new Error('VIEWI_STORAGE must be a folder.');
  return new FileStorage(resolve(root, setting?.replace(/^file:/, '') || 'storage'), options);
}
