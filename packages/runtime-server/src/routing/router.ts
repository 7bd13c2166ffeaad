import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { Token } from '../../../core/src/injection/container.js';
import type { RouteParams } from '../../../core/src/routing/route-table.js';
import { resourceRoutes } from '../controllers/resource.js';
import { decoratedRoutes, type ControllerRoute } from '../controllers/route-decorator.js';
import { RouteBuilder, SectionBuilder } from './builders.js';
import type { Declaration, Declarations, RouteDeclaration, Wheres } from './declarations.js';
import type { RouteHandler } from './route.js';

/** A function that declares routes. It can be an application's, or a section's. */
export type Routes = (router: Router) => void;

type ActionName<C> = {
  [K in keyof C]: C[K] extends (...args: never[]) => unknown ? K : never;
}[keyof C];
type Target<C> =
  ComponentClass | RouteHandler | readonly [controller: Token<C>, action: NoInfer<ActionName<C>>];
type RouteArguments<C> = [
  pattern: string,
  target: Target<C>,
  defaults?: RouteParams,
  wheres?: Wheres,
];

/**
 * Declares an application's routes.
 *
 * @example
 * export default defineRoutes((router) => {
 *   router.get('/post/{id<int>}', PostPage).name('post');
 * });
 */
export function defineRoutes(routes: Routes): Routes {
  return routes;
}

/** What `defineRoutes` hands to its function. The first route that matches wins. */
export class Router {
  readonly #declarations: Declarations;
  readonly #section: Declaration | undefined;

  /** @internal */
  constructor(declarations: Declarations, section?: Declaration) {
    this.#declarations = declarations;
    this.#section = section;
  }

  /** Also answers `HEAD`. */
  get<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('GET', ...route);
  }

  post<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('POST', ...route);
  }

  put<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('PUT', ...route);
  }

  patch<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('PATCH', ...route);
  }

  delete<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('DELETE', ...route);
  }

  options<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.register('OPTIONS', ...route);
  }

  /** Answers every method. */
  all<C>(...route: RouteArguments<C>): RouteBuilder {
    return this.#add(undefined, route);
  }

  /** Answers one method, or several. */
  register<C>(method: string | readonly string[], ...route: RouteArguments<C>): RouteBuilder {
    const methods = [method].flat().map((name) => String(name).toUpperCase());
    return this.#add(methods, route);
  }

  /** Answers the `GET` requests that nothing else matches; in a section, those under its prefix. */
  fallback<C>(target: Target<C>): RouteBuilder {
    return this.#add(['GET'], ['*', target], { isFallback: true });
  }

  /** Mounts the methods of a controller that have `@Route`. */
  controller(controller: Token): SectionBuilder {
    return this.#mount('', controller, decoratedRoutes(controller));
  }

  /** Mounts those of `index`, `create`, `show`, `update` and `destroy` that a controller has. */
  resource(prefix: string, controller: Token): SectionBuilder {
    return this.#mount(prefix, controller, resourceRoutes(controller));
  }

  /** Groups routes under a prefix. */
  section(prefix: string, routes: Routes): SectionBuilder {
    return this.#group({ pattern: prefix }, routes);
  }

  /** Puts the pages of several routes into one chunk, so that the browser loads them together. */
  lazy(group: string, routes: Routes): SectionBuilder {
    return this.#group({ pattern: '', lazyGroup: group }, routes);
  }

  /** Names a constraint, for `{year<year>}` in any route. */
  pattern(name: string, constraint: string | RegExp): void {
    this.#declarations.constraints.set(name, constraint);
  }

  #mount(prefix: string, controller: Token, routes: ControllerRoute[]): SectionBuilder {
    return this.section(prefix, (section) => {
      for (const { action, methods, pattern, ...settings } of routes) {
        section.#add(methods, [pattern, [controller, action]], settings);
      }
    });
  }

  #add(
    methods: string[] | undefined,
    route: [string, unknown, RouteParams?, Wheres?],
    settings?: Partial<RouteDeclaration>,
  ): RouteBuilder {
    const [pattern, target, defaults, wheres] = route;
    const declaration: RouteDeclaration = {
      pattern,
      parent: this.#section,
      guards: [],
      middleware: [],
      interceptors: [],
      wheres: { ...wheres },
      methods,
      target,
      defaults: { ...defaults },
      priority: 0,
      transforms: [],
      crossOrigin: false,
      isFallback: false,
      origin: new Error(),
      ...settings,
    };
    this.#declarations.routes.push(declaration);
    return new RouteBuilder(declaration);
  }

  #group(settings: Pick<Declaration, 'pattern' | 'lazyGroup'>, routes: Routes): SectionBuilder {
    const section: Declaration = {
      ...settings,
      parent: this.#section,
      guards: [],
      middleware: [],
      interceptors: [],
      wheres: {},
    };
    declareRoutes(routes, new Router(this.#declarations, section));
    return new SectionBuilder(section);
  }
}

export function declareRoutes(routes: Routes, router: Router): void {
  if (typeof routes !== 'function') {
    throw new TypeError('Routes must be a function: defineRoutes((router) => { … }).');
  }
  if ((routes(router) as unknown) instanceof Promise) {
    throw new TypeError('Routes must be declared at once. Remove "async" from their function.');
  }
}
