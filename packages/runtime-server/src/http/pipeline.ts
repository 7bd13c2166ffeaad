import { HttpError } from '../../../core/src/http/http-error.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Site } from '../app/site.js';
import { BRIDGE_HEADER } from '../bridge/bridge.js';
import type { Route } from '../routing/route.js';
import { respondToError } from './errors.js';
import type { PublicFile } from './files/public-files.js';
import { sendFile } from './files/send-file.js';
import { urlOf, type Incoming } from './incoming.js';
import { plainResponse, toOutgoing, type Outgoing } from './outgoing.js';
import { RequestContext } from './request-context.js';
import { readBody } from './steps/body.js';
import { checkGuards } from './steps/guards.js';
import { checkOrigin } from './steps/origin.js';
import type { Step } from './steps/step.js';
import { runTarget } from './steps/target.js';
import { withVisitorState } from './visitor-state.js';

/** What a routed request passes through, from the outside in, on its way to the target. */
const STEPS: readonly Step[] = [checkOrigin, readBody, checkGuards];

/** What the application will do with a request. */
export type Claim =
  | { kind: 'file'; file: PublicFile }
  | { kind: 'refusal'; response: HttpResponse }
  | { kind: 'route'; url: URL; route: Route; params: Record<string, unknown> }
  | { kind: 'not-found'; url: URL };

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

  const resolution = site.router.resolve(url, method);
  if (!resolution) return { kind: 'not-found', url };
  if (resolution.kind === 'refusal') return refuse(resolution.status, resolution.allow);
  const { route, params } = resolution;
  if (route.target.kind === 'page' && incoming.headers[BRIDGE_HEADER]) return refuse(404);
  return { kind: 'route', url, route, params };
}

function refuse(status: number, allow?: string[]): Claim {
  return { kind: 'refusal', response: plainResponse(status, undefined, { allow }) };
}

/** Never rejects: every failure becomes a response. */
export async function respond(site: Site, incoming: Incoming, claimed: Claim): Promise<Outgoing> {
  if (claimed.kind === 'file') return sendFile(claimed.file, incoming);
  if (claimed.kind === 'refusal') return toOutgoing(claimed.response);

  const { url } = claimed;
  const { route, params } = claimed.kind === 'route' ? claimed : { route: undefined, params: {} };
  const { method, headers, address } = incoming;
  const init = { headers, params, address, origin: url.origin };
  const request = new HttpRequest(method, url.pathname + url.search, init);
  const context = new RequestContext(site, request, url, incoming);
  try {
    if (!route) throw new HttpError(404);
    const routed = { context, incoming, route };
    const proceed = (index: number): Promise<HttpResponse> =>
      STEPS[index]?.(routed, () => proceed(index + 1)) ?? runTarget(routed);
    return toOutgoing(withVisitorState(await proceed(0), context), context.page);
  } catch (error) {
    return await respondToError(error, context, route);
  } finally {
    context.closeScope();
  }
}
