import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Site } from '../app/site.js';
import { BRIDGE_HEADER } from '../bridge/bridge.js';
import type { Route } from '../routing/route.js';
import type { PublicFile } from './files/public-files.js';
import { urlOf, type Incoming } from './incoming.js';
import { plainResponse } from './outgoing.js';

/** A request that the application's code gets to see. */
export type RoutingClaim =
  | { kind: 'route'; url: URL; route: Route; params: Record<string, unknown> }
  | { kind: 'wrong-method'; url: URL; response: HttpResponse }
  | { kind: 'not-found'; url: URL };

/** What the application will do with a request. */
export type Claim =
  RoutingClaim | { kind: 'file'; file: PublicFile } | { kind: 'refusal'; response: HttpResponse };

/** Decides at once, and without reading the body, so that a host can take the request back. */
export function claim(site: Site, incoming: Incoming): Claim {
  const { method } = incoming;
  if (incoming.target.length > site.limits.url) return refuse(414);
  const url = urlOf(incoming);
  if (!url) return refuse(400);

  if (method === 'GET' || method === 'HEAD') {
    const { files } = site.built;
    const file = files.find(url.pathname);
    if (file) return { kind: 'file', file };
    // A `*` page must not answer for a chunk that a deploy has removed.
    if (files.isHashedName(url.pathname)) return refuse(404);
  }

  const resolution = site.router.find(url, method);
  if (!resolution) return { kind: 'not-found', url };
  if (resolution.kind === 'refusal') {
    const { status, allow } = resolution;
    if (!allow) return refuse(status);
    return { kind: 'wrong-method', url, response: plainResponse(status, undefined, { allow }) };
  }
  const { route, params } = resolution;
  if (route.target.kind === 'page' && incoming.headers[BRIDGE_HEADER]) return refuse(404);
  return { kind: 'route', url, route, params };
}

function refuse(status: number): Claim {
  return { kind: 'refusal', response: plainResponse(status) };
}
