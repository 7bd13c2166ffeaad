import { headerOf, toHeaderMap, type HeaderInput, type HeaderMap } from './headers.js';

/** What a response holds besides its body. */
export interface HttpResponseInit {
  status?: number;
  headers?: HeaderInput;
}

/**
 * A response: one that a route gives, or one that `HttpClient` got. It is immutable.
 *
 * @example new HttpResponse({ id: 5 }, { status: 201, headers: { Location: '/api/post/5' } })
 */
export class HttpResponse<Body = unknown> {
  /** A JSON value, text or binary data; `undefined` when there is none. */
  readonly body: Body;
  readonly status: number;
  /** Every header but `Set-Cookie`, by its lower-case name. */
  readonly headers: HeaderMap;
  /** The `Set-Cookie` lines. As in a browser, a response that `HttpClient` gives has none. */
  readonly setCookies: readonly string[];

  constructor(body?: Body, { status = 200, headers = {} }: HttpResponseInit = {}) {
    const map = toHeaderMap(headers);
    this.body = body as Body;
    this.status = status;
    this.setCookies =
      map['set-cookie'] === undefined
        ? []
        : Object.keys(headers).flatMap((name) => (isSetCookie(name) && headers[name]) || []);
    delete map['set-cookie'];
    this.headers = Object.freeze(map);
  }

  /** A redirect to `location`, which is taken literally. */
  static redirect(location: string, status: number = 302): HttpResponse<undefined> {
    // A header holds ASCII only, and a line break in it must not start another.
    const encoded = location.replace(/[^!-~]+/g, encodeURI);
    return new HttpResponse(undefined, { status, headers: { location: encoded } });
  }

  /** Whether the status is in the 200s. */
  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** A header's value, by its name in any case. */
  header(name: string): string | undefined {
    return headerOf(this.headers, name);
  }

  /** A copy with one header set, or removed by `null`. A `Set-Cookie` joins the earlier ones. */
  withHeader(name: string, value: string | null): HttpResponse<Body> {
    const values = value !== null && isSetCookie(name) ? [...this.setCookies, value] : value;
    return this.#copy(this.body, this.status, { [name.toLowerCase()]: values });
  }

  withBody<NewBody>(body: NewBody): HttpResponse<NewBody> {
    return this.#copy(body, this.status);
  }

  withStatus(status: number): HttpResponse<Body> {
    return this.#copy(this.body, status);
  }

  #copy<NewBody>(body: NewBody, status: number, changes?: HeaderInput): HttpResponse<NewBody> {
    const headers = { ...this.headers, 'set-cookie': this.setCookies, ...changes };
    return new HttpResponse(body, { status, headers });
  }
}

function isSetCookie(name: string): boolean {
  return name.toLowerCase() === 'set-cookie';
}
