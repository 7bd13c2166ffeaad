import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { RouteInfo } from '../routing/route.js';
import type { Middleware } from './middleware.js';

/** A request has come. Its body has not been read yet. */
export class Routing {
  constructor(readonly request: HttpRequest) {}
}

/** A route has matched. No middleware has run yet. */
export class RouteMatched {
  constructor(
    readonly request: HttpRequest,
    readonly route: RouteInfo,
  ) {}
}

/** No route has this path and method. */
export class RouteNotFound {
  constructor(readonly request: HttpRequest) {}
}

/** A middleware is about to run. */
export class MiddlewareProcessing {
  constructor(
    readonly request: HttpRequest,
    readonly middleware: Middleware,
  ) {}
}
