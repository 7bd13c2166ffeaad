import { finished, Readable } from 'node:stream';
import { HttpError } from '../../../core/src/http/http-error.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Site } from '../app/site.js';
import { respondToError } from '../errors/respond.js';
import { asCurrentScope } from '../kernel/injection/proxy.js';
import { isGuarded } from '../routing/route.js';
import type { Claim, RoutingClaim } from './claim.js';
import { sendFile } from './files/send-file.js';
import type { Incoming } from './incoming.js';
import { plainResponse, toOutgoing, type Outgoing } from './outgoing.js';
import { RequestContext } from './request-context.js';
import { watchStream, withSendableStream } from './response-streams.js';
import { announce, isAnnounced } from './steps/announce.js';
import { readBody } from './steps/body.js';
import { runBehindGuards } from './steps/guards.js';
import { throughMiddleware } from './steps/middleware.js';
import { refuseForeign } from './steps/origin.js';
import { runTarget } from './steps/target.js';
import { withVisitorState } from './visitor-state.js';

type Answering = () => Promise<HttpResponse>;

/** Never rejects: every failure becomes a response. The application must have booted. */
export async function respond(site: Site, incoming: Incoming, claimed: Claim): Promise<Outgoing> {
  if (claimed.kind === 'file') return sendFile(claimed.file, incoming);
  if (claimed.kind === 'refusal') return toOutgoing(claimed.response);
  const { kernel } = site;
  if (kernel.isShutDown) return toOutgoing(plainResponse(503));

  const context = openContext(site, incoming, claimed);
  let outgoing: Outgoing | undefined;
  kernel.work.begin();
  try {
    return (outgoing = await asCurrentScope(context, () => answer(context, incoming, claimed)));
  } finally {
    const body = outgoing?.body;
    // A stream may still be drawing on the request's services.
    if (body instanceof Readable) finished(body, () => void context.close());
    kernel.work.end(body instanceof Readable ? undefined : context.close());
  }
}

/** The host will answer, but listeners hear of the request just as they do without a host. */
export function giveBack(site: Site, incoming: Incoming, claimed: RoutingClaim): void {
  if (!isAnnounced(site)) return;
  const context = openContext(site, incoming, claimed);
  void asCurrentScope(context, () => announce(context))
    .catch((error: unknown) => context.report(error))
    .finally(() => context.close());
}

function openContext(site: Site, incoming: Incoming, claimed: RoutingClaim): RequestContext {
  const { url } = claimed;
  const { route, params } = claimed.kind === 'route' ? claimed : { route: undefined, params: {} };
  const { method, headers, address } = incoming;
  const init = { headers, params, address, origin: url.origin };
  const request = new HttpRequest(method, url.pathname + url.search, init);
  const context = new RequestContext(site, request, url, incoming);
  context.route = route;
  return context;
}

async function answer(
  context: RequestContext,
  incoming: Incoming,
  claimed: RoutingClaim,
): Promise<Outgoing> {
  const toSendable = (response: HttpResponse): Outgoing => {
    const outgoing = toOutgoing(withVisitorState(response, context), context.page);
    watchStream(outgoing.body, context);
    return withSendableStream(outgoing, incoming.method);
  };
  try {
    // Global middleware also wraps a refusal, so that it can answer a preflight or add its headers.
    const inner = await admit(context, incoming, claimed).catch(
      (error: unknown) => () => Promise.reject(error),
    );
    const { middleware } = context.site.kernel.pipeline;
    const response = await throughMiddleware(middleware, context, inner);
    if (context.stores) await context.stores.settle();
    return toSendable(response);
  } catch (error) {
    const response = await respondToError(error, context);
    await context.stores?.settle().catch((second: unknown) => context.report(second));
    return toSendable(response);
  }
}

/** Makes the checks that come before all middleware, and gives what lies inside the global one. */
async function admit(
  context: RequestContext,
  incoming: Incoming,
  claimed: RoutingClaim,
): Promise<Answering> {
  if (isAnnounced(context.site)) await announce(context);
  if (claimed.kind === 'not-found') throw new HttpError(404);
  if (claimed.kind === 'wrong-method') return async () => claimed.response;

  const { route } = claimed;
  const refusal = refuseForeign(context, route);
  if (refusal) return async () => refusal;
  if (incoming.method !== 'GET' && incoming.method !== 'HEAD') await readBody(context, incoming);

  const run = isGuarded(route) ? runBehindGuards : runTarget;
  return () => throughMiddleware(route.middleware, context, () => run(context, route));
}
