/** What a token says of its holder, such as `{ userId: 5 }`. It is kept as JSON. */
export type TokenPayload = Readonly<Record<string, unknown>>;

/** With its name, a cookie holds 4,096 bytes. */
export const MAX_TOKEN_LENGTH = 4000;

/** A token that is valid. */
export class AuthToken {
  readonly #id: string;

  /** @internal */
  constructor(
    id: string,
    readonly payload: TokenPayload,
    readonly expiresAt: Date,
  ) {
    this.#id = id;
  }

  /** The secret that the client presents. It is left out when the token is logged or sent as JSON. */
  get id(): string {
    return this.#id;
  }
}

/** @internal Whether a cookie and a header can both carry `id`. */
export function isWellFormed(id: unknown): id is string {
  return typeof id === 'string' && id.length <= MAX_TOKEN_LENGTH && /^[!-~]+$/.test(id);
}
