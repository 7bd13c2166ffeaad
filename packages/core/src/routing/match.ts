import type { MatchableRoute, RouteLocation, RouteParams } from './route-table.js';

/** `pathname` without `basePath` (`''` or `'/base'`), or `undefined` if it lies outside. */
export function stripBasePath(pathname: string, basePath: string): string | undefined {
  return `${pathname}/`.startsWith(`${basePath}/`)
    ? pathname.slice(basePath.length) || '/'
    : undefined;
}

/**
 * The form that patterns are matched against: decoded, without a final slash, and with NUL for an
 * encoded slash, so that it stays inside its segment. It is `undefined` for a malformed path.
 */
export function decodePath(path: string): string | undefined {
  try {
    if (!path.includes('%00')) {
      return decodeURIComponent(path.replace(/\/$/, '').replace(/%2f/gi, '\0'));
    }
  } catch {
    // Not valid UTF-8, or a `%` on its own.
  }
}

/** The route's parameters, if it matches. */
export function matchRoute(
  route: MatchableRoute,
  decodedPath: string,
  hostname: string,
): RouteParams | undefined {
  const inPath = route.path.exec(decodedPath);
  const inHost = inPath && route.host?.exec(hostname);
  if (inHost === null) return;

  const params = { ...route.defaults, ...inHost?.groups };
  for (const name in inPath!.groups) {
    const value = inPath!.groups[name];
    if (value !== undefined) params[name] = value.replaceAll('\0', '/');
  }
  return params;
}

/** The first of `routes` that matches `url`. */
export function findRoute<Route extends MatchableRoute>(
  routes: readonly Route[],
  url: URL,
  basePath: string,
): { route: Route; params: RouteParams } | undefined {
  const path = stripBasePath(url.pathname, basePath);
  const decodedPath = path && decodePath(path);
  if (decodedPath === undefined) return;
  const { hostname } = url;
  for (const route of routes) {
    const params = matchRoute(route, decodedPath, hostname);
    if (params) return { route, params };
  }
}

export function locationOf(url: URL, basePath: string, params: RouteParams): RouteLocation {
  const path = stripBasePath(url.pathname, basePath) ?? url.pathname;
  return { path, query: Object.fromEntries(url.searchParams), params, url };
}
