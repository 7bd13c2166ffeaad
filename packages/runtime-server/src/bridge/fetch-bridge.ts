import type { HttpRequest } from '../../../core/src/http/http-request.js';
import { fromWebResponse } from '../http/outgoing.js';
import type { Bridge } from './bridge.js';

/**
 * A bridge into a host that answers web requests in this process.
 *
 * @example const bridge = fetchBridge((request) => hono.fetch(request));
 */
export function fetchBridge(
  handle: (request: Request, page: HttpRequest) => Response | Promise<Response>,
): Bridge {
  return {
    async request({ url, method, headers, body, signal }, page) {
      const init = { method, headers, body: body as BodyInit | undefined, signal };
      return fromWebResponse(await handle(new Request(page.origin + url, init), page));
    },
  };
}
