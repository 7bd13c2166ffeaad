import { isDeepStrictEqual } from 'node:util';
import { guardsOf } from '../../../core/src/routing/guards.js';
import type { RouteParams } from '../../../core/src/routing/route-table.js';
import { compileRoutes } from './compile-routes.js';
import { classId, describePageRoutes } from './page-routes.js';
import type { Route } from './route.js';
import type { Routes } from './router.js';

export interface ClassReference {
  name: string;
  /** `<file>#<export>`, for a class that the compiler has seen. */
  id: string | undefined;
}

/** A route as plain data, which can leave the thread that ran `routes.ts`. */
export interface RouteSummary extends Omit<Route, 'target' | 'guards' | 'transforms' | 'origin'> {
  page: ClassReference | undefined;
  handlerName: string | undefined;
  guards: ClassReference[];
  pageGuards: ClassReference[];
  isTransformed: boolean;
  /** Defaults that JSON cannot carry. They are left out of `defaults`. */
  opaqueDefaults: string[];
  stack: string;
}

export interface RoutesSummary {
  routes: RouteSummary[];
  errors: { message: string; stack: string }[];
  /** What a starting server compares its own routes with. */
  pageRoutes: string[];
}

/** What the build needs to know of an application's routes. */
export function summariseRoutes(declare: Routes): RoutesSummary {
  const { routes, errors } = compileRoutes(declare);
  return {
    routes: routes.map(summarise),
    errors: errors.map(({ message, stack = '' }) => ({ message, stack })),
    pageRoutes: describePageRoutes(routes),
  };
}

function summarise({ target, guards, transforms, origin, ...route }: Route): RouteSummary {
  const page = target.kind === 'page' ? target.page : null;
  const opaqueDefaults = Object.entries(route.defaults ?? {})
    .filter(([, value]) => !survivesJson(value))
    .map(([key]) => key);
  const plain = (defaults: RouteParams | undefined): RouteParams | undefined =>
    defaults &&
    Object.fromEntries(Object.entries(defaults).filter(([key]) => !opaqueDefaults.includes(key)));

  return {
    ...route,
    defaults: plain(route.defaults),
    template: { ...route.template, defaults: plain(route.template.defaults) },
    page: page ? refer(page) : undefined,
    handlerName: target.kind === 'function' ? target.handler.name : undefined,
    guards: guards.map(refer),
    pageGuards: guardsOf(page).map(refer),
    isTransformed: transforms.length > 0,
    opaqueDefaults,
    stack: origin.stack ?? '',
  };
}

function refer(type: { name: string }): ClassReference {
  return { name: type.name, id: classId(type) };
}

function survivesJson(value: unknown): boolean {
  try {
    return value === undefined || isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}
