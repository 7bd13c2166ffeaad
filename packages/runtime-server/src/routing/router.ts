import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { RouteParams } from '../../../core/src/routing/route-table.js';
import { RouteBuilder, SectionBuilder } from './builders.js';
import type { Declaration, Declarations, RouteDeclaration, Wheres } from './declarations.js';
import type { RouteHandler } from './route.js';

/** A function that declares routes. It can be an application's, or a section's. */
export type Routes = (router: Router) => void;

type Target = ComponentClass | RouteHandler;
type RouteArguments = [pattern: string, target: Target, defaults?: RouteParams, wheres?: Wheres];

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
  get(...route: RouteArguments): RouteBuilder {
    return this.register('GET', ...route);
  }

  post(...route: RouteArguments): RouteBuilder {
    return this.register('POST', ...route);
  }

  put(...route: RouteArguments): RouteBuilder {
    return this.register('PUT', ...route);
  }

  patch(...route: RouteArguments): RouteBuilder {
    return this.register('PATCH', ...route);
  }

  delete(...route: RouteArguments): RouteBuilder {
    return this.register('DELETE', ...route);
  }

  options(...route: RouteArguments): RouteBuilder {
    return this.register('OPTIONS', ...route);
  }

  /** Answers every method. */
  all(...route: RouteArguments): RouteBuilder {
    return this.#add(undefined, route);
  }

  /** Answers one method, or several. */
  register(method: string | readonly string[], ...route: RouteArguments): RouteBuilder {
    const methods = [method].flat().map((name) => String(name).toUpperCase());
    return this.#add(methods, route);
  }

  /** Answers the `GET` requests that nothing else matches; in a section, those under its prefix. */
  fallback(target: Target): RouteBuilder {
    return this.#add(['GET'], ['*', target], true);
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

  #add(methods: string[] | undefined, route: RouteArguments, isFallback = false): RouteBuilder {
    const [pattern, target, defaults, wheres] = route;
    const declaration: RouteDeclaration = {
      pattern,
      parent: this.#section,
      guards: [],
      wheres: { ...wheres },
      methods,
      target,
      defaults: { ...defaults },
      priority: 0,
      transforms: [],
      crossOrigin: false,
      isFallback,
      origin: new Error(),
    };
    this.#declarations.routes.push(declaration);
    return new RouteBuilder(declaration);
  }

  #group(settings: Pick<Declaration, 'pattern' | 'lazyGroup'>, routes: Routes): SectionBuilder {
    const section: Declaration = { ...settings, parent: this.#section, guards: [], wheres: {} };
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
