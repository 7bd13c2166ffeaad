import { isSafeMethod } from '../../../../core/src/http/headers.js';
import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type { Route } from '../../routing/route.js';
import { plainResponse } from '../outgoing.js';
import type { RequestContext } from '../request-context.js';

/** Refuses an unsafe request from another origin, which could act with the visitor's cookies. */
export function refuseForeign(context: RequestContext, route: Route): HttpResponse | undefined {
  if (isSafeMethod(context.request.method) || route.crossOrigin || !isForeign(context)) return;
  return plainResponse(403, 'This route takes no requests from other origins.');
}

function isForeign({ request, url, site }: RequestContext): boolean {
  const { origin, 'sec-fetch-site': fetchSite } = request.headers;
  if (fetchSite !== undefined) return fetchSite !== 'same-origin' && fetchSite !== 'none';
  // Browsers send at least `Origin`. Any other client has nobody's cookies but its own.
  if (origin === undefined) return false;
  // Behind a proxy that ends TLS, the server sees `http` where the browser saw `https`.
  return origin !== url.origin && origin !== `https://${url.host}` && origin !== site.origin;
}
