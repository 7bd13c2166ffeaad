import type { AuthToken, TokenPayload } from './tokens/auth-token.js';

/**
 * Who is making the request. `AuthBootloader` gives each request one. If the token could not be
 * looked up, reading `actor` or `token` throws the cause: an outage never looks like a logout.
 */
export abstract class AuthContext<Actor extends object = object> {
  /** @internal */
  static readonly $abstract = true;

  abstract readonly actor: Actor | null;
  abstract readonly token: AuthToken | null;

  /** Logs in: issues a token for `ttl` milliseconds, and revokes the one that was presented. */
  abstract start(payload: TokenPayload, options?: { ttl?: number }): Promise<AuthToken>;

  /** Logs out: revokes the token, if its storage can, and removes the cookie. */
  abstract close(): Promise<void>;
}
