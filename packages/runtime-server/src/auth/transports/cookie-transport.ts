import { parse, serialize } from 'cookie';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { AuthToken } from '../tokens/auth-token.js';
import { TokenTransport, type TransportHeaders } from './token-transport.js';

/** The options of `CookieTransport`. */
export interface CookieOptions {
  /** The default is `viewi-auth`. */
  name?: string;
  /** The default is `/`. */
  path?: string;
  /** Without it, the cookie goes to this host alone. */
  domain?: string;
  /** The default is `lax`. */
  sameSite?: 'lax' | 'strict' | 'none';
  /** By default the cookie is `Secure` when the site is reached over HTTPS. */
  secure?: boolean;
}

/** Keeps the token in an `HttpOnly` cookie that expires with it. */
export class CookieTransport extends TokenTransport {
  readonly #name: string;
  readonly #options: CookieOptions;

  constructor({ name = 'viewi-auth', ...options }: CookieOptions = {}) {
    super();
    this.#name = name;
    this.#options = options;
    // A wrong option throws here, at the start, and not at the first login.
    this.headersFor(null, false);
  }

  read({ headers }: HttpRequest): string | undefined {
    return headers.cookie?.includes(this.#name) ? parse(headers.cookie)[this.#name] : undefined;
  }

  override headersFor(token: AuthToken | null, isHttps: boolean): TransportHeaders {
    const { path = '/', domain, sameSite = 'lax' } = this.#options;
    // Browsers drop these cookies unless they are `Secure`.
    const mustBeSecure = sameSite === 'none' || /^__(Host|Secure)-/.test(this.#name);
    const secure = this.#options.secure ?? (isHttps || mustBeSecure);
    const line = (value: string, maxAge: number): string =>
      serialize(this.#name, value, { path, domain, sameSite, secure, maxAge, httpOnly: true });

    if (token) {
      const seconds = Math.floor((token.expiresAt.getTime() - Date.now()) / 1000);
      return { 'set-cookie': line(token.id, Math.max(1, seconds)) };
    }
    // Chromium keeps a `no-store` page for the Back button until it counts a change of cookies. The
    // count starts below zero, by the cookies that were set in a redirect to the page, as a login's
    // are. So a removal alone would leave the first page after the login on show.
    return { 'set-cookie': [line('0', 1), line('1', 1), line('2', 1), line('', 0)] };
  }
}
