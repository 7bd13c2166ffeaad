import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';

/**
 * Marks a bridged call, so that the application never answers it with a page. Its value is 1 for a
 * visitor's request's call, 2 for a call made while answering that, and so on.
 */
export const BRIDGE_HEADER = 'viewi-bridge';

/** Carries a page's same-origin calls to the host during a server render. */
export interface Bridge {
  /**
   * Passes one call through the host, as it is. Cookies and redirects are handled by the caller.
   *
   * `call.url` is a path and query, `call.headers` already hold the visitor's, and `call.body` is
   * bytes or `undefined`. A body of text or bytes in the response is read by its `Content-Type`;
   * any other value counts as JSON.
   */
  request(call: HttpRequest, page: HttpRequest): Promise<HttpResponse>;
}
