import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Storage } from '../../storage/storage.js';
import type { ErrorReport } from './report.js';

const WEEK = 7 * 24 * 60 * 60 * 1000;
const SNAPSHOT_FILE = /^\d{8}T\d{9}Z-[\da-f-]{36}\.json$/;

/** Writes each report to a JSON file of its own, and keeps the newest `maxFiles`. */
export class FileReporter {
  readonly #directory: string;
  readonly #maxFiles: number;

  constructor(
    directory: string = 'storage/errors',
    { maxFiles = 100 }: { maxFiles?: number } = {},
  ) {
    this.#directory = resolve(directory);
    this.#maxFiles = positive(maxFiles, 'FileReporter: "maxFiles"');
  }

  async report(report: ErrorReport): Promise<void> {
    const directory = this.#directory;
    const file = join(directory, `${nameOf(report)}.json`);
    await mkdir(directory, { recursive: true });
    try {
      await writeFile(`${file}.part`, `${JSON.stringify(report, null, 2)}\n`, { mode: 0o600 });
      await rename(`${file}.part`, file);
    } finally {
      await rm(`${file}.part`, { force: true });
    }

    const names = (await readdir(directory)).filter((name) => SNAPSHOT_FILE.test(name)).sort();
    for (const name of names.slice(0, -this.#maxFiles)) {
      await rm(join(directory, name), { force: true });
    }
  }
}

/** Keeps each report in a storage as JSON, under `error:`, for `ttl` milliseconds. */
export class StorageReporter {
  readonly #storage: Storage;
  readonly #ttl: number;

  constructor(storage: Storage, { ttl = WEEK }: { ttl?: number } = {}) {
    if (typeof storage?.update !== 'function') {
      throw new TypeError('StorageReporter takes a Storage: new StorageReporter(storage).');
    }
    this.#storage = storage;
    this.#ttl = positive(ttl, 'StorageReporter: "ttl"');
  }

  async report(report: ErrorReport): Promise<void> {
    const text = JSON.stringify(report);
    await this.#storage.update(`error:${nameOf(report)}`, () => text, { ttl: this.#ttl });
  }
}

/** It sorts by time, and is a valid file name on Windows. */
function nameOf({ time, id }: ErrorReport): string {
  return `${time.replace(/[-:.]/g, '')}-${id}`;
}

function positive(value: number, name: string): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new TypeError(`${name} must be a whole number above 0.`);
}
