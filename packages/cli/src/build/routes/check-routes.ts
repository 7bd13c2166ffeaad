import type { Diagnostic } from '../../../../compiler/src/index.js';
import { keysOf, RouteIndex } from '../../../../runtime-server/src/routing/route-index.js';
import { acceptsMethod } from '../../../../runtime-server/src/routing/route.js';
import type {
  ClassReference,
  RouteSummary,
} from '../../../../runtime-server/src/routing/summary.js';
import { diagnose, type Place } from '../diagnose.js';
import { covers } from './compare-routes.js';
import { STAND_IN_TEXT } from './stand-ins.js';

/** A page that is routed only under unsafe verbs is never hydrated, so it needs no bundle. */
export function leadsToBundledPage(route: RouteSummary): boolean {
  return route.page !== undefined && acceptsMethod(route, 'GET');
}

/** The classes that the browser needs for a route's guards, but cannot import. */
export function hiddenClasses({ page, guards, pageGuards }: RouteSummary): ClassReference[] {
  const needed = pageGuards.length > 0 ? [page!, ...guards] : guards;
  return needed.filter(({ id }) => !id || id.endsWith('#'));
}

export function methodsOf(route: RouteSummary): string {
  return route.methods?.join('|') ?? 'ALL';
}

/** Warns of routes that an earlier one hides, and refuses those that the browser could not follow. */
export function checkRoutes(
  routes: RouteSummary[],
  locate: (stack: string) => Place,
): Diagnostic[] {
  const index = new RouteIndex(routes);
  const label = (route: RouteSummary): string => `${methodsOf(route)} ${route.pattern}`;

  return routes.flatMap((route) => {
    const diagnostics: Diagnostic[] = [];
    const place = (): Place => locate(route.stack);

    const rivals = index.candidates(keysOf(route));
    const hider = rivals.slice(0, rivals.indexOf(route)).find((rival) => covers(rival, route));
    // The real text of a stand-in is not known, so two of them need not be equal.
    if (hider && !route.pattern.includes(STAND_IN_TEXT)) {
      const details = { route: label(route), earlier: label(hider) };
      diagnostics.push(diagnose('route_unreachable', details, place()));
    }
    if (!leadsToBundledPage(route)) return diagnostics;

    const { pattern, name, defaults, opaqueDefaults } = route;
    if (JSON.stringify([pattern, name, defaults]).includes(STAND_IN_TEXT)) {
      diagnostics.push(diagnose('route_server_value', { route: label(route) }, place()));
    }
    for (const key of opaqueDefaults) {
      diagnostics.push(diagnose('route_default_opaque', { route: label(route), key }, place()));
    }
    for (const { name } of hiddenClasses(route)) {
      diagnostics.push(diagnose('route_class_hidden', { name }, place()));
    }
    return diagnostics;
  });
}
