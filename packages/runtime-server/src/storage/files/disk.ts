import { mkdir, open, readdir, rename } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { StorageUnavailableError } from '../errors.js';

const ON_WINDOWS = process.platform === 'win32';
const WINDOWS_RETRIES = 20;

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** For `catch`: a missing file gives `undefined`. */
export function ifMissing(error: unknown): undefined {
  if (!hasCode(error, 'ENOENT')) throw error;
}

/** For `catch`: a failure of the file system becomes a 503. Its paths hold hashes, never keys. */
export function asUnavailable(error: unknown): never {
  const fromSystem = error instanceof Error && 'syscall' in error;
  throw fromSystem ? new StorageUnavailableError(error.message) : error;
}

export async function namesIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(ifMissing)) ?? [];
}

/** Makes a private folder and its parents, and gives the first one that was missing. */
export function makeFolder(folder: string): Promise<string | undefined> {
  return mkdir(folder, { recursive: true, mode: 0o700 });
}

/** Writes a new private file through to the disk. */
export async function writeDurably(
  path: string,
  content: string | Buffer,
  modifiedAt: number,
): Promise<void> {
  const file = await open(path, 'wx', 0o600);
  try {
    await file.writeFile(content);
    await file.utimes(modifiedAt / 1000, modifiedAt / 1000);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Makes the names in a folder durable. Windows has no call for it. */
export async function syncFolder(folder: string): Promise<void> {
  if (ON_WINDOWS) return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Nor have some shared and virtual file systems.
    if (!hasCode(error, 'EINVAL', 'ENOTSUP')) throw error;
  } finally {
    await handle.close();
  }
}

/** Windows refuses to replace a file while a reader or a virus scanner has it open. */
export async function move(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const mayPass = ON_WINDOWS && hasCode(error, 'EPERM', 'EACCES', 'EBUSY');
      if (!mayPass || tries > WINDOWS_RETRIES) throw error;
      await sleep(tries * 5);
    }
  }
}
