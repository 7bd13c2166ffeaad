import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { openStorage } from '../../dist/runtime-server/src/storage/open-storage.js';
import type { RedisStorageOptions } from '../../dist/runtime-server/src/storage/redis-storage.js';
import type { Storage, StorageEntry } from '../../dist/runtime-server/src/storage/storage.js';
import { checkout, directoryForTest } from '../support/files.js';
import type { RedisServer } from '../support/redis.js';

/** Gives a value of VIEWI_STORAGE that names an empty storage. */
export type NewSetting = () => string | Promise<string>;

export const UNAVAILABLE = { name: 'StorageUnavailableError', status: 503 };

export const newFolder = async () => join(await directoryForTest(), 'storage');
export const newPrefix = (redis: RedisServer) => `${redis.url}?prefix=${randomUUID()}`;

export const increment = (current?: string) => String(Number(current ?? 0) + 1);
export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

/** The usual limits are ones that a busy disk can pass. A test of a limit gives its own. */
const PATIENT = { answerTimeout: 600_000, waitTimeout: 50_000 };

/** A storage that is closed when the test ends. */
export function open(setting: string, options: RedisStorageOptions = {}): Storage {
  const storage = openStorage(setting, { root: checkout, ...PATIENT, ...options });
  onTestFinished(() => storage.close());
  return storage;
}

/** The file of a record, as the manual gives it. */
export function fileOf(folder: string, key: string): string {
  const name = sha256(JSON.stringify(key));
  return join(folder, 'records', name.slice(0, 2), name);
}

export async function entries(storage: Storage, prefix?: string): Promise<StorageEntry[]> {
  const found: StorageEntry[] = [];
  for await (const entry of storage.list(prefix)) found.push(entry);
  return found.sort((a, b) => (a.key < b.key ? -1 : 1));
}

let workerCode: string | undefined;

/** As one script, the worker starts several times sooner than it does from its modules. */
function bundledWorker(): string {
  return (workerCode ??= buildSync({
    entryPoints: [join(checkout, 'tests/storage/worker.js')],
    bundle: true,
    platform: 'node',
    packages: 'external',
    write: false,
    minifyWhitespace: true,
  }).outputFiles[0].text);
}

/** Another process on the same storage, doing one of the jobs of worker.js. */
export function startWorker(job: string, setting: string, options: RedisStorageOptions = {}) {
  const args = ['-e', bundledWorker(), job, setting, JSON.stringify({ ...PATIENT, ...options })];
  // Extra certificates, which the worker does not need, double the time that Node takes to start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(process.execPath, args, {
    cwd: checkout,
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const kill = async () => {
    child.kill('SIGKILL');
    await closed;
  };
  onTestFinished(kill);
  return {
    kill,
    signal: (name: NodeJS.Signals) => child.kill(name),
    proceed: () => child.stdin.end(),
    /** `undefined` once the process has ended. */
    nextLine: async (): Promise<string | undefined> => (await lines.next()).value,
  };
}
