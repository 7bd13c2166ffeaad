import type { Container, Token } from '../injection/container.js';
import { describeCall } from './answer.js';
import { isEncoded, JSON_TYPE } from './body.js';
import { containRejection } from './call-promise.js';
import type { HeaderInput } from './headers.js';
import { HttpError } from './http-error.js';
import { HttpRequest } from './http-request.js';
import type { HttpResponse } from './http-response.js';
import { toModel, type ModelClass } from './models.js';
import { Transport, type EncodedRequest } from './transport.js';

/** The options of a call. */
export interface HttpOptions {
  headers?: HeaderInput;
  /** A plain object or `URLSearchParams`. A list repeats its key; `null` and `undefined` are left out. */
  query?: object;
  signal?: AbortSignal;
  /** Milliseconds to wait for the whole answer. */
  timeout?: number;
  /** Whether the answer that the server got is embedded in the page for the browser. */
  transfer?: boolean;
}

/** Options that ask for instances of a class: `as: Post`, or `as: [Post]` for a list. */
type As<Model> = HttpOptions & { as: Model };
type OptionsFor<T> = HttpOptions & {
  as?: ModelClass<T> | (T extends readonly (infer Item)[] ? readonly [ModelClass<Item>] : never);
};
type AnyOptions = HttpOptions & { as?: ModelClass | readonly [ModelClass]; body?: unknown };

/** A service that stands between a client and the network. */
export interface HttpInterceptor {
  /** `next` resolves for every status, and may be called again to retry. */
  intercept(
    request: HttpRequest,
    next: (request: HttpRequest) => Promise<HttpResponse>,
  ): HttpResponse | Promise<HttpResponse>;
}

/**
 * Makes HTTP calls on both sides. During a server render, a call to the application's own origin
 * stays in the process, and its answer goes to the browser with the page.
 *
 * The verbs give the parsed body, or reject with an `HttpError`.
 *
 * @example this.post = await this.http.get(`/api/post/${this.id}`, { as: Post });
 */
export class HttpClient {
  readonly #container: Container;
  readonly #interceptors: readonly Token<HttpInterceptor>[];

  /** @internal */
  static $arguments(container: Container): unknown[] {
    return [container];
  }

  /** @internal */
  constructor(container: Container, interceptors: readonly Token<HttpInterceptor>[] = []) {
    this.#container = container;
    this.#interceptors = interceptors;
  }

  /** A new client whose calls also pass through `interceptor`, after the earlier ones. */
  withInterceptor(interceptor: Token<HttpInterceptor>): HttpClient {
    return new HttpClient(this.#container, [...this.#interceptors, interceptor]);
  }

  get<T>(url: string, options: As<readonly [ModelClass<T>]>): Promise<T[]>;
  get<T = unknown>(url: string, options?: OptionsFor<T>): Promise<T>;
  get(url: string, options?: AnyOptions): Promise<unknown> {
    return this.#call('GET', url, options, bodyOf);
  }

  delete<T>(url: string, options: As<readonly [ModelClass<T>]>): Promise<T[]>;
  delete<T = unknown>(url: string, options?: OptionsFor<T>): Promise<T>;
  delete(url: string, options?: AnyOptions): Promise<unknown> {
    return this.#call('DELETE', url, options, bodyOf);
  }

  post<T>(url: string, body: unknown, options: As<readonly [ModelClass<T>]>): Promise<T[]>;
  post<T = unknown>(url: string, body?: unknown, options?: OptionsFor<T>): Promise<T>;
  post(url: string, body?: unknown, options?: AnyOptions): Promise<unknown> {
    return this.#call('POST', url, { ...options, body }, bodyOf);
  }

  put<T>(url: string, body: unknown, options: As<readonly [ModelClass<T>]>): Promise<T[]>;
  put<T = unknown>(url: string, body?: unknown, options?: OptionsFor<T>): Promise<T>;
  put(url: string, body?: unknown, options?: AnyOptions): Promise<unknown> {
    return this.#call('PUT', url, { ...options, body }, bodyOf);
  }

  patch<T>(url: string, body: unknown, options: As<readonly [ModelClass<T>]>): Promise<T[]>;
  patch<T = unknown>(url: string, body?: unknown, options?: OptionsFor<T>): Promise<T>;
  patch(url: string, body?: unknown, options?: AnyOptions): Promise<unknown> {
    return this.#call('PATCH', url, { ...options, body }, bodyOf);
  }

  /** Gives the whole response, whatever its status. */
  request<T>(
    method: string,
    url: string,
    options: As<readonly [ModelClass<T>]> & { body?: unknown },
  ): Promise<HttpResponse<T[]>>;
  request<T = unknown>(
    method: string,
    url: string,
    options?: OptionsFor<T> & { body?: unknown },
  ): Promise<HttpResponse<T>>;
  request(method: string, url: string, options?: AnyOptions): Promise<unknown> {
    return this.#call(method, url, options, (response) => response);
  }

  #call(
    method: string,
    url: string,
    options: AnyOptions = {},
    finish: (response: HttpResponse, request: HttpRequest) => unknown,
  ): Promise<unknown> {
    const container = this.#container;
    const transport = container.get(Transport);

    const proceed = async (request: HttpRequest, index: number): Promise<HttpResponse> => {
      const interceptor = this.#interceptors[index];
      if (!interceptor) return transport.send(encode(request), options);
      return container
        .get(interceptor)
        .intercept(request, (next) => containRejection(proceed(next, index + 1), transport));
    };
    const run = async (): Promise<unknown> => {
      const { headers, body, signal, query, as } = options;
      const request = new HttpRequest(method, withQuery(url, query), { headers, body, signal });
      const response = await proceed(request, 0);
      const typed = as && response.ok ? response.withBody(toModel(response.body, as)) : response;
      return finish(typed, request);
    };

    const call = run();
    container.calls?.track(call);
    return containRejection(call, transport);
  }
}

function bodyOf(response: HttpResponse, request: HttpRequest): unknown {
  const { ok, status, body } = response;
  if (ok) return body;
  throw new HttpError(status, body, {
    message: `${describeCall(request)} gave ${status}`,
    response,
  });
}

function withQuery(url: string, query: HttpOptions['query']): string {
  if (!query) return url;
  const added = new URLSearchParams();
  for (const [key, value] of query instanceof URLSearchParams ? query : Object.entries(query)) {
    for (const item of [value].flat()) {
      if (item !== undefined && item !== null) added.append(key, String(item));
    }
  }
  const [start] = url.split('#');
  return `${added}` ? `${start}${start.includes('?') ? '&' : '?'}${added}` : url;
}

function encode(request: HttpRequest): EncodedRequest {
  const { method, body, headers } = request;
  if (body === undefined) return request as EncodedRequest;
  if (method === 'GET' || method === 'HEAD') {
    throw new TypeError(`${describeCall(request)} cannot have a body.`);
  }
  if (isEncoded(body)) return request as EncodedRequest;
  return request
    .withHeader('content-type', headers['content-type'] ?? JSON_TYPE)
    .withBody(JSON.stringify(body)) as EncodedRequest;
}
