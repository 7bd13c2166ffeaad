import { acceptsMethod, isCatchAll } from '../../../../runtime-server/src/routing/route.js';
import type { RouteSummary } from '../../../../runtime-server/src/routing/summary.js';
import { mayOverlap } from '../routes/compare-routes.js';

/** Whether the browser can show the route's page without asking the server. */
export function isNavigable(route: RouteSummary): boolean {
  const needsServer = route.isTransformed || route.hasMiddleware;
  return route.page !== undefined && !needsServer && !isCatchAll(route);
}

export function isGuarded(route: RouteSummary): boolean {
  return route.guards.length + route.pageGuards.length > 0;
}

/**
 * The routes that the browser needs, in order. A URL that matches none is a full load, so a route
 * that only the server can answer is needed only where it hides a page.
 */
export function shippedRoutes(routes: readonly RouteSummary[]): RouteSummary[] {
  const shipped: RouteSummary[] = [];
  const laterPages: RouteSummary[] = [];
  for (const route of routes.filter((route) => acceptsMethod(route, 'GET')).reverse()) {
    if (isNavigable(route)) laterPages.push(route);
    else if (!laterPages.some((page) => mayOverlap(route, page))) continue;
    shipped.push(route);
  }
  return shipped.reverse();
}
