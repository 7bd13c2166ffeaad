import type { Token } from '../../../core/src/injection/container.js';
import { erased, type CompiledDecorator } from '../../../core/src/injection/decorators.js';
import type { Middleware } from '../http/middleware.js';

/** The options of `@Route`. */
export interface RouteOptions {
  name?: string;
  middleware?: readonly Middleware[];
  /** Routes are tried from the highest priority down. The default is 0. */
  priority?: number;
}

/**
 * Routes a method of a controller, once `router.controller` has mounted its class.
 *
 * @example `@Route('GET', '/users/{id}') show(id: number) {}`
 */
export const Route: (
  method: string | readonly string[],
  pattern: string,
  options?: RouteOptions,
) => CompiledDecorator = () => erased;

/** @internal */
export interface ControllerRoute {
  action: string;
  methods: string[];
  pattern: string;
  name?: string;
  nameInSection?: string;
  middleware?: Middleware[];
  priority?: number;
}

/** What the compiler makes of a class's own `@Route`s. */
interface Decorated {
  $routes?(): [action: string, ...Parameters<typeof Route>][];
}

/** @internal A subclass's routes for a method take the place of those that it inherits. */
export function decoratedRoutes(controller: Token): ControllerRoute[] {
  const routes: ControllerRoute[] = [];
  for (
    let type: unknown = controller;
    typeof type === 'function';
    type = Object.getPrototypeOf(type)
  ) {
    const taken = new Set(routes.map(({ action }) => action));
    const own = Object.hasOwn(type, '$routes') ? (type as Decorated).$routes!() : [];
    for (const [action, method, pattern, { name, middleware = [], priority = 0 } = {}] of own) {
      if (taken.has(action)) continue;
      const methods = [method].flat().map((verb) => verb.toUpperCase());
      routes.push({ action, methods, pattern, name, middleware: [middleware].flat(), priority });
    }
  }
  if (routes.length > 0) return routes;
  throw new TypeError(`router.controller: ${controller?.name} has no method with @Route.`);
}
