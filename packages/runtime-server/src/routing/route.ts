import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { HttpResponse } from '../../../core/src/http/http-response.js';
import type { Token } from '../../../core/src/injection/container.js';
import { guardsOf, type Guard } from '../../../core/src/routing/guards.js';
import type {
  MatchableRoute,
  RouteParams,
  UrlTemplate,
} from '../../../core/src/routing/route-table.js';
import type { Action } from '../controllers/action.js';
import type { ActionInterceptor } from '../controllers/interceptor.js';
import type { Middleware } from '../http/middleware.js';
import type { CompiledSegment } from './patterns/compile-path.js';

/** A route's function. What it returns, other than a response, is sent as JSON. */
export type RouteHandler = (request: HttpRequest) => unknown;

/** Edits the response of a route. */
export type ResponseTransform = (
  response: HttpResponse,
  request: HttpRequest,
) => HttpResponse | Promise<HttpResponse>;

export type RouteTarget =
  { kind: 'page'; page: ComponentClass } | { kind: 'function'; handler: RouteHandler } | Action;

/** What an application may know of one of its routes. */
export interface RouteInfo {
  readonly name: string | undefined;
  /** The whole pattern, with its host, prefixes and constraints. */
  readonly pattern: string;
  /** In upper case. `undefined` stands for all. */
  readonly methods: readonly string[] | undefined;
}

/** A route with its sections applied and its pattern compiled. */
export interface Route extends RouteInfo, MatchableRoute {
  target: RouteTarget;
  /** Those of its sections, then its own. A page's `@Guards` follow them. */
  guards: readonly Token<Guard>[];
  /** Those of its sections, then its own. */
  middleware: readonly Middleware[];
  /** @internal Also for an empty list, which is how the build sees one from a server file. */
  hasMiddleware: boolean;
  interceptors: readonly ActionInterceptor[];
  transforms: readonly ResponseTransform[];
  crossOrigin: boolean;
  isFallback: boolean;
  /** @internal Whether the pattern ends in `*`. */
  hasWildcard: boolean;
  /** @internal */
  lazyGroup: string | undefined;
  /** @internal */
  segments: readonly CompiledSegment[];
  /** @internal */
  template: UrlTemplate;
  /** @internal Its stack tells where the route was declared. */
  origin: Error;
}

/** What an application does with a URL. */
export type RouteResolution<Found = RouteInfo> =
  | { kind: 'route'; route: Found; params: RouteParams }
  | { kind: 'refusal'; status: 400 | 405 | 414; allow?: string[] };

export function acceptsMethod({ methods }: Pick<Route, 'methods'>, method: string): boolean {
  return !methods || methods.includes(method) || (method === 'HEAD' && methods.includes('GET'));
}

/** Whether something decides who may have the route. */
export function isProtected(route: Route): boolean {
  return route.middleware.length > 0 || isGuarded(route);
}

export function isGuarded({ guards, target }: Route): boolean {
  return guards.length > 0 || (target.kind === 'page' && guardsOf(target.page).length > 0);
}

/** @internal Whether the route is there for the URLs that no other route knows. */
export function isCatchAll(route: Pick<Route, 'hasWildcard' | 'segments' | 'isFallback'>): boolean {
  const isBareWildcard =
    route.hasWildcard && route.segments.length === 1 && route.segments[0].isUnconstrained;
  return route.isFallback || isBareWildcard;
}
