import { AuthToken, isWellFormed, MAX_TOKEN_LENGTH, type TokenPayload } from './auth-token.js';
import type { TokenStorage } from './token-storage.js';

/** The payload as later requests will see it. */
export function toStorable(payload: TokenPayload): TokenPayload {
  if (typeof payload !== 'object' || payload === null || Array.isArray(payload)) {
    throw new TypeError('AuthContext.start takes an object, such as { userId: 5 }.');
  }
  return JSON.parse(JSON.stringify(payload)) as TokenPayload;
}

export async function issueToken(
  storage: TokenStorage,
  payload: TokenPayload,
  ttl: number,
): Promise<AuthToken> {
  // In whole seconds, as cookies and JWTs count.
  const expiresAt = new Date(Math.ceil((Date.now() + ttl) / 1000) * 1000);
  const id = await storage.create({ payload, expiresAt });
  if (isWellFormed(id)) return new AuthToken(id, payload, expiresAt);
  throw new RangeError(
    `${storage.constructor.name} made a token that is not 1 to ${MAX_TOKEN_LENGTH} visible ASCII ` +
      'characters. If the token holds its payload, make that smaller.',
  );
}
