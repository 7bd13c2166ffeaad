import type { TokenPayload } from './tokens/auth-token.js';

/** Turns a token's payload into the application's own user, on each request that has a token. */
export abstract class ActorProvider {
  /** `null` or `undefined` leaves the payload to the next provider. */
  abstract getActor(
    payload: TokenPayload,
  ): object | null | undefined | Promise<object | null | undefined>;
}
