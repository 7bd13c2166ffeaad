import { headerOf, toHeaderMap, type HeaderInput, type HeaderMap } from './headers.js';
import { HttpError } from './http-error.js';

/** What a request holds besides its method and URL. */
export interface HttpRequestInit {
  headers?: HeaderInput;
  body?: unknown;
  params?: Readonly<Record<string, unknown>>;
  origin?: string;
  address?: string;
  signal?: AbortSignal;
  /** @internal */
  rawBody?: Uint8Array;
}

/**
 * A request: one that a visitor sent, or one that `HttpClient` is about to send. It is immutable.
 *
 * Injected into a page, it is the visitor's request on the server, and a `GET` of the current URL
 * with no headers in the browser.
 */
export class HttpRequest {
  readonly method: string;
  /** A visitor's request has its path and query here. A call has the URL that the caller wrote. */
  readonly url: string;
  readonly headers: HeaderMap;
  /** A JSON value, text, `FormData` or a `Blob`; `undefined` when there is none. */
  readonly body: unknown;
  /** The decoded route parameters, over the route's defaults. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a default can be of any type
  readonly params: Readonly<Record<string, any>>;
  /** The scheme and host that the visitor asked for, such as `https://example.test`. */
  readonly origin: string;
  /** The visitor's IP address, on the server. */
  readonly address: string | undefined;
  /** On a call, fires when its answer is no longer wanted. */
  readonly signal: AbortSignal | undefined;
  /** @internal The body as it arrived. */
  readonly rawBody: Uint8Array | undefined;

  constructor(method: string, url: string, init: HttpRequestInit = {}) {
    this.method = method.toUpperCase();
    this.url = url;
    this.headers = Object.freeze(toHeaderMap(init.headers));
    this.body = init.body;
    this.params = init.params ?? {};
    this.origin = init.origin ?? '';
    this.address = init.address;
    this.signal = init.signal;
    this.rawBody = init.rawBody;
  }

  /** The URL without its query. */
  get path(): string {
    return this.url.replace(/[?#].*/s, '');
  }

  /** The query's values; of a repeated key, the last. */
  get query(): Readonly<Record<string, string>> {
    return Object.fromEntries(new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(this.url)?.[1]));
  }

  /** A header's value, by its name in any case. */
  header(name: string): string | undefined {
    return headerOf(this.headers, name);
  }

  /** A copy with one header set, or removed by `null`. */
  withHeader(name: string, value: string | null): HttpRequest {
    const headers = { ...this.headers, [name.toLowerCase()]: value };
    return new HttpRequest(this.method, this.url, { ...this, headers });
  }

  withBody(body: unknown): HttpRequest {
    return new HttpRequest(this.method, this.url, { ...this, body, rawBody: undefined });
  }

  withUrl(url: string): HttpRequest {
    return new HttpRequest(this.method, url, this);
  }

  /** The posted form, which is empty when there is no body. Any other kind of body is a 415. */
  async form(): Promise<FormData> {
    if (this.body === undefined) return new FormData();
    if (this.body instanceof FormData) return this.body;
    throw new HttpError(415, 'The body must be a form.');
  }

  /** The JSON body. Any other kind of body is a 415. */
  async json<T = unknown>(): Promise<T> {
    const type = this.headers['content-type'] ?? (this.rawBody ? '' : '/json');
    if (this.body !== undefined && /[/+]json\s*(;|$)/i.test(type)) return this.body as T;
    throw new HttpError(415, 'The body must be JSON.');
  }

  /** A visitor's body as it arrived, for checking a signature. */
  async bytes(): Promise<Uint8Array> {
    return this.rawBody ?? new Uint8Array();
  }

  /** A visitor's body as it arrived, read as UTF-8. */
  async text(): Promise<string> {
    return new TextDecoder().decode(this.rawBody);
  }
}
