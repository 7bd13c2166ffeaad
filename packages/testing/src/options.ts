import type { BaseComponent } from '../../core/src/component/base-component.js';
import type { HttpRequest } from '../../core/src/http/http-request.js';
import type { Routes } from '../../runtime-server/src/routing/router.js';
import type { Replacement } from './stage/replacements.js';

/** Any of a component's public fields. */
export type PropsOf<T> = Partial<Omit<T, keyof BaseComponent>>;

/** A body, an `HttpResponse`, or a function of the request that gives one, as a route's does. */
export type Answer =
  ((request: HttpRequest) => unknown) | object | string | number | boolean | null;

/** Answers by call, such as `'GET /api/posts/{id}'`. The first that matches is given. */
export type Answers = Record<`${Uppercase<string>} ${string}`, Answer>;

/** What a component under test finds around it. */
export interface RenderOptions<T = BaseComponent> {
  props?: PropsOf<T>;
  /** Each made by `replace`. */
  services?: readonly Replacement[];
  /** A call that has no answer here fails the test. */
  http?: Answers;
  /** The page's path and query, `/` by default. */
  url?: string;
  /** Route parameters, over those that `routes` finds in `url`. */
  params?: Record<string, unknown>;
  /** The default export of `routes.ts`. It gives `ClientRoute.url` its names. */
  routes?: Routes;
  publicConfig?: Record<string, unknown>;
  /** `false` skips the `setUp()` of `@StartUp` services. */
  startUp?: boolean;
}
