import { createHash, randomBytes } from 'node:crypto';
import type { Storage } from '../../storage/storage.js';
import { TokenStorage, type TokenRecord } from './token-storage.js';

/** 32 bytes in base64url. Anything else is refused without a read. */
const ID = /^[\w-]{43}$/;

/** Random tokens. Only their hashes are kept, so a copy of the storage logs nobody in. */
export class OpaqueTokenStorage extends TokenStorage {
  constructor(private readonly storage: Storage) {
    super();
  }

  async create(record: TokenRecord): Promise<string> {
    const id = randomBytes(32).toString('base64url');
    const ttl = Math.max(1, record.expiresAt.getTime() - Date.now());
    await this.storage.update(keyOf(id), () => JSON.stringify(record), { ttl });
    return id;
  }

  async load(id: string): Promise<TokenRecord | null> {
    const text = ID.test(id) ? await this.storage.get(keyOf(id)) : undefined;
    if (text === undefined) return null;
    const { payload, expiresAt } = JSON.parse(text) as TokenRecord;
    return { payload, expiresAt: new Date(expiresAt) };
  }

  async delete(id: string): Promise<void> {
    if (ID.test(id)) await this.storage.delete(keyOf(id));
  }
}

function keyOf(id: string): string {
  return `token:${createHash('sha256').update(id).digest('hex')}`;
}
