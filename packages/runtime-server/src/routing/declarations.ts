import type { Token } from '../../../core/src/injection/container.js';
import type { Guard } from '../../../core/src/routing/guards.js';
import type { RouteParams } from '../../../core/src/routing/route-table.js';
import type { ActionInterceptor } from '../controllers/interceptor.js';
import type { Middleware } from '../http/middleware.js';
import type { ResponseTransform } from './route.js';

// Declarations are compiled only when all are in, because a section's settings follow its routes.

/** Constraints by parameter: regular expressions, or the names of patterns. */
export type Wheres = Record<string, string | RegExp>;

/** What both a section and a route can say. */
export interface Declaration {
  pattern: string;
  /** The enclosing section. */
  parent: Declaration | undefined;
  name?: string;
  host?: string;
  lazyGroup?: string;
  guards: Token<Guard>[];
  middleware: Middleware[];
  hasMiddleware?: boolean;
  interceptors: ActionInterceptor[];
  wheres: Wheres;
}

export interface RouteDeclaration extends Declaration {
  methods: string[] | undefined;
  target: unknown;
  defaults: RouteParams;
  priority: number;
  transforms: ResponseTransform[];
  crossOrigin: boolean;
  isFallback: boolean;
  /** The name that it takes if its own section has one. */
  nameInSection?: string;
  origin: Error;
}

export interface Declarations {
  routes: RouteDeclaration[];
  /** What `router.pattern` has named. */
  constraints: Map<string, string | RegExp>;
}
