import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { AuthToken } from '../tokens/auth-token.js';

/** Response headers by name. `Set-Cookie` may have several lines. */
export type TransportHeaders = Record<string, string | string[]>;

/** Carries a token's id between the client and the server. */
export abstract class TokenTransport {
  /** The id that a request presents, if it does. */
  abstract read(request: HttpRequest): string | undefined;

  /** The response headers that hand a new token to the client or, for `null`, take it away. */
  headersFor(_token: AuthToken | null, _isHttps: boolean): TransportHeaders {
    return {};
  }
}
