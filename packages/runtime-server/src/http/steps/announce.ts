import type { Site } from '../../app/site.js';
import { RouteMatched, RouteNotFound, Routing } from '../http-events.js';
import type { RequestContext } from '../request-context.js';

const EVENTS = [Routing, RouteMatched, RouteNotFound];

export function isAnnounced({ kernel }: Site): boolean {
  return EVENTS.some((event) => kernel.events.hears(event));
}

/** Tells listeners how the request was routed. */
export async function announce({ site, request, route, container }: RequestContext): Promise<void> {
  const { events } = site.kernel;
  await events.dispatch(new Routing(request), container);
  const outcome = route ? new RouteMatched(request, route) : new RouteNotFound(request);
  await events.dispatch(outcome, container);
}
