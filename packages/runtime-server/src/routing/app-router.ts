import { generateUrl } from '../../../core/src/routing/generate-url.js';
import { decodePath, matchRoute, stripBasePath } from '../../../core/src/routing/match.js';
import type { NamedRoutes, RouteParams } from '../../../core/src/routing/route-table.js';
import { compileRoutes } from './compile-routes.js';
import { assertSamePageRoutes } from './page-routes.js';
import { RouteIndex } from './route-index.js';
import {
  acceptsMethod,
  isCatchAll,
  isProtected,
  type Route,
  type RouteResolution,
} from './route.js';
import type { Routes } from './router.js';
import { disguisesText, joinsSlashes } from './spelling.js';

/** Bounds the time that matching can take. */
const MAX_PATH_LENGTH = 4096;

export function createRouter(declare: Routes): AppRouter {
  const { routes, errors } = compileRoutes(declare);
  if (errors.length > 0) throw errors[0];
  return new AppRouter(routes);
}

/** @internal */
export function namedRoutes(routes: readonly Pick<Route, 'name' | 'template'>[]): NamedRoutes {
  return Object.fromEntries(
    routes.flatMap(({ name, template }) => (name === undefined ? [] : [[name, template]])),
  );
}

/** An application's routes, as `app.router`. */
export class AppRouter {
  /** @internal */
  names: NamedRoutes;
  /** @internal `''` or `'/base'`. */
  basePath: string = '';

  #routes: readonly Route[];
  #index: RouteIndex<Route>;

  /** @internal */
  constructor(routes: readonly Route[]) {
    this.#routes = routes;
    this.#index = new RouteIndex(routes);
    this.names = namedRoutes(routes);
  }

  /** @internal */
  get routes(): readonly Route[] {
    return this.#routes;
  }

  /** @internal */
  attach(build: { basePath: string; pageRoutes: readonly string[] }): void {
    assertSamePageRoutes(this.#routes, build.pageRoutes);
    this.basePath = build.basePath;
  }

  /** @internal Adds the routes of bootloaders. They come first, since the app's may end in a `*`. */
  prepend(added: readonly Route[]): void {
    const page = added.find(({ target }) => target.kind === 'page');
    if (page) {
      throw new TypeError(
        `A bootloader cannot add the page route "${page.pattern}", because the browser's routes ` +
          'are built from routes.ts. Declare it there.',
      );
    }
    const all = [...added, ...this.#routes];
    const fallbacks = added.filter(({ isFallback }) => isFallback);
    const others = all.filter((route) => !fallbacks.includes(route));
    // A fallback must hide only what would answer for any URL.
    const end = others.findIndex(isCatchAll);
    this.#routes = others.toSpliced(end < 0 ? others.length : end, 0, ...fallbacks);
    this.#index = new RouteIndex(this.#routes);
    this.names = namedRoutes(this.#routes);
  }

  /** The URL of a named route, with the `basePath`. */
  url(name: string, params: RouteParams = {}): string {
    return generateUrl(this.names, this.basePath, name, params);
  }

  /** What the application would do with a request, or `null` if it would leave it to the host. */
  resolve(url: string | URL, method: string = 'GET'): RouteResolution | null {
    return this.find(url, method);
  }

  /** @internal As `resolve`, with all that is known of the route. */
  find(url: string | URL, method: string): RouteResolution<Route> | null {
    const parsed = typeof url === 'string' ? parseUrl(url) : url;
    if (!parsed) return { kind: 'refusal', status: 400 };
    const path = stripBasePath(parsed.pathname, this.basePath);
    if (path === undefined) return null;
    if (path.length > MAX_PATH_LENGTH) return { kind: 'refusal', status: 414 };
    const decodedPath = decodePath(path);
    if (decodedPath === undefined) return { kind: 'refusal', status: 400 };

    const { hostname } = parsed;
    const verb = method.toUpperCase();
    const found = this.#match(path, decodedPath, hostname, verb);
    if (found?.kind !== 'route' || !path.includes('%')) return found;

    // Neither the route nor a later, more general one answers for another spelling of its path.
    if (disguisesText(found.route, path)) return null;
    if (decodedPath.includes('\0') && joinsSlashes(found.route)) {
      const plainPath = path.replace(/%2f/gi, '/');
      const plain = this.#match(plainPath, decodePath(plainPath)!, hostname, verb);
      if (plain?.kind === 'route' && plain.route !== found.route && isProtected(plain.route))
        return null;
    }
    return found;
  }

  #match(
    path: string,
    decodedPath: string,
    hostname: string,
    verb: string,
  ): RouteResolution<Route> | null {
    const candidates = this.#index.candidates(path.slice(1).split('/').map(keyOf));
    const refuseMethod = (): RouteResolution<Route> | null => {
      const known = candidates.filter(
        (route) => !route.hasWildcard && matchRoute(route, decodedPath, hostname),
      );
      if (known.length === 0 || known.some((route) => acceptsMethod(route, verb))) return null;
      const allow = known.flatMap(({ methods }) => methods!);
      if (allow.includes('GET')) allow.push('HEAD');
      return { kind: 'refusal', status: 405, allow: [...new Set(allow)] };
    };

    for (const route of candidates) {
      const params = acceptsMethod(route, verb) && matchRoute(route, decodedPath, hostname);
      if (!params) continue;
      // A "not found" page is no answer for a path that is known under another method.
      const isNotFound = route.isFallback || (route.target.kind === 'page' && isCatchAll(route));
      return (isNotFound && refuseMethod()) || { kind: 'route', route, params };
    }
    return refuseMethod();
  }
}

function parseUrl(url: string): URL | undefined {
  // As a request's target, `//a/b` is a path.
  const absolute = /^https?:\/\//i.test(url) ? url : `http://localhost/${url.replace(/^\//, '')}`;
  return URL.canParse(absolute) ? new URL(absolute) : undefined;
}

function keyOf(segment: string): string {
  return segment.includes('%') ? decodeURIComponent(segment) : segment;
}
