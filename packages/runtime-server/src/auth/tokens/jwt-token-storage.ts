import { createSecretKey, randomUUID, type KeyObject } from 'node:crypto';
import type { TokenPayload } from './auth-token.js';
import { TokenStorage, type TokenRecord } from './token-storage.js';

const ALGORITHM = 'HS256';
/** Keeps out the JWTs that the application signs with the same secret for other ends. */
const AUDIENCE = 'viewi-auth';

let jose: Promise<typeof import('jose')> | undefined;
const loadJose = (): NonNullable<typeof jose> => (jose ??= import('jose'));

/** Signed tokens that hold their payload. Nothing is stored, so nothing can be revoked. */
export class JwtTokenStorage extends TokenStorage {
  readonly #key: KeyObject;

  constructor(secret: string) {
    super();
    this.#key = createSecretKey(secret, 'utf8');
  }

  async create({ payload, expiresAt }: TokenRecord): Promise<string> {
    const { SignJWT } = await loadJose();
    // Nested, so that no key of the payload is taken for a claim.
    return new SignJWT({ data: payload })
      .setProtectedHeader({ alg: ALGORITHM })
      .setAudience(AUDIENCE)
      .setJti(randomUUID())
      .setIssuedAt()
      .setExpirationTime(expiresAt)
      .sign(this.#key);
  }

  async load(id: string): Promise<TokenRecord | null> {
    const { jwtVerify, errors } = await loadJose();
    try {
      const { payload: claims } = await jwtVerify<{ data: TokenPayload }>(id, this.#key, {
        algorithms: [ALGORITHM],
        audience: AUDIENCE,
        requiredClaims: ['exp', 'data'],
      });
      return { payload: claims.data, expiresAt: new Date(claims.exp! * 1000) };
    } catch (error) {
      if (error instanceof errors.JOSEError) return null;
      throw error;
    }
  }

  async delete(): Promise<void> {}
}
