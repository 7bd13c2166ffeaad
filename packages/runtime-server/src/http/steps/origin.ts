import { isSafeMethod } from '../../../../core/src/http/headers.js';
import { plainResponse } from '../outgoing.js';
import type { RequestContext } from '../request-context.js';
import type { Step } from './step.js';

const REFUSAL = 'This route takes no requests from other origins.';

/** Refuses an unsafe request from another origin, which could act with the visitor's cookies. */
export const checkOrigin: Step = ({ context, route }, next) =>
  isSafeMethod(context.request.method) || route.crossOrigin || !isForeign(context)
    ? next()
    : Promise.resolve(plainResponse(403, REFUSAL));

function isForeign({ request, url, site }: RequestContext): boolean {
  const { origin, 'sec-fetch-site': fetchSite } = request.headers;
  if (fetchSite !== undefined) return fetchSite !== 'same-origin' && fetchSite !== 'none';
  // Browsers send at least `Origin`. Any other client has nobody's cookies but its own.
  if (origin === undefined) return false;
  // Behind a proxy that ends TLS, the server sees `http` where the browser saw `https`.
  return origin !== url.origin && origin !== `https://${url.host}` && origin !== site.origin;
}
