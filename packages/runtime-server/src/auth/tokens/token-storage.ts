import type { TokenPayload } from './auth-token.js';

/** What a token storage keeps. */
export interface TokenRecord {
  payload: TokenPayload;
  expiresAt: Date;
}

/** Issues tokens and looks them up. An id is up to 4,000 visible ASCII characters. */
export abstract class TokenStorage {
  /** Gives the id of a new token. */
  abstract create(record: TokenRecord): Promise<string>;

  /** `id` is whatever a client sent. Reject only if it cannot be told whether it is valid. */
  abstract load(id: string): Promise<TokenRecord | null | undefined>;

  /** Revokes a token. `id` may be one that was never issued. */
  abstract delete(id: string): Promise<void>;
}
