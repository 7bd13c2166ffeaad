import type { HttpResponse } from '../../../../core/src/http/http-response.js';
import type { Route } from '../../routing/route.js';
import type { Incoming } from '../incoming.js';
import type { RequestContext } from '../request-context.js';

/** A request that has matched a route. */
export interface Routed {
  context: RequestContext;
  incoming: Incoming;
  route: Route;
}

/** One layer of the pipeline. It answers by itself, throws, or passes on to `next`. */
export type Step = (routed: Routed, next: () => Promise<HttpResponse>) => Promise<HttpResponse>;
