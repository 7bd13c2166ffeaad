import type { AuthToken } from './tokens/auth-token.js';

/** Somebody has logged in. It is not dispatched for the later requests that carry the token. */
export class Authenticated {
  constructor(
    readonly actor: object,
    readonly token: AuthToken,
    /** Who was logged in until then, if anybody was. */
    readonly previous: object | null,
  ) {}
}

/** `AuthContext.close()` was called. `actor` is `null` if nobody was logged in any more. */
export class Logout {
  constructor(readonly actor: object | null) {}
}
