import type { Token } from '../../../core/src/injection/container.js';
import type { Guard } from '../../../core/src/routing/guards.js';
import type { ActionInterceptor } from '../controllers/interceptor.js';
import type { Middleware } from '../http/middleware.js';
import type { Declaration, RouteDeclaration, Wheres } from './declarations.js';
import type { ResponseTransform } from './route.js';

/** The settings of a section, which hold for every route in it. A route has them too. */
export class SectionBuilder {
  readonly #declaration: Declaration;

  /** @internal */
  constructor(declaration: Declaration) {
    this.#declaration = declaration;
  }

  /** Names a route for `url()`. A section's name goes before its routes' names: `admin.users`. */
  name(name: string): this {
    this.#declaration.name = name;
    return this;
  }

  /** Adds guards, which run in order. */
  guard(...guards: Token<Guard>[]): this {
    this.#declaration.guards.push(...guards);
    return this;
  }

  /** Adds middleware, outermost first. The browser then reaches a page by a full load. */
  middleware(...middleware: Middleware[]): this {
    this.#declaration.middleware.push(...middleware);
    this.#declaration.hasMiddleware = true;
    return this;
  }

  /** Adds interceptors around controller actions, outermost first. */
  interceptor(...interceptors: ActionInterceptor[]): this {
    this.#declaration.interceptors.push(...interceptors);
    return this;
  }

  /** Matches on this host only. It may have parameters: `{tenant}.example.test`. */
  host(pattern: string): this {
    this.#declaration.host = pattern;
    return this;
  }

  /** Constrains parameters by a regular expression or the name of a pattern. */
  where(parameter: string, constraint: string | RegExp): this;
  where(constraints: Wheres): this;
  where(parameter: string | Wheres, constraint?: string | RegExp): this {
    const wheres = typeof parameter === 'string' ? { [parameter]: constraint } : parameter;
    Object.assign(this.#declaration.wheres, wheres);
    return this;
  }
}

/** The settings of one route. */
export class RouteBuilder extends SectionBuilder {
  readonly #declaration: RouteDeclaration;

  /** @internal */
  constructor(declaration: RouteDeclaration) {
    super(declaration);
    this.#declaration = declaration;
  }

  /** Routes are tried from the highest priority down. The default is 0. */
  priority(priority: number): this {
    this.#declaration.priority = priority;
    return this;
  }

  /** Edits the response. The browser then reaches this route by a full load. */
  transform(transform: ResponseTransform): this {
    this.#declaration.transforms.push(transform);
    return this;
  }

  /** Accepts unsafe requests that a browser sends from another origin. */
  crossOrigin(): this {
    this.#declaration.crossOrigin = true;
    return this;
  }
}
