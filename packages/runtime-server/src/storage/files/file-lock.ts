import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Lock } from '../driver.js';
import { lockLost } from '../errors.js';
import { encodeRecord, type Reading, type StoredRecord } from '../record.js';
import type { HeldClaim } from './claims.js';
import { asUnavailable, hasCode, move, syncFolder, writeDurably } from './disk.js';
import type { Layout } from './layout.js';

/** Every change passes through the claim's folder, and so fails once the claim is broken. */
export class FileLock implements Lock {
  constructor(
    readonly reading: Reading,
    private readonly file: string,
    private readonly claim: HeldClaim,
    private readonly layout: Layout,
  ) {}

  write(record: StoredRecord): Promise<void> {
    return this.#put(this.file, encodeRecord(record), record.updatedAt).catch(asRefusal);
  }

  remove(): Promise<void> {
    return move(this.file, join(this.claim.folder, 'old'))
      .then(() => syncFolder(dirname(this.file)))
      .catch(asRefusal);
  }

  /** A copy comes first, since a move straight to its new place would not depend on the claim. */
  async setAside(): Promise<string> {
    const copy = join(this.layout.damaged, `${basename(this.file)}-${Date.now()}`);
    await readFile(this.file)
      .then((bytes) => this.#put(copy, bytes, Date.now()))
      .catch(asRefusal);
    await this.remove();
    return copy;
  }

  release(): Promise<void> {
    return this.claim.release();
  }

  async #put(file: string, content: string | Buffer, time: number): Promise<void> {
    const draft = join(this.claim.folder, 'new');
    await writeDurably(draft, content, time);
    await this.layout.prepare(dirname(file));
    await move(draft, file);
    await syncFolder(dirname(file));
  }
}

function asRefusal(error: unknown): never {
  if (hasCode(error, 'ENOENT')) throw lockLost();
  asUnavailable(error);
}
