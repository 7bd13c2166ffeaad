import type { HttpResponse } from './http-response.js';

/**
 * A failed HTTP call. Thrown in a hook or a route function, it answers with its status.
 *
 * `status` is 0 when no answer came: the network failed, or the call's `timeout` passed.
 */
export class HttpError extends Error {
  override readonly name: string = 'HttpError';

  /** The whole answer, when the error comes from `HttpClient`. */
  declare readonly response?: HttpResponse;

  constructor(
    readonly status: number,
    readonly body?: unknown,
    details?: { message?: string; cause?: unknown; response?: HttpResponse },
  ) {
    super(details?.message ?? `HTTP ${status}`, details);
    // Not enumerable, so that a logged error does not print the response's cookies.
    Object.defineProperty(this, 'response', { value: details?.response });
  }
}
